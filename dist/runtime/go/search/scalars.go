package search

import (
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode"
)

var characterName = regexp.MustCompile(`(?i)^(r|c|ch|b|chr|.*char|.*rune|sep.*|delim.*|comma|comment|quote|pad.*)$`)

var separatorName = regexp.MustCompile(`(?i)^(sep|delim|comma|pad)`)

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
