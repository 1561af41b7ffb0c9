\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, r, m, a) = {
  my(system, x, d);
  for (i = 1, #m,
    d = pgcd(a[i], m[i]);
    if (r[i] % d != 0, return(say("x", "none", "modulus", "none")));
    m[i] = in(m[i] / d);
    r[i] = in(r[i] / d) * raised(in(a[i] / d), -1, m[i]));
  system = [Mod(r[i], normal(m[i])) | i <- [1..#m], !isunit(m[i])];
  if (#system == 0, return(say("x", 0, "modulus", 1)));
  x = iferr(chinese(system), failure, "none", errname(failure) == "e_OP");
  \\ On polynomials, chinese can return a class although the system has none: its answer is checked.
  for (i = 1, #m, if (!(x === "none") && (in(lift(x)) - r[i]) % m[i] != 0, x = "none"));
  if (x === "none", say("x", x, "modulus", x), say("x", in(lift(x)), "modulus", normal(x.mod)));
}
