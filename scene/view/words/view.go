package words

import (
	"time"

	"github.com/ldna-gl/ldna-gl/analysis/ldna"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

// Options describe the words and how to draw them.
type Options struct {
	Name    string // of the list
	Skipped int    // its lines that have no place
	// EveryWord turns level of detail off: each word in sight is an instance of its own.
	EveryWord bool
}

// A View is the word map. It is a [scene.View].
type View struct {
	ix  *ldna.Index
	opt Options

	camera   camera
	prefix   ldna.Key // the one last asked for, which may name a column
	mode     Mode
	pick     pick
	labelled bool

	history  []State
	steering bool // by hand, since the last entry in the history
	motion   motion
	drag     drag
	cursor   cursor
	search   search

	shell    ui.Shell
	sight    sight
	points   points
	density  density
	labels   labels
	brush    brush
	legend   ui.Legend
	trail    trail
	title    title
	listed   []ldna.Word  // in the panel
	listedOf [2]ldna.Word // the range that they are the best of

	lastFrame time.Duration
	moving    bool
	jumped    bool // so the next frame is at rest, with nothing fading
}

// New returns the overview of an index, which must have a word.
func New(ix *ldna.Index, opt Options) *View {
	v := &View{
		ix: ix, opt: opt, camera: facing(nil), mode: Points, labelled: true, jumped: true,
		brush: newBrush(ix), listed: make([]ldna.Word, 0, panelWords),
	}
	v.points.ix, v.points.sight, v.points.everyWord = ix, &v.sight, opt.EveryWord
	v.labels.candidates.ix, v.labels.oldAlpha = ix, map[labelID]float64{}
	return v
}

// Draw appends the map and all around it.
func (v *View) Draw(f *scene.Frame, now time.Duration) (moving bool) {
	seconds := v.tick(now)
	pointer, pointing := v.shell.Pointer() // before Begin forgets the widgets
	layout := v.shell.Begin(f, "Language DNA")
	p := &v.shell.Painter

	moving = v.motion.advance(&v.camera, now)
	area := layout.Data
	area.X0, area.Y0 = area.X0+f.Px(axisWidth), area.Y0+f.Px(axisHeight)
	if v.brush.active = false; !area.Empty() {
		v.look(area)
		if v.motion.flight == nil && !v.drag.panning {
			v.touch(pointer, pointing)
		}
		moving = v.drawMap(p, seconds) || moving
	}
	v.drawBar(p, layout.Bar)
	v.drawStatus(p, layout.Status, layout.Panel.Empty())
	v.drawPanel(p, layout.Panel)
	if b := &v.brush; b.active && (b.count != 1 || !v.pick.has(b.words[0])) { // the pick has its own tag
		v.brush.drawTip(p, layout.Data.Inset(f.Px(4)))
	}
	v.search.draw(p, layout.Search)
	v.shell.End(bindings)
	v.moving = moving
	return moving
}

func (v *View) look(area scene.Rect) {
	v.sight.look(v.ix, &v.camera, area, v.shell.Px(10), v.shell.Scale)
}

// tick returns the seconds by which fades advance in this frame.
func (v *View) tick(now time.Duration) float64 {
	elapsed := max(now-v.lastFrame, 0)
	switch {
	case v.jumped:
		elapsed, v.jumped = time.Hour, false
		v.density.forget()
	case !v.moving: // the time spent idle does not count
		elapsed = min(elapsed, time.Second/60)
	}
	v.lastFrame = now
	return elapsed.Seconds()
}

// touch updates the brush.
func (v *View) touch(pointer scene.Point, pointing bool) {
	s := &v.sight
	switch {
	case v.cursor.shown:
		v.brush.touchCell(s, v.cursor.position(s), 1)
	case !pointing || !s.area.Has(pointer):
		v.brush.active = false
	case v.mode == Points:
		v.brush.touchPoint(s, pointer, v.shell.Scale)
	default:
		v.brush.touchCell(s, pointer, below(v.camera.zoom))
	}
}

func (v *View) drawMap(p *ui.Painter, seconds float64) (moving bool) {
	s := &v.sight
	p.Clip(s.area)
	if v.mode == Points {
		v.drawGrid(p.Frame)
		v.points.draw(p.Frame)
		v.density.forget()
	} else {
		moving = v.density.update(v.ix, s, v.camera.zoom, seconds)
		v.density.draw(p.Frame, shadingOf(v.mode, p.Theme))
		v.drawGrid(p.Frame)
		if v.labelled {
			v.density.drawNumbers(p, s, v.camera.zoom, v.mode)
		}
	}
	if v.brush.active {
		highlight(p.Frame, v.brush.cellRect, v.mode)
	}
	tag := v.pick.tag(p, s)
	moving = v.labels.draw(p, s, v.labelled && v.mode == Points, tag.box, v.pick.has, seconds) || moving
	if v.brush.active && v.mode == Points && !v.cursor.shown {
		v.brush.drawRings(p, s)
	}
	tag.draw(p, s)
	p.Clip(p.Bounds())
	v.drawAxes(p)
	return moving
}
