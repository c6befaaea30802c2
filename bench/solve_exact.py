#!/usr/bin/env python3
"""Checks the fit's certificates on small, hard tables against exact fractions. Needs target/heb.jar.

The tables have offsets up to 1e15, single cells up to 1e37, and columns that are nearly or exactly dependent. Each optimum
is found by trying every vertex, with no code of the product. Exits with 1 if a certificate is wrong, or if fewer than 95%
of the optima that doubles can express are certified.
"""

from __future__ import annotations

import argparse
import itertools
import json
import math
import random
import statistics
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from pathlib import Path
from typing import Iterator, NamedTuple

BENCH = Path(__file__).resolve().parent
TOLERANCE = Fraction(1, 10**9)
KINDS = ["offset", "huge cell", "huge target", "near copy", "exact total", "rounded total", "two of these"]

Vector = list[Fraction]


class Table(NamedTuple):
    kind: str
    svm: bool
    tau: float | None
    rows: list[list[float]]  # The last column is the intercept's.
    targets: list[float]
    meant: list[int]  # The columns without a total that is dependent only to rounding.


def draw(rng: random.Random, kind: str) -> Table:
    svm = rng.random() < 0.5
    m = rng.randint(6, 10)
    digits = rng.choice([1, 2] if kind == "rounded total" else [0, 0, 1, 3])
    width = 2 if "total" in kind else rng.randint(1, 2)
    columns = [[round(rng.uniform(-20, 20), digits) for _ in range(m)] for _ in range(width)]
    factors = [rng.choice([-2, -1, 0.5, 1, 3]) for _ in columns]
    noise = rng.choice([0, 1, 10, 30])
    targets = [round(sum(f * v for f, v in zip(factors, row)) + rng.gauss(0, noise), digits) for row in zip(*columns)]
    if svm:
        targets = [1.0 if y > 0 else -1.0 for y in targets]
    for change in rng.sample(KINDS[:4], 2) if kind == "two of these" else [kind]:
        column = rng.choice(columns)
        huge = rng.choice([-1, 1]) * rng.choice([10.0 ** rng.randint(8, 37), 9.96921e36])
        if change == "offset":
            offset = rng.choice([1, 1, 0.17, 0.3]) * 10.0 ** rng.randint(6, 15)
            column[:] = [v + offset for v in column]
        elif change == "huge target" and not svm:
            targets[rng.randrange(m)] = huge
        elif change in ("huge cell", "huge target"):
            column[rng.randrange(m)] = huge
        elif change == "near copy":
            size = 10.0 ** -rng.randint(4, 13)
            columns.append([v * (1 + size * rng.gauss(0, 1)) for v in column])
        elif change == "exact total":
            columns = [[float(round(v * 10**digits)) for v in part] for part in columns]
            columns.append([a + b for a, b in zip(*columns)])
        else:
            columns.append([round(a + b, digits) for a, b in zip(*columns)])
    meant = [j for j in range(len(columns) + 1) if kind != "rounded total" or j != 2]
    tau = rng.choice([0.5, 5.0, 1000.0]) if rng.random() < 0.25 and kind != "rounded total" else None
    return Table(kind, svm, tau, [[*row, 1.0] for row in zip(*columns)], targets, meant)


def reduce(matrix: list[Vector], width: int) -> list[int]:
    """Gauss-Jordan elimination in place. Returns the columns that have a pivot."""
    pivots: list[int] = []
    for j in range(width):
        k = len(pivots)
        found = next((i for i in range(k, len(matrix)) if matrix[i][j]), None)
        if found is not None:
            matrix[k], matrix[found] = matrix[found], matrix[k]
            matrix[k] = [v / matrix[k][j] for v in matrix[k]]
            for i, row in enumerate(matrix):
                if i != k and row[j]:
                    matrix[i] = [v - row[j] * p for v, p in zip(row, matrix[k])]
            pivots.append(j)
    return pivots


