\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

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

results(method, a, b) = {
  my(d = pgcd(a, b));
  if (method == "classic", say("gcd", d, "divisions", classic(a, b)),
      method == "centred", say("gcd", d, "divisions", centred(a, b)),
      method == "binary", say("gcd", d, "iterations", halvings(a, b)),
      method == "compare", say("gcd", d, "divisions", classic(a, b), "centred", centred(a, b), "iterations", halvings(a, b)));
}
