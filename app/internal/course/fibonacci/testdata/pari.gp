\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, n, u0, u1) = {
  my(u = fibonacci(n - 1) * u0 + fibonacci(n) * u1);
  if (method == "naive", say("fibonacci", u, "calls", 2 * fibonacci(n + 1) - 1),
      method == "memo", say("fibonacci", u, "calls", max(1, 2 * n - 1)),
      say("fibonacci", u));
}
