"""check and reduce tell a crash from a refusal, and never pass a run that tested nothing."""
import sys

from tests.support.command import ROOT, Case

JSON = ROOT / "examples/grammars/Json.g4"
CRASH_ON_LISTS = r'if grep -q "\[.*,.*\]"; then kill -SEGV $$; fi'


class Verdicts(Case):
    def test_a_command_that_accepts_nothing_has_checked_nothing(self):
        self.write("known", "p0\n")
        for options, command in (("--near-misses", [sys.executable, "nosuch.py"]),
                                 ("--match boom", ["false"]),
                                 ("--known known", ["false"]),
                                 ("--compare", ["false", "--", "sh", "-c", "exit 3"]),
                                 ("--compare --near-misses", ["false", "--", "false"])):
            with self.subTest(options):
                self.assert_refused("nothing was checked", f"check ltl -n 5 --seed 1 {options} --",
                                    *command)
        self.rapidtree("check -n 20 --near-misses --seed 1", JSON, "--", sys.executable, "-S", "-c",
                       "import json, sys; json.load(sys.stdin)")

    def test_a_sanitizer_report_is_a_failure_whatever_the_status(self):
        self.write("t.c", "int main(void) { volatile int most = 2147483647; return most + 1; }")
        for recovery in ("-fsanitize-recover=all", "-fno-sanitize-recover=all"):
            self.run_program("gcc", "-fsanitize=undefined", recovery, "t.c", "-o", "t")
            for options in ("", "--near-misses", "--match boom"):
                done = self.rapidtree(f"check arith -n 3 --seed 1 {options} -- ./t", status=1)
                self.assertIn("runtime error); reducing", done.stderr)

    def test_a_crash_behind_a_shell_is_no_refusal(self):
        done = self.rapidtree("check ltl --near-misses --seed 1 -- sh -c",
                              "sh -c 'kill -SEGV $$'; exit $?", status=1)
        self.assertIn("status 139", done.stderr)

    def test_match_never_hides_a_crash(self):
        script = 'case $(cat) in *U*) kill -SEGV $$;; *X*) echo syntax error; exit 1;; esac'
        self.assertEqual(self.lines("check ltl --seed 1 --match boom -- sh -c", script, status=1),
                         ["p0 U p0"])
        self.write("in", "a U b\n")
        self.assert_refused("signal 11", "reduce ltl in --match boom -- sh -c", script)

    def test_a_known_failure_is_one_that_fails_in_the_same_way(self):
        self.write("known", "[]\n")
        check = f"check {JSON} --seed 1 --size 3..8 --known known -- sh -c"
        done = self.rapidtree(check, CRASH_ON_LISTS, status=1)
        self.assertIn("1 known that no longer fail", done.stderr)
        self.rapidtree(check, 'case $(cat) in \\[*,*) kill -SEGV $$;; *\\[*) exit 1;; esac', status=1)
        self.write("known", done.stdout)
        self.rapidtree(check, CRASH_ON_LISTS)

    def test_what_a_run_printed_is_known_to_the_next(self):
        self.write("Rows.g4", "grammar Rows; file : row+ EOF ; row : F (',' F)* '\\n' ; F : [a-z]+ ;")
        for script in ("! grep -q ,", "test $(wc -l) -lt 2"):
            check = "check Rows.g4 --seed 1 -n 40 --size 2..8 --keep-going"
            printed = self.rapidtree(check + " -- sh -c", script, status=1).stdout
            for content in (printed, printed.replace("\n", "\r\n").encode("utf-16")):
                self.write("known", content)
                self.rapidtree(check + " --known known -- sh -c", script)
        self.write("known", "a\n,\n")
        self.assert_refused("line 2", check + " --known known -- true")

    def test_one_fault_is_one_row_whatever_its_constants(self):
        rows = self.lines("check arith --operators add --seed 1 --keep-going -n 20 -- grep -qvE",
                          r"\.[0-9]{7}", status=1)
        self.assertEqual(len(rows), 1)

    def test_one_hang_does_not_use_the_whole_run(self):
        script = 'test "$(wc -c)" -lt 300 || { echo >>hangs; sleep 99; }'
        self.rapidtree("check ltl --size 300 -n 3 --seed 1 --keep-going --timeout 0.1 -- sh -c",
                       script, status=1)
        self.assertLess(len((self.folder / "hangs").read_text()), 25)
