## classic !Z
def gcd(a, b):  # 1
## classic,centred Z
def gcd(a, b):
    a, b = abs(a), abs(b)  # 1
## classic
    while b != 0:  # 2
        q, r = divmod(a, b)  # 3
        a, b = b, r  # 4
## classic Z
    return a  # 5
## classic !Z
    return unit(a) * a  # 5
## centred
    while b != 0:  # 2
        r = a % abs(b)  # 3
        if 2*r > abs(b):  # 3
            r -= abs(b)  # 3
        a, b = b, r  # 4
    return abs(a)  # 5
## binary
def gcd(a, b):
    u, v = abs(a), abs(b)  # 1
    if u == 0 or v == 0:  # 2
        return u + v  # 2
    k = 0  # 3
    while u % 2 == 0 and v % 2 == 0:  # 3
        u, v, k = u // 2, v // 2, k + 1  # 3
    if v % 2 == 0:  # 4
        u, v = v, u  # 4
    while u != v:  # 5
        if u % 2 == 0:  # 6
            u = u // 2  # 6
        elif u > v:  # 7
            u = (u - v) // 2  # 7
        else:  # 8
            u, v = (v - u) // 2, u  # 8
    return 2**k * u  # 9
## compare
def classic(a, b):
    while b != 0:
        a, b = b, a % b
        yield a, b

def centred(a, b):
    while b != 0:
        r = a % abs(b)
        if 2*r > abs(b):
            r -= abs(b)
        a, b = b, r
        yield a, b

def binary(u, v):
    if u == 0 or v == 0:
        return
    while u % 2 == 0 and v % 2 == 0:
        u, v = u // 2, v // 2
    if v % 2 == 0:
        u, v = v, u
    while u != v:
        if u % 2 == 0:
            u = u // 2
        else:
            u, v = abs(u - v) // 2, min(u, v)
        yield u, v

def race(a, b):
    a, b = abs(a), abs(b)  # 1
    methods = classic, centred, binary  # 1
    running = {m: m(a, b) for m in methods}  # 1
    pairs = {m: [(a, b)] for m in methods}  # 1
    while running:  # 2
        for m in list(running):  # 3
            pair = next(running[m], None)  # 3
            if pair is None:  # 3
                del running[m]  # 3
            else:  # 3
                pairs[m].append(pair)  # 3
    steps = [len(pairs[m]) - 1 for m in methods]  # 4
    return pairs[classic][-1][0], steps  # 4

def gcd(a, b):
    d, steps = race(a, b)
    return d
##

def lcm(a, b):
    if a == 0:
        return a
    m = a // gcd(a, b) * b
    return unit(m) * m

d, m = gcd(a, b), lcm(a, b)
## more=
for c in more:
    d, m = gcd(d, c), lcm(m, c)
##
show("gcd", d)
show("lcm", m)
