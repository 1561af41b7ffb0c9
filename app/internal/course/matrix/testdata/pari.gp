\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, b) = my([u, v, d] = relation(a, b)); say("gcd", element(d), "u", element(u), "v", element(v));
