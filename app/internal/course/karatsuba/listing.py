def karatsuba(x, y, n):  # 1
    if n <= cutoff:  # 2
        return x * y  # 2
    m = (n + 1) // 2  # 3
    a, b = divmod(x, B**m)  # 3
    c, d = divmod(y, B**m)  # 3
    ac = karatsuba(a, c, n - m)  # 4
    bd = karatsuba(b, d, m)  # 4
## carry Z
    alpha, s = divmod(a + b, B**m)  # 5
    beta, t = divmod(c + d, B**m)  # 5
    N = karatsuba(s, t, m)  # 6
    N += (alpha*t + beta*s) * B**m  # 6
    N += alpha*beta * B**(2*m)  # 6
## sum Z
    s, t = a + b, c + d  # 5
    w = m + 1 if max(s, t) >= B**m else m  # 6
    N = karatsuba(s, t, w)  # 6
## sum,carry KX
    s, t = a + b, c + d  # 5
## difference
    s, t = a - b, c - d  # 5
## difference Z
    N = karatsuba(abs(s), abs(t), m)  # 6
    N = unit(s) * unit(t) * N  # 6
## KX
    N = karatsuba(s, t, m)  # 6
## !difference
    M = N - ac - bd  # 7
## difference
    M = ac + bd - N  # 7
##
    return ac * B**(2*m) + M * B**m + bd  # 8

## Z
B, x, y, n = base, abs(a), abs(b), 1
while B**n <= max(x, y):
    n += 1
sign = unit(a) * unit(b)
show("product", sign * karatsuba(x, y, n))
## KX
B = poly(X)
n = 1 + max(0, a.degree(), b.degree())
show("product", karatsuba(a, b, int(n)))
