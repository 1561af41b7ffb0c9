## m=
def inverse(a, m):
    r, s, u, v = m, a, zero, one
    while s != 0:
        q = r // s
        r, s, u, v = s, r - q*s, v, u - q*v
    if unit(r) * r == one:
        return unit(r) * u % m

def reduced(x):
    return x % m

## !m=
def reduced(x):
    return x

## recursive
def P(a, n):  # 2
    if n <= 1:  # 3
        return a if n == 1 else reduced(one)  # 3
    y = P(a, n // 2)  # 4
    if n % 2 == 0:  # 5
        return reduced(y * y)  # 5
    return reduced(reduced(y * y) * a)  # 6

## iterative
def P(a, n):
    r, s = reduced(one), a  # 2
    while n > 0:  # 3
        n, bit = divmod(n, 2)  # 3
        if bit == 1:  # 4
            r = reduced(r * s)  # 4
        if n > 0:  # 5
            s = reduced(s * s)  # 5
    return r  # 6

## naive
def P(a, n):
    r = reduced(one)  # 2
    for k in range(1, n + 1):  # 3
        r = reduced(a * r)  # 4
    return r  # 5

##
a = reduced(a)  # 1
## m=
if n < 0:  # 1
    a, n = inverse(a, m), -n  # 1
show("power", None if a is None else P(a, n))
## !m=
show("power", P(a, n))
