"""The property: ast.unparse writes a text that has the same tree. Nothing is run."""
import ast
import json
import sys
import warnings

warnings.simplefilter("ignore")


def reply_to(text: str) -> dict[str, object]:
    try:
        tree = ast.parse(text)
        compile(tree, "text", "exec")
    except (SyntaxError, ValueError) as error:
        return {"error": str(error)}
    try:
        return {"answer": ast.dump(ast.parse(ast.unparse(tree))) == ast.dump(tree)}
    except (SyntaxError, ValueError) as error:
        return {"answer": type(error).__name__}


for line in sys.stdin:
    print(json.dumps(reply_to(json.loads(line)["text"])), flush=True)
