\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, P, m) = {
  my(found, step, least);
  if (poldegree(P, x) > 1,
    found = [k | k <- [0..m - 1], subst(P, x, k) % m == 0];
    return(say("solutions", if (#found, found, "none"))));
  found = matsolvemod(Mat(polcoef(P, 1, x)), [m]~, [-polcoef(P, 0, x)]~, 1);
  if (found === 0, return(say("x", "none", "modulus", "none", "solutions", "none")));
  step = abs(found[2][1, 1]); least = found[1][1] % step;
  if (m / step > 10^6, say("x", least, "modulus", step),
    say("x", least, "modulus", step, "solutions", vector(m / step, k, least + (k - 1) * step)));
}
