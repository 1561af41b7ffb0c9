\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(op, a, b, m) = {
  my(inverse = raised(if (op == "inv", a, b), -1, m));
  \\ An expression comes in place of a, and gp has already computed it on classes.
  if (op == "expression", return(say("value", a)));
  say("value", if (op == "inv", inverse, op == "add", reduced(a + b, m), op == "sub", reduced(a - b, m),
    op == "mul", reduced(a * b, m), inverse === "none", inverse, reduced(a * inverse, m)));
}
