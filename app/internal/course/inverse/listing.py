def inverse(a, m):
    r, q, S = [m, a % m], [None], [1]  # 2 5
    n = 0
    while r[n + 1] != 0:  # 3
        n += 1
        q.append(r[n - 1] // r[n])  # 3
        r.append(r[n - 1] % r[n])  # 3
    S += q[1:2]  # 5
    for i in range(2, n + 1):  # 6
        S.append(q[i] * S[i - 1] + S[i - 2])  # 6
    show("q", q[1:])
    show("r", r[:-1])
    show("s", S)
    if m == 1:  # 1
        return 0  # 1
    if r[n] > 1:  # 4
        return None  # 4
    if n % 2 == 1:  # 7
        return S[n - 1]  # 7
    return (q[n] - 1) * S[n - 1] + S[n - 2]  # 8

show("inverse", inverse(a, m))
