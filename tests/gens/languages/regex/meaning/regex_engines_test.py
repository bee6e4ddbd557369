"""Regex::search and the full generator, compared with real engines. docs/engines.md has the faults."""
import json
import re
import sys

from tests.support.command import CXX_ENGINES, HARNESSES, ROOT, SCALE, Case, has_known_faults

PATTERNS = 2000 * SCALE
KNOWN = ROOT / "examples/harnesses/known"


class RegexEngines(Case):
    def agrees(self, dialect, *harness, known=None, extra=None, most_given_up=0.001):
        options = ["--known", KNOWN / known] if known else []
        options += ["--with", extra] if extra else []
        done = self.rapidtree(f"check regex --full --dialect {dialect} --judge --keep-going "
                              f"--timeout 10 --seed 1 -n {PATTERNS}", *options, "--", *harness)
        summary = re.search(r"(\d+) cases, (\d+) skipped, (\d+) given up", done.stderr)
        cases, skipped, given_up = map(int, summary.groups())
        self.assertGreaterEqual(cases, 7 * PATTERNS)
        self.assertLess(skipped + given_up, cases * most_given_up)

    def test_v8(self):
        self.agrees("ecmascript", "node", HARNESSES / "javascript.js")

    def test_pcre2(self):
        self.agrees("pcre2", CXX_ENGINES, "pcre2-plain")
        self.agrees("pcre2", CXX_ENGINES, "pcre2", known="pcre2.jsonl")
        self.agrees("pcre2", CXX_ENGINES, "pcre2-jit", known="pcre2.jsonl")

    def test_re2(self):
        self.agrees("re2", CXX_ENGINES, "re2", known="re2.jsonl")

    def test_python(self):
        self.agrees("python", sys.executable, HARNESSES / "python_re.py", known="python.jsonl")

    def test_unicode(self):
        self.agrees("ecmascript", "node", HARNESSES / "javascript.js", known="v8.jsonl",
                    extra="unicode")
        self.agrees("pcre2", CXX_ENGINES, "pcre2-plain", known="pcre2.jsonl", extra="unicode")
        self.agrees("re2", CXX_ENGINES, "re2", known="re2.jsonl", extra="unicode")
        self.agrees("python", sys.executable, HARNESSES / "python_re.py", known="python.jsonl",
                    extra="unicode")

    def test_the_syntax_beyond_full(self):
        self.agrees("ecmascript", "node", HARNESSES / "javascript.js",
                    extra="control-escapes,empty-classes,bare-braces,legacy-escapes")
        # Endless recursion is given up.
        self.agrees("pcre2", CXX_ENGINES, "pcre2-plain", known="pcre2.jsonl", most_given_up=0.04,
                    extra="free-spacing,conditionals,recursion,quoting,space-escapes,control-escapes")
        self.agrees("re2", CXX_ENGINES, "re2", known="re2.jsonl", extra="quoting,bare-braces,anchored")
        self.agrees("python", sys.executable, HARNESSES / "python_re.py", known="python.jsonl",
                    extra="free-spacing,conditionals,bare-braces")

    def test_a_lone_surrogate_goes_through_json(self):
        question = {"text": "\\uD83D+", "flags": "u", "input": "\U0001F600\ud83d"}
        self.assertEqual(self.objects("answer regex", input=json.dumps(question)),
                         [{"answer": [[4, 7]]}])
        suite = self.objects("generate regex --with unicode --size 3 -n 500 --cases 2 --seed 1")
        self.assertTrue(any("\ud83d" in case["input"] for item in suite for case in item["cases"]))

    def test_one_command_finds_pythons_fault_on_the_empty_text(self):
        failures = self.objects("check regex --full --dialect python --judge --seed 1 --",
                                "/usr/bin/python3", HARNESSES / "python_re.py", status=None)
        fault = {"text": "\\B", "input": "", "expected": [[0, 0]], "got": None}
        self.assertTrue(failures == [fault] or not has_known_faults("python"), failures)

    def test_perl_agrees_on_textbook_patterns(self):
        self.rapidtree("check regex --dialect pcre2 --size 1..5 --no-stacked-quantifiers --classes "
                       "--judge --seed 1 -n 200 -- perl", HARNESSES / "perl.pl")

    def test_keep_going_lists_several_faults_of_libstdcxx_without_pages_of_repeats(self):
        failures = self.objects(
            "check regex --full --without lookbehind,named-groups,dot-all --size 1..10 --judge "
            "--keep-going --seed 1 -n 2000 --", CXX_ENGINES, "std", status=None)
        self.assertIn(len(failures), range(3 if has_known_faults("libstdc++") else 0, 25))

    def test_engines_accept_nested_repeats_at_the_largest_default_size(self):
        for engine in ("re2", "pcre2"):
            texts = self.objects(f"generate regex --dialect {engine} --repeats --size 100 -n 300 "
                                 "--seed 1 --format jsonl")
            questions = "".join(json.dumps({**each, "input": ""}) + "\n" for each in texts)
            self.assertNotIn("error", self.run_program(CXX_ENGINES, engine, input=questions).stdout)

    def test_std_regex_accepts_the_class_of_everything(self):
        text, = self.lines("convert regex --from pcre2", input="[\\s\\S]")
        question = json.dumps({"text": text, "input": "a"})
        self.assertEqual(self.run_program(CXX_ENGINES, "std", input=question).stdout,
                         '{"answer":[[0,1]]}\n')
