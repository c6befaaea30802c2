#!/usr/bin/env python3
"""Measures the suite: its time and heap, the envelope's speed, and its verdicts over many seeds."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEAP = "-Xmx512m"


def run(*command):
    """Returns the seconds that the command took. Any failure ends the benchmark."""
    start = time.perf_counter()
    done = subprocess.run(command, cwd=ROOT, env={**os.environ, "HEB_JAVA_OPTS": HEAP}, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{done.stdout[-4000:]}{done.stderr}{' '.join(command)} exited with {done.returncode}")
    return time.perf_counter() - start


def times(repeats):
    with tempfile.TemporaryDirectory() as out:
        seconds = [run("./heb", "verify", "--out", out) for _ in range(repeats)]
        print(f"./heb verify with {HEAP}: {statistics.median(seconds):.1f} s, the median of {repeats}")
        print(f"mvn clean verify: {run('mvn', '-B', 'clean', 'verify', f'-Dheb.out={out}'):.0f} s")


def envelope():
    subprocess.run(["java", "-cp", "target/heb.jar", "bench/EnvelopeSpeed.java"], cwd=ROOT, check=True)


def seeds(first, count):
    claims = {}
    with tempfile.TemporaryDirectory() as out:
        for seed in range(first, first + count):
            run("./heb", "verify", "--seed", str(seed), "--out", out)
            for claim in json.loads(Path(out, "verdicts.json").read_text())["claims"]:
                claims.setdefault(claim["id"], []).append(claim)
                if "smallestCase" in claim:
                    replay = subprocess.run([ROOT / "heb", "check", Path(out, claim["smallestCase"])], capture_output=True)
                    if replay.returncode != 1:
                        sys.exit(f"seed {seed}: the counterexample to {claim['id']} replays with {replay.returncode}")
    print(f"Seeds {first} to {first + count - 1}: every verdict as expected, and every counterexample replays.\n")
    print("| claim | verdict | cases, least to most | least worst ratio |\n| --- | --- | --- | --- |")
    for name, runs in claims.items():
        cases = [one["cases"] for one in runs]
        ratio = min(one["worstRatio"] for one in runs)
        print(f"| `{name}` | {runs[0]['verdict']} | {min(cases)} to {max(cases)} | {ratio:.3f} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["time", "envelope", "seeds"])
    parser.add_argument("--repeats", type=int, default=3, help="runs of ./heb verify to time (default: 3)")
    parser.add_argument("--first", type=int, default=1, help="the first seed (default: 1)")
    parser.add_argument("--count", type=int, default=21, help="the number of seeds (default: 21)")
    options = parser.parse_args()
    run("./heb", "--version")  # Builds the jar, outside the timings.
    if options.what == "time":
        times(options.repeats)
    elif options.what == "envelope":
        envelope()
    else:
        seeds(options.first, options.count)


if __name__ == "__main__":
    main()
