"""What the script tests share: running the built command in a folder of its own."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("RAPIDTREE_BUILD", ROOT / "build/default"))
RAPIDTREE = str(BUILD / "bin/rapidtree")
HARNESSES = ROOT / "examples/harnesses"
CXX_ENGINES = BUILD / "examples/cxx_engines"
# To compile a client of rapidtree::rapidcheck by hand.
AST_FLAGS = ("-std=c++17", "-I", ROOT / "include",
             BUILD / "adapters/rapidcheck/librapidtree_rapidcheck.a", BUILD / "gens/librapidtree.a",
             "-lrapidcheck")
# ./dev soak sets it, for the long run of the tests against real engines.
SCALE = int(os.environ.get("RAPIDTREE_SCALE", 1))
CXX = os.environ.get("CXX", "g++")


def has_known_faults(*engines):
    """Whether these are the versions in which a test must find the faults of docs/engines.md."""
    status = subprocess.run([ROOT / "examples/has_known_faults.sh", *engines], check=False).returncode
    assert status in (0, 1), f"{engines} names an unknown engine"
    return status == 0


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="rapidtree-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_program(self, *command, status=0, **options):
        options.setdefault("stdout", subprocess.PIPE)
        options.setdefault("cwd", self.folder)
        if "input" not in options:
            options["stdin"] = subprocess.DEVNULL
        done = subprocess.run([str(word) for word in command], stderr=subprocess.PIPE,
                              encoding="utf-8", errors="replace", timeout=900, **options)
        if status is not None:
            self.assertEqual(done.returncode, status,
                             f"{command}\n{(done.stdout or '')[-3000:]}\n{done.stderr[-3000:]}")
        return done

    def rapidtree(self, words, *more, **options):
        """`words` is split at spaces; each of `more` is one argument."""
        return self.run_program(RAPIDTREE, *words.split(), *more, **options)

    def lines(self, words, *more, **options):
        return self.rapidtree(words, *more, **options).stdout.split("\n")[:-1]

    def objects(self, words, *more, **options):
        return [json.loads(line) for line in self.lines(words, *more, **options)]

    def assert_refused(self, cause, words, *more, **options):
        done = self.rapidtree(words, *more, status=2, **options)
        self.assertIn(cause, done.stderr)
        self.assertFalse(done.stdout)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path
