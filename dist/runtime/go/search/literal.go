package search

import (
	"fmt"
	"path"
	"reflect"
	"regexp"
	"strings"
)

// A setting is how much of its type a literal must spell out.
type setting int

const (
	// untyped is for `want := …` and for an interface, where nothing gives the type.
	untyped setting = iota
	// typed is for an argument or a field.
	typed
	// elided is for an element, where a composite literal needs no type.
	elided
)

// emptyInterface becomes `any` or `interface{}`, by the module's version of Go.
const emptyInterface = "«any»"

// qualify marks a package, since only the writer knows what the test file calls it.
func qualify(importPath, packageName, name string) string {
	return "«" + importPath + " " + packageName + "»" + name
}

func own(name string) string { return qualify(known.Path, known.Name, name) }

func standard(importPath, name string) string {
	return qualify(importPath, path.Base(importPath), name)
}

func typeName(t reflect.Type) string {
	switch {
	case t == byteType:
		return "byte"
	case t.Name() != "" && t.PkgPath() == "":
		return t.Name()
	case t.Name() != "":
		return qualify(t.PkgPath(), strings.SplitN(t.String(), ".", 2)[0], strings.Replace(t.Name(), ",", ", ", -1))
	}
	switch t.Kind() {
	case reflect.Ptr:
		return "*" + typeName(t.Elem())
	case reflect.Slice:
		return "[]" + typeName(t.Elem())
	case reflect.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), typeName(t.Elem()))
	case reflect.Map:
		return "map[" + typeName(t.Key()) + "]" + typeName(t.Elem())
	case reflect.Interface:
		return emptyInterface
	}
	return "struct{}"
}

func composite(t reflect.Type, parts []string, at setting) string {
	body := "{" + strings.Join(parts, ", ") + "}"
	if len(parts) > 1 && len(marks.ReplaceAllString(body, "")) > 72 && !isBasic(baseOfElements(t)) {
		body = "{\n" + strings.Join(parts, ",\n") + ",\n}"
	}
	if at == elided {
		return body
	}
	return typeName(t) + body
}

func baseOfElements(t reflect.Type) reflect.Type {
	if t.Kind() == reflect.Slice || t.Kind() == reflect.Array {
		return t.Elem()
	}
	return t
}

var marks = regexp.MustCompile("«[^»]*»")

// literal writes a value as an expression. What needs a statement of its own is added to the printer's lines.
func (p *printer) literal(v *value, at setting) string {
	var parts []string
	switch v.Form {
	case zero:
		switch {
		case isBasic(v.typ):
			return p.scalar(&value{Form: scalar, typ: v.typ}, at)
		case !canBeNil(v.typ):
			return composite(v.typ, nil, at)
		case at == untyped && v.typ.Kind() == reflect.Ptr:
			return "(" + typeName(v.typ) + ")(nil)"
		case at == untyped && v.typ.Kind() != reflect.Interface:
			return typeName(v.typ) + "(nil)"
		}
		return "nil"
	case scalar:
		return p.scalar(v, at)
	case list:
		for _, item := range v.Items {
			parts = append(parts, p.expression(item, elided))
		}
	case table:
		for i := 0; i < len(v.Items); i += 2 {
			parts = append(parts, p.expression(v.Items[i], elided)+": "+p.expression(v.Items[i+1], elided))
		}
	case record:
		for i, item := range v.Items {
			name := v.typ.Field(v.Fields[i]).Name
			p.isInternal = p.isInternal || v.typ.Field(v.Fields[i]).PkgPath == known.Path
			parts = append(parts, name+": "+p.expression(item, typed))
		}
	case pointer:
		target := v.Items[0]
		if target.Form != record && target.Form != list && target.Form != table {
			return "&" + p.declare(target, p.places[v])
		}
		if at == elided {
			return p.literal(target, elided)
		}
		return "&" + p.literal(target, typed)
	case boxed:
		return p.expression(v.Items[0], untyped)
	case named:
		if dot := strings.Index(v.Text, "."); dot >= 0 {
			return standard(v.Text[:dot], v.Text[dot+1:])
		}
		return own(v.Text)
	case made:
		return p.construction(v)
	case stub:
		return p.stub(v)
	case earlier:
		return p.results[v.Int]
	}
	return composite(v.typ, parts, at)
}
