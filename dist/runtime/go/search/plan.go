// Package search looks for calls that tell a mutant from the original code, and describes them as tests.
//
// It is compiled into the user's module, whose language version may be old, so it uses no generics and no `any`.
package search

import (
	"encoding/json"
	"os"
)

// Package is what a generated test file tells about the package under test.
type Package struct {
	Path, Name string
	Funcs      []Func
	// Types holds a nil pointer to each type.
	Types     []interface{}
	Constants []Named
	// Variables holds a pointer to each.
	Variables []Named
	// Switch turns on the mutant with this number, and with `original` none.
	Switch func(number int)
}

// Func is a function, or a method expression with the name `Type.Method`.
type Func struct {
	Name   string
	Value  interface{}
	Params []string
	// Spelling is how a test calls a generic function.
	Spelling string
	// Results has the type of each result, and ResultNames its name, if it has one.
	Results, ResultNames []string
	// Returned are the untyped constants that it may return.
	Returned []Named
	// From is the import path of another package's function, which only serves to make arguments.
	From string
	// Samples are good values for its first parameters, which are strings.
	Samples [][]string
}

// Named is a constant or a variable.
type Named struct {
	Name  string
	Value interface{}
}

const original = 0

type plan struct {
	Tasks []*task
	// Words are the strings of the package and its tests.
	Words []string
	// Getters are the methods that change nothing.
	Getters []string
	// Harmless are the packages whose types may be built and looked into.
	Harmless []string
	// Private are the unexported functions that a test may call.
	Private []string
	// Reserved are the names that a test's variables must not hide.
	Reserved []string
	TimeMs   int
	Seed     int64
}

// A task is one finding.
type task struct {
	Finding string
	// Mutants starts with the one that the finding shows.
	Mutants []mutant
	// Entries are the functions that may lead to the mutants, nearest first.
	Entries []string
	// LastResort is the unexported function that holds them.
	LastResort string
	// Region is the blocks of that function.
	Region  []int
	Words   []string
	Numbers []float64
	// Patterns are its regular expressions, also as mutated.
	Patterns []string

	progress
}

type mutant struct {
	ID     string
	Number int
	// IsStandIn marks a local likeness of a mutated constant or variable.
	IsStandIn bool
	// Blocks are those around it, outermost first.
	Blocks []int
}

func readPlan(path string) (*plan, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	read := &plan{}
	return read, json.NewDecoder(file).Decode(read)
}

func setOf(names []string) map[string]bool {
	set := map[string]bool{}
	for _, name := range names {
		set[name] = true
	}
	return set
}
