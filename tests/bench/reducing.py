"""reduce beside C-Vise, on real files.

Both get the same script, which needs a real tool to accept the file.
It takes the build, and the folder of the collection antlr/grammars-v4.
"""
import os
import signal
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from tests.support.command import ROOT

MOST_RUNS = 10_000
UNPACKED = ROOT / "build/files/usr/share"


@dataclass
class File:
    name: str
    source: str  # a command that prints it
    test: str
    grammar: str = ""
    start: str = ""


TUNED_ON = [
    File("zpipe.c", f"gcc -E -P {UNPACKED}/doc/zlib1g-dev/examples/zpipe.c",
         "gcc -fsyntax-only -Wswitch-default zpipe.c 2>log && grep -q 'missing default' log",
         "c/CParser"),
    File("walk.js", "cat /usr/share/nodejs/acorn-walk/dist/walk.js",
         "grep -q instanceof walk.js && grep -q catch walk.js && node --check walk.js",
         "javascript/javascript/JavaScriptParser"),
    File("stringx.lua", f"cat {UNPACKED}/lua/5.1/pl/stringx.lua",
         "luac5.4 -p -l stringx.lua >log && grep -q TFORCALL log && grep -q CONCAT log",
         "lua/LuaParser"),
    File("mail.sql", f"cat {UNPACKED}/roundcube/SQL/sqlite.initial.sql",
         """sqlite3 -safe -bail :memory: >log <<END && grep -qx found log
$(cat mail.sql)
;SELECT 'found' FROM sqlite_master m, pragma_foreign_key_list(m.name) f, pragma_index_list(m.name) i
WHERE f.on_delete = 'CASCADE' AND i.origin = 'c';
END""", "sql/sqlite/SQLiteParser"),
]
HELD_OUT = [
    File("typeinfo.cc", "echo '#include <typeinfo>' | g++ -E -P -xc++ -",
         "g++ -fsyntax-only -fdump-lang-class=log typeinfo.cc"
         " && grep -q 'Vtable for std::bad_cast' log",
         "cpp/CPP14Parser"),
    File("shlex.py", "cat /usr/lib/python3.11/shlex.py",
         "/usr/bin/python3 -IS -m ast shlex.py >log"
         " && tr -d '\\n' <log | grep -q 'ClassDef.*While.*Raise'",
         "python/python3/Python3Parser", "file_input"),
    File("aliases.xml", "cat /usr/share/fontconfig/conf.avail/30-metric-aliases.conf",
         """xmllint --nonet --xpath '//alias[family="Arial"]/accept/family' aliases.xml""",
         "xml/XMLParser"),
    File("video.jpeg", "cat /usr/share/go-1.19/src/image/testdata/video-001.jpeg",
         "file video.jpeg | grep -q 'JPEG image data.*150x103'"),
]


def reduced(file, command):
    """The bytes that are left, and the runs of the test. The command leaves its result in the file."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / file.name).write_bytes(subprocess.check_output(file.source, shell=True))
        runs = folder / "runs"
        runs.touch()
        (folder / "test.sh").write_text(f"#!/bin/sh\nprintf . >>{runs}\n{file.test}\n")
        (folder / "test.sh").chmod(0o755)
        with subprocess.Popen(command, shell=True, cwd=folder, stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL, start_new_session=True) as reducer:
            while reducer.poll() is None and runs.stat().st_size < MOST_RUNS:
                time.sleep(0.1)
            if reducer.poll() is None:
                os.killpg(reducer.pid, signal.SIGKILL)
        count = runs.stat().st_size
        subprocess.run(["./test.sh"], cwd=folder, check=True, capture_output=True)
        return (folder / file.name).stat().st_size, count


def by_cvise(file):
    is_c = file.name.endswith((".c", ".cc"))
    return reduced(file, f"cvise --n 1 {'' if is_c else '--not-c'} test.sh {file.name}")


def by_rapidtree(file, rapidtree, language=""):
    command = f"{rapidtree} reduce {language} {file.name} --interesting --out best -- ./test.sh"
    return reduced(file, f"{command} && mv best {file.name}")


def row_of(file, rapidtree, collection):
    plain = by_rapidtree(file, rapidtree)
    start = f"--start {file.start}" if file.start else ""
    grammar = f"{collection}/{file.grammar}.g4 {start}"
    with_grammar = file.grammar and by_rapidtree(file, rapidtree, grammar)
    return by_cvise(file), plain, with_grammar


def mean_ratios(rows, column):
    """Only of the files that C-Vise finishes. It gives up on a binary file after one run."""
    pairs = [(row[column], row[0]) for row in rows if row[column] and 1 < row[0][1] < MOST_RUNS]
    ratios = [geometric_mean(ours[i] / theirs[i] for ours, theirs in pairs) for i in (0, 1)]
    return ", ".join(f"{ratio:.2f}" for ratio in ratios)


def main(build, collection):
    print("| file | bytes | C-Vise: bytes left, runs | no grammar | with the grammar |")
    print("| --- " * 5 + "|")
    for half, files in (("tuned on", TUNED_ON), ("held out", HELD_OUT)):
        rows = []
        for file in files:
            rows.append(row_of(file, Path(build).resolve() / "bin/rapidtree", collection))
            cells = " | ".join(f"{each[0]:,} in {each[1]:,}" if each else "" for each in rows[-1])
            size = len(subprocess.check_output(file.source, shell=True))
            print(f"| {file.name} | {size:,} | {cells} |", flush=True)
        print(f"| {half}: ratios to C-Vise | | | {mean_ratios(rows, 1)} | {mean_ratios(rows, 2)} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
