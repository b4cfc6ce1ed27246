package search

import (
	"bytes"
	"context"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing/iotest"
)

// These make what callers pass for the standard library's interfaces, and what takes the code down its error paths.
var commonMakers = []Func{
	{Name: "strings.NewReader", Value: strings.NewReader, Params: []string{"input"}, From: "strings"},
	{Name: "bytes.NewBufferString", Value: bytes.NewBufferString, Params: []string{"input"}, From: "bytes"},
	{Name: "errors.New", Value: errors.New, Params: []string{"boom"}, From: "errors", Samples: [][]string{{"boom"}}},
	{Name: "context.Background", Value: context.Background, From: "context"},
	{Name: "iotest.ErrReader", Value: iotest.ErrReader, Params: []string{"err"}, From: "testing/iotest"},
	{Name: "io.MultiReader", Value: joinReaders, Params: []string{"r", "r"}, From: "io"},
	{Name: "io.Pipe", Value: closedPipe, From: "io"},
	{Name: "context.WithCancel", Value: cancelledContext, From: "context"},
}

var commonErrors = []Named{
	{"io.EOF", &io.EOF},
	{"io.ErrUnexpectedEOF", &io.ErrUnexpectedEOF},
	{"io.ErrClosedPipe", &io.ErrClosedPipe},
	{"context.Canceled", &context.Canceled},
}

var commonBoxable = []interface{}{"", 0, 0.5, false, []string{}, []int{}, []interface{}{}, map[string]interface{}{}, &bytes.Buffer{}}

// faults has, for the makers of something that fails, the words for it in a test's name.
var faults = map[string]input{
	"iotest.ErrReader":   {"reader", "failing"},
	"io.Pipe":            {"writer", "failing"},
	"context.WithCancel": {"context", "canceled"},
}

func joinReaders(first, second io.Reader) io.Reader { return io.MultiReader(first, second) }

func closedPipe() *io.PipeWriter {
	reader, writer := io.Pipe()
	reader.Close()
	return writer
}

func cancelledContext() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	return ctx
}

// injectFault makes a reader, a writer or a context fail. If one does already, it gives a buffer enough to overflow.
func (in *inventor) injectFault(slots []slot) bool {
	call := func(name string, t reflect.Type, args ...*value) *value {
		return &value{Form: made, Text: name, Items: args, typ: t}
	}
	hasFault := false
	for _, v := range slots {
		hasFault = hasFault || v.Form == made && v.Text == "io.Pipe"
	}
	for _, at := range in.Perm(len(slots)) {
		switch v := slots[at]; {
		case hasFault && v.isText():
			v.Text = strings.Repeat("a", []int{longestRepetition, 4096, 4095, 4094}[in.early(4)])
		case hasFault || v.typ.Kind() != reflect.Interface:
			continue
		case v.typ == readerType:
			failing := call("iotest.ErrReader", v.typ, &value{Form: named, Text: "io.ErrUnexpectedEOF", typ: errorType})
			*v.value = *call("io.MultiReader", v.typ, v.clone(), failing)
		case known.functions["io.Pipe"].makes(v.typ):
			*v.value = *call("io.Pipe", v.typ)
		case known.functions["context.WithCancel"].makes(v.typ):
			*v.value = *call("context.WithCancel", v.typ)
		default:
			continue
		}
		return true
	}
	return false
}

// specialConstruction writes the makers that take two statements.
func (p *printer) specialConstruction(v *value) bool {
	switch v.Text {
	case "io.Pipe":
		reader := p.unique("pr")
		p.variables[v] = p.unique("failing")
		p.lines = append(p.lines, reader+", "+p.variables[v]+" := "+standard("io", "Pipe()"), reader+".Close()")
	case "context.WithCancel":
		cancel := p.unique("cancel")
		p.variables[v] = p.unique("ctx")
		p.lines = append(p.lines, p.variables[v]+", "+cancel+" := "+standard("context", "WithCancel(")+standard("context", "Background())"), cancel+"()")
	}
	return p.variables[v] != ""
}
