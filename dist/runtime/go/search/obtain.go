package search

import "reflect"

func hasHiddenFields(t reflect.Type) bool {
	t = baseOf(t)
	for i := 0; t.Kind() == reflect.Struct && !known.isFake[t] && i < t.NumField(); i++ {
		if !isExported(t.Field(i).Name) {
			return true
		}
	}
	return false
}

func (in *inventor) makersOf(t reflect.Type) []*function {
	makers, isKnown := in.makers[t]
	if !isKnown {
		for _, f := range known.inOrder {
			if f.makes(t) && (isExported(f.short) || f.From != "" || in.private[f.Name] || !f.isMethod && !isExported(baseOf(t).Name())) {
				makers = append(makers, f)
			}
		}
		in.makers[t] = makers
	}
	return makers
}

// obtain gets a value as callers do: from a constructor, or from one of the package's variables.
func (in *inventor) obtain(t reflect.Type, depth int) *value {
	var variables []string
	for _, each := range known.Variables {
		if own := known.variables[each.Name].Type(); own == t || t.Kind() == reflect.Interface && t.NumMethod() > 0 && own.Implements(t) {
			variables = append(variables, each.Name)
		}
	}
	makers := in.makersOf(t)
	if len(variables) > 0 && (len(makers) == 0 || in.oneIn(2)) {
		return &value{Form: named, Text: variables[in.Intn(len(variables))], typ: t}
	}
	if len(makers) == 0 {
		return nil
	}
	f := makers[in.Intn(len(makers))]
	for tries := 0; tries < 2+2*depth && f.isMethod || tries == 0 && makerCosts[f.Name] > 0; tries++ {
		f = makers[in.Intn(len(makers))]
	}
	return &value{Form: made, Text: f.Name, Items: in.argumentsFor(f, 0, depth+1), typ: t}
}

func (in *inventor) argumentsFor(f *function, from, depth int) []*value {
	var args []*value
	for i := from; i < f.typ.NumIn(); i++ {
		if i < len(f.Samples) {
			args = append(args, &value{Form: scalar, Text: f.Samples[i][in.early(len(f.Samples[i]))], typ: stringType})
		} else {
			args = append(args, in.invent(f.typ.In(i), f.paramName(i), depth))
		}
	}
	return args
}
