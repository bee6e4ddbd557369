"""Python's re: rapidtree check regex --full --dialect python --judge -- python3 python_re.py"""
import json
import re
import sys

for line in sys.stdin:
    question = json.loads(line)
    reply: dict[str, object]
    try:
        flags = 0 if re.match(r"\(\?[imsx]*u", question["text"]) else re.ASCII
        match = re.search(question["text"], question["input"], flags)
        spans = match and [span if span[0] >= 0 else None for span in match.regs]
        reply = {"answer": spans, "units": "code-points"}
    except re.error as error:
        reply = {"error": str(error)}
    print(json.dumps(reply), flush=True)
