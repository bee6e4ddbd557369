"""Popular grammars beside their real parsers. It takes the build, and the folder of the collection."""
import json
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import mean

from tests.bench.popular.languages import LANGUAGES
from tests.support.command import ROOT

RAPIDTREE = Path(sys.argv[1]).resolve() / "bin/rapidtree"
COLLECTION = sys.argv[2]
TEXTS = 200
TEXTS_FOR_RULES = 1000
FILES = 100


def generated(grammar, count, *more):
    sizes = [] if "--samples" in more else ["--size", "5..100"]
    done = subprocess.run([RAPIDTREE, "generate", *grammar, "-n", str(count), "--seed", "1",
                           "--format", "jsonl", *sizes, *more], capture_output=True, check=True)
    return [json.loads(line)["text"] for line in done.stdout.splitlines()]


def accepted(language, texts, folder):
    paths = [folder / f"t{index}.{language.extension}" for index in range(len(texts))]
    for path, text in zip(paths, texts):
        path.write_bytes(text.encode(errors="surrogateescape"))
    return [not refusal for refusal in language.refusals(paths)]


def rules_in(trees):
    return {rule for tree in trees for rule in re.findall(r"\b([a-z]\w*)[#=]\d", tree)}


def rules_of_valid_texts(language, grammar, folder):
    valid = accepted(language, generated(grammar, TEXTS_FOR_RULES), folder)
    trees = generated(grammar, TEXTS_FOR_RULES, "--dialect", "prefix")
    return mean(valid[:TEXTS]), rules_in(tree for tree, is_valid in zip(trees, valid) if is_valid)


def is_read(grammar, path):
    return subprocess.run([RAPIDTREE, "convert", grammar[0], path, *grammar[1:]],
                          capture_output=True).returncode == 0


def figures_of(language, folder):
    plain = language.copy_grammar(COLLECTION, folder / "plain", with_settings=False)
    steered = language.copy_grammar(COLLECTION, folder / "steered", with_settings=True)
    plain_share = mean(accepted(language, generated(plain, TEXTS), folder))
    steered_share, met = rules_of_valid_texts(language, steered, folder)
    # Some of these can occur in no valid program, so the share that is met is a lower bound.
    all_rules = rules_in(generated(plain, 10 * TEXTS_FOR_RULES, "--dialect", "prefix"))
    sample = ROOT / f"examples/samples/one/sample.{language.extension}"
    edited = generated(plain, TEXTS, "--samples", sample, "--unique")
    edited_share = mean(accepted(language, edited, folder))
    files = language.real_files(FILES, folder / "files")
    with ThreadPoolExecutor(2) as pool:
        read = list(pool.map(lambda path: is_read(plain, path), files))
    return [plain_share, steered_share, len(met) / len(all_rules), edited_share, mean(read)], len(files)


def print_row(name, shares, files=""):
    print(f"| {name} | " + " | ".join(f"{share:.0%}" for share in shares) + f"{files} |", flush=True)


def main():
    print("| grammar | accepted | with settings | rules used | with one sample | real files read |")
    print("| --- " * 6 + "|")
    rows = []
    for language in LANGUAGES:
        with tempfile.TemporaryDirectory() as folder:
            shares, files = figures_of(language, Path(folder))
        print_row(language.name, shares, f" of {files}")
        rows.append(shares)
    print_row("mean", map(mean, zip(*rows)))


main()
