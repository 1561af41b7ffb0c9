"""Runs each program of the JSON list on standard input, and writes the list of what they print."""
import contextlib
import io
import json
import signal
import sys


def give_up(*_):
    raise TimeoutError("the program does not end")


signal.signal(signal.SIGVTALRM, give_up)
outputs, endless = [], 0
for program in json.load(sys.stdin):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        signal.setitimer(signal.ITIMER_VIRTUAL, 5 if endless < 2 else 0.2)
        try:
            exec(program, {})
        except Exception as error:
            endless += isinstance(error, TimeoutError)
            print("error =", repr(error))
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    outputs.append(output.getvalue())
json.dump(outputs, sys.stdout)
