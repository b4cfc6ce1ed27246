package search

import (
	"math"
	"math/bits"
	"reflect"
	"time"
)

const (
	mostBlocks      = 1 << 16
	mostComparisons = 96
	fuelForOneRun   = 50000
)

// A comparison is what the code was seen to compare: two numbers, or two texts.
type comparison struct {
	left, right         float64
	leftText, rightText string
	isText              bool
}

// A trace is what the probes in the package saw of one run.
type trace struct {
	isOn bool
	// isFrozen holds while the outcome is read, which may run more of the package.
	isFrozen    bool
	isStopped   bool
	fuel        int
	path        uint64
	counts      [mostBlocks]uint16
	blocks      []int
	nearMisses  []uint64
	comparisons []comparison
	clockShift  time.Duration
}

var probes trace

type stop struct{}

func (t *trace) start() {
	for _, block := range t.blocks {
		t.counts[block] = 0
	}
	t.blocks, t.nearMisses, t.comparisons = t.blocks[:0], t.nearMisses[:0], t.comparisons[:0]
	t.isOn, t.isFrozen, t.isStopped, t.fuel, t.path = true, false, false, fuelForOneRun, 0
}

// Block stands at the start of each block. It ends endless loops and recursion.
func Block(id int) {
	if !probes.isOn {
		return
	}
	if probes.fuel--; probes.fuel < 0 {
		Forbid()
	}
	if probes.isFrozen || id >= mostBlocks {
		return
	}
	if probes.counts[id] == 0 {
		probes.blocks = append(probes.blocks, id)
	}
	probes.counts[id]++
	probes.path = mix(probes.path, uint64(id))
}

// Forbid stands at the start of each block that invented arguments must not reach.
func Forbid() {
	if probes.isOn {
		probes.isStopped = true
		panic(stop{})
	}
}

// ClockShift is added to each reading of the clock, to show the results that depend on it.
func ClockShift() time.Duration { return probes.clockShift }

// Compare stands before a comparison.
func Compare(id int, left, right interface{}) {
	if !probes.isOn || probes.isFrozen || len(probes.nearMisses) >= 8*mostComparisons {
		return
	}
	a, b := reflect.ValueOf(left), reflect.ValueOf(right)
	var seen comparison
	var gap int
	if a.Kind() == reflect.String && b.Kind() == reflect.String {
		seen = comparison{leftText: a.String(), rightText: b.String(), isText: true}
		if seen.leftText != seen.rightText {
			gap = 1
		}
	} else if isNumber(a.Kind()) && isNumber(b.Kind()) {
		seen = comparison{left: numberIn(a), right: numberIn(b)}
		gap = bits.Len64(uint64(math.Min(math.Ceil(math.Abs(seen.left-seen.right)), 8)))
		if seen.left < seen.right {
			gap = -gap
		}
	} else {
		return
	}
	probes.nearMisses = append(probes.nearMisses, mix(uint64(mostBlocks+id), uint64(gap)))
	if len(probes.comparisons) < mostComparisons {
		probes.comparisons = append(probes.comparisons, seen)
	} else {
		probes.comparisons[len(probes.nearMisses)%mostComparisons] = seen
	}
}

func mix(hash, part uint64) uint64 {
	hash = (hash*0x100000001b3 + part + 1) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29
}

func mixText(hash uint64, text string) uint64 {
	for i := 0; i < len(text); i++ {
		hash = hash*0x100000001b3 ^ uint64(text[i])
	}
	return mix(hash, uint64(len(text)))
}
