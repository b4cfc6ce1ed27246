package search

import (
	"regexp/syntax"
	"strings"
)

const samplesOfPattern = 12

// samplesOf gives texts that the regular expression matches, as a rule.
func (in *inventor) samplesOf(pattern string) (samples []string) {
	parsed, err := syntax.Parse(pattern, syntax.Perl)
	for n := 0; err == nil && n < samplesOfPattern; n++ {
		var text strings.Builder
		if in.generate(parsed, &text); text.Len() <= longestText {
			samples = append(samples, text.String())
		}
	}
	return samples
}

func (in *inventor) generate(re *syntax.Regexp, text *strings.Builder) {
	times, parts := 1, re.Sub
	switch re.Op {
	case syntax.OpLiteral:
		text.WriteString(string(re.Rune))
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		text.WriteByte('a')
	case syntax.OpCharClass:
		text.WriteRune(in.memberOf(re.Rune))
	case syntax.OpAlternate:
		parts = parts[in.Intn(len(parts)):][:1]
	case syntax.OpQuest:
		times = in.Intn(2)
	case syntax.OpStar:
		times = in.Intn(3)
	case syntax.OpPlus:
		times = 1 + in.Intn(3)
	case syntax.OpRepeat:
		if times = re.Min; re.Max > re.Min && in.oneIn(2) {
			times = re.Max
		}
	}
	for ; times > 0 && text.Len() <= longestText; times-- {
		for _, part := range parts {
			in.generate(part, text)
		}
	}
}

// memberOf picks a plain character from a class, which is given as the ends of its ranges.
func (in *inventor) memberOf(ends []rune) rune {
	var members []rune
	for _, r := range "a1bA2 -._" {
		for i := 0; i+1 < len(ends); i += 2 {
			if ends[i] <= r && r <= ends[i+1] {
				members = append(members, r)
			}
		}
	}
	if len(ends) > 0 && (len(members) == 0 || in.oneIn(6)) {
		return ends[in.Intn(len(ends)/2)*2]
	}
	return append(members, 'a')[in.early(len(members)+1)]
}
