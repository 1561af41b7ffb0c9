\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, n) = {
  if (method == "naive", say("fibonacci", fibonacci(n), "calls", 2 * fibonacci(n + 1) - 1),
      method == "memo", say("fibonacci", fibonacci(n), "calls", max(1, 2 * n - 1)),
      say("fibonacci", fibonacci(n)));
}
