package parse

import "strconv"

// The limits of what is read.
const (
	maxCharacters  = 100_000
	maxDepth       = 100
	maxDigits      = 10_000
	maxDegree      = 1024
	maxOperations  = 2000 // in a [Tree], whose users recurse
	maxItems       = 100
	maxPrimeDigits = 300
)

// A Kind is the reason why a text is refused.
type Kind int

// The kinds of [Error], each with a text that causes it.
const (
	Empty                 Kind = iota + 1 // nothing, or the gap in 2;;3
	UnknownSymbol                         // 5%, \sqrt{2}
	UnknownWord                           // abc
	Equation                              // 2a = 5
	Shortened                             // 123…789
	MissingOperand                        // 2+
	MissingOperator                       // (2)3
	LostExponent                          // 2³3
	MixedNumber                           // 1½
	AmbiguousDivision                     // 6/2(1+2)
	AmbiguousPower                        // 2²^3
	DoubleFactorial                       // 5!!
	UnclosedBracket                       // (2
	UnopenedBracket                       // 2)
	SeveralValues                         // 12, 18
	IrregularGroups                       // 12 34
	AmbiguousInteger                      // 1,234 as an integer
	AmbiguousCoefficient                  // 1,234x
	AmbiguousList                         // 2,3 as a list
	Rounded                               // 1.2E+15
	BadDigit                              // 0b102
	NotInteger                            // 7/2 as an integer
	NotConstant                           // x as an integer
	OtherIndeterminate                    // x+y, x+t
	DivisionByZero                        // 1/0
	DivisionByPolynomial                  // 1/(2x)
	NotInvertible                         // x/7 over F₇
	BadExponent                           // x^-1, x^1.5
	BadArgument                           // (-1)!, F(1/2)
	UnknownRing                           // K, Z[X]
	NotPrime                              // F6, Z/4Z
	PrimePower                            // GF(4)
	TooLong                               // over 100,000 characters
	TooDeep                               // over 100 nested brackets
	TooManyDigits                         // 9^9^9
	DegreeTooHigh                         // (x+1)^99999
	TooMuchWork                           // thousands of costly terms
	TooManyItems                          // a list of over 100
	PrimeTooLarge                         // a p of over 300 digits
	TooManyOperations                     // a tree of over 2,000
	NotUnderstood                         // a word or a symbol of a question that is in no vocabulary
	UnknownFunction                       // sin(x) in a question
	NotGaussian                           // 1/2 + i as a Gaussian integer
	SeveralUnknowns                       // x + y = 1 as an equation in one unknown
	FractionalCoefficient                 // x/2 = 1 as an equation in integers
)

var kindWords = [...]string{
	Empty:                 "a value is missing",
	UnknownSymbol:         "unknown symbol",
	UnknownWord:           "unknown word",
	Equation:              "an equation in place of a value",
	Shortened:             "part of the value is left out",
	MissingOperand:        "an operand is missing",
	MissingOperator:       "an operator is missing",
	LostExponent:          "either a power or a product",
	MixedNumber:           "either a sum or a product",
	AmbiguousDivision:     "the denominator has no clear end",
	AmbiguousPower:        "the exponent has no clear end",
	DoubleFactorial:       "double factorial",
	UnclosedBracket:       "a bracket is never closed",
	UnopenedBracket:       "a bracket closes nothing",
	SeveralValues:         "several values in place of one",
	IrregularGroups:       "digits in irregular groups",
	AmbiguousInteger:      "either an integer or a decimal",
	AmbiguousCoefficient:  "either an integer or a decimal coefficient",
	AmbiguousList:         "either one number or several",
	Rounded:               "a rounded number",
	BadDigit:              "a digit that its base does not have",
	NotInteger:            "not an integer",
	NotConstant:           "an indeterminate in an integer",
	OtherIndeterminate:    "a letter that is not the indeterminate",
	DivisionByZero:        "division by zero",
	DivisionByPolynomial:  "a polynomial as a denominator",
	NotInvertible:         "division by a multiple of the characteristic",
	BadExponent:           "the exponent is not a natural number",
	BadArgument:           "the argument is not a natural number",
	UnknownRing:           "unknown ring",
	NotPrime:              "not a prime",
	PrimePower:            "a finite field that is not a prime field",
	TooLong:               "too many characters",
	TooDeep:               "too many nested brackets",
	TooManyDigits:         "too many digits",
	DegreeTooHigh:         "degree too high",
	TooMuchWork:           "too much to compute",
	TooManyItems:          "too many items",
	PrimeTooLarge:         "too many digits in the prime",
	TooManyOperations:     "too many operations",
	NotUnderstood:         "a word that is not understood",
	UnknownFunction:       "unknown function",
	NotGaussian:           "not a Gaussian integer",
	SeveralUnknowns:       "several unknowns in place of one",
	FractionalCoefficient: "a coefficient that is not an integer",
}

// String says in a few English words why the text is refused.
func (k Kind) String() string {
	if k < Empty || int(k) >= len(kindWords) {
		return "unreadable text"
	}
	return kindWords[k]
}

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
	// AmbiguousInteger, AmbiguousCoefficient and Rounded, and for a MixedNumber
	// read as a sum. For PrimePower it is the prime.
	Instead string

	// cuts are the points of an ambiguous place at which its readings part, in bytes from Start.
	cuts [2]int
}

// Error describes e for a programmer, as in "parse: not an integer at bytes 0 to 3".
func (e *Error) Error() string {
	words := e.Kind.String()
	if e.Limit > 0 {
		words += " (the limit is " + strconv.Itoa(e.Limit) + ")"
	}
	return "parse: " + words + " at bytes " + strconv.Itoa(e.Start) + " to " + strconv.Itoa(e.End)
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

// cutAt is like error, for a place that can be read in two ways from each of these bytes on.
func (s span) cutAt(kind Kind, cuts ...int32) *Error {
	err := s.error(kind)
	for i, cut := range cuts {
		err.cuts[i] = int(cut - s.start)
	}
	return err
}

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
	case TooManyOperations:
		return maxOperations
	case TooManyItems:
		return maxItems
	case PrimeTooLarge:
		return maxPrimeDigits
	}
	return 0
}
