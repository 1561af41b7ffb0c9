\\ What the lesson must find, according to PARI/GP. An empty field is -1.

results(method, p, q, n, e, x, c) = {
  my(phi, d);
  if (n < 0, n = p * q; phi = eulerphi(p) * eulerphi(q), phi = eulerphi(n));
  d = lift(1 / Mod(e, phi));
  if (x < 0,
    say("n", n, "phi", phi, "d", d, "message", lift(Mod(c, n)^d)),
    say("n", n, "phi", phi, "d", d, "cipher", lift(Mod(x, n)^e)));
}
