package search

import (
	"io"
	"reflect"
	"time"
	"unicode"
	"unicode/utf8"
	"unsafe"
)

var (
	errorType    = reflect.TypeOf((*error)(nil)).Elem()
	readerType   = reflect.TypeOf((*io.Reader)(nil)).Elem()
	timeType     = reflect.TypeOf(time.Time{})
	durationType = reflect.TypeOf(time.Second)
	stringType   = reflect.TypeOf("")
	byteType     = reflect.TypeOf(byte(0))
	intType      = reflect.TypeOf(0)
	floatType    = reflect.TypeOf(0.5)
	boolType     = reflect.TypeOf(false)
)

func isSigned(k reflect.Kind) bool   { return k >= reflect.Int && k <= reflect.Int64 }
func isUnsigned(k reflect.Kind) bool { return k >= reflect.Uint && k <= reflect.Uint64 }
func isInteger(k reflect.Kind) bool  { return isSigned(k) || isUnsigned(k) }
func isFloat(k reflect.Kind) bool    { return k == reflect.Float32 || k == reflect.Float64 }
func isNumber(k reflect.Kind) bool   { return isInteger(k) || isFloat(k) }

func isBasic(t reflect.Type) bool {
	return isNumber(t.Kind()) || t.Kind() == reflect.String || t.Kind() == reflect.Bool
}

func isBytes(t reflect.Type) bool { return t.Kind() == reflect.Slice && t.Elem() == byteType }
func isText(t reflect.Type) bool  { return t.Kind() == reflect.String || isBytes(t) }

func canBeNil(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Ptr, reflect.Slice, reflect.Map, reflect.Interface, reflect.Func, reflect.Chan:
		return true
	}
	return false
}

func baseOf(t reflect.Type) reflect.Type {
	if t.Kind() == reflect.Ptr {
		return t.Elem()
	}
	return t
}

func numberIn(v reflect.Value) float64 {
	switch {
	case isSigned(v.Kind()):
		return float64(v.Int())
	case isUnsigned(v.Kind()):
		return float64(v.Uint())
	}
	return v.Float()
}

func isExported(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}

func addressable(v reflect.Value) reflect.Value {
	if v.CanAddr() {
		return v
	}
	held := reflect.New(v.Type()).Elem()
	held.Set(v)
	return held
}

// fieldOf gives full access to a field of an addressable struct, as code in its own package has.
func fieldOf(v reflect.Value, index int) reflect.Value {
	field := v.Field(index)
	return reflect.NewAt(field.Type(), unsafe.Pointer(field.UnsafeAddr())).Elem()
}

// fingerprint sums up all that a value holds, hidden parts too, whatever its addresses and the order of its maps.
func fingerprint(v reflect.Value, depth int) uint64 {
	if !v.IsValid() || depth > 6 {
		return 0
	}
	hash := uint64(v.Kind())
	switch v.Kind() {
	case reflect.String:
		return mixText(hash, v.String())
	case reflect.Bool:
		if v.Bool() {
			hash++
		}
	case reflect.Ptr, reflect.Interface:
		return mix(hash, fingerprint(v.Elem(), depth+1))
	case reflect.Struct:
		for i := 0; i < v.NumField(); i++ {
			hash = mix(hash, fingerprint(v.Field(i), depth+1))
		}
	case reflect.Slice, reflect.Array:
		hash = mix(hash, uint64(v.Len()))
		for i := 0; i < v.Len() && i < 64; i++ {
			hash = mix(hash, fingerprint(v.Index(i), depth+1))
		}
	case reflect.Map:
		for entries := v.MapRange(); v.Len() <= 64 && entries.Next(); {
			hash += mix(fingerprint(entries.Key(), depth+1), fingerprint(entries.Value(), depth+1))
		}
	default:
		if isNumber(v.Kind()) {
			return mix(hash, uint64(int64(numberIn(v)*1024)))
		}
	}
	return hash
}
