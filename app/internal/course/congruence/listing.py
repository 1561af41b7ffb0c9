from math import gcd

def inverse(a, m):
    r, s, u, v = m, a % m, 0, 1
    while s != 0:
        q = r // s
        r, s, u, v = s, r - q*s, v, u - q*v
    return u % m

def linear(a, b, m):
    d = gcd(a, m)  # 3
    if b % d != 0:  # 4
        return None, None  # 4
    a1, b1, m1 = a // d, b // d, m // d  # 5
    return inverse(a1, m1) * b1 % m1, m1  # 6

def remainder(P, x, m):
    r = 0
    for c in reversed(P):
        r = (r * x + c) % m
    return r

if len(P) == 2:  # 1 2
    x0, m1 = linear(P[1], -P[0], m)  # 2
    show("x", x0)
    show("modulus", m1)
    if x0 is None:  # 4
        show("solutions", None)  # 4
    elif m // m1 <= 10**6:
        found = list(range(x0, m, m1))  # 7
        show("solutions", found)  # 7
else:  # 8
    found = [x for x in range(m)  # 8
             if remainder(P, x, m) == 0]  # 8
    show("solutions", found or None)  # 8
