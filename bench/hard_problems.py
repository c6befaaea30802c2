#!/usr/bin/env python3
"""Checks the certificates of hard problems with HiGHS, NumPy and exact arithmetic. Shares no code with the product.

    ./heb sample --hard --count 1000 --dimension 1..12 | bench/hard_problems.py

It exits with 1 if an optimum is wrong, a c too large or a G too small.
"""

import itertools
import json
import math
import sys
from collections import Counter
from decimal import Decimal, getcontext
from fractions import Fraction

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

getcontext().prec = 80
RANDOM = np.random.default_rng(1)
ULP = 2.0**-52

# Data that moves by a few ulps moves c by the condition number times as much.
SAME_C = 1e-8
MOST_EDGES = 3000


def exact(array, kind=Fraction):
    return np.vectorize(kind, otypes=[object])(np.asarray(array, dtype=float))


class Set:
    def __init__(self, fields, n):
        self.kind, self.n, self.radius = fields["kind"], n, fields.get("radius")
        if self.kind == "box":
            self.lower, self.upper = np.array(fields["lower"], float), np.array(fields["upper"], float)
        elif self.kind == "l2-ball" and n == 1:
            self.kind = "l1-ball"

    def farthest_along(self, v):
        if self.kind == "box":
            return np.where(v > 0, self.upper, self.lower)
        if self.kind == "l1-ball":
            return self.radius * np.sign(v) * np.eye(self.n)[np.argmax(abs(v))]
        return (self.radius or 1e6) * v / (np.linalg.norm(v) or 1)

    def pull_in(self, x):
        if self.kind == "box":
            return np.clip(x, self.lower, self.upper)
        size = np.linalg.norm(x, 1 if self.kind == "l1-ball" else 2)
        return x if self.kind == "all" or size <= self.radius else x * (self.radius / size)

    def ray(self, z, direction):
        """The last point of the set on a ray from z, by bisection."""
        low, high = 0, 1e7
        for _ in range(70):
            middle = (low + high) / 2
            x = z + middle * direction
            low, high = (middle, high) if np.array_equal(self.pull_in(x), x) else (low, middle)
        return z + low * direction

    def walls(self, z):
        """The outward normals of the faces through z. A polyhedral minimiser is not bound by a sphere."""
        axes = np.eye(self.n)
        if self.kind == "box":
            near = 8 * ULP * np.maximum(abs(self.lower), abs(self.upper))
            return [*axes[self.upper - z <= near], *-axes[z - self.lower <= near]]
        if self.kind != "l1-ball" or abs(z).sum() < self.radius * (1 - 64 * ULP):
            return []
        choices = [(-1.0, 1.0) if abs(v) <= 8 * ULP * self.radius else (np.sign(v),) for v in z]
        return [np.array(signs) for signs in itertools.product(*choices)]


