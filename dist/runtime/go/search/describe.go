package search

import (
	"math"
	"reflect"
	"sort"
	"time"
)

const (
	longestText = 300
	longestList = 24
)

// describe turns a real value into a recipe for the type t. It is nil if no literal gives that value.
func describe(v reflect.Value, t reflect.Type, depth int) *value {
	described := &value{typ: t}
	if v.IsValid() && v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if !v.IsValid() || t.Kind() != reflect.Interface && canBeNil(t) && v.IsNil() {
		return described
	}
	if name := variableHolding(v, t); name != "" {
		described.Form, described.Text = named, name
		return described
	}
	if depth > 5 || t.Kind() != reflect.Interface && !known.canName(t) {
		return nil
	}
	isWhole := true
	add := func(item reflect.Value, itemType reflect.Type) {
		part := describe(item, itemType, depth+1)
		isWhole = isWhole && part != nil
		described.Items = append(described.Items, part)
	}
	switch kind := t.Kind(); {
	case isBasic(t) || isBytes(t) || t == timeType:
		return describeScalar(v)
	case kind == reflect.Interface && typeCalled(v.Type().String()) == v.Type():
		described.Form, described.Text = boxed, v.Type().String()
		add(v, v.Type())
	case kind == reflect.Ptr:
		described.Form = pointer
		add(v.Elem(), t.Elem())
	case (kind == reflect.Slice || kind == reflect.Array) && v.Len() <= longestList:
		described.Form = list
		for i := 0; i < v.Len() && isWhole; i++ {
			add(v.Index(i), t.Elem())
		}
	case kind == reflect.Map && v.Len() <= longestList:
		described.Form = table
		for _, key := range sortedKeys(v) {
			add(key, t.Key())
			add(v.MapIndex(key), t.Elem())
		}
	case kind == reflect.Struct:
		described.Form, v = record, addressable(v)
		for i := 0; i < v.NumField() && isWhole; i++ {
			if v.Field(i).IsZero() {
				continue
			}
			if isWhole = known.canFill(t, i); isWhole {
				described.Fields = append(described.Fields, i)
				add(fieldOf(v, i), t.Field(i).Type)
			}
		}
	default:
		return nil
	}
	if !isWhole {
		return nil
	}
	return described
}

func describeScalar(v reflect.Value) *value {
	described := &value{Form: scalar, typ: v.Type()}
	switch kind := v.Kind(); {
	case v.Type() == timeType:
		moment := v.Interface().(time.Time)
		if moment.Location() != time.UTC || moment.Nanosecond() != 0 {
			return nil
		}
		described.Int = moment.Unix()
	case isSigned(kind):
		described.Int = v.Int()
	case isUnsigned(kind):
		described.Int = int64(v.Uint())
	case isFloat(kind):
		if described.Float = v.Float(); math.IsNaN(described.Float) || math.IsInf(described.Float, 0) {
			return nil
		}
	case kind == reflect.Bool:
		if v.Bool() {
			described.Int = 1
		}
	case v.Len() > longestText:
		return nil
	case kind == reflect.String:
		described.Text = v.String()
	default:
		described.Text = string(v.Bytes())
	}
	return described
}

func variableHolding(v reflect.Value, t reflect.Type) string {
	if v.Kind() != reflect.Ptr {
		return ""
	}
	for _, each := range known.Variables {
		variable := known.variables[each.Name]
		held := variable
		if held.Kind() == reflect.Interface {
			held = held.Elem()
		}
		if held.IsValid() && held.Type() == v.Type() && held.Pointer() == v.Pointer() && variable.Type().AssignableTo(t) {
			return each.Name
		}
	}
	return ""
}

func sortedKeys(v reflect.Value) []reflect.Value {
	keys := v.MapKeys()
	sort.Slice(keys, func(i, j int) bool {
		a, b := keys[i], keys[j]
		switch {
		case a.Kind() == reflect.String:
			return a.String() < b.String()
		case isNumber(a.Kind()):
			return numberIn(a) < numberIn(b)
		}
		return fingerprint(a, 0) < fingerprint(b, 0)
	})
	return keys
}
