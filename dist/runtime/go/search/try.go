package search

const (
	mostLeads   = 200
	mostShrinks = 3
)

// try runs a scenario on the original, and on each of the task's living mutants that it reaches.
func (e *engine) try(s *scenario) {
	t, cost := e.task, e.cost(s)
	if cost > 3*highestCost || s.last().function().isSetter || !e.mayCall(s.last().function()) {
		return
	}
	var lead *entry
	before, outcomes := e.runAll(s, func(isReached bool) {
		if e.consider(s, cost); isReached {
			lead = entryOf(s, cost)
		}
	})
	found := e.killOf(s, before, outcomes)
	for _, after := range outcomes {
		hasEffect := after.ending != before.ending || after.state() != before.state() || found != nil && found.mutant.ID == after.ID
		if after.ID == t.Mutants[0].ID {
			t.hadEffect = t.hadEffect || hasEffect
			if hash := s.hash(); after.path != before.path && !t.paths[hash] {
				t.paths[hash] = true
				t.detours++
			}
		}
		if key := mix(before.path, after.path); (hasEffect || after.path != before.path) && !t.paths[key] {
			t.paths[key] = true
			e.follow(lead)
		}
	}
	if found != nil {
		e.weigh(found)
	}
}

// A function that blocks would take all the time, so the task gives it up.
func (e *engine) noteHang(s *scenario) {
	e.hangs[original]++
	for _, t := range e.plan.Tasks {
		for at, f := range t.entries {
			if f == s.last().function() && len(t.entries) > 1 {
				t.entries = append(t.entries[:at:at], t.entries[at+1:]...)
				break
			}
		}
	}
}

func (e *engine) follow(lead *entry) {
	if t := e.task; len(t.leads) < mostLeads {
		t.leads = append(t.leads, lead)
	} else {
		t.leads[e.Intn(mostLeads)] = lead
	}
}

// weigh shrinks the kill, and keeps it if it is the best so far.
func (e *engine) weigh(found *kill) {
	t := e.task
	isPromising := t.best == nil || found.rank < t.best.rank+6 && t.shrinks < mostShrinks || found.rank < t.best.rank
	if !isPromising || t.shrinks > 4*mostShrinks {
		return
	}
	t.shrinks++
	found = e.shrink(found)
	limit := highestCost
	if t.tests > 0 {
		limit = highestCost * 2 / 3
	}
	if found.cost > limit || t.best != nil && found.rank >= t.best.rank || !isStable(found.scenario, []*fact{found.fact}) {
		return
	}
	if t.best == nil {
		t.bestAt = t.tries
	}
	t.best = found
}

// report writes the task's best kill as a test, with all the mutants that its checks notice.
func (e *engine) report(t *task) {
	best, s := t.best, t.best.scenario
	t.best, t.shrinks = nil, 0
	before := execute(s, original, nil)
	if !before.bearsOut(best.fact) {
		return
	}
	var reached []mutant
	for _, other := range append([]*task{t}, e.plan.Tasks...) {
		for _, m := range other.Mutants {
			if m.isReached() && (other == t || !m.IsStandIn) && e.hangs[m.Number] == 0 {
				reached = append(reached, m)
			}
		}
	}
	facts := checksFor(before, best.fact)
	if !isStable(s, facts) {
		facts = withGuards(best.fact)
	}
	written := writeTest(s, before, facts, best.fact, func(slot int) bool { return e.dependsOn(best, slot) })
	written.Finding, written.Mutant, written.IsCrash = t.Finding, best.mutant.ID, best.isCrash
	for _, seed := range e.seedsAt[best.mutant.block()] {
		written.IsKnownCall = written.IsKnownCall || seed.hash() == s.hash()
	}
	isListed := map[string]bool{}
	for _, m := range reached {
		if isListed[m.ID] {
			continue
		}
		after := outcome{m, e.runMutant(s, m)}
		for _, f := range facts {
			if after.contradicts(f) {
				written.Kills, isListed[m.ID] = append(written.Kills, m.ID), true
				break
			}
		}
	}
	for _, m := range t.Mutants {
		if isListed[m.ID] {
			t.killed[m.ID] = true
		}
	}
	t.tests++
	e.emit(event{Test: written})
}

// dependsOn tells whether the kill is lost when some ordinary value takes this one's place.
func (e *engine) dependsOn(k *kill, slot int) bool {
	own := k.scenario.slots()[slot]
	if e.isTypical(own) {
		return false
	}
	for _, number := range []float64{7, 2*float64(own.Int) + 1} {
		s := k.scenario.clone()
		switch v := s.slots()[slot]; {
		case v.isText():
			v.Text = "xyz"
		case isCharacter(v.typ, v.name):
			v.Int = 'x'
		case v.isNumber() && known.constants[v.typ] == nil && v.typ != durationType:
			v.setNumber(number)
		}
		before, outcomes := e.runAll(s, func(bool) {})
		found := e.killOf(s, before, outcomes)
		if s.hash() != k.scenario.hash() && found != nil && found.mutant.ID == k.mutant.ID && found.fact.how == k.fact.how {
			return false
		}
	}
	return true
}

func withGuards(f *fact) []*fact {
	if f.guard == nil {
		return []*fact{f}
	}
	return append(withGuards(f.guard), f)
}

// checksFor adds what a reader expects beside the telling fact: the error, and the results that are plain values.
func checksFor(r *run, telling *fact) []*fact {
	if telling.how == panics {
		return []*fact{telling}
	}
	var failures, results []*fact
	hasFailed := false
	own := withGuards(telling)
	for i := range r.facts {
		f := &r.facts[i]
		if f.root >= len(r.results) || f.path != "" {
			continue
		}
		if r.results[f.root].Type() == errorType {
			failures, hasFailed = append(failures, f), f.how != noError
		} else if f.root != telling.root && f.how == equals && f.cost < 6 && len(r.results) <= 3 {
			results = append(results, f)
		}
	}
	if len(failures) > 0 && own[0].isAbout(failures[len(failures)-1]) {
		failures = failures[:len(failures)-1]
		if !hasFailed {
			return append(append(failures, own...), results...)
		}
	}
	if hasFailed {
		results = nil
	}
	if len(results) > 0 && telling.root < results[0].root {
		return append(append(failures, own...), results...)
	}
	return append(append(failures, results...), own...)
}
