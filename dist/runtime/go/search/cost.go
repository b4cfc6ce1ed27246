package search

import (
	"reflect"
	"strings"
)

// A test that costs more than this is one that nobody would want to read.
const highestCost = 95

var makerCosts = map[string]int{"bytes.NewBufferString": 2, "iotest.ErrReader": 6, "io.MultiReader": 6, "io.Pipe": 8, "context.WithCancel": 6}

// cost is lower for a scenario that is shorter, and more like what a caller would write.
// An empty or zero argument costs more than a plain one, so that it stays only where it matters.
func (in *inventor) cost(s *scenario) int {
	total := 0
	for _, c := range s.Calls {
		total += 5 + in.callCost(c.function())
	}
	for _, v := range s.slots() {
		total += in.valueCost(v)
	}
	if s.Subject != nil && isLiteral(s.Subject) && hasHiddenFields(s.Subject.typ) {
		// Where there is a constructor, the zero value is seldom meant to be used.
		if base := baseOf(s.Subject.typ); in.hasConstructor(base) && !in.isSample[mixText(s.Subject.hash(), "")] {
			total += highestCost
		} else if setUp := known.functions[base.Name()+".Init"]; setUp != nil && s.Calls[0].Func != setUp.Name {
			total += highestCost
		}
	}
	return total
}

func isLiteral(v *value) bool {
	return v.Form == record || v.Form == zero || v.Form == pointer && isLiteral(v.Items[0])
}

func (in *inventor) hasConstructor(t reflect.Type) bool {
	for _, makers := range [][]*function{in.makersOf(t), in.makersOf(reflect.PtrTo(t))} {
		for _, f := range makers {
			if !f.isMethod && f.From == "" {
				return true
			}
		}
	}
	return false
}

func (in *inventor) callCost(f *function) int {
	switch {
	case f.isMethod && !isExported(baseOf(f.typ.In(0)).Name()) && !in.private[baseOf(f.typ.In(0)).Name()]:
		return 25
	case !isExported(f.short) && f.From == "":
		return 10
	case f.isSetter:
		return -2
	}
	return 0
}

func (in *inventor) valueCost(v slot) int {
	switch v.Form {
	case zero:
		if kind := v.typ.Kind(); kind == reflect.Slice || kind == reflect.Map {
			return 5
		}
		if v.name == "requestBody" {
			return 0
		}
		if v.typ.Name() == "Context" {
			return highestCost
		}
		return 12
	case scalar:
		return in.scalarCost(v)
	case boxed:
		if v.typ.NumMethod() > 0 && v.Items[0].Form == zero {
			return highestCost
		}
		if v.typ == errorType {
			return 20
		}
		if v.typ == readerType {
			return 8
		}
		if known.isFake[baseOf(v.Items[0].typ)] && v.typ.PkgPath() == "io" {
			return 3
		}
	case list, table:
		if len(v.Items) == 0 {
			return 6
		}
		return 1 + len(v.Items)/2
	case record:
		cost := 1 + len(v.Items) + 5*len(in.missingFields(v))
		if v.typ.PkgPath() == "net/http" {
			// `httptest` makes what a server would.
			cost += 20
		}
		if len(v.Items) == 0 && !known.isFake[v.typ] && v.typ.NumField() > 0 && !hasHiddenFields(v.typ) {
			cost += 4
		}
		for _, field := range v.Fields {
			if !isExported(v.typ.Field(field).Name) && !in.private[v.typ.Name()] && !known.isFake[v.typ] {
				cost += 25
			}
		}
		if v.name != "" && hasHiddenFields(v.typ) && in.hasConstructor(v.typ) {
			cost += 15
		}
		return cost
	case made:
		f := known.functions[v.Text]
		if f.isMethod {
			return 8 + in.callCost(f)
		}
		if f.canFail() && f.Name != "errors.New" {
			return 4 + in.callCost(f)
		}
		return 1 + makerCosts[f.Name] + in.callCost(f)
	case named:
		if !isExported(v.Text) && !strings.Contains(v.Text, ".") {
			return 12
		}
		if v.typ == errorType && v.Text != "io.ErrUnexpectedEOF" {
			return 6 + 4*strings.Count(v.Text, ".")
		}
		return 2
	case stub:
		return 3
	}
	return 0
}
