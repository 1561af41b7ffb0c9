package work

import "ardoise/app/internal/notation/text"

// A Slip is a kind of mistake. Its value is stored on the device, and must not change.
type Slip string

// The slips.
const (
	OffByOne         Slip = "off-by-one"
	OutOfRange       Slip = "remainder-range"
	Added            Slip = "added"
	Subtracted       Slip = "subtracted"
	PreviousQuotient Slip = "previous-quotient"
	RowsSwapped      Slip = "rows-swapped"
	PairSwapped      Slip = "uv-swapped"
	WrongOrder       Slip = "matrix-order"
	EvenRule         Slip = "even-rule"
	OddRule          Slip = "odd-rule"
	MiddleTerm       Slip = "middle-term"
	WrongPower       Slip = "base-power"
	Coefficient      Slip = "coefficient"
	NotMonic         Slip = "not-monic"
	WrongRow         Slip = "wrong-row"
	Sign             Slip = "sign"
	Unreduced        Slip = "unreduced"
	NotHalved        Slip = "not-halved"
	TwosForgotten    Slip = "twos-forgotten"
	HalvesSwapped    Slip = "halves-swapped"
	LeadingTerm      Slip = "leading-term"
	Doubled          Slip = "doubled"
	BitMisread       Slip = "bit-misread"
	NotInverted      Slip = "not-inverted"
	NotLCM           Slip = "not-lcm"
	// Unexplained is a wrong cell that no slip accounts for.
	Unexplained Slip = "other"
)

var slipNames = map[Slip]text.T{
	OffByOne:         {EN: "Quotient off by one", FR: "Quotient faux d'une unité"},
	OutOfRange:       {EN: "Remainder out of range", FR: "Reste hors des bornes"},
	Added:            {EN: "Added instead of subtracted", FR: "Addition au lieu d'une soustraction"},
	Subtracted:       {EN: "Subtracted instead of added", FR: "Soustraction au lieu d'une addition"},
	PreviousQuotient: {EN: "The previous quotient was used", FR: "Quotient de l'étape précédente"},
	RowsSwapped:      {EN: "Rows swapped", FR: "Lignes interverties"},
	PairSwapped:      {EN: "u and v swapped", FR: "u et v intervertis"},
	WrongOrder:       {EN: "Matrices multiplied in the wrong order", FR: "Matrices multipliées dans le mauvais ordre"},
	EvenRule:         {EN: "The rule for even n was forgotten", FR: "Règle du cas n pair oubliée"},
	OddRule:          {EN: "The rule for even n was used, with n odd", FR: "Règle du cas pair appliquée à n impair"},
	MiddleTerm:       {EN: "ac and bd not subtracted from N", FR: "ac et bd non retranchés de N"},
	WrongPower:       {EN: "Wrong power of the base", FR: "Mauvaise puissance de la base"},
	Coefficient:      {EN: "Coefficient not reduced modulo p", FR: "Coefficient non réduit modulo p"},
	NotMonic:         {EN: "Gcd not made monic", FR: "Pgcd non rendu unitaire"},
	WrongRow:         {EN: "Read off the wrong row", FR: "Lecture sur la mauvaise ligne"},
	Sign:             {EN: "Wrong sign", FR: "Erreur de signe"},
	Unreduced:        {EN: "Result not reduced", FR: "Résultat non réduit"},
	NotHalved:        {EN: "Difference not halved", FR: "Différence non divisée par 2"},
	TwosForgotten:    {EN: "Common power of 2 forgotten", FR: "Puissance de 2 commune oubliée"},
	HalvesSwapped:    {EN: "High and low halves swapped", FR: "Moitiés haute et basse interverties"},
	LeadingTerm:      {EN: "Not divided by the leading coefficient", FR: "Division par le coefficient dominant oubliée"},
	Doubled:          {EN: "Doubled instead of squared", FR: "Double au lieu du carré"},
	BitMisread:       {EN: "Bit of the exponent misread", FR: "Bit de l'exposant mal lu"},
	NotInverted:      {EN: "Inverse forgotten", FR: "Passage à l'inverse oublié"},
	NotLCM:           {EN: "Product instead of lcm", FR: "Produit au lieu du ppcm"},
	Unexplained:      {EN: "Other mistake", FR: "Autre erreur"},
}

// Name says what the slip is. It is empty for a kind that this release does not know.
func (s Slip) Name() text.T { return slipNames[s] }
