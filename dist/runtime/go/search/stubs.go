package search

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// The ways in which a function that is passed as an argument can behave.
const (
	returnsZero  = "zero"
	fails        = "error"
	returnsTrue  = "true"
	returnsInput = "input"
	isEven       = "even"
	isLess       = "less"
	subtracts    = "subtract"
	adds         = "add"
	collects     = "collect"
)

func behavioursOf(t reflect.Type) []string {
	for i := 0; i < t.NumIn(); i++ {
		if !known.canName(t.In(i)) || t.IsVariadic() {
			return nil
		}
	}
	for i := 0; i < t.NumOut(); i++ {
		if !known.canName(t.Out(i)) {
			return nil
		}
	}
	found := []string{returnsZero}
	offer := func(behaviour string, fits bool) {
		if fits {
			found = append(found, behaviour)
		}
	}
	offer(collects, t.NumOut() == 0 && t.NumIn() > 0)
	offer(fails, t.NumOut() > 0 && t.Out(t.NumOut()-1) == errorType)
	if t.NumOut() != 1 {
		return found
	}
	isPair := t.NumIn() == 2 && t.In(0) == intType && t.In(1) == intType
	offer(returnsTrue, t.Out(0) == boolType)
	offer(returnsInput, t.NumIn() == 1 && t.In(0) == t.Out(0))
	offer(isEven, t.NumIn() == 1 && isSigned(t.In(0).Kind()) && t.Out(0) == boolType)
	offer(isLess, isPair && t.Out(0) == boolType)
	offer(subtracts, isPair && t.Out(0) == intType)
	offer(adds, isPair && t.Out(0) == intType)
	return found
}

func (in *inventor) inventStub(v *value) {
	if behaviours := behavioursOf(v.typ); len(behaviours) > 0 {
		v.Form, v.Text = stub, behaviours[len(behaviours)-1-in.early(len(behaviours))]
	}
}

func (r *run) buildStub(v *value) reflect.Value {
	var collected reflect.Value
	if v.Text == collects {
		collected = reflect.New(reflect.SliceOf(v.typ.In(v.typ.NumIn() - 1))).Elem()
		r.roots = append(r.roots, root{v, collected})
	}
	one := func(result interface{}) []reflect.Value { return []reflect.Value{reflect.ValueOf(result)} }
	return reflect.MakeFunc(v.typ, func(args []reflect.Value) (results []reflect.Value) {
		switch v.Text {
		case returnsTrue:
			return one(true)
		case returnsInput:
			return args
		case isEven:
			return one(args[0].Int()%2 == 0)
		case isLess:
			return one(args[0].Int() < args[1].Int())
		case subtracts:
			return one(int(args[0].Int() - args[1].Int()))
		case adds:
			return one(int(args[0].Int() + args[1].Int()))
		case collects:
			collected.Set(reflect.Append(collected, args[len(args)-1]))
		}
		for i := 0; i < v.typ.NumOut(); i++ {
			results = append(results, reflect.Zero(v.typ.Out(i)))
		}
		if v.Text == fails {
			results[len(results)-1] = reflect.ValueOf(errors.New("boom"))
		}
		return results
	})
}

func (p *printer) stub(v *value) string {
	var params, results, zeros []string
	for i := 0; i < v.typ.NumIn(); i++ {
		params = append(params, typeName(v.typ.In(i)))
	}
	for i := 0; i < v.typ.NumOut(); i++ {
		results = append(results, typeName(v.typ.Out(i)))
		zeros = append(zeros, p.literal(&value{typ: v.typ.Out(i)}, typed))
	}
	in, out := strings.Join(params, ", "), strings.Join(results, ", ")
	if len(results) > 1 {
		out = "(" + out + ")"
	}
	switch v.Text {
	case returnsTrue:
		return fmt.Sprintf("func(%s) bool { return true }", in)
	case returnsInput:
		return fmt.Sprintf("func(v %s) %s { return v }", in, out)
	case isEven:
		return fmt.Sprintf("func(n %s) bool { return n%%2 == 0 }", in)
	case fails:
		zeros[len(zeros)-1] = standard("errors", `New("boom")`)
	case isLess:
		return "func(a, b int) bool { return a < b }"
	case subtracts:
		return "func(a, b int) int { return a - b }"
	case adds:
		return "func(a, b int) int { return a + b }"
	case collects:
		name, last := p.nameFor(v, "seen"), len(params)-1
		p.lines = append(p.lines, fmt.Sprintf("var %s []%s", name, params[last]))
		for i := range params[:last] {
			params[i] = "_ " + params[i]
		}
		params[last] = "v " + params[last]
		return fmt.Sprintf("func(%s) { %s = append(%[2]s, v) }", strings.Join(params, ", "), name)
	}
	if len(results) == 0 {
		return fmt.Sprintf("func(%s) {}", in)
	}
	return fmt.Sprintf("func(%s) %s { return %s }", in, out, strings.Join(zeros, ", "))
}
