"""The CPU time to each planted fault: under RAPIDTREE_FUZZ, blind, and under libFuzzer on bytes."""
import os
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
SEEDS = range(1, 11)
LIMIT = 60  # seconds of CPU
FAULTS = range(37)
WAYS = {"RAPIDTREE_FUZZ": ["-fsanitize=fuzzer"], "blind": ["-DBLIND"],
        "bytes": ["-DBYTES", "-fsanitize=fuzzer"]}


def compile_target(build: Path, flags: list[str], program: Path) -> None:
    bench = ROOT / "tests/bench"
    subprocess.run(["clang++", "-std=c++17", "-O2", *flags, "-I", ROOT, "-I", ROOT / "include",
                    bench / "guided/target.cpp", bench / "hand_written.cpp",
                    *bench.glob("systems/*.cpp"),
                    build / "adapters/rapidcheck/librapidtree_rapidcheck.a",
                    build / "gens/librapidtree.a", "-lrapidcheck", "-o", program], check=True)


def seconds_to_find(program: Path, fault: int, seed: int) -> float:
    """LIMIT if it is not found."""
    # No symbols in the report, as they take longer than most searches.
    flags = [str(seed)] if program.name == "blind" else [f"-seed={seed}", "-handle_abrt=0"]
    with subprocess.Popen([program, *flags], cwd=program.parent, stderr=subprocess.DEVNULL,
                          env={**os.environ, "FAULT": str(fault)}) as child:
        resource.prlimit(child.pid, resource.RLIMIT_CPU, (LIMIT, LIMIT))
        _, status, usage = os.wait4(child.pid, 0)
    return usage.ru_utime + usage.ru_stime if os.WTERMSIG(status) == 6 else LIMIT


def times_of(program: Path, fault: int) -> list[float]:
    """A miss ends the row."""
    times: list[float] = []
    for seed in SEEDS:
        times.append(LIMIT if LIMIT in times else seconds_to_find(program, fault, seed))
    return times


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for way, flags in WAYS.items():
            compile_target(Path(sys.argv[1]).resolve(), flags, Path(folder) / way)
        print("| fault: mean / longest CPU ms |", " | ".join(WAYS), "|\n" + "| --- " * 4 + "|")
        found = []
        for fault in FAULTS:
            found.append([times_of(Path(folder) / way, fault) for way in WAYS])
            print(f"| {fault} |", " | ".join(
                f"{1000 * statistics.geometric_mean(times):.0f} / {1000 * max(times):.0f}"
                for times in found[-1]), "|", flush=True)
    for way, rows in zip(WAYS, zip(*found[:-1])):
        every = [each for times in rows for each in times]
        print(f"{way}: {sum(LIMIT not in times for times in rows)} of {len(rows)} on every seed, mean "
              f"{1000 * statistics.geometric_mean(every):.0f} ms, longest {1000 * max(every):.0f} ms")


if __name__ == "__main__":
    main()
