#!/usr/bin/env python3
"""Compares `heb worst` with the exact worst case, a semidefinite programme solved by CVXPY and Clarabel.

    bench/adversary.py exact [N ...]    fixed schedules: attained and upper over the exact value
    bench/adversary.py adaptive         adaptive steps at N = 50, over what a NumPy prototype reached
    bench/adversary.py speed            the mean iterate at N = 80, timed beside Clarabel

It needs cvxpy and clarabel, which conda-forge has. G = 1 throughout.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from math import ceil, log, sqrt
from pathlib import Path

import cvxpy as cp
import numpy as np

HEB = os.environ.get("HEB", str(Path(__file__).resolve().parent.parent / "heb"))

# The step, the point, e1, and the squared diameter if there is one. The adversary was tuned on the first ten only.
SCHEDULES = [
    ("1/sqrt(k)", "last", 1, None),
    ("1/sqrt(k)", "best", 1, None),
    ("1/sqrt(k)", "average", 1, None),
    ("1/k", "average", 1, None),
    ("0.3", "best", 1, None),
    ("1/sqrt(k)", "last", 1, 1),
    ("1/sqrt(k)", "best", 1, 1),
    ("1/sqrt(k)", "average", 0.25, 1),
    ("0.5", "last", 0.5, 2),
    ("1/k", "average", 1, 1),
    ("k^-0.75", "best", 1, None),
    ("2/sqrt(N)*(N+1-k)/N", "average", 1, None),
    ("0.8^k", "last", 4, None),
    ("0.1+0.4*(k==2*ceil(k/2))", "best", 1, None),
    ("k/N^1.5", "average", 0.3, None),
    ("2/sqrt(k)", "average", 1, 1),
    ("1/(1+ln(k))", "best", 0.1, 1),
    ("0.9^k", "last", 1, 3),
    ("0.05+0.5*(k==3*ceil(k/3))", "last", 0.8, 1),
    ("1/sqrt(N)", "average", 2, 2),
]

ADAPTIVE = [
    ("Polyak, gap/G^2", "gap", 0.32028),
    ("Polyak", "gap/gnorm^2", 0.50483),
    ("AdaGrad-norm", "1/sqrt(0.01+sum(gnorm^2))", 1.0797),
    ("DoG", "max(0.1,cummax(moved))/sqrt(0.01+sum(gnorm^2))", 8.5),
]


def sizes(step, n):
    names = {"sqrt": sqrt, "ln": log, "ceil": ceil, "N": n}
    return [eval(step.replace("^", "**"), dict(names, k=k)) for k in range(1, n + 1)]


def exact(step, at, e1, omega, n):
    """The largest gap after n steps. Each vector is a row of coefficients on x_1, the subgradients and the normals."""
    points = n + 1 + (at == "average")
    basis = np.eye(1 + points + (n if omega else 0))
    slopes = basis[1 : 1 + points]
    normals = basis[1 + points :] if omega else np.zeros((n, len(basis)))
    x = [basis[0]]
    for k, alpha in enumerate(sizes(step, n)):
        x.append(x[-1] - alpha * slopes[k] - normals[k])
    iterates = np.array(x + [0 * basis[0]])
    x = np.array(x + [np.mean(x, axis=0)] * (at == "average"))

    gram = cp.Variable((len(basis), len(basis)), PSD=True)
    gap = cp.Variable(points, nonneg=True)
    products = x @ gram @ slopes.T
    drops = cp.diag(products) - gap
    constraints = [
        gram[0, 0] == e1,
        cp.diag(gram)[1 : 1 + points] <= 1,
        drops >= 0,
        products - drops[None, :] <= gap[:, None],
    ]
    if omega:
        outward = normals @ gram @ iterates.T
        inner = iterates @ gram @ iterates.T
        squares = cp.diag(inner)
        constraints += [
            outward <= cp.diag(outward[:, 1 : n + 1])[:, None],
            cp.upper_tri(squares[:, None] + squares[None, :] - 2 * inner) <= omega,
        ]
    problem = cp.Problem(cp.Maximize(cp.min(gap) if at == "best" else gap[-1]), constraints)
    problem.solve(solver=cp.CLARABEL, canon_backend=cp.SCIPY_CANON_BACKEND)
    return problem.value, problem.solver_stats.solve_time


def worst(step, at, e1, omega, n):
    with tempfile.TemporaryDirectory() as out:
        words = [HEB, "worst", "--step", step, "--at", at, "--of", "gap", "--G", "1", "--e1", str(e1), "--steps", str(n)]
        words += ["--omega", str(omega)] if omega else []
        start = time.perf_counter()
        done = subprocess.run(words + ["--json", "--out", out], capture_output=True, text=True, check=True)
        return json.loads(done.stdout), time.perf_counter() - start


def compare(lengths):
    print("| step | at | e1 | omega | N | exact | attained/exact | upper/exact |\n" + "| --- " * 8 + "|")
    misses = 0
    for schedule in SCHEDULES[int(os.environ.get("FIRST", 0)) :]:
        for n in lengths:
            if schedule[3] and n > 20:
                continue
            value, _ = exact(*schedule, n)
            result, _ = worst(*schedule, n)
            attained, upper = result["attained"] / value, result["upper"] / value
            # Clarabel's own tolerance is about 1e-6.
            misses += not 0.98 <= attained <= 1 + 1e-5 or upper < 1 - 1e-5
            print("|", " | ".join(map(str, (*schedule, n, f"{value:.5f}", f"{attained:.4f}", f"{upper:.4f}"))), "|", flush=True)
    print(f"\n{misses} misses")
    return misses


def adaptive():
    for name, step, known in ADAPTIVE:
        result, seconds = worst(step, "last", 1, None, 50)
        print(f"{name}: {result['attained']:.5f}, {result['attained'] / known:.3f} of {known}, in {seconds:.1f} s", flush=True)


def speed():
    schedule = ("1/sqrt(k)", "average", 1, None)
    result, ours = worst(*schedule, 80)
    value, theirs = exact(*schedule, 80)
    print(f"attained/exact {result['attained'] / value:.4f} in {ours:.1f} s; Clarabel alone {theirs:.1f} s; ratio {ours / theirs:.3f}")


if __name__ == "__main__":
    task = sys.argv[1] if len(sys.argv) > 1 else "exact"
    if task == "exact":
        sys.exit(1 if compare([int(n) for n in sys.argv[2:]] or [10, 20, 40]) else 0)
    {"adaptive": adaptive, "speed": speed}[task]()
