package search

const (
	// rewardForMutant is how much longer a test may be for each further mutant that it kills.
	rewardForMutant = 7
	mostRewarded    = 5
)

// A kill is a scenario that tells a mutant from the original, and the fact that shows it.
type kill struct {
	scenario *scenario
	mutant   mutant
	fact     *fact
	cost     int
	isCrash  bool
	// rank is lower for the better test.
	rank int
}

// An outcome is a mutant's run.
type outcome struct {
	mutant
	*run
}

// runAll runs the original, and then the task's living mutants that it has reached. `afterOriginal` may read the probes.
func (e *engine) runAll(s *scenario, afterOriginal func(isReached bool)) (*run, []outcome) {
	var reached []outcome
	findReached := func() bool {
		for _, m := range e.task.Mutants {
			if !e.task.killed[m.ID] && m.isReached() && e.hangs[m.Number] < 2 {
				reached = append(reached, outcome{mutant: m})
			}
		}
		return len(reached) > 0
	}
	before := execute(s, original, findReached)
	if before.ending == hung {
		e.noteHang(s)
	}
	if before.ending > panicked {
		return before, nil
	}
	if before.ending == panicked {
		findReached()
	}
	afterOriginal(len(reached) > 0)
	for i := range reached {
		reached[i].run = e.runMutant(s, reached[i].mutant)
	}
	return before, reached
}

func (e *engine) runMutant(s *scenario, m mutant) *run {
	after := execute(s, m.Number, nil)
	if after.ending == hung {
		e.hangs[m.Number]++
	}
	return after
}

// contradicts tells whether a check of the fact would fail on the mutant, and come to an end.
func (o outcome) contradicts(f *fact) bool {
	// The stand-in for a variable is another object than the variable, which the real mutant is not.
	return o.ending < stopped && !o.bearsOut(f) && !(o.IsStandIn && f.want != nil && f.want.Form == named)
}

// killOf picks the best fact to check. It is nil if the original and the mutants agree.
func (e *engine) killOf(s *scenario, before *run, outcomes []outcome) *kill {
	var best *kill
	base := -1
	for i := range before.facts {
		var found *kill
		f, others := &before.facts[i], 0
		for _, o := range outcomes {
			switch {
			case !o.contradicts(f):
			case found == nil:
				found = &kill{scenario: s, mutant: o.mutant, fact: f}
				// A test that fails by its check explains itself better than one that crashes.
				if found.isCrash = before.ending == returned && o.ending != returned; found.isCrash {
					found.rank += 8
				}
				// Any fact would do then, and an argument is the least to the point.
				if at := f.root - len(before.results); found.isCrash && at >= 0 && before.roots[at].recipe != s.Subject {
					found.rank += 12
				}
			case others < mostRewarded && o.ID != found.mutant.ID:
				others++
			}
		}
		if found == nil {
			continue
		}
		if base < 0 {
			base = e.cost(s)
		}
		found.cost = base + f.cost
		for _, c := range s.Calls {
			if setter := c.function(); setter.isSetter && f.path == "."+setter.short {
				// The test would check what it has set itself.
				found.cost += 25
			}
		}
		found.rank += found.cost + dullness(before, f) - rewardForMutant*others
		if found.mutant.ID != e.task.Mutants[0].ID {
			// The finding shows that one.
			found.rank += 40
		}
		if best == nil || found.rank < best.rank {
			best = found
		}
	}
	return best
}

// dullness favours the call that succeeds and gives something, where the mutant leaves a choice.
func dullness(r *run, f *fact) int {
	last := len(r.results) - 1
	switch {
	case r.ending == panicked:
		return 20
	case last >= 0 && r.results[last].Type() == errorType && !r.results[last].IsNil():
		return 16
	case f.how != noError && (f.want == nil || f.want.Form == scalar && f.want.Int == 0 && f.want.Float == 0 && isBlank(f.want.Text)):
		return 9
	}
	return 0
}
