"""Command lines, corpora and language files of each release give what they gave then."""
import os
import re

from tests.support.command import BUILD, ROOT, Case

RUN = re.compile(r"^== run\n(.*?)^== status (\d+)\n(.*?)(?=^== run\n|\Z)", re.M | re.S)


class Released(Case):
    def test_each_recorded_command_gives_its_output_and_status(self):
        environment = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}
        runs = [(path.parent, *run) for path in ROOT.glob("tests/released/*/commands.txt")
                for run in RUN.findall(path.read_text())]
        self.assertGreater(len(runs), 40)
        for folder, command, status, output in runs:
            with self.subTest(command):
                done = self.run_program("bash", "-c", command, cwd=folder, env=environment,
                                        status=int(status))
                self.assertEqual(done.stdout, output)
