"""The command's output, given to programs that we did not write."""
import json
import math
import os
import re
import warnings

from tests.support.command import CXX, ROOT, SCALE, Case

COUNT = 500 * min(SCALE, 10)
LANGUAGES = ROOT / "examples/languages"
AWKWARD = ['"', "a b", "(", "\\N", "x\\", "two\nlines", "é", "&amp;", "<b>", "{}", "\t"]


def trees(lines, rules):
    """Evaluates names in preorder; a rule takes as many operands as it has parameters."""
    for line in lines:
        stack = []
        for name in reversed(line.split()):
            rule = rules.get(name, lambda: int(name))
            operands = [stack.pop() for _ in range(rule.__code__.co_argcount)]
            stack.append(None if None in operands else rule(*operands))
        yield stack[0]


def within_64_bits(number):
    return number if abs(number) < 2**63 else None


def truncated(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


INTEGER_RULES = {
    "x": lambda: 5, "y": lambda: -3, "neg": lambda a: -a, "abs": lambda a: abs(a),
    "add": lambda a, b: within_64_bits(a + b), "sub": lambda a, b: within_64_bits(a - b),
    "mul": lambda a, b: within_64_bits(a * b), "div": lambda a, b: truncated(a, b) if b else None,
    "mod": lambda a, b: a - b * truncated(a, b) if b else None,
}


class Engines(Case):
    def sample(self, language, *more):
        return self.lines(f"generate {language} --size 1..16 -n {COUNT} --seed 1", *more)

    def test_sqlite_gives_a_condition_the_meaning_of_its_tree(self):
        path = LANGUAGES / "sql.toml"
        bracketed = self.write("all.toml", re.sub(r"(precedence = \d)", r"\1\nbrackets_up_to = 9",
                                                  path.read_text()))
        table = ("CREATE TABLE t(a, b, s); INSERT INTO t VALUES "
                 "(1, 2, 'ab'), (0, NULL, 'x'), (-4, 7, 'it''s'), (50, 50, NULL);\n")
        answers = [self.run_program("sqlite3", "-bail", input=table + "".join(
            f"SELECT count(*), total(a) FROM t WHERE {text};\n" for text in self.sample("", file)
        )).stdout.split() for file in (path, bracketed)]
        self.assertEqual(len(answers[0]), COUNT)
        self.assertEqual(*answers)
        self.assertGreater(len(set(answers[0])), 5)

    def test_jq_runs_every_filter(self):
        filters = self.sample("", LANGUAGES / "jq.toml")
        for start in range(0, COUNT, 50):
            batch = filters[start:start + 50]
            program = self.write("program.jq", ", ".join(f"[{text}]" for text in batch))
            done = self.run_program("jq", "-c", "-f", program, input='{"a": {"b": 1}, "b": [2]}')
            self.assertEqual(done.stdout.count("\n"), len(batch))

    def test_logic_has_the_precedence_of_ltl(self):
        path = LANGUAGES / "logic.toml"
        ours = [re.sub(r'variable="(.)"', r"\1", line)
                for line in self.sample("--dialect sexpr", path)]
        self.assertEqual(self.lines("convert ltl --to sexpr", input="\n".join(self.sample("", path))),
                         ours)

    def test_python_and_c_compute_the_value_of_the_tree(self):
        language = "arith --over integers --operators neg,abs,add,sub,mul,div,mod --dialect "
        values = list(trees(self.sample(language + "prefix"), INTEGER_RULES))
        source = "#include <stdlib.h>\n#include <stdio.h>\nint main() { long long x = 5, y = -3;\n"
        for value, python, c in zip(values, self.sample(language + "python"),
                                    self.sample(language + "c")):
            if value is not None:
                self.assertEqual(eval(python, {"x": 5, "y": -3}), value, python)
                source += f'printf("%lld\\n", {c});\n'
        self.run_program(CXX, "-w", self.write("sums.cpp", source + "}"), "-o", "sums")
        self.assertEqual(self.run_program("./sums").stdout.split(),
                         [str(value) for value in values if value is not None])

    def test_python_and_c_agree_over_the_reals(self):
        source = "#include <math.h>\n#include <stdio.h>\nint main() { double x = 1.5, y = -3;\n"
        source += "".join(f'printf("%.17g\\n", {c});\n' for c in self.sample("arith --dialect c"))
        self.run_program(CXX, "-w", "-fno-builtin", self.write("s.cpp", source + "}"), "-o", "sums")
        compared = 0
        for python, answer in zip(self.sample("arith --dialect python"),
                                  self.run_program("./sums").stdout.split()):
            code = compile(python, "generated", "eval")
            try:
                value = eval(code, {"x": 1.5, "y": -3.0, "math": math})
            except (ArithmeticError, ValueError, TypeError):
                continue
            if isinstance(value, float) and math.isfinite(float(answer)):
                self.assertTrue(math.isclose(value, float(answer), rel_tol=1e-9), python)
                compared += 1
        self.assertGreater(compared, COUNT / 2)

    def test_python_and_grep_match_the_same_words(self):
        language = f"generate regex --any --classes --repeats --groups --size 1..9 -n {COUNT // 5}"
        letters = "a]^-é\\"
        words = [""] + list(letters) + [a + b for a in letters + "z" for b in letters]
        warnings.simplefilter("error")
        for python, posix in zip(*(self.lines(language + " --seed 1 --dialect " + dialect,
                                              "--alphabet", letters)
                                   for dialect in ("python", "posix"))):
            found = self.run_program("grep", "-Ex", "-e", posix, input="\n".join(words) + "\n",
                                     status=None, env={**os.environ, "LC_ALL": "C.UTF-8"})
            self.assertEqual((found.stdout.split("\n")[:-1], found.stderr),
                             ([word for word in words if re.fullmatch(python, word)], ""), posix)

    def test_spin_reads_every_ltl_block(self):
        formulas = self.lines("generate ltl --constants --size 1..5 -n 40 --seed 1 --dialect promela")
        blocks = "".join(f"ltl f{i} {{ {text} }}\n" for i, text in enumerate(formulas))
        self.write("model.pml", "bool p0, p1, p2;\ninit { skip }\n" + blocks)
        done = self.run_program("spin", "-a", "model.pml")
        self.assertEqual(len(re.findall(r"^ltl f\d+:", done.stdout, re.M)), len(formulas))
        self.assertNotIn("Error", done.stdout)

    def test_awkward_names_come_through_graphviz_and_jq_as_text(self):
        path = self.write("l.toml", "version = 1\n" + "".join(
            f"[[symbol]]\nname = {json.dumps(name)}\n" for name in AWKWARD))
        drawn = []
        for graph in self.lines("enumerate --size 1 --dialect dot", path):
            node = json.loads(self.run_program("dot", "-Tjson", input=graph).stdout)["objects"][0]
            drawn.append("\n".join(step["text"] for step in node["_ldraw_"] if step["op"] == "T"))
        self.assertEqual(drawn, [name.replace("\t", "␉") for name in AWKWARD])
        for dialect in ("sexpr", "prefix"):
            run = f"generate --size 1 -n {len(AWKWARD)} --unique --seed 1 --dialect {dialect}"
            items = self.rapidtree(run + " --format jsonl", path).stdout
            texts = self.run_program("jq", "-r", ".text", input=items).stdout
            self.assertEqual(self.rapidtree(f"convert --from {dialect}", path, input=texts).stdout,
                             self.rapidtree(run, path).stdout)
            self.assertCountEqual([json.loads(text) if text[0] == '"' else text
                                   for text in texts.split("\n")[:-1]], AWKWARD)
