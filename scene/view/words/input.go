package words

import (
	"slices"
	"strings"
	"time"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/text"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// What a click on a widget means.
const (
	actCrumb = 1 + iota
	actMode
	actWord
	actSearch
	actResult
)

const (
	wheelZoom = 0.33 // logarithm: ten notches go one letter pair deeper
	keyZoom   = 0.55
	keyPan    = 0.15 // windows
	dragStart = 4    // points that a pressed pointer may move and still click
)

var bindings = []ui.Binding{
	{Keys: "Drag or arrows", Does: "Pan"},
	{Keys: "Wheel or + and -", Does: "Zoom"},
	{Keys: "Hover", Does: "List the words there, or the nearest"},
	{Keys: "Click", Does: "Fly into a cell; pick a lone word"},
	{Keys: "Shift+arrows, Enter", Does: "Choose a cell, fly into it"},
	{Keys: "Backspace", Does: "Go back"},
	{Keys: "Right click or U", Does: "Go up one cell"},
	{Keys: "Home", Does: "Show the whole map"},
	{Keys: "/", Does: "Find a word or a prefix"},
	{Keys: "M or 1, 2, 3", Does: "Points, density, inverted"},
	{Keys: "L", Does: "Labels on or off"},
	{Keys: "Esc", Does: "Drop the picked word"},
}

// Handle takes one event.
func (v *View) Handle(e scene.Event) scene.Reply {
	action, reply, taken := v.shell.Route(e)
	switch {
	case taken:
		v.act(action, e.Time)
		return reply
	case e.Kind != scene.KeyPress && e.Kind != scene.Typed && e.Kind != scene.Pasted:
		v.handlePointer(e)
	case v.search.field.Focused:
		if row, done := v.search.handle(v.ix, e); done {
			v.act(ui.Action{ID: actResult, Arg: row}, e.Time)
		}
	case e.Kind == scene.Pasted:
		v.act(ui.Action{ID: actSearch}, e.Time)
		v.search.handle(v.ix, e)
	case !v.handleKey(e) && !v.handleLetter(e):
		return v.shell.Shortcut(e)
	}
	return scene.Redraw
}

func (v *View) act(a ui.Action, now time.Duration) {
	switch a.ID {
	case actCrumb:
		prefix := v.prefixOf(&v.camera)
		v.enter(prefix[:min(2*a.Arg, len(prefix))], now)
	case actMode:
		v.mode = modes[a.Arg]
	case actWord:
		v.visit(v.ix.Spelling(ldna.Word(a.Arg)), now)
	case actSearch:
		v.search.field.Focused = true
		text.Prepare() // for whatever script is typed
	case actResult:
		if a.Arg >= len(v.search.rows) || v.search.rows[a.Arg].flawed {
			return
		}
		if row := v.search.rows[a.Arg]; row.cell != nil {
			v.enter(row.cell, now)
		} else {
			v.visit(row.text, now)
		}
		v.search.close()
	}
}

func (v *View) handlePointer(e scene.Event) {
	s, d := &v.sight, &v.drag
	_, free := v.shell.Pointer()
	onMap := free && s.area.Has(e.At)
	if e.Kind != scene.PointerLeave {
		v.cursor.shown = false
	}
	switch e.Kind {
	case scene.PointerDown:
		*d = drag{pressed: onMap, last: e.At}
		v.motion.panX, v.motion.panY = scene.Glide{}, scene.Glide{} // a hand stops a sliding map
		v.search.close()
	case scene.PointerMove:
		if d.pressed && (d.panning || e.At.Sub(d.last).Length() > dragStart*v.shell.Scale) {
			v.steer()
			d.panning, v.motion = true, motion{}
			v.camera.pan(s.windows(d.last.Sub(e.At)))
			d.note(e)
		}
	case scene.PointerUp:
		if d.panning {
			v.motion.pan(s.windows(d.flick(e.Time)).Times(-1), e.Time, flickTime)
		} else if d.pressed {
			v.click(e.At, e.Time)
		}
		*d = drag{}
	case scene.Wheel:
		if onMap {
			v.steer()
			v.motion.zoomAbout(s.windows(e.At.Sub(s.area.Centre())), min(max(e.Wheel, -10), 10)*wheelZoom, e.Time)
		}
	case scene.SecondaryClick:
		if onMap {
			v.enter(v.outward(), e.Time)
		}
	}
}

// click acts on the map as it will stand once a flight has ended, so that
// quick clicks land where slow ones would.
func (v *View) click(at scene.Point, now time.Duration) {
	if v.sight.area.Empty() {
		return
	}
	flying := camera{}
	flying.set(v.camera)
	v.camera.set(*v.resting())
	v.look(v.sight.area)
	v.touch(at, true)
	v.camera = flying
	v.choose(now)
}

var arrows = map[scene.Key][2]int{scene.KeyLeft: {-1, 0}, scene.KeyRight: {1, 0}, scene.KeyUp: {0, -1}, scene.KeyDown: {0, 1}}

func (v *View) handleKey(e scene.Event) bool {
	arrow, isArrow := arrows[e.Key]
	switch {
	case isArrow && e.Shift:
		v.moveCursor(arrow[0], arrow[1], e.Time)
	case isArrow:
		v.steer()
		v.cursor.shown = false
		v.motion.pan(scene.Point{X: float64(arrow[0]), Y: float64(arrow[1])}.Times(keyPan), e.Time, glideTime)
	case e.Key == scene.KeyEnter && v.cursor.shown:
		v.click(scene.Point{}, e.Time)
	case e.Key == scene.KeyEnter:
		v.moveCursor(0, 0, e.Time)
	case e.Key == scene.KeyBackspace:
		v.back(e.Time)
	case e.Key == scene.KeyHome:
		v.enter(nil, e.Time)
	case e.Key == scene.KeyPageUp:
		v.zoomByKey(keyZoom, e.Time)
	case e.Key == scene.KeyPageDown:
		v.zoomByKey(-keyZoom, e.Time)
	case e.Key == scene.KeyEscape && v.cursor.shown:
		v.cursor.shown = false
	case e.Key == scene.KeyEscape:
		v.pick = pick{}
	default:
		return false
	}
	return true
}

func (v *View) handleLetter(e scene.Event) bool {
	switch strings.ToLower(e.Text) {
	case "/":
		v.act(ui.Action{ID: actSearch}, e.Time)
	case "+", "=":
		v.zoomByKey(keyZoom, e.Time)
	case "-":
		v.zoomByKey(-keyZoom, e.Time)
	case "u":
		v.enter(v.outward(), e.Time)
	case "m":
		v.mode = modes[(slices.Index(modes, v.mode)+1)%len(modes)]
	case "1", "2", "3":
		v.mode = modes[e.Text[0]-'1']
	case "l":
		v.labelled = !v.labelled
	default:
		return false
	}
	return true
}

func (v *View) zoomByKey(by float64, now time.Duration) {
	v.steer()
	v.cursor.shown = false
	v.motion.zoomAbout(scene.Point{}, by, now)
}
