"""AFL++ starts from a generated corpus."""
import json
import os

from tests.support.command import AST_FLAGS, BUILD, ROOT, Case

EXAMPLES = ROOT / "examples/fuzzing"
# These keep AFL++ from asking for changes to the machine's settings.
RELAXED = dict.fromkeys(("AFL_NO_UI", "AFL_SKIP_CPUFREQ", "AFL_NO_AFFINITY",
                         "AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES"), "1")


class Afl(Case):
    def setUp(self):
        super().setUp()
        self.rapidtree("generate regex --size 1..10 -n 50 --unique --seed 1 --out corpus")

    def test_afl_loads_the_corpus(self):
        self.run_program("afl-clang-fast++", "-std=c++17", "-fsanitize=fuzzer",
                         EXAMPLES / "planted_bug.cpp")
        log = self.run_program("afl-fuzz", "-i", "corpus", "-o", "out", "-E", "5000", "--",
                               "./a.out", env={**os.environ, **RELAXED}).stdout
        self.assertIn("Loaded a total of 50 seeds", log)
        self.assertGreaterEqual(len(list((self.folder / "out/default/queue").iterdir())), 50)

    def test_afl_mutates_by_a_grammar(self):
        grammar = ROOT / "examples/grammars/Json.g4"
        self.write("seeds/one", "[1]")
        self.write("nested.c", '#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n'
                   'int main() { char text[999] = ""; read(0, text, 998);\n'
                   '  if (strstr(text, "null") && strstr(text, "}")) abort(); }')
        self.run_program("afl-clang-fast", "-w", "nested.c")
        environment = {**os.environ, **RELAXED, "AFL_CUSTOM_MUTATOR_ONLY": "1",
                       "AFL_DISABLE_TRIM": "1", "RAPIDTREE_GRAMMAR": str(grammar),
                       "AFL_CUSTOM_MUTATOR_LIBRARY": str(BUILD / "lib/librapidtree_afl.so")}
        self.run_program("afl-fuzz", "-i", "seeds", "-o", "out", "-s", "1", "-E", "20000", "--",
                         "./a.out", env=environment)
        crashes = list((self.folder / "out/default/crashes").glob("id*"))
        self.assertTrue(crashes)
        for path in crashes:
            json.loads(path.read_text())

    def test_afl_fuzzes_an_ast_with_the_mutations_of_its_target(self):
        source = (EXAMPLES / "derived_ast.cpp").read_text().replace("0xDEADBEEF", "3")
        target = self.write("target.cpp", source)
        self.write("seeds/one", "1")
        self.run_program("afl-clang-fast++", "-fsanitize=fuzzer", target, *AST_FLAGS)
        environment = {**os.environ, **RELAXED, "AFL_CUSTOM_MUTATOR_ONLY": "1",
                       "AFL_DISABLE_TRIM": "1", "RAPIDTREE_TARGET": "./a.out",
                       "AFL_CUSTOM_MUTATOR_LIBRARY": str(BUILD / "lib/librapidtree_afl.so")}
        self.run_program("afl-fuzz", "-i", "seeds", "-o", "out", "-s", "1", "-E", "20000", "--",
                         "./a.out", env=environment)
        crash = next((self.folder / "out/default/crashes").glob("id*"))
        self.assertEqual(self.run_program("./a.out", f"--shrink={crash}").stdout, "(Add 0 3)\n")
