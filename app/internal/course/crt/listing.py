def bezout(a, b):
    u, v, x, y = one, zero, zero, one
    while b != 0:
        q = a // b
        a, b = b, a - q*b
        u, v, x, y = x, y, u - q*x, v - q*y
    return unit(a) * a, unit(a) * u, unit(a) * v

def solve(system):
    r, a = system[0]  # 1
    for s, b in system[1:]:  # 2
        d, u, v = bezout(a, b)  # 3
        if (r - s) % d != 0:  # 4
            return None, None  # 4
        e, f = b*v // d, a*u // d  # 5
        z = r*e + s*f  # 6
        a = a*b // d  # 7
        r = z % a  # 7
    return r, a  # 8

## a=
def plain(c, r, m):
    d, u, v = bezout(c, m)  # 1
    if r % d != 0:  # 1
        return None  # 1
    r, m = u * (r // d), m // d  # 1
    return r % m, unit(m) * m  # 1

a = a + [one] * (len(m) - len(a))
system = [plain(*row) for row in zip(a, r, m)]
x, modulus = None, None
if None not in system:
    x, modulus = solve(system)
## !a=
def plain(r, m):
    return r % m, unit(m) * m  # 1

x, modulus = solve(list(map(plain, r, m)))
##
show("x", x)
show("modulus", modulus)
