from math import gcd

def power(a, r, m):
    if r == 0:
        return 1 % m
    h = power(a, r // 2, m)
    return h * h * a**(r % 2) % m

def primes(x):
    found, p = set(), 2
    while p * p <= x:
        while x % p == 0:
            found, x = found | {p}, x // p
        p += 1
    return sorted((found | {x}) - {1})

def cycle(a, m):
    u = [1 % m]  # 1
    while len(u) <= 24:  # 2
        v = u[-1] * a % m  # 2
        if v in u:  # 3
            T = u.index(v)  # 3
            return T, len(u) - T  # 3
        u.append(v)  # 2
    T, c, L = 0, m, m  # 4
    while gcd(a, c) > 1:  # 5
        T, c = T + 1, c // gcd(a, c)  # 5
    for p in primes(m):  # 6
        L = L // p * (p - 1)  # 6
    for p in primes(L):  # 7
        while (L % p == 0 and  # 7
               power(a, L // p, c) == 1 % c):  # 7
            L = L // p  # 7
    return T, L

## n=
def at_most(n, T):
    e = min(n[0], T)
    if len(n) > 1:
        e = min(e**at_most(n[1:], T), T)
    return e

def tower(a, n, m):
    T, L = cycle(a, m)
    e = n[0]
    if len(n) > 1:  # 8
        e = tower(n[0], n[1:], L)  # 8
    r = T + (e - T) % L  # 9
    if T > 0 and at_most(n, T) < T:  # 9
        r = at_most(n, T)  # 9
    return power(a, r, m) if r >= 0 else None  # 10
##

T, L = cycle(a, m)
show("order", L if T == 0 else None)
## n=
show("power", tower(a, n, m))
