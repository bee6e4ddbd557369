"""The command as MinGW builds it, under wine."""
from tests.support.command import RAPIDTREE, ROOT, Case


class Windows(Case):
    def command(self, words, *more, **options):
        return self.run_program("wine", RAPIDTREE + ".exe", *words.split(), *more, **options)

    def test_it_reads_and_writes_streams(self):
        self.assertEqual(self.command("count binary --size 7").stdout, "5\n")
        self.assertEqual(self.command("convert ltl --to spin", input="G a\r\n").stdout, "[] a\n")

    def test_it_writes_a_corpus_of_a_grammar_from_samples(self):
        self.write("sample.sql", "SELECT a FROM t;\r\n")
        self.command("generate -n 5 --seed 1 --unique --samples sample.sql --out corpus",
                     ROOT / "examples/grammars/SqlParser.g4")
        self.assertEqual(len(list((self.folder / "corpus").iterdir())), 5)

    def test_arguments_and_file_names_may_be_in_any_script(self):
        self.write("é日/語.g4", "grammar G; import Part; top : WORD EOF ;")
        self.write("é日/ü/Part.g4", "lexer grammar Part; WORD : [a-z]+ ;")
        self.write("é日/語.rapidtree", "lib ü")
        self.write("é日/例/😀.txt", "abc")
        self.command("generate é日/語.g4 --samples é日/例 --seed 1 --out 出")
        self.assertEqual(len(list((self.folder / "出").iterdir())), 1)
        self.assertIn("日\n", self.command("enumerate regex --alphabet 日 --size 1").stdout)

    def test_what_needs_processes_says_so(self):
        self.write("input", "abc")
        for words in ("check ltl -- cmd", "check regex --judge -- cmd", "reduce input -- cmd"):
            self.assertIn("missing on Windows", self.command(words, status=2).stderr)
