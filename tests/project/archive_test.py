"""The archive of ./dev package holds a command that needs no other file."""
from tests.support.command import ROOT, Case


class Archive(Case):
    def test_the_static_command(self):
        self.run_program("tar", "-xf", next((ROOT / "build/packages").glob("*.tar.gz")))
        command = next(self.folder.glob("rapidtree-*/rapidtree"))
        self.assertIn("statically linked", self.run_program("file", command).stdout)
        self.assertEqual(self.run_program(command, "count", "binary", "--size", "7").stdout, "5\n")
        self.write("input", "one two three\n")
        reduced = self.run_program(command, "reduce", "input", "--", "sh", "-c", "! grep -q two")
        self.assertEqual(reduced.stdout.strip(), "two")
