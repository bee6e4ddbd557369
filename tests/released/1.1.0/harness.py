"""A harness with planted faults. Each argument switches one on."""
import json
import os
import re
import sys

for line in sys.stdin:
    question = json.loads(line)
    text = question["text"]
    try:
        match = re.search(text, question["input"])
        reply = {"answer": match and [match.span()], "units": "code-points"}
    except re.error as error:
        reply = {"answer": None} if "lenient" in sys.argv and "(" in text else {"error": str(error)}
    if "refuse" in sys.argv and "*" in text:
        reply = {"error": "no stars"}
    elif "abort" in sys.argv and "|" in text:
        os.abort()
    elif "raise" in sys.argv and "+" in text:
        raise KeyError(text)
    elif "wrong" in sys.argv and text.endswith("?"):
        reply = {"answer": None}
    elif "skip" in sys.argv and "b" in text:
        reply = {"skip": "no b"}
    print(json.dumps(reply), flush=True)
