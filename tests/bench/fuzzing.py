"""Our mutator beside libFuzzer's own. Both start from the same generated corpus."""
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

SEEDS = range(1, 12)
MAX_RUNS = 200_000  # a seed that finds nothing counts as this many


def fuzz(build: Path, target: str, seed: int, runs: int) -> str:
    """The log of one run."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([build / "bin/rapidtree", "generate", "regex", "--any", "--groups", "--size",
                        "1..5", "-n", "10", "--seed", str(seed), "--out", folder], check=True)
        return subprocess.run(
            [Path(sys.argv[2]).resolve() / "examples/fuzzing" / target, folder, f"-seed={seed}",
             f"-runs={runs}", "-max_len=64", "-print_final_stats=1", "-reload=0"],
            cwd=folder, capture_output=True, text=True, errors="replace", check=False).stderr


def number_after(words: str, log: str) -> int:
    return int(re.findall(words + r" *(\d+)", log)[-1])


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    print("| mutator | RE2 accepts | seeds that found the bug | executions: median | geometric mean |")
    print("| --- | --- | --- | --- | --- |")
    for name, mutator in (("rapidtree", "structured"), ("libFuzzer's own", "plain")):
        logs = [fuzz(build, "re2_acceptance_" + mutator, seed, 10_000) for seed in SEEDS]
        accepted = sum(number_after("accepted", log) for log in logs)
        tried = sum(number_after(r"accepted \d+ of", log) for log in logs)
        logs = [fuzz(build, "planted_bug_" + mutator, seed, MAX_RUNS) for seed in SEEDS]
        runs = [number_after("number_of_executed_units:", log) for log in logs]
        found = sum("deadly signal" in log for log in logs)
        print(f"| {name} | {100 * accepted / tried:.1f}% | {found} of {len(SEEDS)} "
              f"| {statistics.median(runs):,} | {statistics.geometric_mean(runs):,.0f} |", flush=True)


if __name__ == "__main__":
    main()
