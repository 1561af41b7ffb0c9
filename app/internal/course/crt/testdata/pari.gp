\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, r, m) = {
  my(system = [Mod(r[i], normal(m[i])) | i <- [1..#m], !isunit(m[i])], x);
  if (#system == 0, return(say("x", 0, "modulus", 1)));
  x = iferr(chinese(system), failure, "none", errname(failure) == "e_OP");
  if (x === "none", say("x", x, "modulus", x), say("x", in(lift(x)), "modulus", normal(x.mod)));
}
