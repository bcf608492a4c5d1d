package host

import (
	"context"
	"image"
	"image/png"
	"io"
	"math"
	"time"

	"github.com/ldna-gl/ldna-gl/cmd/ldna-gl/internal/wholefile"
	"github.com/ldna-gl/ldna-gl/render"
	"github.com/ldna-gl/ldna-gl/scene"
)

// A stage is a view with all that it takes to draw it without a window.
type stage struct {
	Loaded
	screen *render.Offscreen
	frame  *scene.Frame
}

func newStage(ctx context.Context, opt Options, load Loader) (s stage, err error) {
	if opt.Size == (image.Point{}) {
		opt.Size = image.Pt(1920, 1080)
	}
	if opt.Scale == 0 {
		opt.Scale = min(max(1, math.Floor(4*min(float64(opt.Size.X)/1920, float64(opt.Size.Y)/1080))/4), 8)
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	loading := startLoading(ctx, load)
	if s.screen, err = render.NewOffscreen(); err != nil {
		return s, err
	}
	if s.frame, err = newFrame(opt, s.screen.Info().Instances()); err == nil {
		err = s.screen.Prepare(s.frame)
	}
	if err == nil {
		s.Loaded, err = loading.wait(ctx)
	}
	if err != nil {
		s.screen.Release()
	}
	return s, err
}

func (s stage) draw(now time.Duration) error {
	s.frame.Reset()
	s.View.Draw(s.frame, now)
	return s.screen.Draw(s.frame)
}

// WritePNG writes the view's first picture.
func WritePNG(ctx context.Context, opt Options, load Loader, path string) error {
	s, err := newStage(ctx, opt, load)
	if err != nil {
		return err
	}
	defer s.screen.Release()
	if err := s.draw(0); err != nil {
		return err
	}
	if err := wholefile.Write(ctx, path, func(w io.Writer) error { return png.Encode(w, s.screen.Picture()) }); err != nil {
		return err
	}
	s.remark(opt)
	return nil
}
