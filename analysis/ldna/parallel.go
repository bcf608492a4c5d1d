package ldna

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// inParallel does jobs 0 to n-1 on all cores. Each goroutine calls newWorker
// once, so that it can have scratch space of its own.
func inParallel(n int, newWorker func() func(job int)) {
	var next atomic.Int64
	var wg sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) {
		wg.Go(func() {
			do := newWorker()
			for job := int(next.Add(1)) - 1; job < n; job = int(next.Add(1)) - 1 {
				do(job)
			}
		})
	}
	wg.Wait()
}
