"""A function of SymPy, such as simplify or expand, as a rewriter of arithmetic."""
import importlib
import json
import sys

sympy = importlib.import_module("sympy")  # which has no types to check
rewrite = getattr(sympy, sys.argv[1])
variables = {name: sympy.Symbol(name, real=True) for name in "xyz"}

for line in sys.stdin:
    try:
        reply = {"text": str(rewrite(sympy.sympify(json.loads(line)["text"], variables)))}
    except Exception as error:  # any at all is a refusal
        reply = {"error": type(error).__name__}
    print(json.dumps(reply), flush=True)
