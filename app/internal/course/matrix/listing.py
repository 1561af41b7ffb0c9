def product(A, M):
    return [[x * M[0][j] + y * M[1][j]
             for j in (0, 1)] for x, y in A]

def identity(a, b):
    if a == 0 and b == 0:  # 1
        return zero, zero, zero  # 1
## Z
    r = [abs(a), abs(b)]  # 2
## !Z
    r = [a, b]  # 2
##
    M = [[one, zero], [zero, one]]  # 3
    k = 1
    while r[k] != 0:  # 4
        q, rest = divmod(r[k - 1], r[k])  # 5
        r.append(rest)  # 5
        A = [[zero, one], [one, -q]]  # 6
        M = product(A, M)  # 7
        k += 1
    d, (u, v) = r[k - 1], M[0]  # 8
## Z
    return d, unit(a) * u, unit(b) * v  # 9
## !Z
    return unit(d) * d, unit(d) * u, unit(d) * v  # 9
##

d, u, v = identity(a, b)
show("gcd", d)
show("u", u)
show("v", v)
