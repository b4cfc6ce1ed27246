package search

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Just over a usual buffer.
const longestRepetition = 5000

var plainPieces = []string{" ", "a", "A", "z", "Z", "0", "1", "9", "-", ".", ",", "/", "_", "\n", "é", "\"", "\t", "世", "\x00", "\xff"}

// tokensOf cuts a text into words, numbers and single other characters.
func tokensOf(text string) []string {
	var tokens []string
	start, previous := 0, 0
	for at, r := range text {
		class := 0
		if unicode.IsLetter(r) {
			class = 1
		} else if unicode.IsDigit(r) {
			class = 2
		}
		if at > 0 && (class == 0 || class != previous) {
			tokens, start = append(tokens, text[start:at]), at
		}
		previous = class
	}
	if text != "" {
		tokens = append(tokens, text[start:])
	}
	return tokens
}

func (in *inventor) piece() string {
	switch in.Intn(6) {
	case 0, 1:
		return plainPieces[in.early(len(plainPieces))]
	case 2:
		if tokens := tokensOf(in.word()); len(tokens) > 0 {
			return tokens[in.Intn(len(tokens))]
		}
	case 3:
		return strconv.FormatFloat(in.number(), 'f', -1, 64)
	}
	if own := in.task.Words; len(own) > 0 {
		return own[in.early(len(own))]
	}
	return in.word()
}

// varyText changes whole tokens more often than characters, which keeps a text's shape.
func (in *inventor) varyText(text string) string {
	tokens := tokensOf(text)
	if in.oneIn(4) {
		tokens = strings.Split(text, "")
	}
	if len(tokens) == 0 {
		return in.piece()
	}
	at := in.Intn(len(tokens))
	before, token, after := strings.Join(tokens[:at], ""), tokens[at], strings.Join(tokens[at+1:], "")
	switch in.Intn(13) {
	case 0:
		return before + after
	case 1:
		return before
	case 2:
		return token + after
	case 3:
		return text + in.piece()
	case 4:
		return in.piece() + text
	case 5, 6:
		return before + in.piece() + token + after
	case 7:
		return before + token + token + after
	case 8:
		if upper := strings.ToUpper(token); upper != token {
			return before + upper + after
		}
		return before + strings.ToLower(token) + after
	case 9:
		other := tokensOf(in.word())
		return before + token + strings.Join(other[in.Intn(len(other)+1):], "")
	case 10:
		return text + token + after
	}
	return before + in.piece() + after
}

// steerText takes the left side for a part of the text, one of its characters, a number in it, or its length.
func (in *inventor) steerText(text string, seen comparison) string {
	if seen.isText {
		if seen.leftText == "" && text != "" {
			return text
		}
		return in.replaceOne(text, seen.leftText, seen.rightText)
	}
	steered := text
	if seen.left == float64(len(text)) && !in.oneIn(4) {
		return in.resized(text, seen.right)
	}
	if isRune(seen.left) && isRune(seen.right) {
		steered = in.replaceOne(text, string(rune(seen.left)), string(rune(seen.right)))
		if steered == text && seen.left < 256 && seen.right < 256 {
			steered = in.replaceOne(text, string([]byte{byte(seen.left)}), string([]byte{byte(seen.right)}))
		}
	}
	if steered == text {
		return in.replaceOne(text, strconv.FormatFloat(seen.left, 'f', -1, 64), strconv.FormatFloat(seen.right, 'f', -1, 64))
	}
	return steered
}

func isRune(number float64) bool { return number >= 0 && number <= utf8.MaxRune }

func (in *inventor) replaceOne(text, old, replacement string) string {
	parts := strings.Split(text, old)
	if text == old {
		return replacement
	}
	if len(parts) < 2 {
		return text
	}
	at := 1 + in.Intn(len(parts)-1)
	return strings.Join(parts[:at], old) + replacement + strings.Join(parts[at:], old)
}

func (in *inventor) resized(text string, length float64) string {
	switch {
	case length < 0 || length > longestRepetition:
		return text
	case int(length) <= len(text):
		return text[:int(length)]
	case text == "" || len(text) < int(length)-20 || length > longestText:
		return strings.Repeat("a", int(length))
	}
	at := len(text) - 1 - in.early(len(text))
	return text[:at] + strings.Repeat(text[at:at+1], int(length)-len(text)) + text[at:]
}

func isRepetition(text string) bool {
	return len(text) > 8 && strings.Count(text, text[:1]) == len(text)
}

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

func isBlankBuffer(v *value) bool {
	return isBytes(v.typ) && v.Text != "" && strings.Trim(v.Text, "\x00") == ""
}

// isReadable tells whether the text is best written between quotes.
func isReadable(text string) bool {
	odd := 0
	for _, r := range text {
		if isOdd(r) {
			odd++
		}
	}
	return odd*3 <= len(text)
}

func isOdd(r rune) bool {
	return r == utf8.RuneError || !unicode.IsPrint(r) && r != '\n' && r != '\t' && r != '\r'
}
