## Z
def divide(a, b):
    q, r = 0, a  # 1
    places = len(str(abs(a)))  # 2
    for k in reversed(range(places)):  # 2
        p = 10**k  # 2
        t = p * (r // (p * abs(b)))  # 3
        if b < 0:  # 3
            t = -t  # 3
        r, q = r - t*b, q + t  # 4
    return q, r  # 5
## euclidean KX
def divide(a, b):
    q, r = zero, a  # 1
    while r != 0 and r.degree() >= b.degree():  # 2
        k = r.degree() - b.degree()  # 3
        t = poly(r.LC() * X**k) // poly(b.LC())  # 3
        r, q = r - t*b, q + t  # 4
    return q, r  # 5
## increasing
def low(r):
    return min(k for (k,) in r.monoms())

def divide(a, b, n):
    q, r = zero, a  # 1
    while r != 0 and low(r) <= n:  # 2
        t = poly(r.nth(low(r)) * X**low(r))  # 3
        t = t // poly(b.nth(0))  # 3
        r, q = r - t*b, q + t  # 4
    return q, r // poly(X**(n + 1))  # 5
## Zi
def nearest(x, n):
    return -((n - 2*x) // (2*n))

def divide(a, b):
    n = b.re**2 + b.im**2  # 1
    z = a * Gauss(b.re, -b.im)  # 2
    q = Gauss(nearest(z.re, n),  # 3
              nearest(z.im, n))  # 3
    r = a - b*q  # 4
    return q, r  # 5
##

## euclidean
q, r = divide(a, b)
## increasing
q, r = divide(a, b, n)
##
show("quotient", q)
show("remainder", r)