def vertices(table: Table) -> Iterator[Vector]:
    n = len(table.rows[0])
    planes = [[*map(Fraction, row), Fraction(y)] for row, y in zip(table.rows, table.targets)]
    facets: list[list[Vector]] = [[]]
    used = list(range(n))
    if table.tau is None:
        used = [table.meant[j] for j in reduce([[row[j] for j in table.meant] for row in planes], len(table.meant))]
    else:
        planes += [[Fraction(j == k) for j in range(n + 1)] for k in range(n - 1)]
        facets += [[list(map(Fraction, [*s, 0, table.tau]))] for s in itertools.product([-1, 1], repeat=n - 1)]
    for facet in facets:
        for chosen in itertools.combinations(planes, len(used) - len(facet)):
            system = [[plane[j] for j in [*used, n]] for plane in [*chosen, *facet]]
            if len(reduce(system, len(used))) == len(used):
                solved = {j: row[-1] for j, row in zip(used, system)}
                x = [solved.get(j, Fraction(0)) for j in range(n)]
                if is_in_set(table, x):
                    yield x


def is_in_set(table: Table, x: Vector) -> bool:
    return table.tau is None or sum(map(abs, x[:-1])) <= Fraction(table.tau)


def row_losses(table: Table, x: Vector) -> Iterator[Fraction]:
    for row, y in zip(table.rows, map(Fraction, table.targets)):
        fitted = sum(Fraction(a) * v for a, v in zip(row, x))
        yield max(Fraction(0), 1 - y * fitted) if table.svm else abs(y - fitted)


def loss(table: Table, x: Vector) -> Fraction:
    return sum(row_losses(table, x), Fraction(0))


def allowed_gap(table: Table, optimal: Vector) -> Fraction:
    """The tolerance, measured without an outlier's loss. A nearly perfect fit may also keep 1e-12 of the targets."""
    losses = list(row_losses(table, optimal))
    targets = sum(abs(Fraction(y)) for y, miss in zip(table.targets, losses) if abs(y) < 1e7 or miss < abs(y) / 2)
    cap = 1000 * max(targets, statistics.median(losses))
    return TOLERANCE * sum(min(miss, cap) for miss in losses) + Fraction(targets) / 10**12


class Truth(NamedTuple):
    optimum: Fraction
    allowed: Fraction
    expressible: bool  # Whether some optimal vertex keeps its loss to the tolerance when rounded to doubles.
    losses: list[tuple[Fraction, Vector]]  # Of every vertex.


def solve(table: Table) -> Truth:
    losses = [(loss(table, x), x) for x in vertices(table)]
    optimum = min(value for value, _ in losses)
    best = [x for value, x in losses if value == optimum]
    allowed = allowed_gap(table, best[0])
    expressible = any(loss(table, [Fraction(float(v)) for v in x]) - optimum <= allowed for x in best)
    return Truth(optimum, allowed, expressible, losses)


def is_dependent(table: Table, column: int) -> bool:
    """Whether a combination with this column is 0 in each row, once the cells that are not whole may move by an ulp."""
    n = len(table.rows[0])
    others = [j for j in range(n) if j != column]
    for signs in itertools.product([-1, 1], repeat=n):
        walls = [
            [side * Fraction(a) + (0 if a.is_integer() else s * Fraction(math.ulp(a))) for a, s in zip(row, signs)]
            for row in table.rows
            for side in (-1, 1)
        ]
        for chosen in itertools.combinations(walls, n - 1):
            system = [[*(wall[j] for j in others), -wall[column]] for wall in chosen]
            if len(reduce(system, n - 1)) == n - 1 and all(
                wall[column] + sum(wall[j] * row[-1] for j, row in zip(others, system)) >= 0 for wall in walls
            ):
                return True
    return False


