package search

import (
	"go/token"
	"reflect"
	"strconv"
	"strings"
	"unicode"
)

// reserved are the names that a test's variables must leave alone.
var reserved map[string]bool

// mustSucceed stands for the check of `err` after a call that only prepares. The writer knows the file's way.
const mustSucceed = "«ok»"

// A printer writes the statements of one test.
type printer struct {
	lines []string
	// places has the name of each value's parameter or field.
	places map[*value]string
	// wanted are the values that a check needs to name.
	wanted map[*value]bool
	// variables has the variable of each value that got one.
	variables          map[*value]string
	results            map[int64]string
	taken              map[string]bool
	isInternal, hasErr bool
}

func newPrinter(s *scenario) *printer {
	p := &printer{
		places: map[*value]string{}, wanted: map[*value]bool{}, variables: map[*value]string{},
		results: map[int64]string{},
		taken:   setOf([]string{"t", "got", "want", "err", "ok", "len", "make", "nil", "string", "append", "recover", "content"}),
	}
	for _, each := range s.slots() {
		p.places[each.value] = each.name
	}
	return p
}

func (p *printer) unique(stem string) string {
	runes := []rune(strings.SplitN(stem, "[", 2)[0])
	for i := 0; i < len(runes) && unicode.IsUpper(runes[i]) && (i == 0 || i+1 == len(runes) || !unicode.IsLower(runes[i+1])); i++ {
		runes[i] = unicode.ToLower(runes[i])
	}
	if len(runes) == 0 || runes[0] == '_' {
		runes = []rune("v")
	}
	name := string(runes)
	for n := 1; p.taken[name] || reserved[name] || token.IsKeyword(name); n++ {
		if name = string(runes[:1]); n > 1 {
			name = string(runes) + strconv.Itoa(n)
		}
	}
	p.taken[name] = true
	return name
}

func (p *printer) nameFor(v *value, stem string) string {
	t := baseOf(v.typ)
	if v.Form == made {
		t = baseOf(known.functions[v.Text].typ.Out(0))
	}
	switch {
	case t.String() == "bytes.Buffer":
		stem = "buf"
	case t.Name() == "ResponseRecorder":
		stem = "rec"
	case stem == "" || stem == "_" || len(stem) < 2 && t.PkgPath() != "":
		stem = t.Name()
	}
	p.variables[v] = p.unique(stem)
	return p.variables[v]
}

// expression is like `literal`, but names what a check will look at.
func (p *printer) expression(v *value, at setting) string {
	if !p.wanted[v] || v.Form == stub || v.Form == earlier {
		return p.literal(v, at)
	}
	if v.Form == pointer && (v.Items[0].Form != record || len(v.Items[0].Items) == 0) {
		p.variables[v] = p.declare(v.Items[0], p.places[v])
		return "&" + p.variables[v]
	}
	return p.declare(v, p.places[v])
}

// declare gives the value a variable.
func (p *printer) declare(v *value, stem string) string {
	if v.Form == zero || v.Form == record && len(v.Items) == 0 {
		p.lines = append(p.lines, "var "+p.nameFor(v, stem)+" "+typeName(v.typ))
		return p.variables[v]
	}
	text := p.literal(v, untyped)
	if p.variables[v] == "" {
		p.lines = append(p.lines, p.nameFor(v, stem)+" := "+text)
	}
	return p.variables[v]
}

func (p *printer) construction(v *value) string {
	if p.specialConstruction(v) {
		return p.variables[v]
	}
	f := known.functions[v.Text]
	receiver, args := "", v.Items
	if f.isMethod {
		receiver, args = p.receiver(v.Items[0]), v.Items[1:]
	}
	text := p.call(f, receiver, args)
	if f.typ.NumOut() == 1 {
		return text
	}
	p.lines, p.hasErr = append(p.lines, p.nameFor(v, p.places[v])+", err := "+text, mustSucceed), true
	return p.variables[v]
}

func (p *printer) receiver(v *value) string {
	if !p.wanted[v] && (v.Form == named || v.Form == earlier) {
		return p.literal(v, untyped)
	}
	if v.Form == pointer {
		p.variables[v] = p.declare(v.Items[0], "")
		return p.variables[v]
	}
	return p.declare(v, "")
}

func (p *printer) call(f *function, receiver string, args []*value) string {
	var parts []string
	for i, arg := range args {
		isSpread := f.typ.IsVariadic() && i == len(args)-1
		switch {
		case isSpread && arg.Form == zero:
		case isSpread && arg.Form == list && !p.wanted[arg]:
			for _, item := range arg.Items {
				parts = append(parts, p.expression(item, typed))
			}
		case isSpread:
			parts = append(parts, p.expression(arg, typed)+"...")
		case f.Spelling != "" && arg.Form == zero && arg.typ.Kind() != reflect.Func:
			parts = append(parts, p.expression(arg, untyped))
		default:
			parts = append(parts, p.expression(arg, typed))
		}
	}
	listed := strings.Join(parts, ", ")
	switch {
	case f.isSetter:
		return receiver + "." + f.short + " = " + listed
	case f.isMethod:
		p.isInternal = p.isInternal || !isExported(f.short)
		return receiver + "." + f.short + "(" + listed + ")"
	case f.From == known.Path:
		return own(f.short) + "(" + listed + ")"
	case f.From != "":
		return standard(f.From, f.short) + "(" + listed + ")"
	case f.Spelling != "":
		return own(f.Spelling) + "(" + listed + ")"
	}
	return own(f.Name) + "(" + listed + ")"
}

// prepare writes a call that comes before the one that is checked.
func (p *printer) prepare(c call, receiver string, isResultUsed bool) {
	f := c.function()
	text := p.call(f, receiver, c.Args)
	switch {
	case isResultUsed:
		p.results[c.ID] = p.unique(baseOf(f.typ.Out(0)).Name())
		if f.typ.NumOut() == 1 {
			p.lines = append(p.lines, p.results[c.ID]+" := "+text)
		} else {
			p.lines, p.hasErr = append(p.lines, p.results[c.ID]+", err := "+text, mustSucceed), true
		}
	case f.canFail():
		p.lines = append(p.lines, mustSucceed+strings.Repeat("_, ", f.typ.NumOut()-1)+"err := "+text)
	default:
		p.lines = append(p.lines, text)
	}
}
