"""check and reduce."""
import os
import signal
import subprocess
import time
from pathlib import Path

from tests.support.command import RAPIDTREE, Case


class Reduce(Case):
    def test_check_reduces_the_first_failure_and_says_how_to_repeat_it(self):
        done = self.rapidtree("check ltl --dialect lbt -- sh -c", '! grep -q "U" "$0"', "{}",
                              status=1)
        self.assertEqual(done.stdout, "U p0 p0\n")
        line = done.stderr.split("to reproduce: ")[1].split("\n")[0]
        again = self.run_program("sh", "-c", line, status=1)
        self.assertEqual((again.stdout, again.stderr), (done.stdout, done.stderr))

    def test_check_passes_and_works_on_other_families(self):
        self.assertEqual(self.lines("check regex -n 5 -- cat"), [])
        self.assertEqual(self.lines("check dyck-prefix --seed 1 -- grep -vq 00", status=1), ["1100"])

    def test_reduce_takes_2000_nodes_to_the_minimum_and_leaves_the_file(self):
        text = self.rapidtree("generate ltl --atoms req,ack --size 2000 --seed 1").stdout
        path = self.write("formula.ltl", text.encode("utf-16"))
        script = 'case $0 in *.ltl) ! grep -q "G (.* W " "$0";; esac'
        self.assertRegex(self.rapidtree("reduce ltl formula.ltl -- sh -c", script, "{}").stdout,
                         r"^G \((req|ack) W \1\)\n$")
        self.assertEqual(path.read_bytes(), text.encode("utf-16"))

    def test_a_candidate_must_fail_in_the_same_way(self):
        self.write("in", "sin(x * 5) + 2\n")
        for script, options in (("grep -q sin && exit 3; exit 4", ""),
                                ("grep -q sin && kill -SEGV $$; exit 139", ""),
                                ("grep -o sin >&2; exit 1", "--match ^s.n$")):
            self.assertEqual(self.lines(f"reduce arith in {options} -- sh -c", script), ["sin(x)"])

    def test_a_timeout_is_a_failure_and_leaves_no_process(self):
        self.write("in", "b+\n")
        script = ("grep -q + || exit 0; sleep 999 & echo $! >>pids; "
                  "setsid sleep 999 & echo $! >>pids; wait")
        self.assertEqual(self.lines("reduce regex in --timeout 1.5 -- sh -c", script), ["a+"])
        for pid in (self.folder / "pids").read_text().split():
            self.assertFalse(Path("/proc", pid).exists())

    def test_ctrl_c_yields_the_best_so_far(self):
        text = self.rapidtree("generate ltl --size 300 --seed 1").stdout
        self.write("in", text)
        script = ('cat "$0" >>failed; test "$(wc -l <failed)" -lt 3 || '
                  '{ touch waiting; sleep 999; }; exit 1')
        scratch = self.folder / "scratch"
        scratch.mkdir()
        with subprocess.Popen([RAPIDTREE, "reduce", "ltl", "in", "--", "sh", "-c", script, "{}"],
                              cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                              text=True, env={**os.environ, "TMPDIR": str(scratch)}) as run:
            while run.poll() is None and not (self.folder / "waiting").exists():
                time.sleep(0.01)
            run.send_signal(signal.SIGINT)
            best, messages = run.communicate()
        self.assertIn("interrupted", messages)
        self.assertLess(len(best), len(text))
        self.assertEqual(best, (self.folder / "failed").read_text().splitlines(True)[1])
        self.assertEqual(list(scratch.iterdir()), [])

    def test_errors_say_what_is_wrong(self):
        self.write("in", "a U b\n")
        self.assert_refused("does not fail on in", "reduce ltl in -- true")
        self.assert_refused("cannot start './missing'", "reduce ltl in -- ./missing")
        self.assert_refused("cannot start", "check ltl -- ./missing")
        self.assert_refused("after --", "check ltl")
        self.assert_refused("not a regex", "reduce ltl in --match ( -- false")
        self.assert_refused("positive number", "reduce ltl in --timeout 0 -- false")
        self.assert_refused("holds no expression", "reduce ltl /dev/null -- false")
