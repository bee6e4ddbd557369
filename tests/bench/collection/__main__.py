"""Each grammar of antlr/grammars-v4 that has no embedded code, beside ANTLR's own interpreter.

It takes the build, and the folder of the collection. ANTLR_JAR names the complete jar of ANTLR 4.13.
"""
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

RAPIDTREE = Path(sys.argv[1]).resolve() / "bin/rapidtree"
COLLECTION = Path(sys.argv[2])
JAR = os.environ.get("ANTLR_JAR") or sys.exit("ANTLR_JAR must name the complete jar of ANTLR 4.13")
TEXTS = 200
EXAMPLES = 25
SECONDS = 8  # for ANTLR, on one grammar


@dataclass
class Grammar:
    path: Path
    lexer: str  # "" for a combined grammar
    start: str

    def rapidtree(self, command, *more):
        return subprocess.run([RAPIDTREE, command, self.path, "--start", self.start, *more],
                              capture_output=True)

    def antlr_accepts(self, files, classes):
        """Of as many files as it reads in time."""
        done = subprocess.run(["timeout", str(SECONDS), "java", "-XX:TieredStopAtLevel=1", "-Xss64m",
                               "-cp", f"{JAR}:{classes}", "Interpret", self.path, self.lexer,
                               self.start, *files], capture_output=True, text=True)
        return [line == "true" for line in done.stdout.splitlines() if line in ("true", "false")]


def grammar_in(folder):
    """The folder's one parser, if its start rule is clear and it needs no code."""
    texts = {path: path.read_text(errors="replace") for path in folder.glob("*.g4")}
    parsers = [path for path, text in texts.items() if re.search(r"(?m)^\s*(parser )?grammar ", text)]
    if len(parsers) != 1 or any("superClass" in text for text in texts.values()):
        return None
    text = texts[parsers[0]]
    plain = re.sub(r"(?s)'(\\.|[^'\\])*'|/\*.*?\*/|//[^\n]*", " ", text)
    starts = re.findall(r"<entry-point>(\w+)", (folder / "desc.xml").read_text())
    starts = starts or re.findall(r"\b([a-z]\w*)\s*:[^;]*\bEOF\b", plain)
    if len(set(starts)) != 1:
        return None
    lexer = re.search(r"tokenVocab\s*=\s*'?(\w+)", text)
    return Grammar(parsers[0], str(folder / f"{lexer[1]}.g4") if lexer else "", starts[0])


def is_utf8(path):
    content = path.read_bytes()
    return content.decode(errors="replace").encode() == content


def examples_of(grammar):
    paths = sorted((grammar.path.parent / "examples").rglob("*"))
    return [path for path in paths
            if path.is_file() and path.suffix not in (".tree", ".errors") and is_utf8(path)][:EXAMPLES]


def verdict_on(accepted):
    if not accepted:
        return "ANTLR gives no answer"
    share = "at least 95%" if sum(accepted) >= 0.95 * len(accepted) else "less than 95%"
    return f"ANTLR accepts {share}" + ("" if len(accepted) == TEXTS else ", until it is stopped")


def tally_of(grammar, classes):
    done = grammar.rapidtree("generate", *f"--size 1..100 -n {TEXTS} --seed 1 --format jsonl".split())
    if b"actions and predicates" in done.stderr:
        return Counter()
    with tempfile.TemporaryDirectory() as folder:
        texts = []
        for index, line in enumerate(done.stdout.splitlines()):
            texts.append(Path(folder) / str(index))
            texts[-1].write_bytes(json.loads(line)["text"].encode(errors="surrogateescape"))
        examples = examples_of(grammar)
        accepted = grammar.antlr_accepts(texts + examples, classes)
    verdict = verdict_on(accepted[:len(texts)]) if done.returncode == 0 else "we give no texts"
    valid = [path for path, is_valid in zip(examples, accepted[len(texts):]) if is_valid]
    read = sum(grammar.rapidtree("convert", path).returncode == 0 for path in valid)
    if "at least" not in verdict or read < len(valid):
        name = grammar.path.relative_to(COLLECTION)
        print(f"{name}: {verdict}; we read {read} of {len(valid)} examples", flush=True)
    return Counter({"grammars": 1, verdict: 1, "examples that ANTLR accepts": len(valid),
                    "of those, we read": read})


def main():
    folders = sorted(path.parent for path in COLLECTION.rglob("desc.xml"))
    grammars = [grammar for grammar in map(grammar_in, folders) if grammar]
    with tempfile.TemporaryDirectory() as classes, ThreadPoolExecutor(2) as pool:
        source = Path(__file__).with_name("Interpret.java")
        subprocess.run(["javac", "-cp", JAR, "-d", classes, source], check=True)
        total = sum(pool.map(lambda grammar: tally_of(grammar, classes), grammars), Counter())
    for name, count in total.most_common():
        print(f"| {name} | {count:,} |")


main()
