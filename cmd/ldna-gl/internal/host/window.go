package host

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ldna-gl/ldna-gl/render"
	"github.com/ldna-gl/ldna-gl/scene"
	"github.com/ldna-gl/ldna-gl/scene/ui"
)

const (
	// A load that ends sooner shows no progress, and a bad file no window.
	patience = 400 * time.Millisecond
	// Where there is no vertical sync, frames come no closer than this.
	shortestFrame = 4 * time.Millisecond
	waitingFrame  = 50 * time.Millisecond // leaves the cores to the loader
)

// A loop is the main loop of a window.
type loop struct {
	window *render.Window
	frame  *scene.Frame
	scale  float64 // zero follows the monitor
	title  string
}

// RunWindow shows the view until the user closes it or ctx is done.
func RunWindow(ctx context.Context, opt Options, load Loader) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	loading, impatient := startLoading(ctx, load), time.After(patience)
	window, err := render.NewWindow("ldna-gl", opt.Size)
	if errors.Is(err, render.ErrNoDisplay) {
		// A bad file comes first, since -o would not cure that.
		if _, err := loading.wait(ctx); err != nil {
			return err
		}
		return fmt.Errorf("%w; write a picture with -o map.png", err)
	} else if err != nil {
		return err
	}
	defer window.Release()
	defer context.AfterFunc(ctx, window.Wake)()
	l := loop{window: window, scale: opt.Scale}
	if l.frame, err = newFrame(opt, window.Info().Instances()); err != nil {
		return err
	}
	l.frame.Size, l.frame.Host = window.Size(), window
	if err := window.Prepare(l.frame); err != nil {
		return err
	}

	select {
	case <-loading.done:
	case <-impatient:
		waiting := Loaded{View: &ui.Waiting{Status: func() string { return *loading.status.Load() }}, Title: func() string { return "Loading" }}
		if quit, err := l.run(ctx, waiting, waitingFrame, loading.done); quit || err != nil {
			return err
		}
	}
	if loading.err != nil {
		return loading.err
	}
	loading.loaded.remark(opt)
	_, err = l.run(ctx, loading.loaded, shortestFrame, nil)
	return err
}

// run shows a view until the user quits or until is closed. It draws only when
// the view moves or has changed, and otherwise sleeps until the next event.
func (l *loop) run(ctx context.Context, shown Loaded, pace time.Duration, until <-chan struct{}) (quit bool, err error) {
	l.window.Show()
	for dirty, drawn := true, false; ; {
		select {
		case <-until:
			return false, nil
		default:
		}
		wait, start := time.Duration(-1), l.window.Now()
		if size := l.window.Size(); size.X == 0 || size.Y == 0 { // minimised
			wait = time.Second
		} else if dirty {
			if dirty, err = l.draw(shown, start); err != nil {
				return true, err
			}
			if drawn = true; dirty {
				wait = max(start+pace-l.window.Now(), 0)
			}
		}
		events, damaged := l.window.Events(wait)
		dirty = dirty || damaged
		for i := 0; drawn && i < len(events); i++ {
			reply := shown.View.Handle(events[i])
			dirty, quit = dirty || reply != scene.Unchanged, quit || reply == scene.Quit
			switch reply {
			case scene.SwitchTheme:
				l.frame.Theme = l.frame.Theme.Other()
			case scene.SwitchFullScreen:
				l.window.SwitchFullScreen()
			}
		}
		if quit || l.window.Closed() || ctx.Err() != nil {
			return true, nil
		}
	}
}

func (l *loop) draw(shown Loaded, now time.Duration) (moving bool, err error) {
	f := l.frame
	if f.Size, f.Scale = l.window.Size(), l.scale; f.Scale == 0 {
		f.Scale = l.window.Scale()
	}
	f.Reset()
	moving = shown.View.Draw(f, now)
	if err := l.window.Draw(f); err != nil {
		return false, err
	}
	// At rest only, since a new title costs a word with the window manager.
	if !moving || l.title == "" {
		if title := shown.Title(); title != l.title {
			l.title = title
			l.window.SetTitle(title + " – ldna-gl")
		}
	}
	return moving, nil
}
