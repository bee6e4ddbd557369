"""reduce on files as people have them, with the scripts that they already have."""
import sys

from tests.support.command import ROOT, Case

JSON = str(ROOT / "examples/grammars/Json.g4")
PROGRAM = "int spare(void) { return 2; }\nint ratio(int total) { return total / 0; }\n"


class ReduceFile(Case):
    def script(self, text):
        self.write("test.sh", "#!/bin/sh\n" + text).chmod(0o755)

    def test_the_first_run_gets_the_file_exactly_under_its_own_name(self):
        self.script('test -e first || cp "$1" first; basename "$1" >>names; ! grep -q 7 "$1"')
        text = '{"é": [1,\r\n 7]}\r\n'
        for encoding in ("utf-8-sig", "latin-1", "utf-16"):
            for language in ([], [JSON]):
                path = self.write("My file.json", text.encode(encoding))
                self.rapidtree("reduce", *language, path.name, "--", "./test.sh", "{}")
                self.assertEqual((self.folder / "first").read_bytes(), text.encode(encoding))
                self.assertEqual(path.read_bytes(), text.encode(encoding))
                (self.folder / "first").unlink()
        self.assertEqual(set((self.folder / "names").read_text().splitlines()), {"My file.json"})

    def test_what_is_saved_is_what_failed(self):
        self.write("in.json", b"\xef\xbb\xbf[1,\r\n2]")
        test = ("import sys; data = open(sys.argv[1], 'rb').read();"
                "sys.exit(data[:1] == b'\\xef' and b'\\r\\n' in data and data[-1:] == b']')")
        self.rapidtree("reduce in.json --out best --", sys.executable, "-IS", "-c", test, "{}")
        self.assertEqual((self.folder / "best").read_bytes(), b"\xef\r\n]")

    def test_a_script_for_c_reduce_runs_unchanged(self):
        self.write("ratio.c", PROGRAM)
        self.script("gcc -fsyntax-only ratio.c 2>log && grep -q 'division by zero' log")
        least = self.rapidtree("reduce ratio.c --interesting -- ./test.sh").stdout
        self.assertIn("/0", least)
        self.assertLess(len(least), 16)
        self.assertFalse((self.folder / "log").exists())
        self.script("false")
        self.assert_refused("does not find ratio.c interesting",
                            "reduce ratio.c --interesting -- ./test.sh")

    def test_match_is_enough_whatever_the_status(self):
        self.write("in", "first\nwarning: second\nthird\n")
        self.assertEqual(self.lines("reduce in --match warn -- cat"), ["warn"])

    def test_a_candidate_that_never_ends_is_rejected(self):
        self.write("in", "stop boom\n")
        self.script('grep -q boom "$1" || exit 0; test -e waited || grep -q stop "$1" || '
                    '{ touch waited; sleep 999; }; exit 1')
        self.assertIn("boom", self.rapidtree("reduce in -- ./test.sh {}").stdout)
        self.assertTrue((self.folder / "waited").exists())

    def test_a_failure_that_comes_on_every_other_run_is_reduced(self):
        self.write("in", "alpha beta (needle, gamma) delta\n")
        self.script('rm turn 2>/dev/null || { touch turn; exit 0; }; ! grep -q needle "$1"')
        done = self.rapidtree("reduce in -- ./test.sh {}")
        self.assertEqual(done.stdout, "needle\n")
        self.assertIn("each candidate now gets", done.stderr)

    def test_the_file_itself_is_refused_as_out(self):
        self.write("in", "text")
        self.assert_refused("never changed", "reduce in --out ./in -- false")
