"""check as a fuzzer that is left running."""
import json
import os
import pty
import shutil
import subprocess

from tests.support.command import HARNESSES, RAPIDTREE, ROOT, Case, has_known_faults

JSON = ROOT / "examples/grammars/Json.g4"
# It has two crashes, and refuses two other things.
ENGINE = """#!/bin/sh
text=$(cat "$1")
case $text in
  *true*) echo "engine: parse.c:10: read: Assertion \\`truth' failed." >&2; kill -ABRT $$ ;;
  *'[]'*|*'[ ]'*) kill -SEGV $$ ;;
  *null*) echo "$1:1:${#text}: error: unknown word 'null$$'" >&2; exit 1 ;;
  *false*) echo "error: 2 is false" >&2; exit 1 ;;
esac
"""
HARNESS = """import json, sys
for line in sys.stdin:
    text = json.loads(line)["text"]
    reply = {"error": "no nulls, at 7"} if "null" in text else {"answer": ANSWER}
    print(json.dumps(reply), flush=True)
"""


class Campaigns(Case):
    def setUp(self):
        super().setUp()
        self.write("the engine", ENGINE).chmod(0o755)

    def hunt(self, words, status=1):
        return self.rapidtree(f"check --crashes --size 1..9 --extension json {words}", JSON, "--",
                              "./the engine", "{}", status=status)

    def judge(self, answer, words, status=1):
        self.write("harness.py", HARNESS.replace("ANSWER", answer))
        return self.rapidtree(f"check --judge -n 300 --size 1..9 --seed 1 {words}", JSON, "--",
                              "python3", "harness.py", status=status)

    def inputs_in(self, folder):
        return sorted(path.read_text() for path in (self.folder / folder).glob("failure-*/input*"))

    def test_only_crashes_fail_and_the_summary_gives_the_refusals(self):
        done = self.hunt("--seed 1 --keep-going -n 150")
        self.assertCountEqual(done.stdout.split(), ["true", "[]"])
        self.assertRegex(done.stderr, r"\d+% accepted; the most common refusals:\n")
        self.assertRegex(done.stderr, r"  \d+% error: unknown word '...'\n")
        self.assertRegex(done.stderr, r"  \d+% error: N is false\n")

    def test_a_program_that_refuses_all_was_not_checked(self):
        self.assert_refused("nothing was checked", "check --crashes -n 5", JSON, "--", "false")

    def test_any_number_of_jobs_finds_the_same(self):
        one, three = (self.hunt(f"--seed 2 --keep-going -n 150 --jobs {jobs}") for jobs in (1, 3))
        self.assertEqual(one.stdout, three.stdout)
        self.assertEqual(one.stderr.splitlines()[-4:], three.stderr.splitlines()[-4:])

    def test_the_folder_keeps_each_failure_and_a_later_run_goes_on(self):
        self.hunt("--seed 1 -n 60 --out found")
        self.assertEqual(self.inputs_in("found"), ["[]", "true"])
        for failure in (self.folder / "found").glob("failure-*"):
            self.assertIn(self.run_program(failure / "repeat.sh", status=None).returncode,
                          (134, 139, -6, -11))
            self.assertIn("The command ", (failure / "output.txt").read_text())
        later = self.hunt("--seed 1 -n 100 --out found", status=0)
        self.assertIn("going on after the 60 cases", later.stderr)
        self.assertRegex(later.stderr, r"0 failures, \d+ already known in 40 runs")

    def test_shards_are_merged_by_copying(self):
        for shard in (0, 1):
            self.hunt(f"--seed 1 -n 120 --shard {shard}/2 --out part{shard}")
            shutil.copytree(self.folder / f"part{shard}", self.folder / "all", dirs_exist_ok=True)
        self.assertEqual(self.inputs_in("all"), ["[]", "true"])
        self.assertIn("after the 60 cases",
                      self.hunt("--seed 1 -n 120 --shard 1/2 --out all", 0).stderr)

    def test_a_duration_ends_a_run_that_shows_its_progress(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        subprocess.run([RAPIDTREE, "check", JSON, "--crashes", "--duration", "2", "--", "true"],
                       stderr=theirs, check=True, timeout=600)
        self.assertRegex(os.read(ours, 10_000).decode(),
                         r"\r\d+ s, \d+ cases, 100% accepted, 0 failures")

    def test_samples_serve_check_and_coverage(self):
        self.write("tests/a.json", '{"port": 41, "tags": [0]}')
        self.assertEqual(self.lines("check --samples tests -n 2000 --seed 1", JSON, "--", "grep", "-qv",
                                    '"port": *42', status=1), ['{"port":42}'])
        self.assertRegex(self.rapidtree("coverage --samples tests --seed 1", JSON).stdout,
                         r"constructors: (\d+) of \1\n")

    def test_a_harness_serves_a_grammar_whose_least_tree_has_no_text(self):
        grammar = self.write("G.g4", "grammar G; s : (NEWLINE | 'a' NEWLINE (INDENT s DEDENT)?)* ;"
                             "t : NEWLINE INDENT ; NEWLINE : '\\n' ; WS : ' ' -> skip ;")
        self.write("harness.py", HARNESS.replace("ANSWER", "True"))
        done = self.rapidtree("check --judge --start s --size 2..9 -n 20", grammar, "--",
                              "python3", "harness.py")
        self.assertIn("100% accepted", done.stderr)

    def test_one_harness_judges_its_own_property(self):
        answer = '"a truth" if "true" in text else "{" not in text'
        runs = [self.judge(answer, f"--jobs {jobs} --out found{jobs}") for jobs in (1, 2)]
        self.assertEqual(runs[0].stdout, runs[1].stdout)
        self.assertEqual(self.inputs_in("found2"), ["true", "{}"])
        self.assertIn('"got":"a truth"', runs[0].stdout)
        self.assertRegex(runs[0].stderr, r"\d+% no nulls, at N\n")
        self.assertIn("already known", self.judge(answer, "--out found1 --shard 1/2", status=0).stderr)
        self.assertIn("true if your property holds", self.judge("7", "", status=2).stderr)

    def test_the_harnesses_of_the_examples_tell_a_fault_from_a_refusal(self):
        def replies(texts, *command):
            questions = "".join(json.dumps({"text": text}) + "\n" for text in texts)
            done = self.run_program(*command, input=questions,
                                    env={**os.environ, "NODE_PATH": "/usr/share/nodejs"})
            return [json.loads(line).get("answer", "refused") for line in done.stdout.splitlines()]
        self.assertEqual(replies(["x = (1,)", "x ="], "python3", HARNESSES / "python_unparse.py"),
                         [True, "refused"])
        for tool, fault in (("terser", "class a{#a;b(){(1).#a}}"), ("escodegen", "0n.a")):
            got = replies(["f(1)", "f(", fault], "node", HARNESSES / "js_printers.js", tool)
            self.assertEqual(got[:2], [True, "refused"])
            if has_known_faults(tool):
                self.assertIn("invalid output", got[2])