class Polyhedral:
    """The residuals are A·x + b, and h is their maximum, the sum of their sizes, or the sum of their positive parts."""

    def __init__(self, fields):
        self.family = fields["family"]
        self.A = np.array(fields.get("rows") or fields["slopes"], float)
        if self.family == "svm":
            self.A, self.b = -np.array(fields["labels"])[:, None] * self.A, np.ones(len(self.A))
        else:
            self.b = np.array(fields["offsets"], float) if "offsets" in fields else -np.array(fields["targets"], float)
        self.low = -1 if self.family == "lad" else 0
        self.exact_A, self.exact_b = exact(self.A), exact(self.b)

    def value(self, x):
        r = self.exact_A @ exact(x) + self.exact_b
        return max(r) if self.family == "max-affine" else sum(max(v, self.low * v) for v in r)

    def sizes(self, x):
        return abs(self.A) @ abs(x) + abs(self.b)

    def subgradient(self, x):
        r = self.A @ x + self.b
        return self.A[np.argmax(r)] if self.family == "max-affine" else np.where(r > 0, 1, self.low) @ self.A

    def highs(self, feasible):
        """HiGHS's minimiser, with the columns scaled. Its variables are x, bounds on |x|, and the terms of h."""
        m, n = self.A.shape
        unit = 1 / abs(self.A).max(axis=0)
        A, is_max = sparse.csr_matrix(self.A * unit), self.family == "max-affine"
        terms = -np.ones((m, 1)) if is_max else -sparse.eye(m)
        b = self.b - (self.b.max() if is_max else 0)
        blocks, ends = [[A, sparse.csr_matrix((m, n)), terms]], [-b]
        if not is_max:
            blocks, ends = [*blocks, [self.low * A, None, terms]], [*ends, -self.low * b]
        if feasible.kind == "l1-ball":
            scale = sparse.diags(unit / feasible.radius)
            blocks += [[scale, -sparse.eye(n), None], [-scale, -sparse.eye(n), None], [None, np.ones((1, n)), None]]
            ends += [np.zeros(2 * n), [1]]
        bounds = [(None, None)] * (2 * n + terms.shape[1])
        if feasible.kind == "box":
            bounds[:n] = zip(feasible.lower / unit, feasible.upper / unit, strict=True)
        cost = np.r_[np.zeros(2 * n), np.ones(terms.shape[1])]
        result = linprog(cost, sparse.bmat(blocks), np.concatenate(ends), bounds=bounds, method="highs")
        return None if result.x is None else feasible.pull_in(result.x[:n] * unit)

    def least_slope(self, z, feasible, slack):
        """The least exact slope along the edges that leave z, and whether all edges were tried.

        Planes meet at z if they miss it by its own rounding, or by the slack that the certificate admits.
        """
        n = len(z)
        r, near = (self.exact_A @ exact(z) + self.exact_b), 32 * ULP * abs(self.A) @ abs(z) + slack
        is_max = self.family == "max-affine"
        tied = abs((r - (max(r) if is_max else 0)).astype(float)) <= near + (near[np.argmax(r)] if is_max else 0)
        bent, walls = self.exact_A[tied], [exact(wall) for wall in feasible.walls(z)]
        linear = 0 * self.exact_A[0] if is_max else np.where(r > 0, 1, self.low) * ~tied @ self.exact_A
        planes = [p - q for p, q in itertools.combinations(bent, 2)] if is_max else list(bent)
        planes += walls + ([exact(axis) for axis in np.eye(n)[z == 0]] if feasible.kind == "l1-ball" else [])
        planes = [plane for plane in planes if any(plane)]
        if len(planes) < n:
            return 0, True

        def slopes(directions, rows, rest):
            along = rows @ directions
            return along.max(axis=0) if is_max else rest @ directions + np.maximum(along, self.low * along).sum(axis=0)

        complete = math.comb(len(planes), n - 1) <= MOST_EDGES
        subsets = list(itertools.combinations(range(len(planes)), n - 1)) if complete else [
            RANDOM.choice(len(planes), n - 1, replace=False) for _ in range(MOST_EDGES)
        ]
        normals = np.array(planes, float)
        normals /= np.linalg.norm(normals, axis=1)[:, None]
        edges = np.ones((1, 1)) if n == 1 else np.linalg.svd(normals[np.array(subsets)])[2][:, -1].T
        edges = np.c_[edges, -edges]
        rough = slopes(edges, bent.astype(float), linear.astype(float))
        if walls:
            rough[(np.array(walls, float) @ edges).max(axis=0) > 1e-9] = np.inf
        least = math.inf
        for best in np.argsort(rough)[:6]:
            edge = null_vector([planes[i] for i in subsets[best % len(subsets)]], edges[:, best])
            if any(edge) and all(wall @ edge <= 0 for wall in walls):
                least = min(least, float(slopes(edge[:, None], bent, linear)[0]) / math.sqrt(edge @ edge))
        return least, complete


def null_vector(rows, near):
    """The exact projection of a vector onto the space that is at right angles to the rows."""
    basis = []
    for v in [*rows, exact(near)]:
        for u in basis:
            v = v - u * ((u @ v) / (u @ u))
        basis += [v] if any(v) else []
    return v


class Curved:
    """A strongly convex function or an L_d regression, with 80 digits."""

    def __init__(self, fields):
        self.fields = fields
        self.A = np.array(fields.get("rows") or fields["matrix"], float)
        self.long = {key: exact(v, Decimal) for key, v in fields.items() if key != "family" and v != []}

    def value(self, x):
        f, x = self.long, exact(x, Decimal)
        if "d" in f:
            return sum(abs(r) ** f["d"].item() for r in f["rows"] @ x - f["targets"])
        y = x - f["center"]
        kinks = sum(max(0, kink @ y) for kink in f.get("kinks", []))
        return sum((f["matrix"] @ y) ** 2) / 2 + f["tilt"] @ y + kinks + f["offset"].item()

    def subgradient(self, x):
        f = self.fields
        if "d" in f:
            r = self.A @ x - f["targets"]
            return f["d"] * (np.sign(r) * abs(r) ** (f["d"] - 1)) @ self.A
        y = x - f["center"]
        return self.A.T @ (self.A @ y) + f["tilt"] + sum(np.array(k) for k in f["kinks"] if np.dot(k, y) > 0)

    def curves_by(self, c):
        """Whether AᵀA − 2c·I is positive semidefinite, by exact elimination."""
        A = exact(self.A)
        M = A.T @ A - exact(np.eye(A.shape[1])) * 2 * Fraction(c)
        while len(M) and M[0, 0] > 0:
            M = M[1:, 1:] - np.outer(M[1:, 0], M[0, 1:]) / M[0, 0]
        return not M.any()


