package search

import (
	"math"
	"reflect"
	"strings"
	"time"
)

const mostShrinkRuns = 600

// shrink takes each simpler scenario that still kills, until there is none.
func (e *engine) shrink(best *kill) *kill {
	tried := map[uint64]bool{}
	attempt := func(change func(s *scenario)) bool {
		if len(tried) > mostShrinkRuns || time.Now().After(e.deadline) || e.hangs[best.mutant.Number] > 1 {
			return false
		}
		s := best.scenario.clone()
		if change(s); len(s.Calls) == 0 || s.last().function().isSetter || e.cost(s) >= best.cost+4 || tried[s.hash()] {
			return false
		}
		tried[s.hash()] = true
		before, outcomes := e.runAll(s, func(bool) {})
		found := e.killOf(s, before, outcomes)
		if found == nil || found.rank >= best.rank {
			return false
		}
		best = found
		return true
	}
	for hasShrunk := true; hasShrunk; {
		hasShrunk = attempt(callConstructorAlone) || attempt(callOnReceiver)
		for at := len(best.scenario.Calls) - 1; at >= 0; at-- {
			hasShrunk = attempt(func(s *scenario) { s.Calls = append(s.Calls[:at], s.Calls[at+1:]...) }) || hasShrunk
		}
		for at := 0; at < len(best.scenario.slots()); at++ {
			current := best.scenario.slots()[at]
			for _, simpler := range e.simpler(current) {
				if attempt(func(s *scenario) { *s.slots()[at].value = *simpler.clone() }) ||
					current.Form == scalar && attempt(func(s *scenario) { replaceAll(s, current.value, simpler) }) {
					hasShrunk = true
					at--
					break
				}
			}
		}
	}
	return best
}

func callConstructorAlone(s *scenario) {
	if made := s.Subject; made != nil && made.Form != scalar && known.functions[made.Text] != nil && len(made.Items) > 0 {
		if f := known.functions[made.Text]; f.isMethod {
			*s = scenario{made.Items[0], []call{{0, f.Name, made.Items[1:]}}}
		} else if f.From == "" {
			*s = scenario{nil, []call{{0, f.Name, made.Items}}}
		}
	}
}

// callOnReceiver takes apart a subject that comes from a method which returns its receiver.
func callOnReceiver(s *scenario) {
	if v := s.Subject; v != nil && v.Form == made && known.functions[v.Text].isMethod && v.Items[0].typ == v.typ {
		*s = scenario{v.Items[0], append([]call{{-1, v.Text, v.Items[1:]}}, s.Calls...)}
	}
}

// Values that are equal may have to stay so, as a key that is stored and then looked up.
func replaceAll(s *scenario, old, replacement *value) {
	for _, each := range s.slots() {
		if each.typ == old.typ && each.hash() == old.hash() {
			*each.value = *replacement.clone()
		}
	}
}

// simpler lists what might stand in a value's place, boldest first.
func (in *inventor) simpler(v slot) []*value {
	var found []*value
	edit := func(change func(copied *value)) {
		copied := v.clone()
		change(copied)
		found = append(found, copied)
	}
	switch {
	case v.isText():
		for _, text := range append(append(in.blends(v), simplerTexts(v.value)...), strings.ToLower(v.name)) {
			edit(func(copied *value) { copied.Text = text })
		}
	case v.isNumber():
		n := v.number()
		unit := math.Pow(10, math.Floor(math.Log10(math.Abs(n)+1)))
		for _, number := range []float64{2, 3, 1, 5, 10, 100, 'a', '.', ';', 'é', 0, -1, 1e9, -n, math.Trunc(n/unit) * unit, math.Ceil(n/unit) * unit, math.Trunc(n), math.Trunc(n / 10), math.Trunc(n / 2)} {
			edit(func(copied *value) { copied.setNumber(number) })
		}
	case v.Form == scalar && v.typ == timeType:
		edit(func(copied *value) { copied.Int = plainMoment })
	case v.Form == scalar && v.typ.Kind() == reflect.Bool:
		edit(func(copied *value) { copied.Int = 0 })
	case v.Form == list || v.Form == record || v.Form == table:
		width := 1
		if v.Form == table {
			width = 2
		}
		for size := len(v.Items) / width; size > 0; size /= 2 {
			for at := 0; at+size*width <= len(v.Items); at += size * width {
				edit(func(copied *value) { copied.removeItems(at, at+size*width) })
			}
		}
	}
	if v.Form == record {
		for _, field := range append(in.missingFields(v), in.missingFields(v)...) {
			edit(func(copied *value) { in.fill(copied, field, 2) })
		}
	}
	if v.typ == readerType {
		text := &value{Form: scalar, typ: stringType}
		for _, part := range (&scenario{Subject: v.value}).slots() {
			if part.isText() {
				text.Text += part.Text
			}
		}
		found = append(found, &value{Form: made, Text: "strings.NewReader", Items: []*value{text}, typ: v.typ})
	}
	for _, item := range v.Items {
		if item.typ == v.typ {
			found = append(found, item)
		}
	}
	found = append(found, in.typicalAt(v)...)
	if canBeNil(v.typ) {
		found = append(found, &value{typ: v.typ})
	}
	for n := 0; n < 8; n++ {
		found = append(found, in.invent(v.typ, v.name, 2))
	}
	return found
}

func simplerTexts(v *value) []string {
	if isBlankBuffer(v) {
		return []string{strings.Repeat("\x00", 8), strings.Repeat("\x00", 4), v.Text[:len(v.Text)/2], "abc"}
	}
	found := []string{"abc", "a", "b", "", strings.Repeat("a", len(v.Text))}
	if len(v.Text) > longestText {
		return append(found, v.Text[:len(v.Text)/2], v.Text[:len(v.Text)/100*100])
	}
	for _, parts := range [][]string{tokensOf(v.Text), strings.Split(v.Text, "")} {
		without := func(from, to int, replacement string) {
			found = append(found, strings.Join(parts[:from], "")+replacement+strings.Join(parts[to:], ""))
		}
		for size := (len(parts) + 1) / 2; size > 0 && len(found) < 200; size /= 2 {
			for at := 0; at+size <= len(parts); at += (size + 1) / 2 {
				without(at, at+size, "")
			}
		}
		for at := 0; at < len(parts) && len(found) < 300; at++ {
			without(at, at+1, "a")
			without(at, at+1, "1")
		}
	}
	return found
}

// isStable tells whether the facts hold at other times and in other zones, and whatever order maps and chance take.
func isStable(s *scenario, facts []*fact) bool {
	local := time.Local
	defer func() { time.Local, probes.clockShift = local, 0 }()
	const day = 24 * time.Hour
	shifts := []time.Duration{0, 7 * time.Hour, 3*day + 13*time.Hour, 200 * day, 15000 * day, -9000 * day, 37 * time.Minute, -day}
	for n := 0; n < 64; n++ {
		probes.clockShift, time.Local = shifts[n%len(shifts)], time.FixedZone("", (n%5-2)*5*3600)
		again := execute(s, original, nil)
		for _, f := range facts {
			if !again.bearsOut(f) {
				return false
			}
		}
	}
	return true
}
