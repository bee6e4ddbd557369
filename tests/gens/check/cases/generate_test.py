"""generate, count and enumerate."""
import hashlib
import json
import os
import pty
import signal
import subprocess
import time

from tests.support.command import RAPIDTREE, Case

RUN = "generate arith --size 1..40 -n 3001 --seed 5"


class Generate(Case):
    def test_a_drawn_seed_is_named_and_replays(self):
        first = self.rapidtree("generate ltl --size 20 -n 5")
        seed = first.stderr.split()[-1]
        self.assertEqual(self.rapidtree("generate ltl --size 20 -n 5 --seed", seed).stdout,
                         first.stdout)

    def test_jobs_and_shards_change_nothing(self):
        for run in (RUN, RUN + " --format jsonl", RUN + " --unique",
                    "generate motzkin --size 9 -n 320 --unique --seed 1"):
            whole = self.rapidtree(run).stdout
            self.assertEqual(self.rapidtree(run + " --jobs 5").stdout, whole)
            shards = self.run_program("parallel", "--will-cite", "--keep-order", RAPIDTREE,
                                      *run.split(), "--shard", "{}/7", ":::", *range(7),
                                      env={**os.environ, "HOME": str(self.folder)})
            self.assertEqual(shards.stdout, whole)

    def test_jsonl_describes_each_item(self):
        run = "generate --leaves x --unary f --size 2..9 -n 20 --seed 3"
        items = [json.loads(line) for line in self.lines(run + " --format jsonl")]
        self.assertEqual([item["text"] for item in items], self.lines(run))
        for index, item in enumerate(items):
            size = item["text"].count("f") + 1
            self.assertEqual(item, {**item, "size": size, "depth": size, "seed": 3, "index": index})

    def test_unique_reaches_every_expression_whatever_the_weights(self):
        language = "--leaves x=1000000,y --unary f --binary g --size 7"
        everything = self.lines("enumerate " + language)
        self.assertEqual(self.lines("count " + language), [str(len(everything))])
        run = f"generate {language} --seed 1 --unique -n"
        self.assertCountEqual(self.lines(run, len(everything)), everything)
        self.assertEqual(len(set(self.lines(run, 15))), 15)
        self.assert_refused(f"only {len(everything)} exist", run, len(everything) + 1)
        self.assert_refused("only 13 exist",
                            "generate motzkin-prefix --size 3 --unique -n 1000000000000")

    def test_a_corpus_is_named_by_content_and_spares_what_was_there(self):
        run = "generate regex --size 1..20 -n 200 --seed 1"
        texts = set(self.lines(run))
        taken = self.write("corpus/" + hashlib.sha1(min(texts).encode()).hexdigest(), "mine")
        self.assertEqual(self.lines(run + " --out corpus"), [])
        self.assertEqual(taken.read_text(), "mine")
        files = {path.name: path.read_text() for path in taken.parent.iterdir() if path != taken}
        self.assertEqual(files, {hashlib.sha1(text.encode()).hexdigest(): text
                                 for text in texts - {min(texts)}})

    def test_a_killed_run_leaves_no_partial_file(self):
        corpus = self.folder / "corpus"
        with subprocess.Popen([RAPIDTREE, *"generate ltl --size 100000 -n 100000 --seed 1".split(),
                               "--out", corpus]) as run:
            while run.poll() is None and len(list(corpus.glob("*"))) < 5:
                time.sleep(0.01)
            run.send_signal(signal.SIGKILL)
        self.assertEqual(run.returncode, -signal.SIGKILL)
        for path in corpus.iterdir():
            self.assertEqual(path.name, hashlib.sha1(path.read_bytes()).hexdigest())

    def test_a_closed_pipe_is_quiet_and_a_full_disk_is_not(self):
        for words in ("generate ltl --size 9 --seed 1 -n 1000000000 --jobs 2",
                      "enumerate ltl --size 30"):
            done = self.run_program("bash", "-o", "pipefail", "-c", f'"$0" {words} | head -1',
                                    RAPIDTREE)
            self.assertEqual((done.stdout.count("\n"), done.stderr), (1, ""))
            with open("/dev/full", "w") as full:
                self.assert_refused("No space left", words, stdout=full)
        done = self.run_program("bash", "-c", 'ulimit -f 1; "$0" generate ltl --size 9999 --out c',
                                RAPIDTREE, status=2)
        self.assertIn("cannot write", done.stderr)
        self.assertEqual(list((self.folder / "c").iterdir()), [])

    def test_a_long_run_shows_progress_on_a_terminal(self):
        screen, terminal = pty.openpty()
        with subprocess.Popen([RAPIDTREE, *"generate ltl --size 9 -n 10000000000 --seed 1".split()],
                              stdout=subprocess.DEVNULL, stderr=terminal) as run:
            os.close(terminal)
            shown = os.read(screen, 200).decode()
            run.kill()
        os.close(screen)
        self.assertRegex(shown, r"\[\.+\] 0% +\d+ of 10000000000")

    def test_every_family_and_sampler_gives_what_is_enumerated(self):
        families = {
            "binary --size 7": "binomial table remy arnold-sleep atkinson-sack martin-orr johnsen "
                               "zerling",
            "binary --size 7 --dialect rotation": "automatic",
            "motzkin --size 5 --dialect motzkin-word": "binomial alonso dulucq-penaud",
            "motzkin --size 6 --max-depth 4": "table",
            "schroeder --size 4": "binomial foata-zeilberger",
            "degrees --degrees 4,0,1,1": "automatic",
            "dyck-prefix --size 4": "automatic",
            "motzkin-prefix --colors 2 --size 2": "automatic",
            "injection --size 2": "automatic",
        }
        for family, samplers in families.items():
            everything = self.lines("enumerate " + family)
            self.assertEqual(self.lines("count " + family), [str(len(everything))])
            for sampler in samplers.split():
                drawn = self.lines(f"generate {family} -n 500 --seed 1 --sampler {sampler}")
                self.assertEqual(set(drawn), set(everything), (family, sampler))

    def test_counts(self):
        self.assertEqual(self.lines("count regex --paper --size 7"), ["6753"])
        self.assertEqual(self.lines("count --leaves x --binary <=,add=3 --size 3"), ["2"])
        self.assertEqual(self.lines("count --leaves x --binary <=,add=3 --size 3 --weighted"), ["4"])
