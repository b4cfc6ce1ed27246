package search

import "time"

const patience = 400 * time.Millisecond

// The worker is one goroutine for run after run, whose stack has grown already. It is left behind if it blocks.
type worker struct {
	jobs chan func()
	done chan struct{}
}

var (
	hand  *worker
	timer = time.NewTimer(time.Hour)
)

func newWorker() *worker {
	w := &worker{make(chan func()), make(chan struct{}, 1)}
	go func() {
		for job := range w.jobs {
			job()
			w.done <- struct{}{}
		}
	}()
	return w
}

// execute runs the scenario with one switch on. What came of it is read only if `isWanted`, which may ask the probes.
func execute(s *scenario, number int, isWanted func() bool) *run {
	if hand == nil {
		hand = newWorker()
	}
	r := &run{}
	known.Switch(number)
	probes.start()
	hand.jobs <- func() {
		r.perform(s)
		r.path, probes.isFrozen = probes.path, true
		if probes.isStopped {
			r.ending = stopped
		}
		if r.ending == returned && (isWanted == nil || isWanted()) {
			r.observe()
		}
		r.protectShared()
	}
	timer.Reset(patience)
	select {
	case <-hand.done:
		if !timer.Stop() {
			timer = time.NewTimer(time.Hour)
		}
		return r
	case <-timer.C:
		hand = nil
		return &run{ending: hung}
	}
}
