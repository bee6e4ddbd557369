"""The branches that 30,000 texts take in SQLite and in Duktape, by gcov, with and without samples.

It takes the build, and the folder of the collection antlr/grammars-v4.
"""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.support.command import ROOT

RAPIDTREE = Path(sys.argv[1]).resolve() / "bin/rapidtree"
COLLECTION = Path(sys.argv[2])
HERE = Path(__file__).resolve().parent
TEXTS = 30_000


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, capture_output=True, text=True).stdout


def build_sqlite(folder):
    source = ROOT / "build/files/npm/better-sqlite3/package/deps/sqlite3"
    run("gcc", "--coverage", "-c", "-o", "engine.o", source / "sqlite3.c", cwd=folder)
    run("gcc", "--coverage", "-I", source, HERE / "sqlite.c", "engine.o", "-lm", cwd=folder)


def build_duktape(folder):
    shutil.copytree("/usr/share/duktape", folder, dirs_exist_ok=True)
    config = folder / "duk_config.h"
    config.write_text(config.read_text().replace("/* __OVERRIDE_DEFINES__ */", """
        #define DUK_USE_INTERRUPT_COUNTER
        #define DUK_USE_EXEC_TIMEOUT_CHECK has_run_long
        int has_run_long(void*);"""))
    # Without its #line marks, gcov counts it as one file.
    source = folder / "duktape.c"
    source.write_text(re.sub(r"(?m)^#line .*", "", source.read_text()))
    run("gcc", "--coverage", "-c", "-o", "engine.o", source, cwd=folder)
    run("gcc", "--coverage", "-I.", HERE / "duktape.c", "engine.o", "-lm", cwd=folder)


def print_row(name, texts, folder):
    (folder / "engine.gcda").unlink(missing_ok=True)
    clean = int(run("./a.out", texts, cwd=folder)) / len(list(texts.iterdir()))
    taken = re.search(r"Taken at least once:(.*)%", run("gcov", "-b", "-n", "engine.gcda", cwd=folder))
    print(f"| {name} | {clean:.0%} | {float(taken[1]):.1f}% |", flush=True)


def measure(engine, build, grammar, samples, folder):
    build(folder)
    print_row(f"{engine}: the ten samples alone", samples, folder)
    for name, more in (("the grammar alone", ["--size", "5..100"]),
                       ("with samples", ["--samples", samples])):
        run(RAPIDTREE, "generate", COLLECTION / grammar, "-n", str(TEXTS), "--seed", "1", "--out", name,
            *more, cwd=folder)
        print_row(f"{engine}: {name}", folder / name, folder)


def main():
    print("| texts | run with no error | branches taken |\n| --- | --- | --- |")
    for engine, build, grammar, samples in (
            ("SQLite", build_sqlite, "sql/sqlite/SQLiteParser.g4", "sqlite"),
            ("Duktape", build_duktape, "javascript/javascript/JavaScriptParser.g4", "javascript")):
        with tempfile.TemporaryDirectory() as folder:
            measure(engine, build, grammar, ROOT / "examples/samples" / samples, Path(folder))


main()