def check_polyhedral(h, feasible, start, z, certificate, tally):
    optimum, c = Fraction(certificate["optimum"]), certificate["c"]
    sizes = h.sizes(z)
    slack = 1e-13 * (sizes.max() if h.family == "max-affine" else sizes.sum()) + c * certificate["error"]
    rival = h.highs(feasible)
    tally["polyhedral: HiGHS gave a point"] += rival is not None
    if abs(h.value(z) - optimum) > slack or (rival is not None and h.value(rival) < optimum - slack):
        yield "optimum"
    least, complete = h.least_slope(z, feasible, c * certificate["error"])
    if abs(least) <= 1e-6 * c:
        tally["polyhedral: several minimisers, so c is checked towards the start only"] += 1
    else:
        tally["polyhedral: c against " + ("every edge" if complete else "a sample of the edges")] += 1
        if c > least * (1 + SAME_C):
            yield "c"
    for share in (1, 1e-2):
        x = z + share * (start - z)
        if h.value(x) - optimum < c * (np.linalg.norm(x - z) - certificate["error"]) * (1 - SAME_C) - slack:
            yield "c"


def check_curved(h, feasible, start, z, certificate, tally):
    optimum, c = certificate["optimum"], certificate["c"]
    weakest = np.linalg.svd(h.A, full_matrices=False)[2][-1]
    points = [start, feasible.ray(z, weakest), feasible.ray(z, -weakest)]
    reach = np.linalg.norm(feasible.farthest_along(np.ones(len(z))) - feasible.farthest_along(-np.ones(len(z))))
    at_z, g = h.value(z), h.subgradient(z)
    # By convexity no point lies further below h(z) than its tangent does, and an L_d loss is never negative.
    below = g @ (z - feasible.farthest_along(-g))
    below = min(below, float(at_z) - optimum) if optimum == 0 or "d" in h.fields and h.fields["d"] < 2 else below
    if max(abs(float(at_z) - optimum), below) > 1e-13 * abs(optimum) + 1e-11 * certificate["G"] * reach:
        yield "optimum"
    for x in points:
        distance = np.linalg.norm(x - z) - certificate["error"]
        if distance > 1e-6 * reach:
            tally["curved: growth at a point, with 80 digits"] += 1
            if float(h.value(x) - at_z) < c * distance ** (1 / certificate["theta"]) * (1 - SAME_C):
                yield "c"
    if "matrix" in h.fields:
        tally["strongly convex: c against the exact Hessian"] += 1
        if not h.curves_by(c * (1 - 8 * ULP)):
            yield "c"


def steepest(h, feasible, n):
    """Climbs the subgradient's norm from random extreme points of the set."""
    top = 0
    for v in RANDOM.normal(size=(20, n)):
        for _ in range(4):
            v = h.subgradient(feasible.farthest_along(v))
            top = max(top, np.linalg.norm(v))
    return top


def main():
    tally, wrong = Counter(), 0
    for number, line in enumerate(sys.stdin, 1):
        problem = json.loads(line)
        certificate, start = problem["certificate"], np.array(problem["start"], float)
        feasible, z = Set(problem["set"], len(start)), np.array(certificate["minimizer"], float)
        kind, check = (Polyhedral, check_polyhedral) if certificate["theta"] == 1 else (Curved, check_curved)
        h = kind(problem["objective"])
        faults = set(check(h, feasible, start, z, certificate, tally))
        if steepest(h, feasible, len(z)) > certificate["G"] * (1 + 1e-12):
            faults.add("G")
        tally["problems of " + problem["objective"]["family"]] += 1
        if faults:
            wrong += 1
            print(f"line {number}, {problem['objective']['family']}: wrong {', '.join(sorted(faults))}")
    for what, count in sorted(tally.items()):
        print(f"{count:6} {what}")
    print(f"{wrong:6} wrong certificates")
    return 1 if wrong or not tally else 0


if __name__ == "__main__":
    sys.exit(main())
