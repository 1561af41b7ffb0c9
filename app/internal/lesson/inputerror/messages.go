package inputerror

import (
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// In a message, #1 is the text at the place, #2 the limit, and #3 what to type instead.
var messages = [...]text.T{
	parse.Empty: {
		EN: "A value is missing. Type one, such as 42.",
		FR: "Il manque une valeur. Saisissez-en une, par exemple 42.",
	},
	parse.UnknownSymbol: {
		EN: "“#1” cannot be read here. Use digits, brackets and the signs + - * / ^.",
		FR: "Le symbole « #1 » n'a pas de sens ici. Utilisez des chiffres, des parenthèses et les signes + - * / ^.",
	},
	parse.UnknownWord: {
		EN: "“#1” is not a number. Type digits, or a calculation such as 2^64+1, 20! or F(30); a polynomial is written in X, x or t.",
		FR: "« #1 » n'est pas un nombre. Saisissez des chiffres, ou un calcul comme 2^64+1, 20! ou F(30) ; un polynôme s'écrit en X, x ou t.",
	},
	parse.Equation: {
		EN: "“#1” makes this an equation, but this field takes a single value.",
		FR: "« #1 » en fait une équation, or ce champ attend une seule valeur.",
	},
	parse.Shortened: {
		EN: "“#1” stands for something left out. Type or paste the whole value.",
		FR: "« #1 » remplace une partie omise. Saisissez ou collez la valeur complète.",
	},
	parse.MissingOperand: {
		EN: "Something is missing next to “#1”. Complete the expression, or remove that sign.",
		FR: "Il manque un terme à côté de « #1 ». Complétez l'expression, ou supprimez ce signe.",
	},
	parse.MissingOperator: {
		EN: "An operator is missing in “#1”. Type * for a product or ^ for a power.",
		FR: "Il manque un opérateur dans « #1 ». Écrivez * pour un produit, ^ pour une puissance.",
	},
	parse.LostExponent: {
		EN: "“#1” could be a power or a product. Type ^ before the exponent (X^12), or * for a product (3*5).",
		FR: "« #1 » peut être une puissance ou un produit. Écrivez ^ devant l'exposant (X^12), ou * pour un produit (3*5).",
	},
	parse.MixedNumber: {
		EN: "“#1” could be a sum or a product. Type it as one fraction, or with + or * before the fraction.",
		FR: "« #1 » peut être une somme ou un produit. Écrivez une seule fraction, ou mettez + ou * devant la fraction.",
	},
	parse.AmbiguousDivision: {
		EN: "In “#1”, it is not clear where the denominator ends. Add brackets: (a/b)c or a/(bc).",
		FR: "Dans « #1 », on ne sait pas où finit le dénominateur. Ajoutez des parenthèses : (a/b)c ou a/(bc).",
	},
	parse.AmbiguousPower: {
		EN: "In “#1”, it is not clear where the exponent ends. Add brackets, as in (2^3)^2 or 2^(3^2).",
		FR: "Dans « #1 », on ne sait pas où finit l'exposant. Ajoutez des parenthèses, comme dans (2^3)^2 ou 2^(3^2).",
	},
	parse.DoubleFactorial: {
		EN: "“#1” is ambiguous. Type a single !, or (n!)! for the factorial of a factorial.",
		FR: "L'écriture « #1 » est ambiguë. Écrivez n! ou, pour la factorielle d'une factorielle, (n!)!.",
	},
	parse.UnclosedBracket: {
		EN: "The bracket “#1” is never closed. Close it with a matching one, or remove it.",
		FR: "La parenthèse « #1 » n'est pas refermée. Refermez-la, ou supprimez-la.",
	},
	parse.UnopenedBracket: {
		EN: "The bracket “#1” closes nothing. Open one before it, or remove it.",
		FR: "La parenthèse « #1 » ne ferme rien. Ouvrez-en une avant, ou supprimez-la.",
	},
	parse.SeveralValues: {
		EN: "“#1” reads as several values, where one is expected. Type only one.",
		FR: "« #1 » se lit comme plusieurs valeurs, là où une seule est attendue. N'en saisissez qu'une.",
	},
	parse.IrregularGroups: {
		EN: "The digits of “#1” are not in groups of three. For one number, type #3; several go in separate fields or, in a list, between semicolons.",
		FR: "Les chiffres de « #1 » ne sont pas groupés par trois. Pour un seul nombre, écrivez #3 ; sinon, utilisez un champ par nombre ou, dans une liste, des points-virgules.",
	},
	parse.AmbiguousInteger: {
		EN: "“#1” is ambiguous: it could be a decimal. For the integer, type #3.",
		FR: "L'écriture « #1 » est ambiguë : ce peut être un nombre décimal. Pour l'entier, écrivez #3.",
	},
	parse.AmbiguousCoefficient: {
		EN: "“#1” is ambiguous. Type #3 for the integer, or #3/1000 for the decimal.",
		FR: "L'écriture « #1 » est ambiguë. Écrivez #3 pour l'entier, ou #3/1000 pour le nombre décimal.",
	},
	parse.AmbiguousList: {
		EN: "“#1” could be one number or several. Separate the values with semicolons (2; 3), or write the number without a comma.",
		FR: "« #1 » peut désigner un nombre ou plusieurs. Séparez les valeurs par des points-virgules (2 ; 3), ou écrivez le nombre sans virgule.",
	},
	parse.Rounded: {
		EN: "“#1” looks rounded by a spreadsheet or a calculator: its last digits are lost. Paste all the digits or, if it is exact, type #3.",
		FR: "« #1 » semble arrondi par un tableur ou une calculatrice : ses derniers chiffres sont perdus. Collez tous les chiffres ou, si la valeur est exacte, écrivez #3.",
	},
	parse.BadDigit: {
		EN: "“#1” contains a digit that does not exist in its base. Use 0 and 1 after 0b, 0 to 7 after 0o, 0 to 9 and A to F after 0x.",
		FR: "« #1 » contient un chiffre étranger à sa base. Utilisez 0 et 1 après 0b, 0 à 7 après 0o, 0 à 9 et A à F après 0x.",
	},
	parse.NotInteger: {
		EN: "“#1” is not an integer. Type a whole number, such as 42 or -7.",
		FR: "« #1 » n'est pas un entier. Saisissez-en un, par exemple 42 ou -7.",
	},
	parse.NotConstant: {
		EN: "An integer is expected here, so “#1” cannot appear. For a product, type *, as in 3*5.",
		FR: "On attend ici un entier, donc sans « #1 ». Pour un produit, écrivez *, comme dans 3*5.",
	},
	parse.OtherIndeterminate: {
		EN: "“#1” cannot be used here. Write the polynomial with one letter throughout: X, x or t.",
		FR: "La lettre « #1 » ne convient pas ici. Écrivez le polynôme avec une seule indéterminée : X, x ou t.",
	},
	parse.DivisionByZero: {
		EN: "“#1” leads to a division by zero. Type a non-zero divisor.",
		FR: "« #1 » conduit à une division par zéro. Choisissez un diviseur non nul.",
	},
	parse.DivisionByPolynomial: {
		EN: "A polynomial cannot have “#1” as a denominator. Divide by numbers only, as in X/2.",
		FR: "Un polynôme ne peut pas avoir « #1 » au dénominateur. Ne divisez que par des nombres, comme dans X/2.",
	},
	parse.NotInvertible: {
		EN: "“#1” leads to a division by a multiple of p, which is zero in this field. Change the denominator, or the field.",
		FR: "« #1 » conduit à diviser par un multiple de p, qui est nul dans ce corps. Changez de dénominateur, ou de corps.",
	},
	parse.BadExponent: {
		EN: "The exponent in “#1” is not allowed. Type a non-negative integer, as in 2^10 or X^3.",
		FR: "Dans « #1 », l'exposant ne convient pas. Saisissez un entier naturel, comme dans 2^10 ou X^3.",
	},
	parse.BadArgument: {
		EN: "“#1” is not defined. Use a non-negative integer, as in 20! or F(30).",
		FR: "« #1 » n'est pas défini. Utilisez un entier naturel, comme dans 20! ou F(30).",
	},
	parse.UnknownRing: {
		EN: "“#1” is not one of the rings offered. Type Z, Z[i], Q for Q[X], or F and a prime, such as F7.",
		FR: "« #1 » n'est pas l'un des anneaux proposés. Écrivez Z, Z[i], Q pour Q[X], ou F suivi d'un nombre premier, comme F7.",
	},
	parse.NotPrime: {
		EN: "#1 is not prime, and the integers modulo p form a field only when p is. Type a prime, such as 2, 7 or 101.",
		FR: "#1 n'est pas premier, or Z/pZ n'est un corps que si p est premier. Choisissez un nombre premier, comme 2, 7 ou 101.",
	},
	parse.PrimePower: {
		EN: "The field with #1 elements is not the integers modulo #1: it is F#3[X] modulo an irreducible polynomial. Choose the ring F#3, and take that polynomial as the modulus.",
		FR: "Le corps à #1 éléments n'est pas l'anneau des entiers modulo #1 : c'est F#3[X] modulo un polynôme irréductible. Choisissez l'anneau F#3, et prenez ce polynôme pour module.",
	},
	parse.TooLong: {
		EN: "This text exceeds the limit of #2 characters. Shorten it.",
		FR: "Ce texte dépasse la limite de #2 caractères. Raccourcissez-le.",
	},
	parse.TooDeep: {
		EN: "Brackets may be nested #2 deep at most. Remove some.",
		FR: "On peut imbriquer au plus #2 niveaux de parenthèses. Supprimez-en.",
	},
	parse.TooManyDigits: {
		EN: "“#1” exceeds the limit of #2 digits. Type smaller numbers.",
		FR: "« #1 » dépasse la limite de #2 chiffres. Choisissez des nombres plus petits.",
	},
	parse.DegreeTooHigh: {
		EN: "The degree of “#1” exceeds the limit of #2. Type a polynomial of lower degree.",
		FR: "Le degré de « #1 » dépasse la limite de #2. Choisissez un polynôme de plus petit degré.",
	},
	parse.TooMuchWork: {
		EN: "This expression would take too long to compute. Use fewer large powers, products and factorials.",
		FR: "Cette expression serait trop longue à calculer. Réduisez le nombre de grandes puissances, de produits et de factorielles.",
	},
	parse.TooManyItems: {
		EN: "A list holds #2 values at most. Remove some.",
		FR: "Une liste contient au plus #2 valeurs. Supprimez-en.",
	},
	parse.PrimeTooLarge: {
		EN: "The prime p may have #2 digits at most. Type a smaller one.",
		FR: "Le nombre premier p doit avoir au plus #2 chiffres. Choisissez-en un plus petit.",
	},
	parse.TooManyOperations: {
		EN: "This text has more than #2 operations, which is the limit. Shorten it.",
		FR: "Ce texte dépasse la limite de #2 opérations. Raccourcissez-le.",
	},
	parse.NotUnderstood: {
		EN: "Ardoise does not understand “#1”. If the question means the same without it, remove it.",
		FR: "Ardoise ne comprend pas « #1 ». Si la question garde le même sens sans cela, supprimez-le.",
	},
	parse.UnknownFunction: {
		EN: "Ardoise cannot compute the function “#1”. It works with integers and polynomials.",
		FR: "Ardoise ne sait pas calculer la fonction « #1 » : il travaille sur des entiers et des polynômes.",
	},
	parse.NotGaussian: {
		EN: "“#1” has no place in Z[i]. Type a + bi with integers a and b, such as 11 + 3i.",
		FR: "« #1 » n'a pas sa place dans Z[i]. Écrivez a + bi avec a et b entiers, par exemple 11 + 3i.",
	},
	parse.SeveralUnknowns: {
		EN: "“#1” is a second unknown, and this equation may have only one.",
		FR: "« #1 » est une seconde inconnue, or cette équation ne peut en avoir qu'une.",
	},
	parse.FractionalCoefficient: {
		EN: "“#1” has a coefficient that is not an integer. A congruence takes integers only.",
		FR: "« #1 » a un coefficient qui n'est pas entier. Une congruence n'admet que des entiers.",
	},
}