def truth_faults(truth: Truth, fit: dict) -> Iterator[str]:
    """The ground truth's solution must lie among the optimal vertices, and no vertex may show less growth than its c."""
    best = [x for value, x in truth.losses if value == truth.optimum]
    blur = Fraction(fit["error"]) + TOLERANCE * max(abs(v) for x in best for v in x)
    if any(not min(ends) - blur <= v <= max(ends) + blur for v, ends in zip(fit["solution"], zip(*best))):
        yield "the ground truth has another solution"
    for value, x in truth.losses:
        distance = max(max(min(ends) - v, v - max(ends)) for v, ends in zip(x, zip(*best)))
        if fit["c"] * (distance - 2 * blur) > (value - truth.optimum) * (1 + TOLERANCE):
            yield "the ground truth's c is too large"
            break


def faults(table: Table, truth: Truth, fit: dict) -> Iterator[str]:
    optimum = truth.optimum
    x = list(map(Fraction, fit["x"]))
    value = loss(table, x)
    # Which of a rounded total and its parts is left out changes the optimum by their rounding.
    blur = Fraction(1, 10**11) if table.kind == "rounded total" else 0
    if not is_in_set(table, x):
        yield "the point is outside the ball"
    if abs(Fraction(fit["objective"]) - value) > value / 10**11:
        yield f"the objective is {float(value)}"
    if Fraction(fit["lowerBound"]) > optimum + blur:
        yield "the lower bound is above the optimum"
    if fit["certified"] and abs(value - optimum) > truth.allowed + blur:
        yield f"certified with a gap of {float(value - optimum):.3g}"
    if not fit["certified"] and not fit["namesColumn"]:
        yield "unfinished, and no column is named"
    if "c" in fit:
        yield from truth_faults(truth, fit)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tables", type=int, default=500)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--class-path", default=str(BENCH.parent / "target" / "heb.jar"))
    parser.add_argument("--print", action="store_true", help="only print the tables and their optima, as the tests hold them")
    options = parser.parse_args()
    rng = random.Random(options.seed)
    tables = [draw(rng, KINDS[k % len(KINDS)]) for k in range(options.tables)]
    truths = [solve(table) for table in tables]
    lines = [
        json.dumps(
            {key: value for key, value in table._asdict().items() if key != "meant"}
            | {"optimum": float(optimum), "allowedGap": float(allowed), "expressible": expressible},
            separators=(",", ":"),
        )
        for table, (optimum, allowed, expressible, _) in zip(tables, truths)
    ]
    if options.print:
        print("\n".join(lines))
        return
    command = ["java", "-cp", options.class_path, str(BENCH / "FitTables.java")]
    answers = subprocess.run(command, input="\n".join(lines), stdout=subprocess.PIPE, text=True, check=True).stdout
    counts: Counter[str] = Counter()
    for line, table, truth, answer in zip(lines, tables, truths, answers.splitlines()):
        fit = json.loads(answer)
        found = list(faults(table, truth, fit))
        for j in table.meant:
            if found and fit["x"][j] == 0 and is_dependent(table, j):
                # A column that came out dependent to rounding by chance, such as a copy with an offset, is left out.
                truth = solve(table._replace(meant=[k for k in table.meant if k != j]))
                found = list(faults(table, truth, fit))
                counts.update(chance=1)
        expressible = truth.expressible
        if found or (expressible and not fit["certified"]):
            print(f"{'; '.join(found) or 'not certified'}\n  {line}\n  {answer}")
        counts.update(tables=1, wrong=int(bool(found)), certified=int(fit["certified"]), truths=int("c" in fit))
        counts.update(expressible=int(expressible), both=int(expressible and fit["certified"]))
    print(
        "{tables} tables: {wrong} wrong, {certified} certified, {truths} with a ground truth, {chance} dependent by chance. "
        "Doubles can express {expressible} optima, of which {both} are certified.".format_map(counts)
    )
    sys.exit(1 if counts["wrong"] or counts["both"] < 0.95 * counts["expressible"] else 0)


if __name__ == "__main__":
    main()
