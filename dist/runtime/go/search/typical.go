package search

import "strings"

// Where the tests pass no more than this many values, those show what belongs there.
const mostTypical = 4

func (in *inventor) typicalAt(v slot) []*value {
	if samples := in.samples[place{v.typ, v.name}]; v.name != "" && len(samples) <= mostTypical {
		return samples
	}
	return nil
}

func (in *inventor) isTypical(v slot) bool {
	for _, sample := range in.typicalAt(v) {
		if sample.hash() == v.hash() {
			return true
		}
	}
	return false
}

// strangeness counts the tokens in which a text differs from the nearest typical one. It is -1 if there is none.
func (in *inventor) strangeness(v slot) int {
	least := -1
	for _, sample := range in.typicalAt(v) {
		a, b := tokensOf(v.Text), tokensOf(sample.Text)
		for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
			a, b = a[1:], b[1:]
		}
		for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
			a, b = a[:len(a)-1], b[:len(b)-1]
		}
		differing := len(a) + len(strings.Join(a, ""))/8
		if len(b) > differing {
			differing = len(b)
		}
		if len(tokensOf(sample.Text)) > 2 && (least < 0 || differing < least) {
			least = differing
		}
	}
	return least
}

// blends gives typical texts with the value's own worked in.
func (in *inventor) blends(v slot) (found []string) {
	for _, sample := range in.typicalAt(v) {
		tokens := tokensOf(sample.Text)
		for at := 0; at < len(tokens) && at < 12; at++ {
			before, after := strings.Join(tokens[:at], ""), strings.Join(tokens[at+1:], "")
			found = append(found, before+strings.Title(tokens[at])+after, before+v.Text+after, before+tokens[at]+v.Text, v.Text+after)
		}
		found = append(found, sample.Text)
	}
	return found
}

// missingFields lists those that a struct leaves out, although the tests always fill them there.
func (in *inventor) missingFields(v slot) (missing []int) {
	samples := in.samples[place{v.typ, v.name}]
	if len(samples) == 0 {
		return nil
	}
	for _, field := range samples[0].Fields {
		isUsual := true
		for _, sample := range samples {
			isUsual = isUsual && sample.fills(field)
		}
		if isUsual && !v.fills(field) {
			missing = append(missing, field)
		}
	}
	return missing
}

func (v *value) fills(field int) bool {
	for _, filled := range v.Fields {
		if filled == field {
			return true
		}
	}
	return false
}

// learnFromMakers takes the values that are listed for other packages' functions as typical.
func (in *inventor) learnFromMakers() {
	for _, f := range known.inOrder {
		for at, texts := range f.Samples {
			for _, text := range texts {
				in.learn(slot{&value{Form: scalar, Text: text, typ: stringType}, f.paramName(at)})
			}
		}
	}
}

// withQuery adds a parameter to the target of an HTTP request.
func (in *inventor) withQuery(target string) string {
	if strings.Contains(target, "?") {
		return target + "&" + in.word() + "=" + in.piece()
	}
	return target + "?" + in.word() + "=" + in.piece()
}
