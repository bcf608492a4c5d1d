package words

import (
	"context"
	"sync/atomic"
)

// A task is a kind of work for a worker. A new job of a kind takes the place of the old one.
type task int

const (
	building task = iota
	opening       // a layer
	reading       // an alphabet or a dictionary
	matching
	selecting
	listing
	saving
	tasks
)

type job struct {
	cancel context.CancelFunc
	done   chan func()
	status atomic.Pointer[string]
}

// start runs work on a goroutine of its own. That must touch nothing that changes; the
// function that it returns is called on the view's goroutine, unless the job is cancelled.
func (v *View) start(t task, status string, work func(ctx context.Context, status func(string)) (then func())) {
	v.cancel(t)
	ctx, cancel := context.WithCancel(context.Background())
	j, host := &job{cancel: cancel, done: make(chan func(), 1)}, v.host
	j.status.Store(&status)
	v.jobs[t] = j
	wake := func() {
		if host != nil {
			host.Wake()
		}
	}
	go func() {
		j.done <- work(ctx, func(s string) { j.status.Store(&s); wake() })
		wake()
	}()
}

func (v *View) cancel(t task) {
	if j := v.jobs[t]; j != nil {
		j.cancel()
		v.jobs[t] = nil
	}
}

// poll takes the results of the jobs that are done.
func (v *View) poll() {
	for t := range tasks {
		if j := v.jobs[t]; j != nil && len(j.done) > 0 {
			v.cancel(t)
			(<-j.done)()
		}
	}
}

// Wait returns once the workers have done all that was asked of them. If ctx is done first, it stops them.
func (v *View) Wait(ctx context.Context) error {
	for t := task(0); t < tasks; t++ {
		j := v.jobs[t]
		if j == nil {
			continue
		}
		select {
		case then := <-j.done:
			v.cancel(t)
			then()
			t = -1 // it may have started others
		case <-ctx.Done():
			for t := range tasks {
				v.cancel(t)
			}
			return ctx.Err()
		}
	}
	v.refresh()
	return nil
}

// busy says what the workers are doing, if it is worth saying.
func (v *View) busy() string {
	for _, j := range v.jobs {
		if j != nil && *j.status.Load() != "" {
			return *j.status.Load()
		}
	}
	return ""
}
