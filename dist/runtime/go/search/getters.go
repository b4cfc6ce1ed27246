package search

import "reflect"

// getters are the names of the methods that change nothing.
var getters map[string]bool

var gettersOfType = map[reflect.Type][]reflect.Method{}

func (r *run) askGetters(at fact, v reflect.Value, depth int) {
	dynamic := v.Type()
	if v.Kind() == reflect.Interface {
		dynamic = v.Elem().Type()
	} else if v.Kind() != reflect.Ptr && v.CanAddr() && at.path == "" {
		v = v.Addr()
	}
	if depth > 1 || !known.isHarmless(dynamic) && baseOf(dynamic).Name() != "ResponseRecorder" {
		return
	}
	methods, isKnown := gettersOfType[v.Type()]
	for i := 0; !isKnown && i < v.NumMethod(); i++ {
		method, signature := v.Type().Method(i), v.Method(i).Type()
		isOwn := v.Kind() == reflect.Interface || baseOf(dynamic).PkgPath() == known.Path
		if signature.NumIn() == 0 && signature.NumOut() == 1 && (method.Name == "String" || method.Name == "Header" || isOwn && getters[method.Name]) {
			methods = append(methods, method)
		}
	}
	gettersOfType[v.Type()] = methods
	for _, method := range methods {
		func() {
			defer func() { _ = recover() }()
			r.look(at.below("."+method.Name+"()", 3), v.Method(method.Index).Call(nil)[0], depth+2)
		}()
	}
}
