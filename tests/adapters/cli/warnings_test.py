"""What is valid but unlikely to be meant gets a warning with its place."""
from tests.support.command import ROOT, Case

SQL = (ROOT / "examples/languages/sql.toml").read_text()
STATEMENTS = """version = 1
root = "stmt"
symbol = [
  {name = "x", sort = "expr"},
  {name = "add", sort = "expr", arity = 2, spelling = "{} + {}", precedence = 1},
  {name = "assign", arguments = ["expr", "expr"], spelling = "{} = {};"},
  {name = "if", arguments = ["expr", "stmt"], spelling = "if ({}) {}"},
]
"""


class Warnings(Case):
    def test_a_mistyped_sort_is_named_with_its_line(self):
        path = self.write("l.toml", SQL.replace('sort = "int"', 'sort = "Int"', 1))
        self.assertRegex(self.rapidtree("generate --size 3", path).stderr,
                         "warning: .*l.toml: line 8: 'column' can never appear.*did you mean 'int'")
        self.write("l.toml", SQL.replace('root = "bool"', 'root = "Bool"'))
        self.assertRegex(self.rapidtree("count l.toml --size 3", status=2).stderr,
                         "line 4: the sort 'Bool'.*did you mean 'bool'")
        self.write("l.toml", SQL.replace('arguments = ["int"]', 'arguments = ["text"]'))
        self.assert_refused("line 29: the sort 'text' has no finite tree", "count l.toml --size 3")

    def test_statements_can_do_without_brackets(self):
        convert = "convert l.toml --from prefix"
        self.write("l.toml", STATEMENTS)
        self.assertRegex(self.rapidtree(convert, input="assign x x").stderr,
                         r'line 6: .*\(x = x;\).*unbracketed = \["stmt"\]')
        self.write("l.toml", 'unbracketed = ["stmt"]\n' + STATEMENTS)
        self.write("l.toml", self.rapidtree("describe l.toml").stdout)
        done = self.rapidtree(convert, input="if x if x assign x x")
        self.assertEqual((done.stdout, done.stderr), ("if (x) if (x) x = x;\n", ""))

    def test_options_that_have_no_effect(self):
        for words, warning in {
            "generate ltl --dialect spin --weights next=3": "'next' can never appear",
            "generate arith --dialect bc --operators add,mod": "'mod' can never appear",
            "generate ltl --weights and=2,and=3": "two weights",
            "generate ltl --operators and=5": "the weight of 'and' has no effect",
            "generate --leaves x=3 --binary g": "the weight of 'x' has no effect",
            "generate regex --alphabet a-z": "takes no ranges",
            "count ltl --weights and=2": "without --weighted",
        }.items():
            with self.subTest(words):
                self.assertIn(warning, self.rapidtree(words + " --size 3").stderr)

    def test_names_that_are_read_in_a_surprising_way(self):
        done = self.rapidtree("convert ltl", input="GFa\nG(FULL -> F Grant)\n")
        self.assertEqual(done.stdout, "G F a\nG (F ULL -> F G rant)\n")
        self.assertRegex(done.stderr, "(?s)line 2, column 3: .*'FULL'.*line 2, column 13: .*'Grant'")
        self.assertIn("not a constant", self.rapidtree("convert ltl --from nusmv", input="true").stderr)

    def test_sound_input_gets_none(self):
        for words in ("ltl --dialect spin --weights and=2", "--leaves x=3 --unary f --binary g",
                      *map(str, (ROOT / "examples/languages").glob("*.toml"))):
            self.assertEqual(self.rapidtree(f"generate {words} --size 1..9 --seed 1").stderr, "")
