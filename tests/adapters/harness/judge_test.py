"""check --judge, --compare, --keep-going and --near-misses, on harnesses with planted faults."""
import json
import sys

from tests.support.command import RAPIDTREE, Case

HARNESS = """import json, os, re, sys, time
for line in sys.stdin:
    question = json.loads(line)
    text, given = question["text"], question.get("input", "")
    try:
        match = re.search(text, given)
        reply = {{"answer": match and [match.span()], "units": "code-points"}}
    except re.error as error:
        reply = {{"error": str(error)}}
    {fault}
    print(json.dumps(reply), flush={flush})
"""
JUDGE = "check regex --dialect python --seed 1 -n 300 --size 1..8 --judge"


class Judge(Case):
    def harness(self, fault="pass", flush=True):
        path = self.folder / f"harness{len(list(self.folder.iterdir()))}.py"
        path.write_text(HARNESS.format(fault=fault, flush=flush))
        return ["--", sys.executable, "-E", "-S", path]

    def failures(self, fault, options=""):
        return self.objects(f"{JUDGE} {options}", *self.harness(fault), status=1)

    def test_a_right_harness_may_say_less(self):
        for fault in ("pass", 'reply = {"answer": match is not None}'):
            done = self.rapidtree(JUDGE + " --alphabet aé😀", *self.harness(fault))
            self.assertIn("2400 cases, 0 skipped, 0 given up, 0 failures", done.stderr)

    def test_a_wrong_answer_is_shrunk_with_its_input(self):
        failures = self.failures('if "+" in text and "b" in given: reply["answer"] = not match')
        self.assertEqual([(each["text"][-1], each["input"]) for each in failures], [("+", "b")])
        self.assertEqual(list(failures[0]), ["text", "input", "expected", "got"])

    def test_a_refusal_a_crash_and_a_hang_are_failures(self):
        for fault, said in {'reply = {"error": "no"}': "no", "os.abort()": "signal 6",
                            "time.sleep(99)": "timed out"}.items():
            failure, = self.failures(f'if text.startswith("b*"): {fault}', "--timeout 0.4")
            self.assertEqual(failure["text"], "b*")
            self.assertIn(said, json.dumps(failure["got"]))

    def test_skips_are_counted_and_cannot_be_all(self):
        done = self.rapidtree(JUDGE, *self.harness('if "*" in text: reply = {"skip": "stars"}'))
        self.assertRegex(done.stderr, r"2400 cases, [1-9]\d* skipped")
        self.assert_refused("nothing was checked", JUDGE, *self.harness('reply = {"skip": "all"}'))

    def test_a_malformed_or_missing_reply_is_explained(self):
        self.assert_refused("hello", JUDGE, *self.harness('reply = "hello"'))
        self.assert_refused("flush", JUDGE + " --timeout 0.3", *self.harness(flush=False))

    def test_keep_going_lists_each_fault_once_and_can_skip_them(self):
        stars = 'if "*" in text: reply = {"error": "star"}'
        both = stars + '\n    if "|" in text: os.abort()'
        # Each crash is shrunk, and each of its steps starts the harness again, so the run is short.
        run = JUDGE.replace("-n 300", "-n 40") + " --keep-going"
        found = self.objects(run, *self.harness(both), status=1)
        self.assertEqual(sorted(each["text"] for each in found), ["a*", "a|a"])
        known = json.dumps(self.failures(stars)[0]) + "\r\n\r\n"
        self.write("known", known.encode("utf-16"))
        self.rapidtree(JUDGE + " --known known", *self.harness(stars))
        self.assertEqual(self.failures(both, "--known known")[0]["text"], "a|a")
        self.write("known", known + "{}")
        self.assert_refused("line 3", JUDGE + " --known known", *self.harness())

    def test_two_harnesses_or_commands_are_compared(self):
        wrong = self.harness('if "?" in text and "(?" not in text: reply = {"answer": None}')
        failure, = self.objects(JUDGE + " --compare", *self.harness(), *wrong, status=1)
        self.assertEqual(failure["text"], "a?")
        self.assertEqual(self.lines("check ltl --seed 1 --compare -- cat -- sed s/U/W/", status=1),
                         ["p0 U p0"])

    def test_near_misses_are_refused_by_our_parser(self):
        for language in ("arith", "ltl", "regex --full"):
            for text in self.lines(f"generate {language} --near-misses --size 1..9 -n 15 --seed 1"):
                self.rapidtree("convert " + language, input=text, status=2)

    def test_a_harness_must_refuse_a_near_miss(self):
        self.rapidtree(JUDGE + " --near-misses", *self.harness())
        lenient = 'if "unbalanced" in reply.get("error", ""): reply = {"answer": None}'
        failure, = self.failures(lenient, "--near-misses")
        self.assertLessEqual(len(failure["text"]), 5)

    def test_a_harness_that_answers_nothing_has_checked_nothing(self):
        refusing = self.harness('reply = {"error": "no such module"}')
        for options, commands in (("", refusing), ("--near-misses", refusing),
                                  ("--compare", refusing * 2)):
            self.assert_refused("no such module", f"{JUDGE} {options}", *commands)

    def test_a_harness_that_is_out_of_step_accuses_nobody(self):
        for banner in ("Engine 1.0 ready", '{"error": "no settings"}'):
            script = f"echo '{banner}'; while read -r line; do sleep 0.05; " + \
                f"""printf '%s\\n' "$line" | {RAPIDTREE} answer regex --dialect python; done"""
            self.assert_refused(banner, JUDGE + " -- sh -c", script)

    def test_a_failure_must_repeat_on_a_fresh_harness(self):
        tired = 'asked = globals().get("asked", 0) + 1\n    if asked > 50: reply["answer"] = not match'
        self.assert_refused("no failure repeated", JUDGE, *self.harness(tired))

    def test_a_known_fault_that_was_fixed_hides_no_other(self):
        self.write("known", json.dumps(self.failures('if "*" in text: reply = {"error": ""}')[0]))
        failure, = self.failures('if "b*" in text: reply = {"error": ""}', "--known known")
        self.assertEqual(failure["text"], "b*")

    def test_a_slow_start_is_waited_for(self):
        _, *command = self.harness()
        self.rapidtree(JUDGE + " --timeout 1 -- sh -c", 'sleep 7; exec "$@"', "sh", *command)

    def test_a_misspelt_key_is_named(self):
        self.assert_refused("did you mean 'units'", JUDGE,
                            *self.harness('reply["unit"] = reply.pop("units")'))

    def test_an_interrupted_shrink_counts_what_it_prints(self):
        stop = 'if "*" in text:\n        if os.path.exists("once"): os.kill(os.getppid(), 15)\n' \
               '        open("once", "w")\n        time.sleep(99)'
        done = self.rapidtree(JUDGE + " --keep-going --timeout 0.3", *self.harness(stop), status=-15)
        self.assertEqual(len(done.stdout.splitlines()), 1)
        self.assertIn("given up, 1 failure", done.stderr)

    def test_two_harnesses_may_order_their_keys_differently(self):
        loop = "while read -r line; do echo '{{\"answer\": {}}}'; done"
        self.write("G.g4", "grammar G; s : 'a'+ EOF ;")
        self.rapidtree("check G.g4 --judge --compare -n 3 -- sh -c", loop.format('{"a": 1, "b": 2}'),
                       "--", "sh", "-c", loop.format('{"b": 2.0, "a": 1}'))
