from math import isqrt, prod

def primes_below(end):
    crossed = set()
    for p in range(2, end):
        if p not in crossed:
            yield p
            crossed.update(range(p*p, end, p))

def trial(n):
    m, found = n, []  # 1
    bound = min(isqrt(n), 10**6)
    for p in primes_below(bound + 1):  # 2
        if p * p > m:  # 2
            break  # 2
        while p * p <= m and m % p == 0:  # 3
            found, m = found + [p], m // p  # 4
    if m > 1 and isqrt(m) <= 10**6:  # 5
        return found + [m], 1  # 5
    if m > 1:  # 6
        from sympy import isprime
        if isprime(m):  # 6
            return found + [m], 1  # 6
    return found, m

found, rest = trial(n)
qs = sorted(set(found))  # 7
es = [found.count(q) for q in qs]  # 7
d = prod(e + 1 for e in es)  # 8
phi = prod(q**(e - 1) * (q - 1)  # 9
           for q, e in zip(qs, es))  # 9
show("primes", qs)
show("exponents", es)
show("divisors", d if rest == 1 else None)
show("phi", phi if rest == 1 else None)
if rest > 1:
    show("rest", rest)
