package plain

// Digits are those of a number in base ten, from the units up. On the way through
// a product they may be negative or large: carries are made once, at the end.
type Digits []int64

// School multiplies two numbers of the same length digit by digit.
func School(x, y Digits) Digits { return Karatsuba(x, y, len(x)) }

// Karatsuba multiplies two numbers of the same length by the difference method,
// and those of at most cutoff digits by the school method.
func Karatsuba(x, y Digits, cutoff int) Digits {
	product := make(Digits, 2*len(x))
	var scratch Digits
	if len(x) > cutoff {
		scratch = make(Digits, 4*len(x)+128) // 4⌈w/2⌉ for each level of width w
	}
	multiply(product, x, y, scratch, cutoff)
	var carry int64
	for i, digit := range product {
		product[i], carry = (digit+carry)%10, (digit+carry)/10
	}
	return product
}

// multiply sets z to xy. With x = aBᵐ + b and y = cBᵐ + d, ad + bc = ac + bd − (a−b)(c−d).
func multiply(z, x, y, scratch Digits, cutoff int) {
	if len(x) <= cutoff {
		clear(z)
		for i, digit := range x {
			row := z[i:][:len(y)]
			for j, other := range y {
				row[j] += digit * other
			}
		}
		return
	}
	m := (len(x) + 1) / 2
	bd, ac := z[:2*m], z[2*m:]
	multiply(ac, x[m:], y[m:], scratch, cutoff)
	multiply(bd, x[:m], y[:m], scratch, cutoff)

	left, right, middle := scratch[:m], scratch[m:2*m], scratch[2*m:4*m]
	copy(left, x)
	copy(right, y)
	for i := range len(x) - m {
		left[i] -= x[m+i]
		right[i] -= y[m+i]
	}
	multiply(middle, left, right, scratch[4*m:], cutoff)
	for i := range middle {
		middle[i] = bd[i] - middle[i]
	}
	for i, digit := range ac {
		middle[i] += digit
	}
	for i, digit := range middle {
		z[m+i] += digit
	}
}
