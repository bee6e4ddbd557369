"""All of arith --full, against Python and gcc. examples/calculators.cpp has muParser and z3."""
import math

from tests.support.command import CXX, SCALE, Case


class ArithEngines(Case):
    def cases(self, options, count):
        items = self.objects(f"generate arith --full {options} --size 1..20 -n {count * SCALE} "
                             "--seed 1 --format jsonl --cases 2")
        defined = [(item["text"], case["input"], case["answer"])
                   for item in items for case in item["cases"] if case["answer"] is not None]
        self.assertGreater(len(defined), len(items) / 2)
        return defined

    def test_python(self):
        for options in ("", "--over integers --edges"):
            for text, bindings, answer in self.cases(options + " --dialect python", 1000):
                value = eval(text, {"math": math, **bindings})
                self.assertTrue(value == answer if options else math.isclose(value, answer),
                                (text, bindings, value, answer))

    def run_in_c(self, cases, kind, conversion):
        source = "#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\nint main() {\n"
        for text, bindings, _ in cases:
            values = "".join(f"{kind} {name} = {value!r}; " for name, value in bindings.items())
            source += f'{{ {values}printf("%{conversion}\\n", ({kind})({text})); }}\n'
        self.run_program(CXX, "-w", "-fno-builtin", self.write("s.cpp", source + "}"), "-o", "sums")
        return self.run_program("./sums").stdout.split()

    def test_gcc_over_the_reals(self):
        cases = self.cases("--dialect c", 400)
        for case, value in zip(cases, self.run_in_c(cases, "double", ".17g"), strict=True):
            self.assertTrue(math.isclose(float(value), case[2]), (case, value))

    def test_gcc_over_the_integers(self):
        cases = self.cases("--dialect c --over integers --edges", 400)
        for case, value in zip(cases, self.run_in_c(cases, "long long", "lld"), strict=True):
            self.assertEqual(int(value), case[2], case)

    def defined_cases(self, options, nodes):
        """In batches, since gcc is slow on one huge function."""
        for seed in range(SCALE):
            items = self.objects(f"generate arith --defined {options} --size {nodes} -n 200 "
                                 f"--seed {seed} --cases 1")
            yield [(item["text"], *item["cases"][0].values()) for item in items]

    def assert_agree(self, case, value):
        if isinstance(case[2], int):
            self.assertEqual(int(value), case[2], case)
        else:
            self.assertTrue(math.isclose(float(value), case[2], abs_tol=1e-9), (case, value))

    def test_every_defined_expression_has_our_value_in_python_and_gcc(self):
        for options, kind, conversion in (("--rationals", "double", ".17g"),
                                          ("--over integers", "long long", "lld")):
            for nodes in (10, 100, 1000):
                for cases in self.defined_cases(options + " --dialect python", nodes):
                    for case in cases:
                        self.assert_agree(case, eval(case[0], {"math": math, **case[1]}))
                for cases in self.defined_cases(options + " --dialect c", nodes):
                    for pair in zip(cases, self.run_in_c(cases, kind, conversion), strict=True):
                        self.assert_agree(*pair)
