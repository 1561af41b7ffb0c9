package work

import "ardoise/app/internal/notation/text"

// A Slip is a kind of mistake. Its value is stored on the device, and must not change.
type Slip string

var slipNames = map[Slip]text.T{}

// NewSlip declares a kind of mistake, in a package's variables.
func NewSlip(stored string, name text.T) Slip {
	if _, taken := slipNames[Slip(stored)]; taken {
		panic("work: two slips are stored as " + stored)
	}
	slipNames[Slip(stored)] = name
	return Slip(stored)
}

// Name says what the slip is. It is empty for a kind that this release does not know.
func (s Slip) Name() text.T { return slipNames[s] }

// The slips that are made in several lessons. A lesson declares those that are its own.
var (
	OffByOne         = NewSlip("off-by-one", text.T{EN: "Quotient off by one", FR: "Quotient faux d'une unité"})
	OutOfRange       = NewSlip("remainder-range", text.T{EN: "Remainder out of range", FR: "Reste hors des bornes"})
	Added            = NewSlip("added", text.T{EN: "Added instead of subtracted", FR: "Addition au lieu d'une soustraction"})
	Subtracted       = NewSlip("subtracted", text.T{EN: "Subtracted instead of added", FR: "Soustraction au lieu d'une addition"})
	PreviousQuotient = NewSlip("previous-quotient", text.T{EN: "The previous quotient was used", FR: "Quotient de l'étape précédente"})
	RowsSwapped      = NewSlip("rows-swapped", text.T{EN: "Rows swapped", FR: "Lignes interverties"})
	PairSwapped      = NewSlip("uv-swapped", text.T{EN: "u and v swapped", FR: "u et v intervertis"})
	Coefficient      = NewSlip("coefficient", text.T{EN: "Coefficient not reduced modulo p", FR: "Coefficient non réduit modulo p"})
	NotMonic         = NewSlip("not-monic", text.T{EN: "Gcd not made monic", FR: "Pgcd non rendu unitaire"})
	WrongRow         = NewSlip("wrong-row", text.T{EN: "Read off the wrong row", FR: "Lecture sur la mauvaise ligne"})
	Sign             = NewSlip("sign", text.T{EN: "Wrong sign", FR: "Erreur de signe"})
	Unreduced        = NewSlip("unreduced", text.T{EN: "Result not reduced", FR: "Résultat non réduit"})
	Doubled          = NewSlip("doubled", text.T{EN: "Doubled instead of squared", FR: "Double au lieu du carré"})
	BitMisread       = NewSlip("bit-misread", text.T{EN: "Bit of the exponent misread", FR: "Bit de l'exposant mal lu"})
	NotInverted      = NewSlip("not-inverted", text.T{EN: "Inverse forgotten", FR: "Passage à l'inverse oublié"})
	NotLCM           = NewSlip("not-lcm", text.T{EN: "Product instead of lcm", FR: "Produit au lieu du ppcm"})
	// Unexplained is a wrong cell that no slip accounts for.
	Unexplained = NewSlip("other", text.T{EN: "Other mistake", FR: "Autre erreur"})
)
