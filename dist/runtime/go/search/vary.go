package search

import (
	"reflect"
)

// fresh makes up a scenario that ends in a call to the function.
func (in *inventor) fresh(f *function) *scenario {
	s := &scenario{}
	if f.isMethod {
		owner := baseOf(f.typ.In(0))
		pointer := reflect.PtrTo(owner)
		if isShared := len(in.makersOf(pointer)) > 0 || len(in.samples[place{pointer, ""}]) > 0; isShared && (len(in.makersOf(owner)) == 0 || in.oneIn(2)) {
			owner = pointer
		}
		s.Subject = in.invent(owner, "", 0)
		for n := in.early(4); n > 0; n-- {
			in.addCall(s, len(s.Calls), nil)
		}
	}
	in.addCall(s, len(s.Calls), f)
	return s
}

// addCall inserts a call to f, or without f to any method of the subject.
func (in *inventor) addCall(s *scenario, at int, f *function) {
	if f == nil {
		methods := known.methods[baseOf(s.Subject.typ)]
		if len(methods) == 0 || len(s.Calls) >= mostCallsInTest {
			return
		}
		if f = methods[in.Intn(len(methods))]; !in.mayCall(f) {
			return
		}
	}
	added := call{in.Int63(), f.Name, in.argumentsFor(f, f.firstArgument(), 0)}
	for _, arg := range added.Args {
		for _, before := range s.Calls[:at] {
			if other := before.function(); other.makes(arg.typ) && !in.oneIn(3) {
				*arg = value{Form: earlier, Int: before.ID, typ: arg.typ}
			}
			for _, used := range before.Args {
				if used.typ == arg.typ && in.oneIn(3) {
					*arg = *used.clone()
				}
			}
		}
	}
	s.Calls = append(s.Calls[:at:at], append([]call{added}, s.Calls[at:]...)...)
}

// vary changes a copy of the scenario a little. The comparisons are those that the code made for it.
func (in *inventor) vary(parent *scenario, comparisons []comparison) *scenario {
	s := parent.clone()
	for n := in.early(3); n >= 0; n-- {
		slots := s.slots()
		switch {
		case len(slots) == 0 || s.Subject != nil && in.oneIn(3) || in.oneIn(12):
			in.varyCalls(s)
		case in.oneIn(8) && in.injectFault(slots):
		case len(comparisons) > 0 && in.oneIn(3):
			in.steer(slots, comparisons[in.Intn(len(comparisons))])
		default:
			in.varyValue(slots[in.Intn(len(slots))], slots)
		}
	}
	return s
}

func (in *inventor) varyCalls(s *scenario) {
	last := s.last()
	if f := last.function(); s.Subject == nil {
		if f.typ.NumOut() > 0 && f.makes(f.typ.Out(0)) && known.methods[baseOf(f.typ.Out(0))] != nil {
			product := &scenario{Subject: &value{Form: made, Text: f.Name, Items: last.Args, typ: f.typ.Out(0)}}
			if in.addCall(product, 0, nil); len(product.Calls) > 0 {
				*s = *product
			}
		}
		return
	}
	at := in.Intn(len(s.Calls))
	switch in.Intn(6) {
	case 0:
		if len(s.Calls) > 1 {
			s.Calls = append(s.Calls[:at], s.Calls[at+1:]...)
		}
	case 1:
		if len(s.Calls) < mostCallsInTest {
			s.Calls = append(s.Calls[:at:at], append([]call{{in.Int63(), s.Calls[at].Func, cloneAll(s.Calls[at].Args)}}, s.Calls[at:]...)...)
		}
	case 2, 3:
		in.addCall(s, at, nil)
	default:
		in.addCall(s, len(s.Calls), nil)
	}
}

