package search

import (
	"reflect"
	"strings"
)

// A function is anything that a test can call. A method's receiver is its first parameter.
type function struct {
	Func
	callee reflect.Value
	typ    reflect.Type
	// short is the name without the type's.
	short    string
	isMethod bool
	// isSetter stands for an assignment to the field `short`.
	isSetter bool
}

// The catalogue is all that a test can name.
type catalogue struct {
	Package
	functions map[string]*function
	inOrder   []*function
	methods   map[reflect.Type][]*function
	constants map[reflect.Type][]Named
	variables map[string]reflect.Value
	// boxable are the types that an interface may hold.
	boxable  []reflect.Type
	harmless map[string]bool
	isFake   map[reflect.Type]bool
}

var known catalogue

// Register makes the package known, before any test runs.
func Register(pkg Package) {
	known = catalogue{
		Package:   pkg,
		functions: map[string]*function{},
		methods:   map[reflect.Type][]*function{},
		constants: map[reflect.Type][]Named{},
		variables: map[string]reflect.Value{},
		isFake:    map[reflect.Type]bool{},
	}
	known.Variables = append(known.Variables, commonErrors...)
	for _, each := range append(pkg.Funcs, commonMakers...) {
		known.add(each)
	}
	for _, f := range known.inOrder {
		if f.From == "" && f.typ.NumOut() > 0 {
			known.addInterfaceMethods(f.typ.Out(0))
		}
	}
	for _, sample := range commonBoxable {
		known.boxable = append(known.boxable, reflect.TypeOf(sample))
	}
	for _, pointer := range pkg.Types {
		if t := reflect.TypeOf(pointer); t.Elem().Kind() != reflect.Interface {
			known.boxable = append(known.boxable, t.Elem(), t)
			known.addSetters(t)
		}
	}
	for _, constant := range pkg.Constants {
		if t := reflect.TypeOf(constant.Value); t.PkgPath() != "" && t != durationType {
			known.constants[t] = append(known.constants[t], constant)
		}
	}
	for _, variable := range known.Variables {
		known.variables[variable.Name] = reflect.ValueOf(variable.Value).Elem()
	}
	startRecording()
}

// AddFakes makes the types known with which the tests stand in for interfaces, each by a nil pointer.
func AddFakes(types []interface{}, makers []Func) {
	for _, pointer := range types {
		t := reflect.TypeOf(pointer)
		known.isFake[t.Elem()] = true
		known.boxable = append(known.boxable, t.Elem(), t)
	}
	for _, maker := range makers {
		known.add(maker)
	}
}

func (c *catalogue) add(declared Func) *function {
	dot := strings.LastIndex(declared.Name, ".")
	f := &function{Func: declared, callee: reflect.ValueOf(declared.Value), short: declared.Name[dot+1:]}
	f.typ, f.isMethod = f.callee.Type(), dot >= 0 && f.From == ""
	c.functions[f.Name] = f
	c.inOrder = append(c.inOrder, f)
	if f.isMethod {
		owner := baseOf(f.typ.In(0))
		c.methods[owner] = append(c.methods[owner], f)
	}
	return f
}

// A constructor may hide its type behind an interface, whose methods are then the way in.
func (c *catalogue) addInterfaceMethods(t reflect.Type) {
	if t.Kind() != reflect.Interface || t == errorType || c.methods[t] != nil {
		return
	}
	for i := 0; i < t.NumMethod(); i++ {
		method := t.Method(i)
		if !isExported(method.Name) {
			continue
		}
		in, out := []reflect.Type{t}, []reflect.Type{}
		for at := 0; at < method.Type.NumIn(); at++ {
			in = append(in, method.Type.In(at))
		}
		for at := 0; at < method.Type.NumOut(); at++ {
			out = append(out, method.Type.Out(at))
		}
		forward := reflect.MakeFunc(reflect.FuncOf(in, out, method.Type.IsVariadic()), func(args []reflect.Value) []reflect.Value {
			return invoke(args[0].MethodByName(method.Name), args[1:])
		})
		declared := Func{Name: t.String() + "." + method.Name, Value: forward.Interface()}
		for _, other := range c.inOrder {
			if other.isMethod && other.short == method.Name && other.typ.NumIn() == len(in) {
				declared.Params = other.Params
			}
		}
		c.add(declared)
	}
}

