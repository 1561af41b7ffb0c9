## add,sub,mul
def operate(a, b, m):
    a, b = a % m, b % m  # 1
## add
    c = a + b  # 2
## add Z
    if c >= m:  # 3
        c = c - m  # 3
## sub
    c = a - b  # 2
## sub Z
    if c < 0:  # 3
        c = c + m  # 3
## mul
    c = a * b  # 2
    c = c % m  # 3
## add,sub,mul mul,Z
    return c  # 4
## add,sub KX
    return c  # 3
## add,sub,mul

show("value", operate(a, b, m))
## inv,div
def inverse(x, m):
    r, s, u, v = m, x % m, zero, one  # 1
    while s != 0:  # 2
        q = r // s  # 2
        r, s, u, v = s, r - q*s, v, u - q*v  # 2
    d, u = unit(r) * r, unit(r) * u  # 3
    if d != one:  # 4
        return None  # 4
    return u % m  # 5

## inv
show("value", inverse(a, m))
## div
def quotient(a, b, m):
    x = inverse(b, m)  # 5
    if x is not None:
        return (a % m) * x % m  # 6

show("value", quotient(a, b, m))
## expression
def inverse(x, m):
    r, s, u, v = m, x, 0, 1
    while s != 0:
        q = r // s
        r, s, u, v = s, r - q*s, v, u - q*v
    return u % m if r == 1 else None

def power(a, n, m):
    if n < 0:
        a, n = inverse(a, m), -n
    if a is None:
        return None
    if n == 0:
        return 1 % m
    y = power(a, n // 2, m)
    return y * y * a**(n % 2) % m

def value(e, m):  # 1
    if not isinstance(e, tuple):  # 2
        return e % m  # 2
    op, a, b = e[0], value(e[1], m), e[2]
    if op == "power":  # 4
        return power(a, b, m)  # 4
    b = value(b, m)
    if op == "over":  # 5
        op, b = "times", inverse(b, m)  # 5
    if b is None:  # 5
        return None  # 5
    if op == "times":  # 3
        return a * b % m  # 3
    c = a + b if op == "plus" else a - b  # 3
    return c % m  # 3

show("value", value(e, m))  # 6
