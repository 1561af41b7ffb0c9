## matrix
def times(y, z):
    return [[r[0]*z[0][j] + r[1]*z[1][j]
             for j in (0, 1)] for r in y]

def u(n):
    M = [[0, 1], [1, 1]]  # 1
    y = M if n > 0 else [[1, 0], [0, 1]]  # 1
    for bit in bin(n)[3:]:  # 2
        y = times(y, y)  # 3
        if bit == "1":  # 4
            y = times(y, M)  # 4
    return y[0][0]*u0 + y[0][1]*u1  # 5
## binet
def times(y, z):
    (p, q), (r, s) = y, z
    return (p*r + 5*q*s) // 2, (p*s + q*r) // 2

def u(n):
    phi = (1, 1)  # 1
    y = phi if n > 0 else (2, 0)  # 1
    for bit in bin(n)[3:]:  # 2
        y = times(y, y)  # 3
        if bit == "1":  # 4
            y = times(y, phi)  # 4
    w = (2*u1 - u0, u0)  # 5
    return times(w, y)[1]  # 5
## iterative
def u(n):
    a, b = u0, u1  # 1
    for k in range(2, n + 1):  # 2
        a, b = b, a + b  # 3
    return b if n > 0 else a  # 4
## memo
def u(n):  # 1
    if n in T:  # 2
        return T[n]  # 2
    x, y = u(n - 1), u(n - 2)  # 3
    T[n] = x + y  # 4
    return T[n]  # 4
## naive
def u(n):  # 1
    if n <= 1:  # 2
        return u1 if n == 1 else u0  # 2
    x, y = u(n - 1), u(n - 2)  # 3
    return x + y  # 4
##

## memo
T = {0: u0, 1: u1}  # 1
##
show("fibonacci", u(n))