// Options are often fields that the caller sets after the constructor.
func (c *catalogue) addSetters(pointer reflect.Type) {
	t := pointer.Elem()
	for i := 0; t.Kind() == reflect.Struct && c.methods[t] != nil && i < t.NumField(); i++ {
		field := t.Field(i)
		if !isExported(field.Name) || !isBasic(field.Type) && field.Type.Kind() != reflect.Func {
			continue
		}
		set := reflect.MakeFunc(reflect.FuncOf([]reflect.Type{pointer, field.Type}, nil, false), func(args []reflect.Value) []reflect.Value {
			args[0].Elem().FieldByIndex(field.Index).Set(args[1])
			return nil
		})
		c.add(Func{Name: t.Name() + "." + field.Name, Value: set.Interface(), Params: []string{"", field.Name}}).isSetter = true
	}
}

// canFill tells whether a test would write this field in a literal.
func (c *catalogue) canFill(t reflect.Type, index int) bool {
	field := t.Field(index)
	return isExported(field.Name) || field.Name != "_" && (c.isFake[t] || field.PkgPath == c.Path && !isExported(t.Name()))
}

// canName tells whether a test can write the type, and may make a value of it.
func (c *catalogue) canName(t reflect.Type) bool {
	if t.Name() != "" {
		isOwn := c.isFake[t] || t.PkgPath() == c.Path && !strings.Contains(t.Name(), ".")
		return t.PkgPath() == "" || isOwn || isExported(t.Name()) && !strings.Contains(t.Name(), "[") && (c.harmless == nil || c.isHarmless(t) || isBasic(t))
	}
	switch t.Kind() {
	case reflect.Ptr, reflect.Slice, reflect.Array:
		return c.canName(t.Elem())
	case reflect.Map:
		return c.canName(t.Key()) && c.canName(t.Elem())
	case reflect.Interface:
		return t.NumMethod() == 0
	case reflect.Struct:
		return t.NumField() == 0
	}
	return false
}

func (c *catalogue) constantFor(v reflect.Value) string {
	for _, constant := range c.constants[v.Type()] {
		if constant.Value == v.Interface() {
			return constant.Name
		}
	}
	return ""
}

func (f *function) paramName(index int) string {
	if index < len(f.Params) {
		return f.Params[index]
	}
	return ""
}

// firstArgument is the index of the first parameter that is no receiver.
func (f *function) firstArgument() int {
	if f.isMethod {
		return 1
	}
	return 0
}

func (f *function) canFail() bool {
	return f.typ.NumOut() > 0 && f.typ.Out(f.typ.NumOut()-1) == errorType
}

// makes tells whether a call to it is a way to get a value of the type.
func (f *function) makes(t reflect.Type) bool {
	if f.typ.NumOut() == 0 || f.typ.NumOut() > 2 || f.typ.NumOut() == 2 && !f.canFail() {
		return false
	}
	result := f.typ.Out(0)
	if f.Name == "bytes.NewBufferString" && !t.Implements(readerType) {
		// What is only written to starts empty.
		return false
	}
	if t.Kind() == reflect.Interface {
		return t.NumMethod() > 0 && result.Implements(t) && (t != errorType || f.From != "")
	}
	return result == t && baseOf(t).PkgPath() != ""
}

func invoke(callee reflect.Value, args []reflect.Value) []reflect.Value {
	if callee.Type().IsVariadic() {
		return callee.CallSlice(args)
	}
	return callee.Call(args)
}
