\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, b, c = "") = {
  my([u, v, d] = relation(a, b), x = "none", y = "none");
  if (c === "", return(say("gcd", d, "u", u, "v", v)));
  if (c == 0, x = y = 0, d != 0 && c % d == 0, x = u * (c \ d); y = v * (c \ d));
  say("gcd", d, "u", u, "v", v, "x", x, "y", y);
}
