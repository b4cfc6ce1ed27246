package search

import (
	"math"
	"reflect"
	"strconv"
	"strings"
	"unicode"
)

func (in *inventor) scalarCost(v slot) int {
	switch {
	case len(known.constants[v.typ]) > 0:
		if known.constantFor(new(run).build(v.value)) != "" {
			return 1
		}
		return 9 + digitsIn(v.Int) + len(v.Text)
	case in.isTypical(v) && oddness(v.Text) < 6 && len(v.Text) < 30 && (v.Text != "" || v.Int != 0 || v.Float != 0):
		return 0
	case isBlankBuffer(v.value):
		return 3 + digitsIn(int64(len(v.Text)))
	case v.isText():
		cost, strangeness := in.textCost(v), in.strangeness(v)
		if alike := 1 + 2*strangeness + oddness(v.Text) + len(v.Text)/12; strangeness >= 0 && alike < cost+3 {
			return alike
		} else if strangeness >= 0 {
			return cost + 3
		}
		return cost
	case v.typ == timeType:
		return 2 + digitsIn((v.Int-plainMoment)%(24*3600))
	case v.typ.Kind() == reflect.Bool:
		return 1 + int(v.Int)
	case isCharacter(v.typ, v.name) && v.Int == 'é':
		return 4
	case isCharacter(v.typ, v.name) && v.Int >= ' ' && v.Int <= '~':
		if strings.ContainsRune(" .;", rune(v.Int)) == separatorName.MatchString(v.name) && strings.ContainsRune(" .;a", rune(v.Int)) {
			return 1
		}
		return 2
	}
	n := v.number()
	if v.typ == durationType {
		n /= 1e9
	}
	cost := len(strings.Trim(strconv.FormatFloat(math.Abs(n), 'f', -1, 64), "0")) + int(math.Log10(math.Abs(n)+1)/2+0.5)
	switch {
	case n == -1:
		return cost + 5
	case n < 0:
		return cost + 6
	case n == 0 || isCharacter(v.typ, v.name):
		return cost + 4
	case n == 1:
		// It hides whether it is multiplied or left out.
		return cost + 1
	}
	return cost
}

func digitsIn(n int64) int { return len(strings.Trim(strconv.FormatInt(n, 10), "0")) }

func (in *inventor) textCost(v slot) int {
	switch {
	case v.Text == "":
		return 6
	case isRepetition(v.Text) && !isOdd(rune(v.Text[0])):
		return 8 + digitsIn(int64(len(v.Text)))
	case in.isSample[mixText(v.hash(), v.name)]:
		if len(tokensOf(v.Text)) == 1 {
			return 1 + len(v.Text)/5 + oddness(v.Text)
		}
		return 4 + len(v.Text)/4 + oddness(v.Text)/2
	}
	if len(v.name) > 2 && v.Text == strings.ToLower(v.name) {
		return 2
	}
	for _, word := range plainWords {
		if v.Text == word {
			return 3
		}
	}
	cost := 4 + (len(v.Text)+1)/2 + oddness(v.Text)
	for _, token := range tokensOf(v.Text) {
		if !in.isWord[token] && token != "1" {
			cost++
		}
	}
	return cost
}

func oddness(text string) (cost int) {
	for _, r := range text {
		if isOdd(r) {
			cost += 6
		} else if r > unicode.MaxASCII || unicode.IsUpper(r) {
			cost++
		}
	}
	return cost
}

// wantCost is lower for an expected value that is easier to check by eye.
func wantCost(v *value) int {
	cost := len(v.Items)
	switch {
	case v.isText():
		cost += len(v.Text)/10 + 20*strings.Count(v.Text, "<nil>") + highestCost*strings.Count(v.Text, "%!")
		for _, r := range v.Text {
			if isOdd(r) {
				cost++
			}
		}
	case v.isNumber() && isSigned(v.typ.Kind()) && math.Abs(v.number()) > 1e17:
		// It has overflowed, most likely.
		cost += highestCost
	case v.isNumber():
		cost += len(strings.Trim(strconv.FormatFloat(v.number(), 'f', -1, 64), "0")) / 3
	case v.Form == zero:
		cost += 8
	case v.Form == pointer && v.Items[0].Form != record, v.Form == made, v.Form == record && hasHiddenFields(v.typ):
		cost += highestCost
	}
	for _, item := range v.Items {
		cost += wantCost(item)
	}
	return cost
}
