\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, m) = {
  my(q = if (a % m, contfrac(m / (a % m)), []), r = [m, a % m], s = [1]);
  for (i = 2, #q, r = concat(r, r[i - 1] % r[i]));
  if (#q, s = concat(s, contfracpnqn(q, #q - 1)[1, ]));
  say("inverse", raised(a, -1, m), "q", q, "r", r[1..#q + 1], "s", s);
}
