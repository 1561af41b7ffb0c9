## recursive
def bezout(a, b):  # 3
    if b == 0:  # 4
        return a, one, zero  # 4
    q, r = divmod(a, b)  # 5
    d, u, v = bezout(b, r)  # 6
    return d, v, u - q * v  # 7

##
def identity(a, b):
    if a == 0 and b == 0:  # 1
        return zero, zero, zero  # 1
## Z
    r = [abs(a), abs(b)]  # 2
## !Z
    r = [a, b]  # 2
## table
    x, y = [one, zero], [zero, one]  # 3
    k = 1
    while r[k] != 0:  # 4
        q, rest = divmod(r[k - 1], r[k])  # 5
        r.append(rest)  # 5
        x.append(x[k - 1] - q * x[k])  # 6
        y.append(y[k - 1] - q * y[k])  # 7
        k += 1
    d, u, v = r[k - 1], x[k - 1], y[k - 1]  # 8
## back
    q, n = [None], 0
    while r[n + 1] != 0:  # 3
        n += 1
        q.append(r[n - 1] // r[n])  # 3
        r.append(r[n - 1] % r[n])  # 3
    u, v = one, zero  # 4
    for k in range(n, 0, -1):  # 5
        u, v = v, u - q[k] * v  # 6 7
    d = r[n]  # 8
## recursive
    d, u, v = bezout(r[0], r[1])  # 8
## Z
    return d, unit(a) * u, unit(b) * v  # 9
## !Z
    return unit(d) * d, unit(d) * u, unit(d) * v  # 9
## c=

def solution(c, d, u, v):
    if c == 0:  # 10
        return zero, zero  # 10
    if d == 0 or c % d != 0:  # 10
        return None, None  # 10
    return u * (c // d), v * (c // d)  # 10
## c= Z natural=1

def count(a, b, d, x, y):
    if x is None:
        return 0
    if d == 0:
        return "infinite"
    low, high = [], []
    for z, step in (x, b // d), (y, -a // d):
        if step > 0:
            low.append(-(z // step))
        elif step < 0:
            high.append(z // -step)
        elif z < 0:
            return 0
    if not low or not high:
        return "infinite"
    return max(0, min(high) - max(low) + 1)
##

d, u, v = identity(a, b)
show("gcd", d)
show("u", u)
show("v", v)
## c=
x, y = solution(c, d, u, v)
show("x", x)
show("y", y)
## c= Z natural=1
show("count", count(a, b, d, x, y))
