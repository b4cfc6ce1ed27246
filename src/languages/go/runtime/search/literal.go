package search

import (
	"fmt"
	"path"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode"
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

var characterName = regexp.MustCompile(`(?i)^(r|c|ch|b|chr|.*char|.*rune|sep.*|delim.*|comma|comment|quote|pad.*)$`)

// Reflection can't tell a rune from an int32, so the name must.
func isCharacter(t reflect.Type, name string) bool {
	return (t.Kind() == reflect.Int32 || t.Kind() == reflect.Uint8) && t.PkgPath() == "" && characterName.MatchString(name)
}

// One would be taken for a mark, and the other for damage to the file.
var escapes = strings.NewReplacer("«", `\u00ab`, "\ufffd", `\ufffd`)

func quote(text string) string {
	needsEscape := func(r rune) bool { return r == '`' || r == '«' || r < ' ' || isOdd(r) }
	if strings.ContainsAny(text, `"\`) && strings.IndexFunc(text, needsEscape) < 0 {
		return "`" + text + "`"
	}
	return escapes.Replace(strconv.Quote(text))
}

func (p *printer) scalar(v *value, at setting) string {
	t := v.typ
	if name := known.constantFor(new(run).build(v)); strings.HasPrefix(name, "«") {
		return name
	} else if name != "" {
		return own(name)
	}
	var text string
	natural := intType
	switch kind := t.Kind(); {
	case t == timeType:
		return timeLiteral(time.Unix(v.Int, 0).UTC())
	case t == durationType && v.Int != 0:
		return durationLiteral(time.Duration(v.Int))
	case isBytes(t):
		return bytesLiteral(v, at)
	case kind == reflect.String && isRepetition(v.Text) && t == stringType:
		return standard("strings", fmt.Sprintf("Repeat(%q, %d)", v.Text[:1], len(v.Text)))
	case kind == reflect.String:
		text, natural = quote(v.Text), stringType
	case kind == reflect.Bool:
		text, natural = strconv.FormatBool(v.Int != 0), boolType
	case isFloat(kind):
		text, natural = strconv.FormatFloat(v.Float, 'g', -1, t.Bits()), floatType
		if size := v.Float * v.Float; size < 1e30 && size > 1e-12 {
			text = strconv.FormatFloat(v.Float, 'f', -1, t.Bits())
		}
		if at == untyped && t == floatType && !strings.ContainsAny(text, ".e") {
			text += ".0"
		}
	case isCharacter(t, p.places[v]) && v.Int > 0 && (unicode.IsPrint(rune(v.Int)) && (kind == reflect.Int32 || v.Int < 128) || v.Int == '\n' || v.Int == '\t' || v.Int == '\r'):
		text, natural = escapes.Replace(strconv.QuoteRune(rune(v.Int))), reflect.TypeOf('a')
	case isUnsigned(kind):
		text = strconv.FormatUint(uint64(v.Int), 10)
	default:
		text = strconv.FormatInt(v.Int, 10)
	}
	if at == untyped && t != natural && t.Kind() == reflect.Int32 && isCharacter(t, p.places[v]) {
		return "rune(" + text + ")"
	}
	if at == untyped && t != natural {
		return typeName(t) + "(" + text + ")"
	}
	return text
}

func bytesLiteral(v *value, at setting) string {
	switch {
	case isBlankBuffer(v) && len(v.Text) > 1:
		return fmt.Sprintf("make(%s, %d)", typeName(v.typ), len(v.Text))
	case v.Text == "":
		return typeName(v.typ) + "{}"
	case isRepetition(v.Text) && v.typ.Name() == "":
		return standard("bytes", fmt.Sprintf("Repeat([]byte(%q), %d)", v.Text[:1], len(v.Text)))
	case isReadable(v.Text):
		return typeName(v.typ) + "(" + quote(v.Text) + ")"
	}
	var parts []string
	for _, each := range []byte(v.Text) {
		parts = append(parts, fmt.Sprintf("0x%02x", each))
	}
	return composite(v.typ, parts, at)
}

func timeLiteral(t time.Time) string {
	if t.IsZero() {
		return standard("time", "Time{}")
	}
	return standard("time", fmt.Sprintf("Date(%d, %s, %d, %d, %d, %d, 0, %s)",
		t.Year(), standard("time", t.Month().String()), t.Day(), t.Hour(), t.Minute(), t.Second(), standard("time", "UTC")))
}

func durationLiteral(d time.Duration) string {
	names := []string{"Hour", "Minute", "Second", "Millisecond", "Microsecond", "Nanosecond"}
	for i, unit := range []time.Duration{time.Hour, time.Minute, time.Second, time.Millisecond, time.Microsecond, 1} {
		if d == unit {
			return standard("time", names[i])
		}
		if d%unit == 0 {
			return fmt.Sprintf("%d * %s", d/unit, standard("time", names[i]))
		}
	}
	return ""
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
