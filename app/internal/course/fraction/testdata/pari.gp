\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, b, quotients) = {
  my(last = contfracpnqn(quotients));
  if (method == "expand", say("quotients", contfrac(a / b)), say("numerator", last[1, 1], "denominator", last[2, 1]));
}
