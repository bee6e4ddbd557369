"""convert, describe, bad usage, and the help in all its forms."""
import re

from tests.support.command import RAPIDTREE, ROOT, Case

COMMANDS = "generate count enumerate convert check reduce answer coverage describe".split()


class Usage(Case):
    def test_bad_input_is_refused_with_its_cause(self):
        for words, cause in {
            "generat": "did you mean 'generate'?",
            "generate ltll --size 3": "did you mean 'ltl'?",
            "generate --size 3": "give a LANGUAGE",
            "generate ltl": "--size is required",
            "generate ltl --size 3 --frobnicate": "--frobnicate",
            "generate ltl --size -3": "'-3' is not a whole number",
            "generate ltl --size 9..3": "9..3 is empty",
            "generate ltl --size 3 --seed 0x10": "--seed",
            "generate ltl --size 3 --dialect spinn": "did you mean 'spin'?",
            "generate ltl --size 3 --alphabet ab": "--alphabet is for regex",
            "generate ltl --size 3 --shard 2/2 --seed 1": "I from 0 to N-1",
            "generate ltl --size 3 --shard 0/2": "needs --seed",
            "generate ltl --size 3 --jobs 0": "at least 1",
            "generate ltl --size 3 --sampler remy": "these do: automatic, binomial, table",
            "generate ltl --size 40 --max-depth 4": "the largest that fits has 15",
            "generate --unary f --size 3": "no leaf",
            "generate --leaves x,x --size 3": "'x' is repeated",
            "generate --leaves x, --size 3": "empty name",
            "generate --leaves x=0 --size 1": "weight 0",
            "generate --leaves x=99999999999999999999 --size 1": "the weight of 'x'",
            "generate --leaves x --binary g --size 4": "try 3 or 5",
            "generate degrees --degrees 1,0,1": "need 2 leaves",
            "generate schroeder --size 0": "try 1",
            "convert injection": "no fixed signature",
            "convert ltl missing.txt": "cannot open 'missing.txt'",
            "count ltl --size 1..3": "not a range",
        }.items():
            with self.subTest(words):
                self.assert_refused(cause, words)
        self.assert_refused("line break", "generate regex --size 50 --dialect posix --alphabet", "\n")

    def test_convert_reads_files_as_people_save_them(self):
        clean = "G(größe -> F b)\na U b\n"
        expected = ["□(größe → ◇b)", "a U b"]
        untidy = "\r\n " + clean.replace("\n", "\u00a0\t\r\n\r\n")
        for content in (clean, clean.rstrip(), untidy, untidy.encode("utf-8-sig"),
                        untidy.encode("utf-16"), clean.encode("utf-16-be")):
            self.assertEqual(self.lines("convert ltl --to unicode", self.write("f", content)),
                             expected)
        self.assert_refused("line 1, column 5: this is not UTF-8", "convert ltl",
                            self.write("f", clean.encode("latin-1")))
        self.assert_refused("standard input: line 1, column 2: this is not UTF-8", "convert ltl",
                            input="a\0b")
        self.assert_refused("line 2, column 3: white space", "convert regex", input="a b\nab \n")

    def test_convert_names_the_place_and_writes_nothing(self):
        self.assert_refused("line 3, column 4: a Unicode property is not supported\n"
                            "  (a)\\p{L}\n     ^", "convert regex --from python",
                            input="a\n\n(a)\\p{L}\n")
        self.assert_refused("line 2: the dialect spin cannot write the operator 'next'",
                            "convert ltl --to spin", input="a\nX a\n")

    def test_a_described_language_works_with_every_command(self):
        self.write("l.toml", self.rapidtree("describe ltl --nnf").stdout.encode("utf-16"))
        for words in ("generate {} --size 9 -n 9 --seed 1", "count {} --size 5",
                      "enumerate {} --size 2", "describe {}"):
            self.assertEqual(self.lines(words.format("l.toml")), self.lines(words.format("ltl --nnf")))
        self.assertEqual(self.lines("convert l.toml --to prefix", input="[]!p0"), ["always not p0"])
        self.assertEqual(self.lines("check l.toml --seed 1 -- grep -vq X", status=1), ["X p0"])
        self.assertEqual(self.lines("convert --leaves x --unary f --to prefix",
                                    self.write("in", "(f x)")), ["f x"])

    def test_a_full_language_is_described_with_a_warning(self):
        for language in ("regex", "regex --dialect pcre2", "regex --dialect posix", "arith"):
            done = self.rapidtree(f"describe {language} --full")
            self.assertIn("also gives texts that the dialect forbids", done.stderr)
            self.assertEqual(len(self.lines("generate --size 9 -n 50 --seed 1 --format jsonl",
                                            self.write("l.toml", done.stdout))), 50)

    def test_the_man_page_and_the_completion_know_every_flag(self):
        self.assertRegex(self.rapidtree("--version").stdout, r"^rapidtree [\d.]+ \(random stream 3")
        page = self.run_program("groff", "-man", "-Tascii", "-ww", "-P-cbou", "-rLL=999n",
                                ROOT / "adapters/cli/rapidtree.1")
        self.assertEqual(page.stderr, "")
        reference = (ROOT / "docs/command.md").read_text()
        for command in COMMANDS:
            text = self.rapidtree(command + " --help").stdout
            self.assertIn("Examples:\n  ", text)
            self.assertEqual(set(self.complete(command, "ltl", "--")),
                             self.flags(command + " --help") | self.flags("help ltl"))
        for topic in COMMANDS + "regex ltl arith any.g4 motzkin-prefix degrees".split():
            for flag in self.flags("help " + topic):
                self.assertRegex(page.stdout, flag + r"\b")
                self.assertRegex(reference, flag + r"\b")
        self.assertEqual(self.complete(""), COMMANDS + ["help"])
        self.assertEqual(self.complete("generate", "ltl", "--dialect", "sp"), ["spot", "spin"])

    def test_help_shows_only_what_its_topic_takes(self):
        self.assertFalse(self.flags("count --help") & {"--seed", "--judge", "--atoms", "--start"})
        self.assertLessEqual({"--atoms", "--full"}, self.flags("help ltl"))
        self.assertFalse(self.flags("help ltl") & {"--alphabet", "--seed"})
        self.assertEqual(self.flags("help any.g4"), {"--start"})
        self.assert_refused("did you mean 'ltl'?", "help ltll")

    def test_the_help_of_a_command_gives_its_own_defaults_in_short_lines(self):
        self.assertNotIn("--judge", self.rapidtree("reduce --help").stdout)
        for command, count in (("generate", 1), ("check", 100), ("coverage", 1000)):
            self.assertRegex(self.rapidtree(command + " --help").stdout, rf"--count.* {count}[;)]")
        for topic in COMMANDS + ["--help", "regex", "arith"]:
            for line in self.lines("help " + topic):
                self.assertLessEqual(len(line), 100, line)

    def flags(self, words):
        return set(re.findall(r"^  (?:-\w,)?(--[a-z-]+)", self.rapidtree(words).stdout, re.M))

    def complete(self, *words):
        script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _rapidtree; '
                  'echo "${COMPREPLY[*]}"')
        return self.run_program("bash", "-c", script, ROOT / "adapters/cli/completion.bash",
                                RAPIDTREE, *words).stdout.split()
