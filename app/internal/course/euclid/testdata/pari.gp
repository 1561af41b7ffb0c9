\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

classic(a, b) = my(n = 0); if (!ispoly() && !gaussian, [a, b] = abs([a, b])); while (b != 0, [a, b] = [b, in(a - b * quo(a, b))]; n++); n;
centred(a, b) = my(n = 0); [a, b] = abs([a, b]); while (b, [a, b] = [b, centerlift(Mod(a, abs(b)))]; n++); n;
halvings(a, b) = {
  my(n = 0, u, v);
  if (a * b == 0, return(0));
  [u, v] = abs([a, b]) / 2^valuation(gcd(a, b), 2);
  if (v % 2 == 0, [u, v] = [v, u]);
  while (u != v, n++; [u, v] = if (u % 2 == 0, [u / 2, v], u > v, [(u - v) / 2, v], [(v - u) / 2, u]));
  n;
}

results(method, a, b, more) = {
  my(d = a, m = a, n = [0, 0, 0]);
  foreach(concat([b], more), c,
    n += [classic(d, c), if (method == "classic", 0, centred(d, c)), if (method == "classic", 0, halvings(d, c))];
    d = pgcd(d, c);
    m = if (m * c == 0, 0, normal(in(lcm(m, c)))));
  [d, m] = [element(d), element(m)];
  if (method == "classic", say("gcd", d, "lcm", m, "divisions", n[1]),
      method == "centred", say("gcd", d, "lcm", m, "divisions", n[2]),
      method == "binary", say("gcd", d, "lcm", m, "iterations", n[3]),
      method == "compare", say("gcd", d, "lcm", m, "divisions", n[1], "centred", n[2], "iterations", n[3]));
}
