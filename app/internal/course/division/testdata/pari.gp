\\ What the lesson must find, according to PARI/GP. lesson/paritest/common.gp has the shared functions.

results(method, a, b) = my(qr = divrem(a, b)); say("quotient", qr[1], "remainder", qr[2]);
