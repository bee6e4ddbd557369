"""The manual is run, a page at a time, in a folder of its own.

A block with a file name after its language is saved under that name. A `console` block is run,
and its output compared; `...` stands for any text. Other code must be part of a compiled source.
After a line `<!-- faults of: ENGINE... -->`, the output is compared only in the versions of those
engines that are known to have the faults.
"""
import os
import re
import subprocess

from tests.support.command import BUILD, ROOT, Case, has_known_faults

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- faults of: ([^\n]*) -->\n)?```(\w*) ?(\S*)\n(.*?)^```$", re.M | re.S)
COMPILED = {
    "cpp": [*ROOT.glob("examples/**/*.cpp"), *ROOT.glob("tests/docs/*.cpp"),
            *ROOT.glob("tests/project/client/*.cpp")],
    "python": [ROOT / "examples/harnesses/python_re.py"],
    "cmake": [ROOT / "tests/project/client/CMakeLists.txt"],
}


def without_spaces(text):
    return "".join(text.split())


def output_pattern(shown):
    lines = [r"(?:.*\n)*?" if line == "..." else
             ".*".join(map(re.escape, line.split("..."))) + r" *\n" for line in shown.splitlines()]
    return r"\A" + "".join(lines) + r"\Z"


class Pages(Case):
    def run_console(self, text, folder, compares=True):
        environment = {**os.environ, "RAPIDTREE": str(ROOT),
                       "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}
        environment.pop("RC_PARAMS", None)
        for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
            # A command that shows nothing may still warn, as GNU parallel does in a chroot.
            errors = subprocess.STDOUT if shown else subprocess.PIPE
            done = subprocess.run(["bash", "-c", command], cwd=folder, env=environment, text=True,
                                  stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                  stderr=errors, timeout=900, check=False)
            self.assertNotIn("status ...", shown)  # which any ending would fit
            if not compares:
                continue
            self.assertRegex(done.stdout, output_pattern(shown), command)
            if not shown:
                self.assertEqual(done.returncode, 0, command + done.stderr)

    def follow(self, page):
        folder = self.folder / page.stem
        folder.mkdir()
        if page.stem != "tutorial":  # which starts from an empty folder
            (folder / "examples").symlink_to(ROOT / "examples")
            (folder / "build").mkdir()
            (folder / "build/default").symlink_to(BUILD)
        for engines, language, name, text in BLOCK.findall(page.read_text()):
            if name:
                (folder / name).write_text(text)
            elif language == "console":
                self.run_console(text, folder, has_known_faults(*engines.split()))
            elif language in COMPILED:
                self.assertTrue(any(without_spaces(text) in without_spaces(source.read_text())
                                    for source in COMPILED[language]), "not compiled:\n" + text)
            else:
                self.assertIn(language, ("text", "sh"))


class Manual(Pages):
    def test_every_page_does_what_it_shows(self):
        for page in PAGES:
            with self.subTest(page.name):
                self.follow(page)

    def test_a_listing_fails_on_another_status_and_cannot_leave_it_open(self):
        for shown in ("status 124", "status ..."):
            with self.subTest(shown), self.assertRaises(AssertionError):
                self.run_console(f'$ timeout 9 true; echo "status $?"\n{shown}\n', self.folder)

    def test_the_manual_has_an_example_of_each_function_that_the_reference_names(self):
        blocks = [block for page in PAGES for block in BLOCK.findall(page.read_text())]
        code = "".join(text for _, language, _, text in blocks if language == "cpp")
        for cell in re.findall(r"^\| (`.*?) \|", (ROOT / "docs/api.md").read_text(), re.M):
            for name in re.findall(r"`(?:\w+::)?(\w+)", cell):
                with self.subTest(name):
                    self.assertTrue(re.search(rf"\b{name}\b", code))

    def test_links_lead_somewhere_and_the_readme_lists_every_page(self):
        for page in [*PAGES, ROOT / "CONTRIBUTING.md"]:
            prose = re.sub(r"`[^`]*`", "", BLOCK.sub("", page.read_text()))
            for target in re.findall(r"\]\(([^)#]+)", prose):
                self.assertTrue((page.parent / target).exists(), (page.name, target))
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", PAGES[0].read_text())