func (in *inventor) varyValue(v slot, all []slot) {
	if other := all[in.Intn(len(all))]; other.typ == v.typ && other.value != v.value && in.oneIn(4) {
		*v.value = *other.clone()
		return
	}
	switch {
	case in.oneIn(6):
		*v.value = *in.invent(v.typ, v.name, 1)
	case canBeNil(v.typ) && in.oneIn(12):
		*v.value = value{typ: v.typ}
	case v.name == "requestTarget" && in.oneIn(2):
		v.Text = in.withQuery(v.Text)
	case v.isText() && len(v.Text) > longestText:
		v.Text = in.resized(v.Text, float64(len(v.Text)+in.Intn(5)-2))
	case v.isText():
		if varied := in.varyText(v.Text); len(varied) <= longestText {
			v.Text = varied
		}
	case v.Form == scalar && v.typ == timeType:
		v.Int += int64(in.number()) * []int64{24 * 3600, 3600, 1}[in.early(3)]
	case v.isNumber() && v.typ != durationType:
		n := v.number()
		v.setNumber([]float64{n + 1, n - 1, in.number(), n * 2, n / 2, -n, n * 10, 0, n + in.number()}[in.Intn(9)])
	case v.Form == record && v.typ.NumField() > 0:
		if len(v.Items) > 0 && in.oneIn(3) {
			at := in.Intn(len(v.Items))
			v.removeItems(at, at+1)
		} else {
			in.fill(v.value, in.Intn(v.typ.NumField()), 1)
		}
	case v.Form == list || v.Form == table:
		in.varyItems(v)
	case len(v.Items) == 0:
		*v.value = *in.invent(v.typ, v.name, 1)
	}
}

func (in *inventor) varyItems(v slot) {
	width := 1
	if v.Form == table {
		width = 2
	}
	count := len(v.Items) / width
	if count == 0 || count < longestList && in.oneIn(3) {
		in.grow(v.value, v.name, 1)
		return
	}
	a, b := in.Intn(count)*width, in.Intn(count)*width
	switch {
	case in.oneIn(2):
		v.removeItems(a, a+width)
	case v.typ.Kind() == reflect.Slice && count < longestList && in.oneIn(2):
		v.Items = append(v.Items, v.Items[a].clone())
	default:
		v.Items[a], v.Items[b] = v.Items[b], v.Items[a]
	}
}

// steer moves the part of the input that seems to be one side of a comparison to the other side, or next to it.
func (in *inventor) steer(slots []slot, seen comparison) {
	if in.oneIn(4) {
		seen.left, seen.right, seen.leftText, seen.rightText = seen.right, seen.left, seen.rightText, seen.leftText
	}
	if in.oneIn(2) {
		seen.right += float64(2*in.Intn(2) - 1)
	}
	order := in.Perm(len(slots))
	for _, at := range order {
		switch v := slots[at]; {
		case v.isText():
			if steered := in.steerText(v.Text, seen); steered != v.Text && (len(steered) <= longestText || isRepetition(steered)) {
				v.Text = steered
				return
			}
		case seen.isText:
		case v.isNumber() && v.number() == seen.left:
			v.setNumber(seen.right)
			return
		case v.Form == list && v.typ.Kind() == reflect.Slice && float64(len(v.Items)) == seen.left && seen.right >= 0 && seen.right <= longestList:
			for len(v.Items) < int(seen.right) {
				in.grow(v.value, v.name, 1)
			}
			v.Items = v.Items[:int(seen.right)]
			return
		}
	}
	// The side is computed, so an input is moved by as much as the side falls short.
	for _, at := range order {
		switch v, gap := slots[at], seen.right-seen.left; {
		case seen.isText:
		case v.isNumber():
			v.setNumber([]float64{v.number() + gap, v.number() - gap, v.number() * seen.right / seen.left, seen.right}[in.early(4)])
			return
		case v.Form == scalar && v.typ == timeType && gap < 1e17 && gap > -1e17:
			v.Int += int64(gap/1e9) * int64(2*in.Intn(2)-1)
			return
		case v.isText() && in.oneIn(2):
			v.Text = in.resized(v.Text, float64(len(v.Text))+gap)
			return
		}
	}
}
