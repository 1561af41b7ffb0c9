## expand
def expand(a, b):
    r0, r1 = (a, b) if b > 0 else (-a, -b)  # 1
    qs, hs, ks = [], [1], [0]  # 1
    while r1 != 0:  # 2
        q, r2 = divmod(r0, r1)  # 3
        r0, r1 = r1, r2  # 3
        qs.append(q)  # 3
        if len(qs) == 1:  # 4
            hs.append(q)  # 4
            ks.append(1)  # 4
        else:  # 5
            hs.append(q*hs[-1] + hs[-2])  # 5
            ks.append(q*ks[-1] + ks[-2])  # 5
    return qs  # 6

show("quotients", expand(a, b))
## evaluate
def evaluate(qs):
    hs, ks = [1, qs[0]], [0, 1]  # 1
    for q in qs[1:]:  # 2
        hs.append(q*hs[-1] + hs[-2])  # 3
        ks.append(q*ks[-1] + ks[-2])  # 3
    return hs[-1], ks[-1]  # 4

h, k = evaluate(quotients)
show("numerator", h)
show("denominator", k)
