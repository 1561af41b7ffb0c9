def power(a, k, m):
    if k == 0:
        return 1
    y = power(a, k // 2, m)
    return y * y * a**(k % 2) % m

def inverse(a, m):
    r, s, u, v = m, a, 0, 1
    while s != 0:
        k = r // s
        r, s, u, v = s, r - k*s, v, u - k*v
    return u % m

## !p=
p = 2
while n % p != 0:  # 1
    p += 1  # 1
q = n // p  # 1
## p=
n = p * q  # 1
##
phi = (p - 1) * (q - 1)  # 2
d = inverse(e, phi)  # 3
show("n", n)
show("phi", phi)
show("d", d)
## x=
c = power(x, e, n)  # 4
show("cipher", c)
## x=,c=
x = power(c, d, n)  # 5
dp = d % (p - 1) or 1  # 6
dq = d % (q - 1) or 1  # 6
xp, xq = power(c, dp, p), power(c, dq, q)  # 7
k = (xq - xp) * inverse(p, q) % q  # 8
assert xp + k * p == x  # 8
## !x= c=
show("message", x)
