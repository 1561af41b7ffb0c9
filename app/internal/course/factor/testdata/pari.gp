\\ What the lesson must find, according to PARI/GP, which factors n in full.
\\ Two or more prime factors above 10^6 are out of the lesson's reach: their product is its rest.

results(method, n) = {
  my(F = factor(n), small = [j | j <- [1..#F~], F[j, 1] <= 10^6], rest = n / prod(i = 1, #small, F[i, 1]^F[i, 2]));
  if (bigomega(rest) < 2,
    say("primes", F[, 1]~, "exponents", F[, 2]~, "divisors", numdiv(n), "phi", eulerphi(n)),
    say("primes", [F[j, 1] | j <- small], "exponents", [F[j, 2] | j <- small], "divisors", "none", "phi", "none", "rest", rest));
}
