"""The public headers, and the direction of includes."""
import re

from tests.support.command import CXX, ROOT, Case

# A layer may include itself and those before it.
LAYERS = ["random core", "samplers combinatorics shrink process", "languages", "adapters"]
PUBLIC = {
    "random core": "error limits version rng random binomial_rejection signature tree notation "
                   "options tags expression detail/tree_data",
    "samplers combinatorics shrink process": "sampler enumerate families count codes shrink isolate",
    "languages": "language regex ltl arith rapidtree",
}


def layer_of(path):
    public = re.fullmatch(r"(?:include/)?rapidtree/(.*)\.hpp", path)
    for index, layer in enumerate(LAYERS):
        if public[1] in PUBLIC.get(layer, "").split() if public else (
                path.startswith("gens/") and path.split("/")[1] in layer.split()):
            return index
    return len(LAYERS) - 1


class Headers(Case):
    def test_includes_point_one_way(self):
        files = [path for folder in ("include", "gens", "adapters")
                 for path in (ROOT / folder).rglob("*.[ch]pp")]
        self.assertGreater(len(files), 100)
        for path in files:
            name = str(path.relative_to(ROOT))
            for included in re.findall(r'^#include [<"](.*)[>"]', path.read_text(), re.M):
                if re.match("rapidtree/|gens/|adapters/", included):
                    self.assertLessEqual(layer_of(included), layer_of(name), (name, included))
                    self.assertFalse(name.startswith("include/") and
                                     not included.startswith("rapidtree/"), name)
                if re.match("rapidcheck|gtest/|CLI/|toml", included):
                    self.assertEqual(layer_of(name), len(LAYERS) - 1, (name, included))
                if included.startswith("adapters/"):
                    self.assertEqual(included.split("/")[1], name.split("/")[1])

    def compile(self, source, **options):
        return self.run_program(CXX, "-std=c++17", "-Wall", "-Wextra", "-Wconversion", "-Wpedantic",
                                "-Wshadow", "-Werror", "-fsyntax-only", "-I", ROOT / "include",
                                "-x", "c++", "-", input=source, **options)

    def test_every_public_header_compiles_alone(self):
        for path in (ROOT / "include").rglob("*.hpp"):
            self.compile(f"#include <{path.relative_to(ROOT / 'include')}>\n")

    def test_a_wrong_constructor_gets_one_short_message(self):
        for constructor, message in {
            'binary("add", [](Expr a) { return a; })': "wrong signature",
            'leaf("n", rc::gen::just(1), [] { return Expr{}; })': "wrong signature",
            'node("any", [](auto a) { return a; })': "wrong signature",
            'unary("neg", [](Expr) { return 1; })': "must return Expr",
        }.items():
            errors = self.compile(
                "#include <rapidtree/rapidcheck.hpp>\nusing namespace rapidtree::gen;\n"
                "struct Expr {};\n"
                f'auto all = ast<Expr>(leaf("x", [] {{ return Expr{{}}; }}), {constructor});\n',
                status=1).stderr
            self.assertEqual(errors.count("error:"), 1, errors)
            self.assertIn(message, errors)
