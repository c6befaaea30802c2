"""A peer of solve.py: HiGHS's interior-point method on the dual LP.

Takes FILE ROWS COLUMNS LOSS TAU; prints seconds and the optimum.
"""

import sys
import time

import numpy as np
from scipy import sparse
from scipy.optimize import linprog


def main(path: str, rows: str, columns: str, loss: str, tau: str) -> None:
    data = np.fromfile(path, ">f8").astype(float).reshape(int(rows), int(columns) + 1)
    slope, y = sparse.csc_matrix(data[:, :-1].T), data[:, -1]
    n = slope.shape[0]
    if loss == "svm":
        bounds = np.column_stack([np.minimum(0, y), np.maximum(0, y)])
    else:
        bounds = np.tile([-1.0, 1.0], (len(y), 1))
    if tau == "none":
        problem = {"c": -y, "A_eq": slope, "b_eq": np.zeros(n), "bounds": bounds}
    else:
        problem = {
            "c": np.append(-y, float(tau)),
            "A_ub": sparse.hstack([sparse.vstack([slope, -slope]), -np.ones((2 * n, 1))], "csc"),
            "b_ub": np.zeros(2 * n),
            "bounds": np.vstack([bounds, [0, np.inf]]),
        }
    print("loaded", flush=True)
    start = time.perf_counter()
    result = linprog(method="highs-ipm", **problem)
    seconds = time.perf_counter() - start
    if not result.success:
        sys.exit(result.message)
    print(seconds, -result.fun)


if __name__ == "__main__":
    main(*sys.argv[1:])
