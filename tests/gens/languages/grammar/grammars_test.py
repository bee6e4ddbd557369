"""Grammars on the command line, with jq and SQLite as the judges."""
import ast
import json
import re
import shutil

from tests.support.command import ROOT, Case

GRAMMARS = ROOT / "examples/grammars"
JSON = GRAMMARS / "Json.g4"
SQL = GRAMMARS / "SqlParser.g4"


class Grammars(Case):
    def test_jq_and_python_read_every_json_text(self):
        texts = self.lines("generate --size 1..60 -n 500 --unique --seed 1", JSON)
        self.assertEqual(len(set(texts)), 500)
        for text in texts:
            json.loads(text)
        done = self.run_program("jq", "type", input="\n".join(texts))
        self.assertEqual(len(done.stdout.split()), 500)

    def test_sqlite_finds_no_syntax_error(self):
        def syntax_errors(texts):
            done = self.run_program("sqlite3", input="\n".join(texts), status=None)
            return re.findall(r".*(?:syntax error|unrecognized token).*", done.stderr)

        texts = self.lines("generate --size 5..60 -n 500 --seed 1", SQL)
        self.assertEqual(syntax_errors(texts), [])
        self.assertGreater(len(syntax_errors(text.replace(")", "") for text in texts)), 50)

    def test_python_reads_every_text_with_indented_blocks(self):
        self.rapidtree("generate --size 5..100 -n 300 --seed 1 --out corpus", GRAMMARS / "Blocks.g4")
        texts = [path.read_text() for path in (self.folder / "corpus").iterdir()]
        for text in texts:
            ast.parse(text)
        self.assertGreater(sum("\n" + 12 * " " in text for text in texts), 10)

    def test_shards_and_jobs_give_the_same_run(self):
        for grammar in (SQL, GRAMMARS / "TemplateParser.g4"):
            run = "generate --size 5..40 -n 400 --seed 2"
            whole = self.lines(run, grammar)
            self.assertEqual(self.lines(run + " --jobs 3", grammar), whole)
            self.assertEqual(self.lines(run + " --shard 1/2", grammar), whole[200:])

    def test_count_enumerate_and_coverage(self):
        self.assertEqual(self.lines("count --size 3", JSON), ["5"])
        self.assertEqual(self.lines("enumerate --size 2 --start object", JSON), ["{}"])
        self.assertIn("never: ", self.rapidtree("coverage -n 2 --seed 1", JSON).stdout)
        self.assertRegex(self.rapidtree("coverage --seed 1", JSON).stdout, r"pairs: (\d+) of \1\n")

    def test_coverage_tells_what_cannot_be_generated(self):
        grammar = self.write("G.g4", "grammar G; s : 'a' | t ; t : BY_CODE 'b' ;")
        self.assertIn("not counted above: 4\n  s#2\n  t#1\n",
                      self.rapidtree("coverage", grammar).stdout)
        self.assertNotIn("cannot be generated", self.rapidtree("coverage", JSON).stdout)

    def test_convert_reads_a_whole_file_as_it_was_saved(self):
        self.write("in.json", '[1,\r\n "\u00e9"]'.encode("utf-16"))
        self.assertIn("NUMBER", self.rapidtree("convert --to sexpr", JSON, "in.json").stdout)
        self.write("in.json", "[1,\n 2,\n oops]")
        self.assert_refused("line 3, column 2", "convert", JSON, "in.json")

    def test_check_shrinks_by_the_grammar(self):
        self.assertEqual(self.lines("check --seed 1", JSON, "--", "grep", "-qv", r"\[ *{", status=1),
                         ["[{}]"])

    def test_reduce_gives_one_result_for_any_number_of_jobs(self):
        texts = self.lines("generate --size 20..60 -n 200 --seed 3", SQL)
        texts[120] = "update Orders set x = 1 + crash(17, 4) -- here\n where y;"
        self.write("in.sql", "\n".join(texts))
        results = [self.lines(f"reduce --jobs {jobs}", SQL, "in.sql", "--", "sh", "-c",
                              '! grep -q "crash(17" "$0"', "{}") for jobs in (1, 3)]
        self.assertEqual(results, [["UPDATE t SET t=crash(17);"]] * 2)

    def test_reduce_falls_back_on_lines_and_tokens(self):
        self.write("in.json", '[1,\n 2,\n oops, boom 3,\n 4]\n')
        done = self.rapidtree("reduce", JSON, "in.json", "--", "sh", "-c", "! grep -q boom")
        self.assertIn("line 3, column 2: no token starts here", done.stderr)
        self.assertEqual(done.stdout, "boom\n")

    def test_files_as_people_save_them(self):
        run = "generate --size 20 -n 20 --seed 1"
        shutil.copytree(GRAMMARS, self.folder / "copy")
        for path in (self.folder / "copy").glob("*.*"):
            path.write_bytes(("\n" + path.read_text()).replace("\n", " \r\n").encode("utf-16"))
        self.assertEqual(self.lines(run, "copy/SqlParser.g4"), self.lines(run, SQL))
