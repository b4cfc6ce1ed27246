package search

import (
	"errors"
	"io"
	"reflect"
	"strconv"
)

// The ways to check a fact.
const (
	equals   = "equals"
	hasLen   = "length"
	isNil    = "nil"
	notNil   = "not-nil"
	noError  = "no-error"
	anError  = "error"
	errorIs  = "error-is"
	yields   = "yields"
	panics   = "panics"
	mostSeen = 150
)

// A fact is something that a test could assert after the last call.
type fact struct {
	// root counts the results first, then the run's roots.
	root int
	// path leads from there to the value, as in `.Items[0].Name`.
	path string
	how  string
	want *value
	// cost is higher for what says less about the call, or is harder to read.
	cost int
	// guard must hold before the path can be followed.
	guard *fact
}

func (f *fact) hash() uint64 { return mixText(f.want.hash(), f.how) }

func (f *fact) isAbout(other *fact) bool {
	return f.root == other.root && f.path == other.path && (f.how == hasLen) == (other.how == hasLen)
}

func (c *catalogue) isHarmless(t reflect.Type) bool {
	t = baseOf(t)
	return t.PkgPath() == c.Path || c.harmless[t.PkgPath()] || c.harmless[t.PkgPath()+"."+t.Name()]
}

func (r *run) observe() {
	penalty := 0
	if last := len(r.results) - 1; last > 0 && r.results[last].Type() == errorType && !r.results[last].IsNil() {
		// Few callers rely on what comes with an error.
		penalty = 14
	}
	for i, result := range r.results {
		if result.Type() == errorType {
			r.look(fact{root: i}, result, 0)
		} else {
			r.look(fact{root: i, cost: 1 + penalty}, result, 0)
		}
	}
	for i, each := range r.roots {
		if each.recipe.Form != named {
			r.look(fact{root: len(r.results) + i, cost: 5 + penalty}, each.built, 0)
		}
	}
	for i, result := range r.results {
		if result.Type() == readerType && !result.IsNil() && known.isHarmless(result.Elem().Type()) {
			r.drain(i, result.Interface().(io.Reader))
		}
	}
}

func (r *run) note(at fact, how string, want *value, cost int) *fact {
	at.how, at.want, at.cost = how, want, at.cost+cost
	r.facts = append(r.facts, at)
	return &at
}

func (at fact) below(step string, cost int) fact {
	at.path, at.cost = at.path+step, at.cost+cost
	return at
}

func (r *run) look(at fact, v reflect.Value, depth int) {
	t := v.Type()
	if depth > 4 || len(r.facts) > mostSeen {
		return
	}
	if t == errorType {
		r.lookAtError(at, v)
		return
	}
	isContainer := t.Kind() == reflect.Slice || t.Kind() == reflect.Map
	isGiven := at.root >= len(r.results) && depth == 0
	if t.Kind() == reflect.Func || t.Kind() == reflect.Chan {
		return
	}
	if !isContainer && canBeNil(t) && v.IsNil() {
		r.note(at, isNil, nil, 0)
		return
	}
	whole := describe(v, t, 0)
	isPlain := whole != nil && !hasHiddenFields(t) && !(isGiven && t.Kind() == reflect.Ptr)
	switch {
	case isContainer && v.Len() == 0:
		// Whether it is nil or empty is no behaviour.
		r.note(at, hasLen, describeScalar(reflect.ValueOf(0)), 0)
	case isPlain || whole != nil && (t == timeType || whole.Form == named):
		r.note(at, equals, whole, wantCost(whole))
	case !isContainer && canBeNil(t) && !isGiven && !(at.path == ".Body" && t.String() == "*bytes.Buffer"):
		at.guard = r.note(at, notNil, nil, 8)
	}
	if isContainer && v.Len() > 0 || t.Kind() == reflect.String && whole == nil {
		at.guard = r.note(at, hasLen, describeScalar(reflect.ValueOf(v.Len())), 12)
	}
	r.lookInside(at, v, depth)
	if t != timeType && (!isBasic(t) || isGiven) {
		r.askGetters(at, v, depth)
	}
}

