#!/usr/bin/env python3
"""Times `heb solve` beside HiGHS, R's quantreg and ojAlgo alone, and prints a Markdown table.

Every run makes its data afresh in a temporary folder. Peers that are not installed are skipped.
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

BENCH = Path(__file__).resolve().parent
HEB = str(BENCH.parent / "heb")
JAR = str(BENCH.parent / "target" / "heb.jar")
JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.environ.get("JAVA_HOME") else "java"
COLUMNS = 50
HEAP_PER_MATRIX = 1.75
AGREEMENT = 1e-6
ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


class Kind(NamedTuple):
    title: str
    rows: int = 100_000
    loss: str = "lad"
    ball: float | None = None  # The radius, as a share of the planted coefficients' norm.


KINDS = {
    "gaussian": Kind("Gaussian"),
    "small": Kind("Gaussian, 10,000 rows", rows=10_000),
    "large": Kind("Gaussian, 1,000,000 rows", rows=1_000_000),
    "ball": Kind("L1 ball, correlated and scaled", ball=0.5),
    "svm": Kind("SVM under a ball", loss="svm", ball=0.25),
    "lognormal": Kind("lognormal features"),
    "rare": Kind("ten rare 0/1 columns"),
    "ties": Kind("0/1 features, whole targets"),
}


class Peer(NamedTuple):
    command: list[str]
    version: list[str]  # Fails if the peer is not installed.
    limit: float


PEERS = {
    "HiGHS": Peer(
        [sys.executable, str(BENCH / "solve_highs.py")],
        [sys.executable, "-c", "import scipy; print('SciPy', scipy.__version__)"],
        90,
    ),
    "quantreg": Peer(
        ["Rscript", str(BENCH / "solve_quantreg.R")],
        ["Rscript", "-e", "cat('quantreg', format(packageVersion('quantreg')))"],
        60,
    ),
    "ojAlgo": Peer([JAVA, "-XX:+UseSerialGC", "-cp", JAR, str(BENCH / "SolveOjAlgo.java")], [JAVA, "--version"], 10),
}


class Timing(NamedTuple):
    solve: float
    read: float
    process: float
    objective: float


def output(command: list[str], **env: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True, env=os.environ | env).stdout


def time_heb(arguments: list[str], repeats: int, **env: str) -> Timing:
    """Medians over fresh JVMs. A fit that is not certified exits with 3, which ends the benchmark."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = json.loads(output([HEB, "solve", *arguments, "--json"], **env))
        seconds = result["seconds"]
        runs.append(Timing(seconds["solve"], seconds["read"], time.perf_counter() - start, result["objective"]))
    return Timing(*map(statistics.median, zip(*runs)))


def time_peer(peer: Peer, arguments: list[str], ours: Timing) -> str:
    """A cell of the table. The limit starts once the peer has loaded the data."""
    command = peer.command + arguments
    pipe = subprocess.PIPE
    with subprocess.Popen(command, bufsize=0, stdout=pipe, stderr=pipe, env=os.environ | ONE_THREAD) as process:
        assert process.stdout is not None
        process.stdout.readline()
        try:
            out, err = process.communicate(timeout=peer.limit)
        except subprocess.TimeoutExpired:
            process.kill()
            return f"over {peer.limit:g} s (over {peer.limit / ours.solve:.0f}×)"
    if process.returncode != 0:
        print(err.decode(errors="replace").strip(), file=sys.stderr)
        return "fails"
    seconds, objective = map(float, out.split()[-2:])
    difference = (objective - ours.objective) / ours.objective
    note = "" if abs(difference) <= AGREEMENT else f", objective differs by {difference:.1e}"
    return f"{seconds:.3g} s ({seconds / ours.solve:.1f}×){note}"


def installed(names: list[str]) -> dict[str, Peer]:
    found = {}
    for name in names:
        try:
            print(f"{name}: {output(PEERS[name].version).splitlines()[0]}")
            found[name] = PEERS[name]
        except (OSError, subprocess.CalledProcessError):
            print(f"{name}: skipped, since it is not installed")
    return found


def measure(name: str, peers: dict[str, Peer], repeats: int, folder: Path) -> Timing:
    kind = KINDS[name]
    shape = [str(kind.rows), str(COLUMNS)]
    norm = float(output([JAVA, str(BENCH / "SolveData.java"), name, *shape, str(folder)]))
    tau = "none" if kind.ball is None else f"{kind.ball * norm:.3f}"
    arguments = [str(folder / "data.csv"), "--loss", kind.loss] + ([] if kind.ball is None else ["--tau", tau])
    # The first run may build the jar and its class archive.
    time_heb([*arguments, "--rows", "10"], 1)
    heap = {"HEB_JAVA_OPTS": f"-Xmx{heap_megabytes(kind)}m"} if name == "large" else {}
    ours = time_heb(arguments, repeats, **heap)
    cells = [kind.title, f"{ours.solve:.2f} s", f"{ours.read:.2f} s", f"{ours.process:.2f} s"]
    for peer_name, peer in peers.items():
        applies = peer_name != "quantreg" or kind.ball is None
        cells.append(time_peer(peer, [str(folder / "data.bin"), *shape, kind.loss, tau], ours) if applies else "n/a")
    print("| " + " | ".join(cells) + " |", flush=True)
    return ours


def heap_megabytes(kind: Kind) -> int:
    return int(HEAP_PER_MATRIX * 8 * kind.rows * COLUMNS / 2**20)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kinds", nargs="*", metavar="KIND", help=f"any of {', '.join(KINDS)} (default: all)")
    parser.add_argument("--peers", nargs="*", choices=list(PEERS), default=list(PEERS), help="default: all")
    parser.add_argument("--repeats", type=int, default=5, help="runs of heb for each median (default: 5)")
    options = parser.parse_args()
    if unknown := [name for name in options.kinds if name not in KINDS]:
        parser.error(f"there is no kind {unknown[0]!r}; choose from {', '.join(KINDS)}")
    if options.repeats < 1:
        parser.error("--repeats must be at least 1")

    peers = installed(options.peers)
    print("\n| " + " | ".join(["data", "heb fit", "heb reading", "heb process", *peers]) + " |")
    print("| --- " * (4 + len(peers)) + "|", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        times = {name: measure(name, peers, options.repeats, Path(folder)) for name in options.kinds or KINDS}
    if "large" in times:
        print(f"\nThe million rows ran in a heap of {HEAP_PER_MATRIX} times the matrix.")
    if "large" in times and "gaussian" in times:
        fit, read, process = (large / base for large, base in zip(times["large"][:3], times["gaussian"][:3]))
        print(f"At ten times the rows the fit took {fit:.1f} times as long, reading {read:.1f}, the process {process:.1f}.")


if __name__ == "__main__":
    main()
