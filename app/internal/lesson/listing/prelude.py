##
import sys
## KX
from sympy import Poly, Rational, symbols
##

sys.setrecursionlimit(10**5)
if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)

## KX
X = symbols("X")

## Q
def poly(e):
    return Poly(e, X, domain="QQ")

## Fp
def poly(e):
    return Poly(e, X, modulus=int(p), symmetric=False)

## Zi
class Gauss:
    def __init__(a, re, im=0):
        a.re, a.im = re, im
    def __eq__(a, b):
        b = b if isinstance(b, Gauss) else Gauss(b)
        return (a.re, a.im) == (b.re, b.im)
    def __neg__(a):
        return Gauss(-a.re, -a.im)
    def __add__(a, b):
        return Gauss(a.re + b.re, a.im + b.im)
    def __sub__(a, b):
        return a + -b
    def __mul__(a, b):
        return Gauss(a.re*b.re - a.im*b.im, a.re*b.im + a.im*b.re)
    def norm(a):
        return a.re**2 + a.im**2
    def __floordiv__(a, b):
        z, n = a * Gauss(b.re, -b.im), b.norm()
        return Gauss(-((n - 2*z.re) // (2*n)), -((n - 2*z.im) // (2*n)))
    def __mod__(a, b):
        return a - (a // b) * b
    def __divmod__(a, b):
        return a // b, a % b
    def __str__(a):
        return f"{a.re},{a.im}"

## Z uses=zero,uses=one
zero, one = 0, 1

## KX uses=zero,uses=one
zero, one = poly(0), poly(1)

## Zi uses=zero,uses=one
zero, one = Gauss(0), Gauss(1)

## Z uses=unit
def unit(a):
    return -1 if a < 0 else 1

## KX uses=unit
def unit(a):
    return poly(1) if a == 0 else poly(1) // poly(a.LC())

## Zi uses=unit
def unit(a):
    for u in Gauss(1), Gauss(0, 1), Gauss(-1), Gauss(0, -1):
        if a == 0 or (u*a).re > 0 and (u*a).im >= 0:
            return u

##
def show(name, value):
## KX
    if isinstance(value, Poly):
        value = value.all_coeffs()[::-1]
##
    if isinstance(value, list):
        value = ",".join(str(x) for x in value)
    print(name, "=", "none" if value is None else value)
