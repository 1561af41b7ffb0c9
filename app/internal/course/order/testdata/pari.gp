\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, m, n = "") = {
  my(order = if (gcd(a, m) == 1, znorder(Mod(a, m)), "none"));
  if (n === "", return(say("order", order)));
  my(power = raised(a, n, m));
  \\ With a huge exponent, gp may give m itself for a power that is 0 modulo m.
  say("order", order, "power", if (power === m, 0, power));
}