func (r *run) lookInside(at fact, v reflect.Value, depth int) {
	if v.Kind() == reflect.Ptr && isBasic(v.Type().Elem()) && !v.Type().Implements(readerType) && at.path == "" && at.root >= len(r.results) {
		r.look(at, v.Elem(), depth+1)
		return
	}
	if v.Kind() == reflect.Ptr && v.Elem().Kind() == reflect.Struct {
		v = v.Elem()
	}
	switch t := v.Type(); {
	case isBytes(t):
	case known.isFake[t] && reflect.PtrTo(t).Implements(readerType):
	case known.isFake[t] && t.Kind() == reflect.Struct:
		// What a fake has noted is what the code did to it.
		for i := 0; i < t.NumField() && v.CanAddr(); i++ {
			r.look(at.below("."+t.Field(i).Name, 2), fieldOf(v, i), depth+1)
		}
	case t.Kind() == reflect.Struct && (known.isHarmless(t) || t.Name() == "ResponseRecorder"):
		for i := 0; i < t.NumField(); i++ {
			if name := t.Field(i).Name; isExported(name) && name != "HeaderMap" {
				r.look(at.below("."+name, 2), v.Field(i), depth+1)
			}
		}
	case (t.Kind() == reflect.Slice || t.Kind() == reflect.Array) && !isBasic(t.Elem()):
		for i := 0; i < v.Len() && i < 4; i++ {
			r.look(at.below("["+strconv.Itoa(i)+"]", 6), v.Index(i), depth+1)
		}
	case t.Kind() == reflect.Map && t.Key() == stringType && v.Len() <= 8:
		for _, key := range sortedKeys(v) {
			r.look(at.below("["+strconv.Quote(key.String())+"]", 6), v.MapIndex(key), depth+1)
		}
	}
}

func (r *run) lookAtError(at fact, v reflect.Value) {
	if v.IsNil() {
		r.note(at, noError, nil, 0)
		return
	}
	defer func() { _ = recover() }()
	err := v.Interface().(error)
	how, want := anError, (*value)(nil)
	for _, each := range known.Variables {
		if sentinel, isError := known.variables[each.Name].Interface().(error); isError && want == nil && errors.Is(err, sentinel) {
			how, want = errorIs, &value{Form: named, Text: each.Name, typ: errorType}
		}
	}
	at.guard = r.note(at, how, want, 0)
	if message := describeScalar(reflect.ValueOf(err.Error())); message != nil {
		r.note(at.below(".Error()", 8), equals, message, wantCost(message))
	}
}

func (r *run) drain(root int, reader io.Reader) {
	defer func() { _ = recover() }()
	content, err := io.ReadAll(io.LimitReader(reader, longestText+1))
	if want := describeScalar(reflect.ValueOf(string(content))); err == nil && want != nil {
		r.note(fact{root: root, path: " "}, yields, want, 3+wantCost(want))
	}
}

func (r *run) observePanic() {
	r.note(fact{}, panics, nil, 4)
	if message := describeScalar(reflect.ValueOf(r.message)); message != nil {
		r.note(fact{}, panics, message, 8+wantCost(message))
	}
}

// bearsOut tells whether a check of the fact would pass after this run.
func (r *run) bearsOut(f *fact) bool {
	if f.how == panics {
		return f.want == nil && r.ending == tripped || r.ending == panicked && (f.want == nil || f.want.Text == r.message)
	}
	for i := 0; i < len(r.facts) && r.ending == returned; i++ {
		if own := &r.facts[i]; own.isAbout(f) {
			return own.hash() == f.hash() || f.how == anError && own.how == errorIs || f.how == notNil && own.how != isNil
		}
	}
	return r.ending == returned && len(r.facts) > mostSeen
}
