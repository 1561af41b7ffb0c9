package parse

import (
	"slices"
	"strconv"
	"strings"
)

// A number is a literal whose value is digits, read in base, times 10^scale.
type number struct {
	digits      string
	base, scale int
}

// A gap stands between two runs of digits of one number.
type gap struct {
	mark    rune // a space, a comma, a point, ' or _; 0 for a line break alone
	wrapped bool // it holds a line break
	after   int  // digits before it
	span
}

func isSpace(r rune) bool { return r == ' ' }

func isMark(r rune) bool { return r == ',' || r == '.' || r == tightMark || r == '\'' || r == '_' }

func isAlphanumeric(r rune) bool { return isDigit(r) || isLatin(r) }

// digitValue returns the value of a digit of any base, and 36 for anything else.
func digitValue(r rune) int {
	switch {
	case isDigit(r):
		return int(r - '0')
	case isLatin(r):
		return int(r|0x20-'a') + 10
	}
	return 36
}

// gap reads what may join two runs of digits at i, and returns where it ends.
// A tab joins nothing, as it parts the cells of a spreadsheet.
func (l *lexer) gap(i int) (g gap, end int) {
	end = i
	if r := l.at(i); isMark(r) {
		g.mark, end = r, i+1
		if r == tightMark {
			g.mark = ','
		}
	}
	next := l.skip(end, func(r rune) bool { return r != boundary && isBlank(r) })
	blank := l.glyphs[end:next]
	switch {
	case l.wraps && slices.ContainsFunc(blank, func(c glyph) bool { return c.r == '\n' }):
		g.wrapped, end = true, next
	case g.mark == 0:
		g.mark, end = ' ', l.skip(i, isSpace)
	}
	if end > i {
		g.span = l.glyphs[i:end].place()
	}
	return g, end
}

// digitRuns reads digits from i on, across gaps, and returns where they end.
func (l *lexer) digitRuns(i int, class func(rune) bool) (digits string, gaps []gap, end int) {
	var read strings.Builder
	for {
		for ; class(l.at(i)); i++ {
			read.WriteByte(byte(l.at(i)))
		}
		g, next := l.gap(i)
		if !class(l.at(next)) || g.mark == ',' && l.prefixedBase(next) != 0 {
			return read.String(), gaps, i
		}
		g.after = read.Len()
		gaps, i = append(gaps, g), next
	}
}

// prefixedBase returns the base that 0x, 0o or 0b announces at i, or 0.
// Without a digit after it, 0x is zero times x.
func (l *lexer) prefixedBase(i int) int {
	if l.at(i) != '0' {
		return 0
	}
	base := 0
	switch l.at(i + 1) {
	case 'x', 'X':
		base = 16
	case 'o', 'O':
		base = 8
	case 'b', 'B':
		base = 2
	}
	if digitValue(l.at(i+2)) >= base {
		return 0
	}
	return base
}

// prefixed reads a number such as 0xFFFF_0000.
func (l *lexer) prefixed(i, base int) (end int) {
	var digits strings.Builder
	var gaps []gap
	for end = i + 2; ; {
		run := l.skip(end, isAlphanumeric)
		digits.WriteString(l.glyphs[end:run].String())
		g, next := l.gap(run)
		if end = run; g.mark != 0 && g.mark != '_' || digitValue(l.at(next)) >= base {
			break
		}
		gaps, end = append(gaps, g), next
	}
	n := &literal{number: number{digits.String(), base, 0}, gaps: gaps, point: -1}
	if strings.ContainsFunc(n.digits, func(r rune) bool { return digitValue(r) >= base }) {
		n.fault = BadDigit
	}
	l.emitNumber(i, end, n)
	return end
}

// A literal is a number as it was typed.
type literal struct {
	number
	gaps    []gap
	point   int  // which gap is the decimal mark, or −1
	fault   Kind // why it cannot be read, or 0
	instead string
}

// isWhole reports whether n is decimal digits with no point and no power of ten.
func (n *literal) isWhole() bool { return n.fault == 0 && n.base == 10 && n.scale == 0 && n.point < 0 }

