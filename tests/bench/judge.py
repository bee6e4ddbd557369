"""The rate of check --judge, against the same harness fed from a file."""
import json
import subprocess
import sys
import tempfile
import time

from tests.support.command import HARNESSES


def seconds(command, **options):
    start = time.monotonic()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True,
                   **options)
    return time.monotonic() - start


def main(build):
    print("| harness | judged, cases a second | fed from a file | ratio |\n| --- | --- | --- | --- |")
    for dialect, harness in (("python", [sys.executable, HARNESSES / "python_re.py"]),
                             ("ecmascript", ["node", HARNESSES / "javascript.js"])):
        # Without the features on which these engines are wrong, since shrinking is no part of the rate.
        run = ("regex --full --without word-boundaries,possessive,lookahead "
               f"--dialect {dialect} --size 1..30 -n 10000 --cases 8 --seed 1").split()
        items = subprocess.run([f"{build}/bin/rapidtree", "generate", *run], capture_output=True,
                               text=True, check=True).stdout.split("\n")[:-1]
        questions = [{"text": item["text"], "flags": item.get("flags", ""), "input": case["input"]}
                     for item in map(json.loads, items) for case in item["cases"]]
        with tempfile.TemporaryFile("w+") as file:
            file.writelines(json.dumps(question) + "\n" for question in questions)
            file.seek(0)
            fed = seconds(harness, stdin=file)
        judged = seconds([f"{build}/bin/rapidtree", "check", *run, "--judge", "--", *harness])
        print(f"| {dialect} | {len(questions) / judged:.0f} | {len(questions) / fed:.0f} "
              f"| {fed / judged:.2f} |")


if __name__ == "__main__":
    main(sys.argv[1])
