package search

import (
	"reflect"
	"strings"
)

// A test is a kill as pieces of Go, which the writer puts together in the style of the test file.
type test struct {
	Finding string   `json:"finding"`
	Mutant  string   `json:"mutant"`
	Kills   []string `json:"kills"`
	SetUp   []string `json:"setUp"`
	Call    string   `json:"call"`
	// Results has a variable for each result of the call, or `_`.
	Results []string `json:"results"`
	Checks  []check  `json:"checks"`
	// HasErr tells whether the set-up declares `err`.
	HasErr bool `json:"hasErr"`
	// IsInternal tells whether it needs an unexported field or method.
	IsInternal  bool `json:"isInternal"`
	IsKnownCall bool `json:"isKnownCall"`

	// The rest is for its name.
	IsCrash  bool     `json:"isCrash"`
	Owner    string   `json:"owner"`
	Function string   `json:"function"`
	Earlier  []string `json:"earlier"`
	Inputs   []input  `json:"inputs"`
}

type check struct {
	Root string `json:"root"`
	Path string `json:"path"`
	How  string `json:"how"`
	Want string `json:"want"`
	// Kind tells how to compare and show the value.
	Kind      string `json:"kind"`
	IsGuard   bool   `json:"isGuard"`
	IsTelling bool   `json:"isTelling"`
}

// An input is a value that the kill depends on, with the name of its parameter or field.
type input struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

func writeTest(s *scenario, r *run, facts []*fact, telling *fact, matters func(slot int) bool) *test {
	p, f := newPrinter(s), s.last().function()
	for _, each := range facts {
		if each.how != panics && each.root >= len(r.results) {
			p.wanted[r.roots[each.root-len(r.results)].recipe] = true
		}
	}
	written := &test{Function: f.short, Earlier: []string{}, Results: resultNames(p, f, facts), Inputs: inputsOf(s, p, matters)}
	receiver := ""
	if s.Subject != nil {
		receiver, written.Owner = p.receiver(s.Subject), baseOf(s.Subject.typ).Name()
	}
	isUsed := map[int64]bool{}
	for _, each := range s.slots() {
		if each.Form == earlier {
			isUsed[each.Int] = true
		}
	}
	for _, c := range s.Calls[:len(s.Calls)-1] {
		p.prepare(c, receiver, isUsed[c.ID])
		if !c.function().isSetter {
			written.Earlier = append(written.Earlier, c.function().short)
		}
	}
	written.Call = p.call(f, receiver, s.last().Args)
	for at, each := range facts {
		c := check{Path: strings.TrimSpace(each.path), How: each.how, IsTelling: each == telling}
		for _, later := range facts[at+1:] {
			c.IsGuard = c.IsGuard || each.how == noError || later.guard != nil && later.guard.isAbout(each)
		}
		if each.how != panics && each.root < len(r.results) {
			c.Root = written.Results[each.root]
		} else if each.how != panics {
			c.Root = p.rootName(r.roots[each.root-len(r.results)].recipe)
		}
		if each.want != nil {
			if each.path == "" && each.root < len(f.Results) && (f.Results[each.root] == "rune" || f.Results[each.root] == "byte") {
				p.places[each.want] = "char"
			}
			c.Want, c.Kind = p.literal(each.want, untyped), kindOf(each.want)
			if name := f.constantFor(each); name != "" && each.root < len(r.results) {
				c.Want = name
			}
		}
		written.Checks = append(written.Checks, c)
	}
	written.SetUp, written.HasErr, written.IsInternal = append([]string{}, p.lines...), p.hasErr, p.isInternal
	return written
}

func (p *printer) rootName(v *value) string {
	if v.Form == earlier {
		return p.results[v.Int]
	}
	return p.variables[v]
}

func resultNames(p *printer, f *function, facts []*fact) []string {
	names := make([]string, f.typ.NumOut())
	var plain []int
	for i := range names {
		names[i] = "_"
		for _, each := range facts {
			if each.root != i || each.how == panics || names[i] != "_" {
				continue
			}
			switch {
			case i == len(names)-1 && f.canFail():
				names[i] = "err"
			case i == len(names)-1 && i > 0 && f.typ.Out(i) == boolType:
				names[i] = "ok"
			default:
				names[i], plain = "got", append(plain, i)
			}
		}
	}
	for at, i := range plain {
		if i < len(f.ResultNames) && (len(plain) > 1 || i > 0) {
			names[i] = p.unique(f.ResultNames[i])
		} else if len(plain) > 1 {
			names[i] = p.unique([]string{"first", "second", "third"}[at%3])
		}
	}
	return names
}

// constantFor names a result by the untyped constant that the function returns.
func (f *function) constantFor(about *fact) string {
	if about.path != "" || about.how != equals || !about.want.isNumber() || about.root >= len(f.Results) {
		return ""
	}
	for _, constant := range f.Returned {
		v := reflect.ValueOf(constant.Value)
		if isNumber(v.Kind()) && numberIn(v) == about.want.number() && about.want.typ.PkgPath() == "" {
			if v.Type() == about.want.typ {
				return own(constant.Name)
			}
			if f.Results[about.root] == "rune" {
				return "rune(" + own(constant.Name) + ")"
			}
			return typeName(about.want.typ) + "(" + own(constant.Name) + ")"
		}
	}
	return ""
}

func kindOf(v *value) string {
	switch t := v.typ; {
	case v.Form == boxed && v.Items[0].Form == scalar && isBasic(v.Items[0].typ), v.Form == named:
		return "plain"
	case v.Form != scalar:
		return "deep"
	case t == timeType:
		return "time"
	case isBytes(t) && isReadable(v.Text):
		return "text-bytes"
	case isBytes(t):
		return "bytes"
	case t.Kind() == reflect.String:
		return "string"
	case t == boolType:
		return "bool"
	case t == floatType && wantCost(v) > 2:
		return "inexact"
	}
	return "plain"
}

func inputsOf(s *scenario, p *printer, matters func(slot int) bool) []input {
	inputs := []input{}
	for at, each := range s.slots() {
		switch {
		case each.Form == scalar && !matters(at):
		case each.name == "" && each.Form != made:
		case each.Form == scalar:
			inputs = append(inputs, input{each.name, p.scalar(each.value, typed)})
		case each.Form == zero && canBeNil(each.typ) && each.name != "requestBody":
			inputs = append(inputs, input{each.name, "nil"})
		case (each.Form == list || each.Form == table) && len(each.Items) == 0:
			inputs = append(inputs, input{each.name, `""`})
		case each.Form == made && faults[each.Text].Name != "":
			inputs = append(inputs, faults[each.Text])
		}
	}
	return inputs
}
