package question

// Words that the questions of several lessons have.
const (
	GCD = "gcd, pgcd, hcf, gcf, ∧, greatest common divisor, greatest common factor, highest common factor, " +
		"plus grand commun diviseur, plus grand diviseur commun"
	// Euclid names the algorithm, which a question may ask for.
	Euclid   = "euclid, euclide, euclidean, euclidien, euclidienne"
	Extended = "extended, étendu, bézout, xgcd, egcd, gcdext, identity, identité, relation, coefficient, " +
		"linear combination, combinaison linéaire"
	Inverse = "inverse, inverser, inversez, invert, inv, inversible, invertible, modinv, multiplicative inverse, inverse multiplicatif, " +
		"modular inverse, inverse modulaire"
	// Units stands for the star of (Z/13Z)*.
	Units     = "unit"
	Division  = "division, divide, dividing, diviser, divisez, divise, long division, polynomial division"
	Remainder = "remainder, reste, residue, résidu, least residue"

	lastDigit = "last digit, units digit, dernier chiffre, chiffre des unités"
	lastTwo   = "last two digits, deux derniers chiffres"
	lastThree = "last three digits, trois derniers chiffres"
	// ResidueWords are those of [Question.Residue].
	ResidueWords = "reduce, réduire, réduisez, |," + Remainder + "," + Division + "," + Euclid + "," + lastDigit + "," + lastTwo + "," + lastThree
)
