package search

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"reflect"
	"runtime"
	"strconv"
	"strings"
	"sync"
)

const (
	mostCallsSeen   = 3000
	mostSeeds       = 150
	mostCallsInTest = 7
)

// Recording is true while the package's own tests run, to show how they call it.
var Recording bool

// A seed is a scenario from those tests, with the name of its subject's type.
type seed struct {
	Scenario *scenario
	Subject  string
}

var recorder struct {
	sync.Mutex
	out                   *json.Encoder
	seen, kept            map[string]int
	written               map[uint64]bool
	lastMade              map[reflect.Type]*value
	lastProduct, lastUsed *value
	// histories also keeps its keys alive, so that no address is used twice.
	histories map[interface{}]*scenario
}

func startRecording() {
	path := os.Getenv("MUTAGATE_RECORD")
	if path == "" {
		return
	}
	// A test may start its own binary again.
	os.Unsetenv("MUTAGATE_RECORD")
	if file, err := os.Create(path); err == nil {
		recorder.out = json.NewEncoder(file)
		recorder.seen, recorder.kept, recorder.written = map[string]int{}, map[string]int{}, map[uint64]bool{}
		recorder.lastMade, recorder.histories = map[reflect.Type]*value{}, map[interface{}]*scenario{}
		Recording = true
	}
}

// Enter stands at the start of a function, and notes the calls that come straight from a test.
func Enter(name string, args ...interface{}) {
	recorder.Lock()
	defer recorder.Unlock()
	defer func() { _ = recover() }()
	f := known.functions[name]
	if recorder.seen[name]++; f == nil || recorder.seen[name] > mostCallsSeen || recorder.kept[name] > mostSeeds {
		return
	}
	// Between this function and the test are the package's own probe and the function that is entered.
	if _, file, _, _ := runtime.Caller(3); !strings.HasSuffix(file, "_test.go") {
		return
	}
	values := make([]*value, len(args))
	for i, arg := range args {
		if arg != nil && !reflect.TypeOf(arg).AssignableTo(f.typ.In(i)) {
			return
		}
		values[i] = describeArgument(arg, f.typ.In(i))
	}
	s := &scenario{}
	if f.isMethod {
		s = historyOf(args[0], values[0])
	} else if f.typ.NumOut() > 0 && f.makes(f.typ.Out(0)) {
		recorder.lastProduct = &value{Form: made, Text: name, Items: values, typ: f.typ.Out(0)}
		recorder.lastMade[f.typ.Out(0)] = recorder.lastProduct
	}
	if len(s.Calls) >= mostCallsInTest {
		return
	}
	s.Calls = append(s.Calls, call{int64(len(s.Calls)), name, values[f.firstArgument():]})
	write(s)
}

func write(s *scenario) {
	written := seed{Scenario: s.clone()}
	written.Scenario.changeTexts(strconv.Quote)
	if s.Subject != nil {
		written.Subject = s.Subject.typ.String()
	}
	if hash := s.hash(); !recorder.written[hash] && recorder.out.Encode(written) == nil {
		recorder.written[hash] = true
		recorder.kept[s.last().Func]++
	}
}

func historyOf(receiver interface{}, described *value) *scenario {
	v := reflect.ValueOf(receiver)
	if v.Kind() != reflect.Ptr {
		return &scenario{Subject: described}
	}
	if history := recorder.histories[receiver]; history != nil {
		return history
	}
	history := &scenario{Subject: described}
	if described.Form == made && v.Elem().Kind() == reflect.Struct {
		for _, f := range known.methods[v.Type().Elem()] {
			if field := v.Elem().FieldByName(f.short); f.isSetter && isBasic(field.Type()) && !field.IsZero() && describeScalar(field) != nil {
				history.Calls = append(history.Calls, call{int64(len(history.Calls)), f.Name, []*value{describeScalar(field)}})
			}
		}
	}
	if described.Form != named && len(history.Calls) < mostCallsInTest-2 {
		recorder.histories[receiver] = history
	}
	return history
}

func describeArgument(arg interface{}, t reflect.Type) *value {
	if text, isReader := contentOf(arg); isReader && text != "" {
		for _, name := range []string{"strings.NewReader", "bytes.NewBufferString"} {
			if known.functions[name].makes(t) && t.Implements(readerType) && len(text) <= longestText {
				return &value{Form: made, Text: name, Items: []*value{{Form: scalar, Text: text}}, typ: t}
			}
		}
	}
	// What has hidden parts most likely comes from the last call to its constructor.
	described, product := describe(reflect.ValueOf(arg), t, 0), recorder.lastMade[reflect.TypeOf(arg)]
	isNew := product != nil && product != recorder.lastUsed && hasHiddenFields(product.typ)
	if product != nil && (described == nil || isNew && isLiteral(described)) {
		recorder.lastUsed = product
		return product
	}
	if described != nil {
		return described
	}
	if product := recorder.lastProduct; product != nil && product.typ.Kind() == reflect.Interface && reflect.TypeOf(arg).Implements(product.typ) {
		return product
	}
	return &value{Form: unknown, typ: t}
}

func contentOf(arg interface{}) (text string, isReader bool) {
	var reader io.Reader
	switch source := arg.(type) {
	case *bytes.Buffer:
		return source.String(), true
	case *strings.Reader:
		copied := *source
		reader = &copied
	case *bytes.Reader:
		copied := *source
		reader = &copied
	default:
		return "", false
	}
	content, _ := io.ReadAll(io.LimitReader(reader, longestText+1))
	return string(content), true
}
