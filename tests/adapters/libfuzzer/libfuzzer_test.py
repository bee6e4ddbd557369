"""libFuzzer starts from a generated corpus."""
from tests.support.command import AST_FLAGS, BUILD, ROOT, Case

EXAMPLES = ROOT / "examples/fuzzing"


class LibFuzzer(Case):
    def test_libfuzzer_loads_the_corpus_and_our_mutator_finds_the_bug(self):
        self.rapidtree("generate regex --size 1..10 -n 50 --unique --seed 1 --out corpus")
        self.run_program("clang++", "-std=c++17", "-fsanitize=fuzzer", "-I", ROOT / "include",
                         EXAMPLES / "planted_bug.cpp", EXAMPLES / "regex_mutator.cpp",
                         BUILD / "adapters/libfuzzer/librapidtree_libfuzzer.a",
                         BUILD / "gens/librapidtree.a")
        log = self.run_program("./a.out", "corpus", "-seed=1", "-runs=3000000", "-max_len=64",
                               status=None).stderr
        self.assertIn("50 files found in corpus", log)
        self.assertIn("found LLVMFuzzerCustomMutator", log)
        self.assertIn("deadly signal", log)

    def test_a_derived_target_finds_a_constant_and_shrinks_the_crash(self):
        self.run_program("clang++", "-fsanitize=fuzzer", EXAMPLES / "derived_ast.cpp", *AST_FLAGS)
        (self.folder / "corpus").mkdir()
        log = self.run_program("./a.out", "corpus", "-seed=1", "-runs=3000000", status=None).stderr
        self.assertIn("the property fails on (Add ", log)
        crash, = self.folder.glob("crash-*")
        self.assertEqual(self.run_program("./a.out", f"--shrink={crash}").stdout,
                         "(Add 0 3735928559)\n")
        for text, cause in (("(Add 1 2)", "the property holds"), ("(Add 1", "line 1, column 7")):
            self.write("given", text)
            self.assertIn(cause, self.run_program("./a.out", "--shrink=given", status=2).stderr)
