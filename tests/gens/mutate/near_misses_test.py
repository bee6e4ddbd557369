"""No real engine accepts a near miss, so none is accused wrongly."""
import sys

from tests.support.command import BUILD, CXX_ENGINES, HARNESSES, Case

MISSES = 20_000
CALCULATORS = BUILD / "examples/calculator_harness"
# It only compiles, since a text that is valid may still fail to run.
PYTHON = """import json, sys
for line in sys.stdin:
    try:
        compile(json.loads(line)["text"], "", "eval")
        print('{"answer": 0}', flush=True)
    except SyntaxError:
        print('{"error": ""}', flush=True)
"""


class NearMisses(Case):
    def all_are_refused(self, language, *harness):
        for size in ("1..6", "1..30"):
            done = self.rapidtree(f"check {language} --near-misses --judge --keep-going --timeout 30 "
                                  f"--size {size} --seed 1 -n {MISSES // 2} --", *harness)
            self.assertIn(f"{MISSES // 2} cases, 0 skipped, 0 given up, 0 failures", done.stderr)

    def test_regexes(self):
        for dialect, harness in {"ecmascript": ["node", HARNESSES / "javascript.js"],
                                 "python": [sys.executable, "-Wignore", HARNESSES / "python_re.py"],
                                 "pcre2": [CXX_ENGINES, "pcre2"],
                                 "re2": [CXX_ENGINES, "re2"],
                                 "posix": [CXX_ENGINES, "glibc"]}.items():
            with self.subTest(dialect):
                self.all_are_refused(f"regex --full --dialect {dialect}", *harness)

    def test_arithmetic(self):
        for dialect, harness in {"python": [sys.executable, "-Wignore", "-c", PYTHON],
                                 "python --over integers": [sys.executable, "-Wignore", "-c", PYTHON],
                                 "muparser": [CALCULATORS, "muparser"],
                                 "smtlib": [CALCULATORS, "z3"]}.items():
            with self.subTest(dialect):
                self.all_are_refused(f"arith --full --dialect {dialect}", *harness)

    def test_lbt(self):
        self.rapidtree("check ltl --dialect lbt --near-misses --size 1..8 --seed 1 -n 300 -- lbt")
