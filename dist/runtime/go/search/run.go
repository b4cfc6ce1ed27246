package search

import (
	"fmt"
	"reflect"
	"runtime"
	"time"
)

type ending int

const (
	returned ending = iota
	// panicked means that the last call panicked on purpose.
	panicked
	// tripped means a runtime error, or a failure before the last call.
	tripped
	// stopped means that it did not end, or came to code that it must not run.
	stopped
	hung
)

// A root is an argument or the subject, which a call may have changed.
type root struct {
	recipe *value
	built  reflect.Value
}

// A run is one execution of a scenario.
type run struct {
	ending  ending
	message string
	results []reflect.Value
	roots   []root
	facts   []fact
	path    uint64

	earlier map[int64]reflect.Value
	shared  []sharedValue
}

// A sharedValue is what a package's variable points to. No test should change it.
type sharedValue struct {
	target, before reflect.Value
	hash           uint64
}

type failedSetUp struct{}

func (r *run) perform(s *scenario) {
	isLast := false
	r.ending, r.earlier = tripped, map[int64]reflect.Value{}
	defer func() {
		cause := recover()
		if _, isFault := cause.(runtime.Error); cause != nil && !isFault && isLast {
			r.ending, r.message = panicked, fmt.Sprint(cause)
			r.observePanic()
		}
	}()
	var subject reflect.Value
	if s.Subject != nil {
		subject = r.build(s.Subject)
		r.roots = append(r.roots, root{s.Subject, subject})
	}
	for i, c := range s.Calls {
		f := c.function()
		var args []reflect.Value
		if f.isMethod {
			args = append(args, asReceiver(subject, f))
		}
		args = append(args, r.buildArguments(c.Args, i == len(s.Calls)-1)...)
		if isLast = i == len(s.Calls)-1; isLast {
			r.results = invoke(f.callee, args)
		} else if results := succeed(f, args); len(results) > 0 {
			r.earlier[c.ID] = results[0]
		}
	}
	r.ending = returned
}

func asReceiver(subject reflect.Value, f *function) reflect.Value {
	switch wanted := f.typ.In(0); {
	case subject.Kind() == reflect.Ptr && subject.IsNil():
		panic(failedSetUp{})
	case subject.Kind() == reflect.Interface && (subject.IsNil() || !known.isHarmless(subject.Elem().Type())):
		panic(failedSetUp{})
	case subject.Type() == wanted:
		return subject
	case subject.Kind() == reflect.Ptr:
		return subject.Elem()
	}
	return subject.Addr()
}

func succeed(f *function, args []reflect.Value) []reflect.Value {
	results := invoke(f.callee, args)
	if last := len(results) - 1; f.canFail() && f.Name != "errors.New" && !results[last].IsNil() {
		panic(failedSetUp{})
	}
	return results
}

func (r *run) buildArguments(recipes []*value, isChecked bool) []reflect.Value {
	args := make([]reflect.Value, len(recipes))
	for i, recipe := range recipes {
		args[i] = r.build(recipe)
		held, built := recipe, args[i]
		if held.Form == boxed {
			held, built = held.Items[0], built.Elem()
		}
		if held.Form == made && built.Kind() == reflect.Interface && known.functions[held.Text].typ.Out(0).Kind() == reflect.Ptr {
			built = built.Elem()
		}
		isContainer := built.Kind() == reflect.Slice || built.Kind() == reflect.Map
		if held.Form != zero && held.Form != named && (built.Kind() == reflect.Ptr || isContainer && isChecked) {
			r.roots = append(r.roots, root{held, built})
		}
	}
	return args
}

func (r *run) build(v *value) reflect.Value {
	built := reflect.New(v.typ).Elem()
	switch v.Form {
	case scalar:
		setScalar(built, v)
	case list:
		if built.Kind() == reflect.Slice {
			built.Set(reflect.MakeSlice(v.typ, len(v.Items), len(v.Items)))
		}
		for i, item := range v.Items {
			built.Index(i).Set(r.build(item))
		}
	case table:
		built.Set(reflect.MakeMap(v.typ))
		for i := 0; i < len(v.Items); i += 2 {
			built.SetMapIndex(r.build(v.Items[i]), r.build(v.Items[i+1]))
		}
		if built.Len()*2 != len(v.Items) {
			panic(failedSetUp{})
		}
	case record:
		for i, field := range v.Fields {
			fieldOf(built, field).Set(r.build(v.Items[i]))
		}
	case pointer:
		built.Set(r.build(v.Items[0]).Addr())
	case boxed:
		built.Set(r.build(v.Items[0]))
	case named:
		built.Set(r.share(known.variables[v.Text]))
	case made:
		built.Set(succeed(known.functions[v.Text], r.buildArguments(v.Items, false))[0])
	case stub:
		built.Set(r.buildStub(v))
	case earlier:
		built.Set(r.earlier[v.Int])
	}
	// A plain `nil` would say it better.
	if (v.Form == made || v.Form == earlier) && built.Kind() == reflect.Ptr && built.IsNil() {
		panic(failedSetUp{})
	}
	return built
}

func setScalar(built reflect.Value, v *value) {
	switch kind := built.Kind(); {
	case isSigned(kind):
		built.SetInt(v.Int)
	case isUnsigned(kind):
		built.SetUint(uint64(v.Int))
	case isFloat(kind):
		built.SetFloat(v.Float)
	case kind == reflect.Bool:
		built.SetBool(v.Int != 0)
	case kind == reflect.String:
		built.SetString(v.Text)
	case kind == reflect.Slice:
		built.SetBytes(append(make([]byte, 0, len(v.Text)), v.Text...))
	default:
		built.Set(reflect.ValueOf(time.Unix(v.Int, 0).UTC()))
	}
}

func (r *run) share(variable reflect.Value) reflect.Value {
	if variable.Kind() == reflect.Ptr && !variable.IsNil() {
		before := reflect.New(variable.Type().Elem()).Elem()
		before.Set(variable.Elem())
		r.shared = append(r.shared, sharedValue{variable.Elem(), before, fingerprint(before, 3)})
	}
	return variable
}

func (r *run) protectShared() {
	for _, each := range r.shared {
		if fingerprint(each.target, 3) != each.hash {
			each.target.Set(each.before)
			r.ending = stopped
		}
	}
}

// state sums up all that the run has left, also what no test could see.
func (r *run) state() (hash uint64) {
	for _, result := range r.results {
		hash = mix(hash, fingerprint(result, 0))
	}
	for _, each := range r.roots {
		hash = mix(hash, fingerprint(each.built, 0))
	}
	return hash
}
