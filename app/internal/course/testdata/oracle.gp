\\ What each lesson must find, by PARI/GP's own functions wherever it has them.
\\ Each lesson's function prints one line of name=value, spelled like data-value.
\\ The global `one` is 1 in Z, and the polynomial 1 in Q[X] or F_p[X].

ispoly() = type(one) == "t_POL";
in(x) = if (ispoly(), Pol(x * one, X), x);
normal(x) = if (x == 0, x, ispoly(), x / pollead(x), abs(x));
isunit(x) = if (ispoly(), x != 0 && poldegree(x) == 0, abs(x) == 1);
pgcd(a, b) = normal(in(gcd(a, b)));

joined(v) = strjoin([Str(x) | x <- v], ",");
spell(x) = if (type(x) == "t_STR", x, type(x) == "t_VEC", joined(x), x == 0, "0", type(x) == "t_POL", joined(Vecrev(lift(x))), Str(lift(x)));
say(pairs[..]) = print(strjoin([Str(pairs[i], "=", spell(pairs[i + 1])) | i <- [1..#pairs], i % 2], " "));

classic(a, b) = my(n = 0); if (!ispoly(), [a, b] = abs([a, b])); while (b != 0, [a, b] = [b, in(a % b)]; n++); n;
centred(a, b) = my(n = 0); [a, b] = abs([a, b]); while (b, [a, b] = [b, centerlift(Mod(a, abs(b)))]; n++); n;
halvings(a, b) = {
  my(n = 0, u, v);
  if (a * b == 0, return(0));
  [u, v] = abs([a, b]) / 2^valuation(gcd(a, b), 2);
  if (v % 2 == 0, [u, v] = [v, u]);
  while (u != v, n++; [u, v] = if (u % 2 == 0, [u / 2, v], u > v, [(u - v) / 2, v], [(v - u) / 2, u]));
  n;
}

lesson_euclid(method, a, b) = {
  my(d = pgcd(a, b));
  if (method == "classic", say("gcd", d, "divisions", classic(a, b)),
      method == "centred", say("gcd", d, "divisions", centred(a, b)),
      method == "binary", say("gcd", d, "iterations", halvings(a, b)),
      method == "compare", say("gcd", d, "divisions", classic(a, b), "centred", centred(a, b), "iterations", halvings(a, b)));
}

\\ In K[X], gcdext scales its result freely: the course's pair has a monic gcd and deg u < deg(b/d).
relation(a, b) = {
  my(u, v, d);
  if (!ispoly(), [u, v, d] = gcdext(abs(a), abs(b)); return([u * sign(a), v * sign(b), d]));
  if (b == 0, return(if (a == 0, [0, 0, 0], [in(1 / pollead(a)), 0, normal(a)])));
  if (a % b == 0, return([0, in(1 / pollead(b)), normal(b)]));
  [u, v, d] = gcdext(a, b);
  u = in(u / pollead(in(d))); d = normal(in(d)); u = in(u % in(b \ d));
  [u, in((d - a * u) \ b), d];
}

lesson_matrix(method, a, b) = my([u, v, d] = relation(a, b)); say("gcd", d, "u", u, "v", v);

lesson_bezout(method, a, b, c = "") = {
  my([u, v, d] = relation(a, b), x = "none", y = "none");
  if (c === "", return(lesson_matrix(method, a, b)));
  if (c == 0, x = y = 0, d != 0 && c % d == 0, x = u * (c \ d); y = v * (c \ d));
  say("gcd", d, "u", u, "v", v, "x", x, "y", y);
}

reduced(x, m) = if (isunit(m), 0, in(x % m));
raised(a, n, m) = if (isunit(m), 0, n == 0, 1, n < 0 && !isunit(pgcd(a, m)), "none", a % m == 0, 0, in(lift(Mod(a, m)^n)));

lesson_inverse(method, a, m) = {
  my(q = if (a % m, contfrac(m / (a % m)), []), r = [m, a % m], s = [1]);
  for (i = 2, #q, r = concat(r, r[i - 1] % r[i]));
  if (#q, s = concat(s, contfracpnqn(q, #q - 1)[1, ]));
  say("inverse", raised(a, -1, m), "q", q, "r", r[1..#q + 1], "s", s);
}

lesson_fraction(method, a, b) = say("quotients", contfrac(a / b));
lesson_division(method, a, b) = my(qr = divrem(a, b)); say("quotient", qr[1], "remainder", qr[2]);

\\ Operands of width w split at ⌈w/2⌉. A sum that carries is one digit wider, and a leaf counts for w².
leaves(x, y, w, base, cutoff, method) = {
  my(h = ceil(w / 2), B = base^h, a, b, c, d, l, r);
  if (w <= cutoff, return(w^2));
  [a, b, c, d] = [x \ B, x % B, y \ B, y % B];
  [l, r] = if (method == "sum", [a + b, c + d], abs([a - b, c - d]));
  leaves(a, c, w - h, base, cutoff, method) + leaves(b, d, h, base, cutoff, method) + leaves(l, r, h + (max(l, r) >= B), base, cutoff, method);
}

lesson_karatsuba(method, a, b, cutoff, base = 2) = {
  my(n = if (ispoly(),
    leaves(0, 0, 1 + max(0, max(poldegree(a), poldegree(b))), base, cutoff, method),
    leaves(abs(a), abs(b), max(1, #digits(max(abs(a), abs(b)), base)), base, cutoff, method)));
  say("product", a * b, "multiplications", n);
}

lesson_power(method, a, n, m = "") = {
  my(x = if (m === "", if (n, a^n, 1), raised(a, n, m)), k = abs(n));
  say("power", x, "multiplications", if (k == 0 || x === "none", 0, method == "naive", k - 1, exponent(k) + hammingweight(k) - 1));
}

lesson_fibonacci(method, n) = {
  if (method == "naive", say("fibonacci", fibonacci(n), "calls", 2 * fibonacci(n + 1) - 1),
      method == "memo", say("fibonacci", fibonacci(n), "calls", max(1, 2 * n - 1)),
      say("fibonacci", fibonacci(n)));
}

lesson_modular(op, a, b, m) = {
  my(inverse = raised(if (op == "inv", a, b), -1, m));
  say("value", if (op == "inv", inverse, op == "add", reduced(a + b, m), op == "sub", reduced(a - b, m),
    op == "mul", reduced(a * b, m), inverse === "none", inverse, reduced(a * inverse, m)));
}

lesson_crt(method, r, m) = {
  my(system = [Mod(r[i], normal(m[i])) | i <- [1..#m], !isunit(m[i])], x);
  if (#system == 0, return(say("x", 0, "modulus", 1)));
  x = iferr(chinese(system), failure, "none", errname(failure) == "e_OP");
  if (x === "none", say("x", x, "modulus", x), say("x", in(lift(x)), "modulus", normal(x.mod)));
}