// decimal reads a number such as 12, 1 234 567, 0,5 or 1.5e3.
func (l *lexer) decimal(i int) (end int) {
	digits, gaps, end := l.digitRuns(i, isDigit)
	n := &literal{number: number{digits, 10, 0}, gaps: gaps, point: decimalMark(gaps)}
	units, before, after := len(digits), gaps, []gap(nil)
	if n.point >= 0 {
		units, before, after = gaps[n.point].after, gaps[:n.point], gaps[n.point+1:]
	}
	exponent, signed, next := l.exponent(end)
	n.scale = exponent - (len(digits) - units)
	switch {
	case !regularUnits(digits[:units], before) || !regularDecimals(after, units):
		n.fault, n.instead = IrregularGroups, digits
	case n.point >= 0 && gaps[n.point].wrapped:
		n.fault = SeveralValues
	case n.point >= 0 && next == end && len(digits)-units == 3 && 0 < units && units <= 3 && digits[0] != '0':
		n.fault, n.instead = AmbiguousInteger, digits
	case n.scale > 0 && exponent <= maxDigits && (signed || n.point >= 0 && len(digits) >= floatDigits):
		n.fault, n.instead = Rounded, digits+"e"+strconv.Itoa(n.scale)
	}
	l.emitNumber(i, next, n)
	return next
}

// floatDigits is how many digits programs print of a floating-point number.
const floatDigits = 15

// exponent reads the e6 of 1e6 at i, if it is there. It reports as printed the
// form E+06, which is how programs write a number that they have rounded.
func (l *lexer) exponent(i int) (exponent int, printed bool, end int) {
	if l.at(i) != 'e' && l.at(i) != 'E' {
		return 0, false, i
	}
	first, sign := i+1, l.at(i+1)
	if sign == '+' || sign == '-' {
		first++
	}
	if end = l.skip(first, isDigit); end == first {
		return 0, false, i
	}
	for _, c := range l.glyphs[first:end] {
		exponent = min(10*exponent+digitValue(c.r), 10*maxCharacters)
	}
	if sign == '-' {
		exponent = -exponent
	}
	return exponent, sign == '+' && end-first >= 2, end
}

// decimalMark finds the last comma or point, provided that it is the only one
// of its sort. It returns −1 if there is none.
func decimalMark(gaps []gap) int {
	for i, g := range slices.Backward(gaps) {
		if g.mark == ',' || g.mark == '.' {
			if slices.ContainsFunc(gaps[:i], func(h gap) bool { return h.mark == g.mark }) {
				return -1
			}
			return i
		}
	}
	return -1
}

// regularUnits reports whether one mark parts digits into thousands, or into
// blocks of 5 or 10. A short block needs two full ones beside it, since
// 12345 678 is as likely two numbers.
func regularUnits(digits string, gaps []gap) bool {
	var mark rune
	for _, g := range gaps {
		if mark == 0 {
			mark = g.mark
		} else if g.mark != 0 && g.mark != mark {
			return false
		}
	}
	n := len(digits)
	if mark == 0 || digits != "" && digits[0] != '0' && evenlyCut(gaps, (n-1)%3+1, 3, n) {
		return true
	}
	if mark != ' ' && mark != '_' {
		return false
	}
	for _, size := range [...]int{5, 10} {
		if n >= 2*size && (evenlyCut(gaps, size, size, n) || evenlyCut(gaps, (n-1)%size+1, size, n)) {
			return true
		}
	}
	return false
}

// evenlyCut reports whether gaps cut n digits into a group of first digits, then
// groups of size digits. A line may break anywhere, also in place of a mark.
func evenlyCut(gaps []gap, first, size, n int) bool {
	due := first
	for _, g := range gaps {
		if g.after == due {
			due += size
		} else if g.mark != 0 {
			return false
		}
	}
	return due >= n
}

// regularDecimals reports whether the gaps after the decimal mark are line
// breaks, or spaces after every third or fifth digit.
func regularDecimals(gaps []gap, units int) bool {
	every := func(size int) bool {
		return !slices.ContainsFunc(gaps, func(g gap) bool {
			return g.mark != 0 && (g.mark != ' ' || (g.after-units)%size != 0)
		})
	}
	return every(3) || every(5)
}
