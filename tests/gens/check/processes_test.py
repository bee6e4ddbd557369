"""check and reduce, whatever they inherit, and what they say of a failure."""
import math
import os
import pty
import signal
import subprocess
import time

from tests.support.command import BUILD, CXX, RAPIDTREE, Case

FAILING = "rapidtree check ltl --size 20 --seed 1 -- grep -qv 'X.*U'"


class Processes(Case):
    def bash(self, script, **options):
        path = f"{BUILD / 'bin'}:{os.environ['PATH']}"
        return self.run_program("bash", "-c", script, env={**os.environ, "PATH": path}, **options)

    def test_it_ends_only_what_it_started(self):
        self.assertEqual(self.bash(f"({FAILING} > >(cat)); echo $? >status").stdout, "X (p0 U p0)\n")
        self.assertEqual((self.folder / "status").read_text(), "1\n")
        # The second sleep is orphaned while the check runs.
        self.bash("exec >/dev/null 2>&1; sleep 99 & echo $! >pids; "
                  "(sleep 99 & echo $! >>pids; sleep 0.1) & "
                  "exec rapidtree check ltl -n 4 -- sleep 0.1")
        for pid in (self.folder / "pids").read_text().split():
            os.kill(int(pid), signal.SIGKILL)  # raises if it is gone

    def test_a_found_failure_never_ends_in_status_0(self):
        self.bash(f"set -o pipefail; (sleep 0.2; exec {FAILING}) 2>&1 | true", status=1)
        self.bash(FAILING + " >&-", status=2)
        self.bash(FAILING + " 2>&-", status=1)

    def test_closed_streams_cause_no_false_failure(self):
        for closed in ("<&-", ">&-", "2>&-", "<&- >&- 2>&-"):
            self.bash(f"rapidtree check ltl -n 3 -- sh -c 'grep p && echo >&2' {closed}")

    def test_the_command_gets_no_ignored_or_blocked_signal(self):
        def spoil():
            for number in (signal.SIGCHLD, signal.SIGINT, signal.SIGUSR1):
                signal.signal(number, signal.SIG_IGN)
            signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGTERM, signal.SIGCHLD})
        self.rapidtree("check ltl -n 2 -- sed -nE", "/^Sig(Ign|Blk):.*[1-9a-f]/q1",
                       "/proc/self/status", preexec_fn=spoil)
        self.rapidtree("check ltl -- false", status=1, preexec_fn=spoil)

    def test_an_ignored_hangup_stays_ignored(self):
        done = self.bash("nohup rapidtree check ltl -n 3 -- sh -c 'kill -HUP $PPID; sleep 0.1'")
        self.assertIn("no failure in 3 runs", done.stderr)

    def test_an_interrupted_reduction_gives_the_best_so_far_and_dies_of_the_signal(self):
        self.write("in", "a U b\n")
        for name in ("INT", "TERM"):
            script = f"test -e {name} && kill -{name} $PPID && sleep 99; touch {name}; exit 1"
            done = self.rapidtree("reduce ltl in -- sh -c", script,
                                  status=-getattr(signal, "SIG" + name),
                                  preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
            self.assertEqual(done.stdout, "a U b\n")

    def test_a_killed_check_leaves_no_process(self):
        with subprocess.Popen([RAPIDTREE, "check", "ltl", "--", "sh", "-c",
                               "sleep 99 & echo $! >new; mv new pid; wait"], cwd=self.folder,
                              stderr=subprocess.DEVNULL) as run:
            while not (self.folder / "pid").exists():
                time.sleep(0.01)
            run.kill()
        self.bash("timeout 30 tail --pid=$(cat pid) -s 0.05 -f /dev/null")

    def test_an_exception_keeps_its_type(self):
        self.write("s.txt", "(x + 9) ** 900.5\n")
        done = self.rapidtree("reduce arith --dialect python s.txt -- python3 -S -c",
                              "import math;x=3;eval(input())")
        self.assertIn("(OverflowError); reducing that failure", done.stderr)
        self.assertRaises(OverflowError, eval, done.stdout, {"x": 3, "math": math})

    def test_assertions_and_sanitizer_reports_keep_their_place(self):
        self.run_program(CXX, "-g", "-fsanitize=address", "-o", "target", self.write("t.cpp", """
            #include <cassert>
            #include <cstdio>
            #include <cstring>
            int first(int* gone) { return *gone; }
            int second(int* gone) { return *gone; }
            int main(int count, char**) {
              char line[999];
              const bool rare = strstr(fgets(line, sizeof line, stdin), "sin");
              assert(count == 1 || !rare);
              assert(count == 1);
              int* gone = new int;
              delete gone;
              return rare ? first(gone) : second(gone);
            }"""))
        self.write("in", "sin(x) + 2\n")
        for words, kept in (("", "heap-use-after-free in first"), ("assert", "t.cpp:10")):
            done = self.rapidtree("reduce arith in -- ./target " + words)
            self.assertEqual(done.stdout, "sin(x)\n")
            self.assertIn(kept, done.stderr.split("\n")[0])

    def test_a_broken_command_shows_its_output_and_gets_a_hint(self):
        errors = self.rapidtree("check ltl -- python3 -S nonesuch.py", status=1).stderr
        self.assertRegex(errors, r"\| .*can't open file .*\n.*even the simplest input fails")

    def test_a_failure_that_does_not_repeat_is_called_so(self):
        errors = self.rapidtree("check ltl --size 2 -- sh -c", "test -e once || ! touch once",
                                status=1).stderr
        self.assertIn("did not repeat", errors)
        self.assertNotIn("reduced", errors)

    def test_failures_that_do_not_fit_are_counted(self):
        self.assertIn("skipped 4 other failures", self.rapidtree(
            "check ltl -n 5 --match nomatch -- sh -c", "! test -e once && touch once").stderr)

    def test_any_tmpdir_works_or_is_named(self):
        check = "rapidtree check ltl -n 2 -- sh -c 'cd / && grep -q p \"$0\"' {}"
        self.bash(f"mkdir here && TMPDIR=here {check} && TMPDIR= {check} && rmdir here")
        self.assertIn("TMPDIR", self.bash(f"TMPDIR=missing {check}", status=2).stderr)

    def test_doubled_braces_are_literal(self):
        self.rapidtree("check ltl -n 1 -- sh -c", 'test "$0" = "$(printf "a{%s}")" && grep p', "a{{}}")

    def test_a_long_count_shows_progress_on_a_terminal(self):
        ours, theirs = pty.openpty()
        with subprocess.Popen([RAPIDTREE, *"count regex --size 1000 --max-depth 50".split()],
                              stdout=subprocess.DEVNULL, stderr=theirs) as run:
            os.close(theirs)
            shown = os.read(ours, 100)
            run.kill()
        os.close(ours)
        self.assertIn(b"%", shown)
