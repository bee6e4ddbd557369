"""The public headers, and the direction of includes."""
import re

from tests.support.command import BUILD, CXX, ROOT, Case

# Each folder of gens/, the folders that it may use, and the public headers that it implements.
FOLDERS = {
    "base": ("", "error limits version rng match detail/uint128"),
    "system": ("base", "isolate"),
    "random": ("base", "random binomial_rejection"),
    "tree": ("base random", "signature tree options tags expression variable detail/tree_data"),
    "syntax": ("base tree", "notation"),
    "counting": ("base random tree", "count enumerate"),
    "shapes": ("base random tree", ""),
    "samplers": ("base random tree counting shapes", "sampler coverage"),
    "families": ("base random tree syntax counting shapes samplers", "families codes"),
    "shrink": ("base random tree counting families", "shrink"),
    "mutate": ("base random tree syntax samplers", ""),
    "languages": ("base system random tree syntax counting samplers shrink",
                  "language regex ltl arith grammar samples difference"),
    "reduce": ("base system tree shrink languages", "reduce"),
    "check": ("base system random tree syntax counting samplers families shrink mutate languages "
              "reduce", ""),
}


def folder_of(path):
    public = re.fullmatch(r"(?:include/)?rapidtree/(.*)\.hpp", path)
    if not public:
        return path.split("/")[1] if path.startswith("gens/") else "adapters"
    return next((folder for folder, (_, headers) in FOLDERS.items()
                 if public[1] in headers.split()), "adapters")


class Headers(Case):
    def test_a_folder_may_use_only_earlier_ones(self):
        self.assertCountEqual(FOLDERS, [path.name for path in (ROOT / "gens").iterdir()
                                        if path.is_dir()])
        for index, (uses, _) in enumerate(FOLDERS.values()):
            self.assertLessEqual(set(uses.split()), set(list(FOLDERS)[:index]))

    def test_each_folder_of_the_source_has_its_folder_of_tests(self):
        def folders(root):
            return {path.parent.relative_to(root) for top in ("gens", "adapters")
                    for path in (root / top).rglob("*") if path.suffix in (".cpp", ".py")}
        self.assertEqual(folders(ROOT / "tests"), folders(ROOT))

    def test_includes_keep_to_that(self):
        files = [path for folder in ("include", "gens", "adapters")
                 for path in (ROOT / folder).rglob("*.[ch]pp")]
        self.assertGreater(len(files), 100)
        self.maxDiff = None
        self.assertEqual([(name, included) for path in files
                          for name in [str(path.relative_to(ROOT))]
                          for included in re.findall(r'^#include [<"](.*)[>"]', path.read_text(), re.M)
                          if not self.may_include(name, included)], [])

    @staticmethod
    def may_include(name, included):
        own = folder_of(name)
        if re.match("rapidcheck|gtest/|CLI/|toml|nlohmann/", included):
            return own == "adapters"
        if not re.match("rapidtree/|gens/|adapters/", included):
            return True
        if name.startswith("include/") and not included.startswith("rapidtree/"):
            return False
        if name == "include/rapidtree/rapidtree.hpp":  # all that needs no other library
            return folder_of(included) != "adapters"
        if (name, included) == ("include/rapidtree/count.hpp", "rapidtree/families.hpp"):
            return True  # released programs count families through it
        if included.startswith("adapters/"):
            is_the_judge = name.startswith("adapters/cli/") and included.startswith("adapters/harness/")
            return is_the_judge or included.split("/")[:2] == name.split("/")[:2]
        return own == "adapters" or folder_of(included) in [own, *FOLDERS[own][0].split()]

    def test_one_file_names_the_internals_of_rapidcheck(self):
        self.assertEqual({path.stem for folder in ("include", "gens", "adapters")
                          for path in (ROOT / folder).rglob("*.[ch]pp")
                          if "rc::detail" in path.read_text()}, {"rapidcheck_internals"})

    def compile(self, source, **options):
        return self.run_program(CXX, "-std=c++17", "-Wall", "-Wextra", "-Wconversion", "-Wpedantic",
                                "-Wshadow", "-Werror", "-fsyntax-only", "-I", ROOT / "include",
                                "-x", "c++", "-", input=source, **options)

    def test_the_adapter_works_without_those_internals(self):
        self.write("client.cpp", """#include <rapidtree/rapidcheck.hpp>
            #include <rapidtree/detail/rapidcheck_internals.hpp>
            struct Opaque {};
            int main() {
              using namespace rapidtree;
              const auto opaque = gen::ast<Opaque>(gen::leaf("x", [] { return Opaque(); }));
              const auto result = detail::check_property("id", [&] { return *opaque, false; });
              return result.kind == detail::PropertyResult::Kind::failed ? 0 : 1;
            }""")
        self.run_program(CXX, "-std=c++17", "-DRAPIDTREE_NO_RAPIDCHECK_INTERNALS", "-I", ROOT, "-I",
                         ROOT / "include", "client.cpp",
                         ROOT / "adapters/rapidcheck/rapidcheck_internals.cpp",
                         *BUILD.glob("adapters/rapidcheck/*.a"), *BUILD.glob("gens/*.a"),
                         "-lrapidcheck")
        self.assertIn("Falsifiable", self.run_program("./a.out").stderr)

    def test_every_public_header_compiles_alone(self):
        for path in (ROOT / "include").rglob("*.hpp"):
            self.compile(f"#include <{path.relative_to(ROOT / 'include')}>\n")

    def test_a_type_that_cannot_be_derived_gets_one_short_message_with_its_field(self):
        for field in ("Op", "Expr*", "std::vector<Closed>", "Derived"):
            errors = self.compile(f"""#include <rapidtree/derive.hpp>
                enum class Op {{ plus }};
                class Closed {{ Closed(); }};
                struct Base {{ int a; }};
                struct Derived : Base {{ int b; }};
                struct Expr;
                struct Call {{ std::string name; {field} second; }};
                struct Expr : std::variant<int, Call> {{ using variant::variant; }};
                auto all = rapidtree::gen::derive<Expr>();""", status=1).stderr
            self.assertEqual(errors.count("error:"), 1, errors)
            self.assertRegex(errors, r"Struct = Call; [\w: ]+ FieldNumber = 2|CannotDerive<Call, 2")
            self.assertLess(errors.count("\n"), 20, errors)

    def test_a_wrong_constructor_gets_one_short_message(self):
        for constructor, message in {
            'binary("add", [](Expr a) { return a; })': "wrong signature",
            'leaf("n", rc::gen::just(1), [] { return Expr{}; })': "wrong signature",
            'node("any", [](auto a) { return a; })': "wrong signature",
            'node("all", [](std::vector<Expr>) {})': "wrong signature",
            'unary("neg", [](Expr) { return 1; })': "must return Expr",
        }.items():
            errors = self.compile(
                "#include <rapidtree/rapidcheck.hpp>\nusing namespace rapidtree::gen;\n"
                "struct Expr {};\n"
                f'auto all = ast<Expr>(leaf("x", [] {{ return Expr{{}}; }}), {constructor});\n',
                status=1).stderr
            self.assertEqual(errors.count("error:"), 1, errors)
            self.assertIn(message, errors)
