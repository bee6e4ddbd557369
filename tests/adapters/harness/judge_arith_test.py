"""check --judge on calculators with planted faults."""
import sys

from tests.support.command import Case

HARNESS = """import json, math, struct, sys
def single(x): return struct.unpack("f", struct.pack("f", x))[0] if abs(x) < 3e38 else math.inf
for line in sys.stdin:
    question = json.loads(line)
    text = question["text"]
    try:
        value = eval(text, {{"math": math, **question["input"]}})
    except ZeroDivisionError:
        value = None
    print(json.dumps({{"answer": {answer}}}), flush=True)
"""


class JudgeArith(Case):
    def judge(self, options, answer, status):
        return self.objects(f"check arith --dialect python --judge --seed 1 -n 200 {options} --",
                            sys.executable, "-S", "-c", HARNESS.format(answer=answer), status=status)

    def test_integers_are_compared_exactly(self):
        options = "--over integers --edges --operators int,neg,add,sub,mul"
        self.judge(options, "value", 0)
        self.judge(options, "float(value) if abs(value) < 2**53 else value", 0)
        for answer in ("value % 2**64", "float(value)"):
            self.judge(options, answer, 1)

    def test_a_wrong_value_is_no_repeat_of_an_undefined_one(self):
        rows = self.judge("--operators div --keep-going",
                          "0 if value is None else abs(value) if '/' in text else value", 1)
        self.assertCountEqual([row["expected"] is None for row in rows], [True, False])

    def test_one_fault_is_one_row_whatever_its_constants(self):
        rows = self.judge("--operators add --keep-going",
                          "value + 1 if max(map(len, text.split())) > 9 else value", 1)
        self.assertEqual(len(rows), 1)

    def test_nan_and_infinity_are_no_value(self):
        for answer in ("math.nan", "-math.inf"):
            self.judge("--operators div", f"{answer} if value is None else value", 0)

    def test_a_tolerance_allows_for_floats_and_still_finds_a_fault(self):
        self.judge("--operators add,sub,mul", "single(value)", 1)
        self.judge("--operators add,sub,mul --tolerance 1e-6", "single(value)", 0)
        self.judge("--operators add,sub,mul --tolerance 1e-6", "single(value) * 1.001", 1)
        self.assert_refused("needs --judge", "check arith --tolerance 0.1 -- true")
        self.assert_refused("below 1", "check arith --judge --tolerance x -- true")
