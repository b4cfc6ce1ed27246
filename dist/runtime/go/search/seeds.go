package search

import (
	"encoding/json"
	"os"
	"reflect"
	"strconv"
)

// readSeeds gives the scenarios that the package's tests were seen to run. The file may end in mid-record.
func (in *inventor) readSeeds(path string) []*scenario {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	var found []*scenario
	for decoder := json.NewDecoder(file); ; {
		var read seed
		if decoder.Decode(&read) != nil {
			return found
		}
		read.Scenario.changeTexts(func(quoted string) string {
			text, _ := strconv.Unquote(quoted)
			return text
		})
		if in.restore(read) {
			for _, each := range read.Scenario.slots() {
				in.learn(each)
			}
			found = append(found, read.Scenario)
		}
	}
}

// JSON would spoil a text that is not UTF-8, so each is quoted on its way.
func (s *scenario) changeTexts(change func(string) string) {
	var visit func(values ...*value)
	visit = func(values ...*value) {
		for _, v := range values {
			if v != nil {
				v.Text = change(v.Text)
				visit(v.Items...)
			}
		}
	}
	visit(s.Subject)
	for _, c := range s.Calls {
		visit(c.Args...)
	}
}

// restore gives each value its type again, and invents those that could not be recorded.
func (in *inventor) restore(read seed) bool {
	s := read.Scenario
	isWhole := true
	var attach func(v *value, t reflect.Type, name string)
	attach = func(v *value, t reflect.Type, name string) {
		v.typ = t
		if t == nil || v.Form == made && !known.functions[v.Text].typ.Out(0).AssignableTo(t) {
			isWhole = false
		} else if v.Form == unknown || v.Form != made && v.Form != named && t.Kind() != reflect.Interface && !known.canName(t) {
			*v = *in.invent(t, name, 1)
		} else {
			for i, item := range v.Items {
				attach(item, v.itemType(i), name)
			}
		}
	}
	if s.Subject != nil && s.Subject.Form == made {
		attach(s.Subject, known.functions[s.Subject.Text].typ.Out(0), "")
	} else if s.Subject != nil {
		attach(s.Subject, typeCalled(read.Subject), "")
	}
	for i := 0; isWhole && i < len(s.Calls); i++ {
		f := s.Calls[i].function()
		if f.isMethod && s.Subject.typ.Kind() == reflect.Interface {
			if f = known.functions[s.Subject.typ.String()+"."+f.short]; f == nil {
				return false
			}
			s.Calls[i].Func = f.Name
		}
		for at, arg := range s.Calls[i].Args {
			attach(arg, f.typ.In(at+f.firstArgument()), f.paramName(at+f.firstArgument()))
		}
	}
	return isWhole
}

func (in *inventor) learn(each slot) {
	key := place{each.typ, each.name}
	if hash := mixText(each.hash(), each.name); !in.isSample[hash] && len(in.samples[key]) < 400 {
		in.isSample[hash] = true
		in.samples[key] = append(in.samples[key], each.value)
	}
	if each.isText() && !in.isWord[each.Text] {
		in.isWord[each.Text] = true
		in.words = append(in.words, each.Text)
	}
}
