package search

import (
	"encoding/json"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"time"
)

const (
	firstTries = 120
	// A task gets no more than this, so that a small change does not use up the budget.
	mostTries = 24000
	// Some more tries after the first kill often bring a plainer one.
	triesAfterKill = 350
	mostTests      = 2

	leastTriesForHarmless   = 3000
	leastDetoursForHarmless = 25
)

// progress is how far the search for one task has come.
type progress struct {
	entries []*function
	tries   int
	// leads are the scenarios in which a mutant changed the path or some hidden state, or killed at too high a cost.
	leads           []*entry
	paths           map[uint64]bool
	killed          map[string]bool
	best            *kill
	bestAt          int
	shrinks         int
	tests           int
	needsLastResort bool
	// detours counts the inputs that the shown mutant sent another way, to no effect.
	detours   int
	hadEffect bool
}

type engine struct {
	*inventor
	corpus
	plan     *plan
	seeds    []*scenario
	seedsAt  map[int][]*scenario
	hangs    map[int]int
	deadline time.Time
	out      *json.Encoder
}

// An event is one line of the output. `Working` names the task that is to blame if the process dies.
type event struct {
	Working  string `json:"working,omitempty"`
	Harmless string `json:"harmless,omitempty"`
	Test     *test  `json:"test,omitempty"`
}

// Run carries out the plan that the environment names. Without one it does nothing.
func Run() error {
	if os.Getenv("MUTAGATE_PLAN") == "" {
		return nil
	}
	p, err := readPlan(os.Getenv("MUTAGATE_PLAN"))
	if err != nil {
		return err
	}
	out, err := os.Create(os.Getenv("MUTAGATE_EVENTS"))
	if err != nil {
		return err
	}
	defer out.Close()
	if silence, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0); err == nil {
		os.Stdout, os.Stderr = silence, silence
	}
	// One run at a time passes between two goroutines, which is quickest on one thread.
	runtime.GOMAXPROCS(1)
	debug.SetGCPercent(600)
	known.harmless, getters, reserved = setOf(p.Harmless), setOf(p.Getters), setOf(p.Reserved)
	e := &engine{inventor: newInventor(p), plan: p, seedsAt: map[int][]*scenario{}, hangs: map[int]int{}, out: json.NewEncoder(out)}
	e.byBlock, e.byFunc = map[int][]*entry{}, map[string][]*entry{}
	e.deadline = time.Now().Add(time.Duration(p.TimeMs) * time.Millisecond)
	e.learnFromMakers()
	e.plantSeeds(e.readSeeds(os.Getenv("MUTAGATE_SEEDS")))
	e.workThrough(p.Tasks)
	return nil
}

func (e *engine) plantSeeds(seeds []*scenario) {
	until := time.Now().Add(time.Until(e.deadline) / 5)
	for _, at := range e.Perm(len(seeds)) {
		if s := seeds[at]; time.Now().Before(until) && execute(s, original, func() bool { return false }).ending <= panicked {
			e.consider(s, e.cost(s))
			for _, block := range probes.blocks {
				if len(e.seedsAt[block]) < 40 {
					e.seedsAt[block] = append(e.seedsAt[block], s)
				}
			}
		}
	}
}

// workThrough gives every task a few tries before any gets more.
func (e *engine) workThrough(open []*task) {
	for _, t := range open {
		t.paths, t.killed = map[uint64]bool{}, map[string]bool{}
		for _, pattern := range t.Patterns {
			t.Words = append(e.samplesOf(pattern), t.Words...)
		}
		for _, name := range t.Entries {
			t.entries = append(t.entries, waysInto(name)...)
		}
	}
	for tries := firstTries; len(open) > 0 && time.Now().Before(e.deadline); tries += tries / 2 {
		var left []*task
		for _, t := range open {
			until := time.Now().Add(time.Until(e.deadline) * 2 / time.Duration(len(open)+1))
			if e.workOn(t, tries, until) {
				left = append(left, t)
			}
		}
		open = left
	}
	for _, t := range e.plan.Tasks {
		if e.isHarmless(t) {
			e.emit(event{Harmless: t.Finding})
		}
	}
}

// waysInto gives the function of this name, and the interfaces' methods that may stand for it.
func waysInto(name string) (found []*function) {
	for _, f := range known.inOrder {
		if f.Name == name || f.isMethod && f.typ.In(0).Kind() == errorType.Kind() && strings.HasSuffix(name, "."+f.short) {
			found = append(found, f)
		}
	}
	return found
}

// workOn tells whether the task wants more tries.
func (e *engine) workOn(t *task, tries int, until time.Time) bool {
	if time.Now().After(e.deadline) {
		return false
	}
	e.task = t
	e.emit(event{Working: t.Finding})
	shown := t.Mutants[0]
	if f := known.functions[t.LastResort]; f != nil && !t.needsLastResort && (len(t.entries) == 0 || t.tries > 2000 && len(e.byBlock[shown.Blocks[0]]) == 0) {
		t.needsLastResort, t.entries = true, append([]*function{f}, t.entries...)
	}
	if len(t.entries) == 0 {
		return false
	}
	if t.tries == 0 {
		for _, s := range e.seedsAt[shown.block()] {
			e.try(s)
		}
	}
	for n := 0; (n < tries || t.best != nil && t.tries < t.bestAt+triesAfterKill) && time.Now().Before(until); n++ {
		if t.tries++; e.hangs[original] > 8 {
			break
		}
		e.try(e.next())
	}
	if t.best != nil {
		e.report(t)
	}
	limit := mostTries
	if t.tests > 0 {
		limit /= 8
	}
	return t.tries < limit && t.tests < mostTests+len(t.Mutants)/8 && len(t.killed) < len(t.Mutants)
}

func (e *engine) next() *scenario {
	t := e.task
	f := t.entries[e.early(len(t.entries))]
	pool := e.nearest(t.Mutants[e.early(len(t.Mutants))])
	switch {
	case t.best != nil && e.oneIn(3):
		return e.vary(t.best.scenario, nil)
	case len(t.leads) > 0 && e.oneIn(3):
		pool = t.leads
	case len(pool) == 0 || e.oneIn(8):
		pool = e.byFunc[f.Name]
	}
	if len(pool) == 0 || e.oneIn(7) {
		return e.fresh(f)
	}
	parent := pool[e.Intn(len(pool))]
	if rival := pool[e.Intn(len(pool))]; rival.cost < parent.cost {
		parent = rival
	}
	return e.vary(parent.scenario, parent.comparisons)
}

func (e *engine) isHarmless(t *task) bool {
	for _, block := range t.Region {
		if len(e.byBlock[block]) == 0 {
			return false
		}
	}
	return !t.hadEffect && t.tests == 0 && t.tries >= leastTriesForHarmless && t.detours >= leastDetoursForHarmless
}

func (e *engine) emit(line event) { _ = e.out.Encode(line) }
