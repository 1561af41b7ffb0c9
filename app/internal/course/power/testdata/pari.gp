\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, n, m = "") = {
  my(x = if (m === "", if (n, a^n, 1), raised(a, n, m)), k = abs(n));
  say("power", x, "multiplications", if (k == 0 || x === "none", 0, method == "naive", k - 1, exponent(k) + hammingweight(k) - 1));
}
