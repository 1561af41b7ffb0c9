\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

\\ Operands of width w split at ⌈w/2⌉. A sum that carries is one digit wider, unless its carry is set aside, and a leaf counts for w².
leaves(x, y, w, base, cutoff, method) = {
  my(h = ceil(w / 2), B = base^h, a, b, c, d, l, r);
  if (w <= cutoff, return(w^2));
  [a, b, c, d] = [x \ B, x % B, y \ B, y % B];
  [l, r] = if (method == "sum", [a + b, c + d], method == "carry", [a + b, c + d] % B, abs([a - b, c - d]));
  leaves(a, c, w - h, base, cutoff, method) + leaves(b, d, h, base, cutoff, method) + leaves(l, r, h + (max(l, r) >= B), base, cutoff, method);
}

results(method, a, b, cutoff, base = 2) = {
  my(n = if (ispoly(),
    leaves(0, 0, 1 + max(0, max(poldegree(a), poldegree(b))), base, cutoff, method),
    leaves(abs(a), abs(b), max(1, #digits(max(abs(a), abs(b)), base)), base, cutoff, method)));
  say("product", a * b, "multiplications", n);
}
