// Each mutated package gets this file through the overlay, under its own package name and with its own sizes.
// It must compile under any language version, and clash with no name of the package's.

package switches

import (
	mutagateOS "os"
	mutagateRuntime "runtime"
	mutagateStrconv "strconv"
	mutagateStrings "strings"
	mutagateTime "time"
)

const (
	mutagateFunctions = 0
	mutagateProbes    = 0

	mutagateTracing      = -1
	mutagateTicksAtOnce  = 1024
	mutagateDeepestStack = 200000
)

type mutagateOrder struct {
	mutant int
	// The file that takes a trace, or the reason for a stop.
	notes string
	// A mutant that is past both this many calls and loop rounds and this much time is taken for endless.
	ticks int64
	grace mutagateTime.Duration
	trace *mutagateOS.File
}

var (
	mutagateOrders = mutagateReadOrder()
	mutagateOn     = mutagateOrders.mutant
	mutagateTicks  [mutagateFunctions]int64
	mutagateSeen   [mutagateProbes]bool
	mutagateStart  = mutagateTime.Now()
)

// MutagateTickLimit, if above 0, makes a mutant panic with MutagateEndless after about so many calls and loop rounds.
var MutagateTickLimit int64

// MutagateEndless is what a mutant panics with at MutagateTickLimit.
type MutagateEndless struct{}

// MutagateSwitch turns one of this package's mutants on, or with 0 none, and starts the count anew.
func MutagateSwitch(mutant int) {
	mutagateOn = mutant
	mutagateTicks = [mutagateFunctions]int64{}
}

// The file beside the binary reaches a child process that a test starts with an empty environment.
func mutagateReadOrder() (order mutagateOrder) {
	text := mutagateOS.Getenv("MUTAGATE_GO_SWITCH")
	if binary, err := mutagateOS.Executable(); text == "" && err == nil {
		content, _ := mutagateOS.ReadFile(binary + ".switch")
		text = string(content)
	}
	fields := mutagateStrings.Split(text+"\n\n\n", "\n")
	order.mutant, _ = mutagateStrconv.Atoi(fields[0])
	order.notes = fields[1]
	order.ticks, _ = mutagateStrconv.ParseInt(fields[2], 10, 64)
	order.grace, _ = mutagateTime.ParseDuration(fields[3])
	if order.mutant == mutagateTracing {
		order.trace = mutagateOpen(order.notes)
	}
	return order
}

func mutagateOpen(path string) *mutagateOS.File {
	file, _ := mutagateOS.OpenFile(path, mutagateOS.O_APPEND|mutagateOS.O_CREATE|mutagateOS.O_WRONLY, 0666)
	return file
}

// It returns a number, since a comparison fits every boolean type and a bool does not.
//
//go:norace
func mutagateHit(probe int) int {
	if !mutagateSeen[probe] {
		mutagateSeen[probe] = true
		mutagateOrders.trace.WriteString("hit " + mutagateStrconv.Itoa(probe) + "\n")
	}
	return 0
}

//go:norace
func mutagateTick(function int) {
	mutagateTicks[function]++
	if mutagateTicks[function]%mutagateTicksAtOnce == 0 {
		mutagateReview(function)
	}
}

//go:norace
func mutagateReview(function int) {
	ticks := mutagateTicks[function]
	hasDoubled := ticks&(ticks-1) == 0
	if MutagateTickLimit > 0 && ticks >= MutagateTickLimit {
		panic(MutagateEndless{})
	}
	// Nothing runs when a test binary exits, so the count is written down as it grows.
	if mutagateOn == mutagateTracing && hasDoubled {
		mutagateOrders.trace.WriteString("ticks " + mutagateStrconv.Itoa(function) + " " + mutagateStrconv.FormatInt(ticks, 10) + "\n")
	}
	if mutagateOrders.ticks == 0 || ticks < mutagateOrders.ticks {
		return
	}
	var frame [1]uintptr
	if hasDoubled && mutagateRuntime.Callers(mutagateDeepestStack, frame[:]) > 0 {
		mutagateStop("recursion")
	}
	if mutagateTime.Since(mutagateStart) > mutagateOrders.grace {
		mutagateStop("loop")
	}
}

// A test could recover from a panic, and could expect a child process to fail.
func mutagateStop(why string) {
	mutagateOpen(mutagateOrders.notes).WriteString("endless " + why + "\n")
	mutagateOS.Exit(3)
}
