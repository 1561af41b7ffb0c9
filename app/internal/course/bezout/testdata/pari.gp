\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

\\ The number of solutions of ax + by = c in natural numbers, given that it has one in integers. They are counted by a search.
naturals(a, b, c) = {
  if (a * b < 0 || (a == 0 && b * c >= 0) || (b == 0 && a * c >= 0), return("infinite"));
  if (a * b == 0, return(0));
  sum(x = 0, c \ a, (c - a * x) % b == 0 && (c - a * x) / b >= 0);
}

results(method, a, b, c = "", natural = 0) = {
  my([u, v, d] = relation(a, b), solved, x = "none", y = "none");
  if (c === "", return(say("gcd", element(d), "u", element(u), "v", element(v))));
  solved = c == 0 || (d != 0 && quo(c, d) * d == c);
  if (solved, my(times = if (c == 0, 0, quo(c, d))); x = element(u * times); y = element(v * times));
  if (natural, return(say("gcd", d, "u", u, "v", v, "x", x, "y", y, "count", if (solved, naturals(a, b, c), 0))));
  say("gcd", element(d), "u", element(u), "v", element(v), "x", x, "y", y);
}
