package search

import (
	"math/rand"
	"reflect"
	"strings"
	"time"
)

// A place is a parameter or a field. Those of one type and name tend to take the same values.
type place struct {
	typ  reflect.Type
	name string
}

// The inventor makes up values and scenarios, and varies them.
type inventor struct {
	*rand.Rand
	samples  map[place][]*value
	isSample map[uint64]bool
	words    []string
	isWord   map[string]bool
	private  map[string]bool
	makers   map[reflect.Type][]*function
	// task is the one at hand, whose code has the most telling words and numbers.
	task *task
}

var (
	plainWords   = []string{"a", "b", "abc", "hello", "hello world"}
	plainNumbers = []float64{1, 2, 3, 5, 10, 100, 0, -1}
	plainMoment  = time.Date(2024, time.March, 15, 12, 0, 0, 0, time.UTC).Unix()
)

func newInventor(p *plan) *inventor {
	return &inventor{
		Rand:     rand.New(rand.NewSource(p.Seed)),
		samples:  map[place][]*value{},
		isSample: map[uint64]bool{},
		words:    append(p.Words, plainWords...),
		isWord:   setOf(append(p.Words, plainWords...)),
		private:  setOf(p.Private),
		makers:   map[reflect.Type][]*function{},
		task:     &task{},
	}
}

func (in *inventor) oneIn(n int) bool { return in.Intn(n) == 0 }

// early picks an index below n, the lower ones more often.
func (in *inventor) early(n int) int { return in.Intn(in.Intn(n) + 1) }

func (in *inventor) mayCall(f *function) bool {
	return isExported(f.short) || in.private[f.Name] || in.task.needsLastResort && f.Name == in.task.LastResort
}

func (in *inventor) word() string {
	switch own := in.task.Words; {
	case len(own) > 0 && in.oneIn(2):
		return own[in.early(len(own))]
	case in.oneIn(3):
		return plainWords[in.Intn(len(plainWords))]
	}
	return in.words[in.Intn(len(in.words))]
}

func (in *inventor) number() float64 {
	if own := in.task.Numbers; len(own) > 0 && in.oneIn(2) {
		return own[in.early(len(own))] + float64(in.Intn(3)-1)
	}
	return plainNumbers[in.Intn(len(plainNumbers))]
}

func (in *inventor) invent(t reflect.Type, name string, depth int) *value {
	if samples := in.samples[place{t, name}]; len(samples) > 0 && !in.oneIn(3) {
		return samples[in.Intn(len(samples))].clone()
	}
	v := &value{typ: t}
	isLiteral := t.Kind() != reflect.Interface && known.canName(t) && (t.Kind() != reflect.Func)
	if depth > 4 && !isBasic(t) {
		return v
	}
	if !isLiteral && !in.oneIn(3) || isLiteral && baseOf(t).Name() != "" && (hasHiddenFields(t) && !in.oneIn(5) || in.oneIn(3)) {
		if obtained := in.obtain(t, depth); obtained != nil {
			return obtained
		}
	}
	switch kind := t.Kind(); {
	case kind == reflect.Interface:
		in.box(v, name, depth)
	case kind == reflect.Func:
		in.inventStub(v)
	case !isLiteral:
	case isBasic(t) || isBytes(t) || t == timeType:
		in.inventScalar(v, name)
	case kind == reflect.Ptr:
		v.Form, v.Items = pointer, []*value{in.invent(t.Elem(), name, depth+1)}
	case kind == reflect.Struct:
		v.Form = record
		for i := 0; i < t.NumField(); i++ {
			if in.Intn(t.NumField()+2) < 5 {
				in.fill(v, i, depth)
			}
		}
	case kind == reflect.Slice || kind == reflect.Map || kind == reflect.Array:
		if v.Form = list; kind == reflect.Map {
			v.Form = table
		}
		for n := in.Intn(4); n > 0; n-- {
			in.grow(v, name, depth)
		}
	}
	return v
}

func (in *inventor) box(v *value, name string, depth int) {
	var fitting []reflect.Type
	for _, t := range known.boxable {
		if t.Implements(v.typ) && (isExported(baseOf(t).Name()) || baseOf(t).PkgPath() == "" || known.isFake[baseOf(t)] && v.typ.NumMethod() > 0) {
			fitting = append(fitting, t)
		}
	}
	if len(fitting) > 0 {
		t := fitting[in.Intn(len(fitting))]
		if v.typ.NumMethod() == 0 {
			t = fitting[in.early(in.Intn(len(fitting))+1)]
		}
		v.Form, v.Text, v.Items = boxed, t.String(), []*value{in.invent(t, name, depth+1)}
	}
}

func (in *inventor) inventScalar(v *value, name string) {
	v.Form = scalar
	switch constants := known.constants[v.typ]; {
	case len(constants) > 0:
		if constant := describeScalar(reflect.ValueOf(constants[in.Intn(len(constants))].Value)); constant != nil {
			*v = *constant
		}
	case v.typ == timeType:
		v.Int = plainMoment + int64(in.Intn(7)-3)*24*3600
	case v.typ == durationType:
		v.Int = int64(in.number()) * int64([]time.Duration{time.Second, time.Minute, time.Hour, time.Millisecond}[in.early(4)])
	case isBytes(v.typ) && in.oneIn(3):
		v.Text = strings.Repeat("\x00", 1<<uint(in.Intn(7)))
	case isText(v.typ) && len(name) > 2 && in.oneIn(8):
		v.Text = strings.ToLower(name)
	case isText(v.typ):
		v.Text = in.word()
	case v.typ.Kind() == reflect.Bool:
		v.Int = int64(in.Intn(2))
	case isCharacter(v.typ, name) && !in.oneIn(4):
		v.setNumber(float64([]rune(in.word() + "a")[0]))
	default:
		v.setNumber(in.number())
	}
}

// fill gives a struct's field a value, if it has none.
func (in *inventor) fill(v *value, index, depth int) {
	at := 0
	for at < len(v.Fields) && v.Fields[at] < index {
		at++
	}
	if !known.canFill(v.typ, index) || at < len(v.Fields) && v.Fields[at] == index {
		return
	}
	field := v.typ.Field(index)
	if item := in.invent(field.Type, field.Name, depth+1); item.Form != zero {
		v.Fields = append(v.Fields[:at:at], append([]int{index}, v.Fields[at:]...)...)
		v.Items = append(v.Items[:at:at], append([]*value{item}, v.Items[at:]...)...)
	}
}

// grow adds an element to a list or a map.
func (in *inventor) grow(v *value, name string, depth int) {
	if v.Form == table {
		v.Items = append(v.Items, in.invent(v.typ.Key(), "key", depth+1))
	}
	if v.typ.Kind() != reflect.Array || len(v.Items) < v.typ.Len() {
		v.Items = append(v.Items, in.invent(v.typ.Elem(), name, depth+1))
	}
}
