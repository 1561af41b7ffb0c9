\\ What the lessons' checks share. Each lesson's testdata/pari.gp says what the lesson must find,
\\ by PARI/GP's own functions wherever it has them.
\\ The global `one` is 1 in Z and Z[i], and the polynomial 1 in Q[X] or F_p[X]. The global `gaussian` is true in Z[i].

ispoly() = type(one) == "t_POL";
in(x) = if (ispoly(), Pol(x * one, X), x);
normal(x) = if (x == 0, x, ispoly(), x / pollead(x), gaussian, [y | y <- x * powers(I, 3), real(y) > 0 && imag(y) >= 0][1], abs(x));
\\ The quotient of the course's division. In Z[i], each part goes to the nearest integer, and down on a tie.
quo(a, b) = if (gaussian, ceil(real(a / b) - 1/2) + I * ceil(imag(a / b) - 1/2), in(a \ b));
isunit(x) = if (ispoly(), x != 0 && poldegree(x) == 0, norm(x) == 1);
pgcd(a, b) = normal(in(gcd(a, b)));

joined(v) = strjoin([Str(x) | x <- v], ",");
spell(x) = if (type(x) == "t_STR", x, type(x) == "t_VEC", joined(x), x == 0, "0", type(x) == "t_POL", joined(Vecrev(lift(x))), Str(lift(x)));
\\ element(x) marks a result as an element of the ring, which in Z[i] is spelled by its two parts.
element(x) = if (gaussian && type(x) != "t_STR", [real(x), imag(x)], x);
\\ say("u", 1, "v", -2) prints the line "u=1 v=-2". Values are spelled like data-value.
say(pairs[..]) = print(strjoin([Str(pairs[i], "=", spell(pairs[i + 1])) | i <- [1..#pairs], i % 2], " "));

\\ Bézout's identity au + bv = d, as [u, v, d].
\\ In K[X], gcdext scales its result freely: the course's pair has a monic gcd and deg u < deg(b/d).
relation(a, b) = {
  my(u, v, d);
  \\ In Z[i], where gp has no gcdext, the pair is that of the algorithm, and gp's own gcd checks it.
  if (gaussian,
    my(rows = [1, 0, a; 0, 1, b]);
    while (rows[2, 3], rows = [0, 1; 1, -quo(rows[1, 3], rows[2, 3])] * rows);
    return(if (rows[1, 3], rows[1, ] * pgcd(a, b) / rows[1, 3], [0, 0, 0])));
  if (!ispoly(), [u, v, d] = gcdext(abs(a), abs(b)); return([u * sign(a), v * sign(b), d]));
  if (b == 0, return(if (a == 0, [0, 0, 0], [in(1 / pollead(a)), 0, normal(a)])));
  if (a % b == 0, return([0, in(1 / pollead(b)), normal(b)]));
  [u, v, d] = gcdext(a, b);
  u = in(u / pollead(in(d))); d = normal(in(d)); u = in(u % in(b \ d));
  [u, in((d - a * u) \ b), d];
}

\\ A class modulo m, and a power of one.
reduced(x, m) = if (isunit(m), 0, in(x % m));
raised(a, n, m) = if (isunit(m), 0, n == 0, 1, n < 0 && !isunit(pgcd(a, m)), "none", a % m == 0, 0, in(lift(Mod(a, m)^n)));
