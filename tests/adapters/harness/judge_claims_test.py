"""check --judge on harnesses that reply with a rewritten text, or with satisfiability."""
import json
import sys

from tests.support.command import Case

HARNESS = """import json, sys
for line in sys.stdin:
    text = json.loads(line)["text"]
    print(json.dumps({reply}), flush=True)
"""


class JudgeClaims(Case):
    def run_judge(self, options, reply, status):
        return self.rapidtree(f"check {options} --judge --seed 1 -n 200 --", sys.executable, "-S", "-c",
                              HARNESS.format(reply=reply), status=status)

    def failure(self, options, reply):
        return json.loads(self.run_judge(options, reply, 1).stdout)

    def test_a_right_rewrite_passes(self):
        for options, text in (("regex", "f'(?:{text})|(?:{text})'"), ("ltl", "f'!!({text})'"),
                              ("ltl --finite", "f'({text}) & ({text})'"),
                              ("arith --defined", "f'({text}) * 3 / 3'"),
                              ("arith --defined --over integers", "f'-(-({text}))'")):
            with self.subTest(options):
                self.assertRegex(self.run_judge(options, f"{{'text': {text}}}", 0).stderr,
                                 r"\d\d\d cases, 0 skipped, 0 given up, 0 failures")

    def test_a_wrong_rewrite_is_shrunk_and_has_a_witness(self):
        row = self.failure("regex", "{'text': text.replace('+', '*')}")
        self.assertEqual((row["text"], row["input"], row["expected"]), ("a+", "", None))
        self.assertEqual(row["got"], {"rewritten": "a*", "answer": [[0, 0]]})
        row = self.failure("ltl", "{'text': text.replace('G', 'F')}")
        self.assertEqual((row["text"], row["expected"], row["got"]["answer"]), ("G p0", False, True))
        row = self.failure("arith --defined", "{'text': text.replace('abs', '')}")
        self.assertEqual(row["text"], "abs(x)")
        self.assertLess(row["input"]["x"], 0)

    def test_a_rewrite_that_is_defined_more_often_is_no_failure(self):
        self.run_judge("arith --operators div --size 3", "{'text': text.replace('x / x', '1')}", 0)

    def test_satisfiability(self):
        row = self.failure("ltl", "{'satisfiable': False}")
        self.assertEqual((row["text"], row["expected"]), ("p0", {"satisfiable": True}))
        row = self.failure("ltl", "{'satisfiable': True}")
        self.assertEqual((row["expected"], row["input"]), ({"satisfiable": False}, None))
        self.run_judge("ltl --operators and,or,until,always", "{'satisfiable': True}", 0)

    def test_an_unreadable_reply_is_shown_and_accuses_nobody(self):
        for wrong, cause in (("text + ' +'", "cannot read"), ("'zoo'", "neither a variable")):
            reply = f"{{'text': {wrong} if 'sin' in text else text}}"
            done = self.run_judge("arith --defined", reply, 0)
            self.assertIn(cause, done.stderr)
            self.assertRegex(done.stderr, r"\d+ unreadable, 0 failures")

    def test_a_run_in_which_no_reply_is_readable_has_checked_nothing(self):
        self.assertIn("cannot read", self.run_judge("ltl", "{'text': '(('}", 2).stderr)

    def test_known_failures_are_read_back(self):
        for options, reply in (("regex", "{'text': text.replace('+', '*')}"),
                               ("ltl --size 1..4", "{'satisfiable': True}")):
            self.write("known", self.run_judge(options + " --keep-going", reply, 1).stdout)
            self.run_judge(options + " --known known", reply, 0)
