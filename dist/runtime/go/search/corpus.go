package search

import "math/bits"

const featureCount = 1 << 20

// An entry is a scenario that did something new.
type entry struct {
	scenario    *scenario
	comparisons []comparison
	cost        int
}

// The corpus holds the scenarios that are worth varying, for all tasks.
type corpus struct {
	// cheapest has the cost of the best scenario that showed each feature, or 0.
	cheapest [featureCount]uint8
	byBlock  map[int][]*entry
	byFunc   map[string][]*entry
}

// consider keeps the scenario that has just run if it is the first, or clearly the simplest, to show some feature:
// a block, about how often it ran, or how near a comparison came to flipping.
func (c *corpus) consider(s *scenario, cost int) *entry {
	if cost > 250 {
		cost = 250
	}
	isNew := false
	see := func(feature uint64) {
		if best := &c.cheapest[feature%featureCount]; *best == 0 || cost+1 < int(*best)*2/3 {
			*best, isNew = uint8(cost+1), true
		}
	}
	for _, block := range probes.blocks {
		see(mix(uint64(block), uint64(bits.Len16(probes.counts[block]))))
	}
	for _, nearMiss := range probes.nearMisses {
		see(nearMiss)
	}
	if !isNew {
		return nil
	}
	added := entryOf(s, cost)
	for _, block := range probes.blocks {
		c.byBlock[block] = append(c.byBlock[block], added)
	}
	c.byFunc[s.last().Func] = append(c.byFunc[s.last().Func], added)
	return added
}

func entryOf(s *scenario, cost int) *entry {
	return &entry{s, append([]comparison(nil), probes.comparisons...), cost}
}

func (m mutant) block() int { return m.Blocks[len(m.Blocks)-1] }

// isReached is about the run that has just ended.
func (m mutant) isReached() bool { return m.block() < mostBlocks && probes.counts[m.block()] > 0 }

// nearest gives the entries that came closest to the mutant.
func (c *corpus) nearest(m mutant) []*entry {
	for at := len(m.Blocks) - 1; at >= 0; at-- {
		if entries := c.byBlock[m.Blocks[at]]; len(entries) > 0 {
			return entries
		}
	}
	return nil
}
