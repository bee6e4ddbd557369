"""reduce beside C-Vise, on files of about 100 KB with a planted cause.

For both, a file is interesting if it holds the cause and a real program still reads it. C-Vise is
stopped after MOST_RUNS, which may be given as a second argument.
"""
import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.support.command import ROOT

MOST_RUNS = int(sys.argv[2]) if len(sys.argv) > 2 else 10_000
GRAMMARS = ROOT / "examples/grammars"
# The grammar, how its texts are joined, the planted text, what must stay of it, and the reader.
CASES = {
    "json": ("Json.g4", ("[", ",\n", "]"), '{"a": [1, {"needle": [true, 4242]}]}', ("needle", "4242"),
             "jq . input"),
    "sql": ("SqlParser.g4", ("", "\n", ""), "SELECT a, 1 + needle(b, 4242) FROM t WHERE c;",
            ("needle", "4242"), "! sqlite3 <input 2>&1 | grep -qE 'syntax error|token|incomplete'"),
    "smt2": ("SmtLib.g4", ("", "\n", ""), "(assert (and p (needle x (+ 1 4242))))",
             ("needle", "4242"), "! z3 input | grep -qE 'expected|unexpected|unsupported'"),
}


def reduced(command, folder, text):
    """The runs of the test, and the bytes that are left."""
    (folder / "input").write_text(text)
    (folder / "runs").write_text("")
    with open(folder / "output", "w") as output, subprocess.Popen(
            command, cwd=folder, stdout=output, stderr=subprocess.DEVNULL,
            start_new_session=True) as reducer:
        while reducer.poll() is None and (folder / "runs").stat().st_size < MOST_RUNS:
            time.sleep(0.1)
        is_stopped = reducer.poll() is None
        if is_stopped:
            os.killpg(reducer.pid, signal.SIGKILL)
    if not is_stopped and reducer.returncode != 0:
        sys.exit(f"{command[0]} failed")
    result = (folder / ("output" if "reduce" in command else "input")).read_text()
    runs = f"stopped at {MOST_RUNS}" if is_stopped else (folder / "runs").stat().st_size
    return runs, len(result.strip())


def compare(rapidtree, folder, name):
    grammar, (start, between, end), planted, causes, reader = CASES[name]
    if name == "smt2":  # z3 would stumble over the sorts of drawn terms
        texts = [f"(declare-const c{i} Int)\n(assert (< (+ c{i} {i}) (* 2 c{i})))" for i in range(1700)]
    else:
        texts = subprocess.run([rapidtree, "generate", GRAMMARS / grammar, "--size", "20..60", "-n",
                                "950" if name == "json" else "800", "--seed", "1"],
                               capture_output=True, text=True, check=True).stdout.split("\n")[:-1]
    texts.insert(len(texts) * 3 // 5, planted)
    text = start + between.join(texts) + end
    test = folder / "test.sh"
    test.write_text(f"#!/bin/sh\nprintf . >>'{folder}/runs'\n" +
                    "".join(f"grep -q {cause} input || exit 1\n" for cause in causes) + reader + "\n")
    test.chmod(0o755)
    in_its_folder = f'cd "${{0%/*}}" && cp "$0" input && ! "{test}" >/dev/null 2>&1'
    ours = reduced([rapidtree, "reduce", GRAMMARS / grammar, "input", "--", "sh", "-c",
                    in_its_folder, "{}"], folder, text)
    theirs = reduced(["cvise", "--not-c", "--n", "1", test, "input"], folder, text)
    print(f"| {name} | {len(text)} | {ours[0]} | {ours[1]} | {theirs[0]} | {theirs[1]} |", flush=True)


def main(build):
    print("| file | bytes | runs | bytes left | C-Vise: runs | bytes left |\n" + "| --- " * 6 + "|")
    for name in CASES:
        with tempfile.TemporaryDirectory() as folder:
            compare(Path(build).resolve() / "bin/rapidtree", Path(folder), name)


if __name__ == "__main__":
    main(sys.argv[1])
