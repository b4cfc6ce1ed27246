package search

import (
	"math"
	"reflect"
	"strconv"
	"strings"
	"unicode"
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
			total += 45
		} else if setUp := known.functions[base.Name()+".Init"]; setUp != nil && s.Calls[0].Func != setUp.Name {
			total += 45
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
	case list, table:
		if len(v.Items) == 0 {
			return 6
		}
		return 1 + len(v.Items)/2
	case record:
		cost := 1 + len(v.Items)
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

func (in *inventor) scalarCost(v slot) int {
	switch {
	case len(known.constants[v.typ]) > 0:
		if known.constantFor(new(run).build(v.value)) != "" {
			return 1
		}
		return 9 + digitsIn(v.Int) + len(v.Text)
	case in.isTypical(v) && oddness(v.Text) < 6 && len(v.Text) < 30 && (v.Text != "" || v.Int != 0 || v.Float != 0):
		return 0
	case isBlankBuffer(v.value):
		return 3 + digitsIn(int64(len(v.Text)))
	case v.isText():
		cost, strangeness := in.textCost(v), in.strangeness(v)
		if alike := 1 + 2*strangeness + oddness(v.Text) + len(v.Text)/12; strangeness >= 0 && alike < cost+3 {
			return alike
		} else if strangeness >= 0 {
			return cost + 3
		}
		return cost
	case v.typ == timeType:
		return 2 + digitsIn((v.Int-plainMoment)%(24*3600))
	case v.typ.Kind() == reflect.Bool:
		return 1 + int(v.Int)
	case isCharacter(v.typ, v.name) && v.Int == 'é':
		return 4
	case isCharacter(v.typ, v.name) && v.Int >= ' ' && v.Int <= '~':
		if unicode.IsLower(rune(v.Int)) {
			return 1
		}
		return 2
	}
	n := v.number()
	if v.typ == durationType {
		n /= 1e9
	}
	cost := len(strings.Trim(strconv.FormatFloat(math.Abs(n), 'f', -1, 64), "0")) + int(math.Log10(math.Abs(n)+1)/2+0.5)
	switch {
	case n == -1:
		return cost + 5
	case n < 0:
		return cost + 6
	case n == 0 || isCharacter(v.typ, v.name):
		return cost + 4
	case n == 1:
		// It hides whether it is multiplied or left out.
		return cost + 1
	}
	return cost
}

func digitsIn(n int64) int { return len(strings.Trim(strconv.FormatInt(n, 10), "0")) }

func (in *inventor) textCost(v slot) int {
	switch {
	case v.Text == "":
		return 6
	case isRepetition(v.Text) && !isOdd(rune(v.Text[0])):
		return 8 + digitsIn(int64(len(v.Text)))
	case in.isSample[mixText(v.hash(), v.name)]:
		if len(tokensOf(v.Text)) == 1 {
			return 1 + len(v.Text)/5 + oddness(v.Text)
		}
		return 4 + len(v.Text)/4 + oddness(v.Text)/2
	}
	if len(v.name) > 2 && v.Text == strings.ToLower(v.name) {
		return 2
	}
	for _, word := range plainWords {
		if v.Text == word {
			return 3
		}
	}
	cost := 4 + (len(v.Text)+1)/2 + oddness(v.Text)
	for _, token := range tokensOf(v.Text) {
		if !in.isWord[token] && token != "1" {
			cost++
		}
	}
	return cost
}

func oddness(text string) (cost int) {
	for _, r := range text {
		if isOdd(r) {
			cost += 6
		} else if r > unicode.MaxASCII || unicode.IsUpper(r) {
			cost++
		}
	}
	return cost
}

// wantCost is lower for an expected value that is easier to check by eye.
func wantCost(v *value) int {
	cost := len(v.Items)
	switch {
	case v.isText():
		cost += len(v.Text)/10 + 20*strings.Count(v.Text, "<nil>") + highestCost*strings.Count(v.Text, "%!")
		for _, r := range v.Text {
			if isOdd(r) {
				cost++
			}
		}
	case v.isNumber() && isSigned(v.typ.Kind()) && math.Abs(v.number()) > 1e17:
		// It has overflowed, most likely.
		cost += highestCost
	case v.isNumber():
		cost += len(strings.Trim(strconv.FormatFloat(v.number(), 'f', -1, 64), "0")) / 3
	case v.Form == zero:
		cost += 8
	case v.Form == pointer && v.Items[0].Form != record, v.Form == made, v.Form == record && hasHiddenFields(v.typ):
		cost += highestCost
	}
	for _, item := range v.Items {
		cost += wantCost(item)
	}
	return cost
}
