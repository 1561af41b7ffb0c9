\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, b, n) = {
  my(q = if (method == "increasing", in(truncate(a / b + O(X^(n + 1)))), quo(a, b)), r = a - b * q);
  say("quotient", element(q), "remainder", element(if (method == "increasing", in(r \ X^(n + 1)), r)));
}
