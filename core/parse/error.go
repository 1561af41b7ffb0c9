package parse

import "strconv"

// The limits of what is read.
const (
	maxCharacters  = 100_000
	maxDepth       = 100
	maxDigits      = 10_000
	maxDegree      = 1024
	maxItems       = 100
	maxPrimeDigits = 300
)

// A Kind is the reason why a text is refused.
type Kind int

// The kinds of [Error], each with a text that causes it.
const (
	Empty                Kind = iota + 1 // nothing, or the gap in 2;;3
	UnknownSymbol                        // 5%, \sqrt{2}
	UnknownWord                          // abc
	Equation                             // a = 5
	Shortened                            // 123…789
	MissingOperand                       // 2+
	MissingOperator                      // (2)3
	LostExponent                         // x2
	MixedNumber                          // 1½
	AmbiguousDivision                    // 6/2(1+2)
	AmbiguousPower                       // 2²^3
	DoubleFactorial                      // 5!!
	UnclosedBracket                      // (2
	UnopenedBracket                      // 2)
	SeveralValues                        // 12, 18
	IrregularGroups                      // 12 34
	AmbiguousInteger                     // 1,234 as an integer
	AmbiguousCoefficient                 // 1,234x
	AmbiguousList                        // 2,3 as a list
	Rounded                              // 1.2E+15
	BadDigit                             // 0b102
	NotInteger                           // 7/2 as an integer
	NotConstant                          // x as an integer
	OtherIndeterminate                   // x+y, x+t
	DivisionByZero                       // 1/0
	DivisionByPolynomial                 // 1/(2x)
	NotInvertible                        // x/7 over F₇
	BadExponent                          // x^-1, x^1.5
	BadArgument                          // (-1)!, F(1/2)
	UnknownRing                          // R, Z[X]
	NotPrime                             // F6, Z/4Z
	PrimePower                           // GF(4)
	TooLong                              // over 100,000 characters
	TooDeep                              // over 100 nested brackets
	TooManyDigits                        // 9^9^9
	DegreeTooHigh                        // (x+1)^99999
	TooMuchWork                          // thousands of costly terms
	TooManyItems                         // a list of over 100
	PrimeTooLarge                        // a p of over 300 digits
)

// An Error says why a text is refused, and where. Every error that this package
// returns is an *Error.
type Error struct {
	Kind Kind

	// Start and End are the byte offsets of the place, on rune boundaries.
	// They are equal only for Empty.
	Start, End int

	// Limit is the limit that was passed, for the kinds that have a figure.
	Limit int

	// Instead spells the place as one plain number, for IrregularGroups,
	// AmbiguousInteger, AmbiguousCoefficient and Rounded.
	Instead string
}

// Error describes e for a programmer.
func (e *Error) Error() string {
	return "parse: error of kind " + strconv.Itoa(int(e.Kind)) +
		" at bytes " + strconv.Itoa(e.Start) + " to " + strconv.Itoa(e.End)
}

// A span is a place in the text, in bytes.
type span struct{ start, end int32 }

func whole(text string) span { return span{0, int32(len(text))} }

func (s span) to(last span) span { return span{s.start, last.end} }

func (s span) error(kind Kind) *Error {
	return &Error{Kind: kind, Start: int(s.start), End: int(s.end), Limit: kind.limit()}
}

// refuse abandons the reading; the entry point's deferred catch returns the error.
func (s span) refuse(kind Kind) { panic(s.error(kind)) }

// catch turns a refusal into *err, and lets any other panic pass.
func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case *Error:
		*err = cause
	default:
		panic(cause)
	}
}

func (k Kind) limit() int {
	switch k {
	case TooLong:
		return maxCharacters
	case TooDeep:
		return maxDepth
	case TooManyDigits:
		return maxDigits
	case DegreeTooHigh:
		return maxDegree
	case TooManyItems:
		return maxItems
	case PrimeTooLarge:
		return maxPrimeDigits
	}
	return 0
}
