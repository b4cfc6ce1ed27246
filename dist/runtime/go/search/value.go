package search

import (
	"math"
	"reflect"
)

type form int

const (
	zero    form = iota
	scalar       // a number, a truth value, a time in seconds, a string or bytes
	list         // a slice or an array
	table        // a map, whose Items are keys and values in turn
	record       // a struct, whose Items fill the Fields
	pointer      // to the one item
	boxed        // the one item in an interface; Text names its type
	named        // the package's variable Text
	made         // what the function Text returns for the Items
	stub         // a function that behaves as Text says
	earlier      // the result of the call whose ID is Int
	unknown      // what a test passed could not be written down
)

// A value is a recipe for an argument, which can be varied, built afresh for each run, and written as Go.
type value struct {
	Form   form
	Int    int64
	Float  float64
	Text   string
	Fields []int
	Items  []*value

	typ reflect.Type
}

// A call is one statement of a test. Args leaves out the receiver.
type call struct {
	ID   int64
	Func string
	Args []*value
}

// A scenario is a call to a function, or calls to the methods of a subject. The last call is the one that is checked.
type scenario struct {
	Subject *value
	Calls   []call
}

func (v *value) clone() *value {
	if v == nil {
		return nil
	}
	copied := *v
	copied.Fields = append([]int(nil), v.Fields...)
	copied.Items = cloneAll(v.Items)
	return &copied
}

func cloneAll(values []*value) []*value {
	copies := make([]*value, len(values))
	for i, v := range values {
		copies[i] = v.clone()
	}
	return copies
}

func (s *scenario) clone() *scenario {
	copied := &scenario{Subject: s.Subject.clone()}
	for _, c := range s.Calls {
		copied.Calls = append(copied.Calls, call{c.ID, c.Func, cloneAll(c.Args)})
	}
	return copied
}

func (c call) function() *function { return known.functions[c.Func] }

func (s *scenario) last() call { return s.Calls[len(s.Calls)-1] }

func (v *value) itemType(index int) reflect.Type {
	switch v.Form {
	case table:
		if index%2 == 0 {
			return v.typ.Key()
		}
	case record:
		return v.typ.Field(v.Fields[index]).Type
	case made:
		return known.functions[v.Text].typ.In(index)
	case boxed:
		return typeCalled(v.Text)
	}
	return v.typ.Elem()
}

func typeCalled(name string) reflect.Type {
	for _, t := range known.boxable {
		if t.String() == name {
			return t
		}
	}
	return nil
}

// A slot is a value with what is known of its place.
type slot struct {
	*value
	// name is that of the nearest parameter or field.
	name string
}

// slots lists all values, each before its parts.
func (s *scenario) slots() []slot {
	var found []slot
	var visit func(v *value, name string)
	visit = func(v *value, name string) {
		found = append(found, slot{v, name})
		for i, item := range v.Items {
			switch v.Form {
			case record:
				visit(item, v.typ.Field(v.Fields[i]).Name)
			case made:
				visit(item, known.functions[v.Text].paramName(i))
			default:
				visit(item, name)
			}
		}
	}
	if s.Subject != nil {
		visit(s.Subject, "")
	}
	for _, c := range s.Calls {
		for i, arg := range c.Args {
			visit(arg, c.function().paramName(i+c.function().firstArgument()))
		}
	}
	return found
}

func (v *value) hash() uint64 {
	if v == nil {
		return 0
	}
	hash := mixText(mix(mix(uint64(v.Form), uint64(v.Int)), math.Float64bits(v.Float)), v.Text)
	for _, field := range v.Fields {
		hash = mix(hash, uint64(field))
	}
	for _, item := range v.Items {
		hash = mix(hash, item.hash())
	}
	return hash
}

func (s *scenario) hash() uint64 {
	hash := s.Subject.hash()
	for _, c := range s.Calls {
		hash = mixText(hash, c.Func)
		for _, arg := range c.Args {
			hash = mix(hash, arg.hash())
		}
	}
	return hash
}

func (v *value) isNumber() bool { return v.Form == scalar && isNumber(v.typ.Kind()) }
func (v *value) isText() bool   { return v.Form == scalar && isText(v.typ) }

func (v *value) number() float64 {
	switch {
	case isFloat(v.typ.Kind()):
		return v.Float
	case isUnsigned(v.typ.Kind()):
		return float64(uint64(v.Int))
	}
	return float64(v.Int)
}

// setNumber leaves the value as it is if the number does not fit its type.
func (v *value) setNumber(number float64) {
	probe, kind := reflect.Zero(v.typ), v.typ.Kind()
	switch {
	case math.IsNaN(number) || math.Abs(number) > 1<<53:
	case isFloat(kind):
		v.Float = math.Round(number*1e6) / 1e6
	case isSigned(kind) && !probe.OverflowInt(int64(number)), isUnsigned(kind) && number >= 0 && !probe.OverflowUint(uint64(number)):
		v.Int = int64(number)
	}
}

func (v *value) removeItems(from, to int) {
	v.Items = append(v.Items[:from:from], v.Items[to:]...)
	if v.Form == record {
		v.Fields = append(v.Fields[:from:from], v.Fields[to:]...)
	}
}
