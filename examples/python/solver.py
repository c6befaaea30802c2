#!/usr/bin/env python3
"""The paper's methods, speaking the protocol of `heb conform`. Try:

    ./heb conform --method ds-sg -- python3 examples/python/solver.py
"""

import json
import math
import sys


def send(message):
    print(json.dumps(message), flush=True)  # Unflushed, the line would never reach the kit.


def ask(what, x):
    send({"ask": what, "x": x})
    return json.loads(sys.stdin.readline())["answer"]


def step(x, alpha):
    g = ask("subgradient", x)
    return ask("project", [xi - alpha * gi for xi, gi in zip(x, g)])


def fixed(x, alpha, steps):
    for _ in range(steps):
        x = step(x, alpha)
    return x


def decaying(x, alpha, p, steps):
    for k in range(1, steps + 1):
        x = step(x, alpha * k**-p)
    return x


def ds_sg(x, beta, stairs, omega, G, c, theta):
    gamma = 1 / (2 * theta)
    length = theta * (G / c) ** 2 * beta**gamma * math.log(2 * beta) * omega ** (1 - 1 / theta)
    alpha = 2 * c / G**2 * (omega / (2 * beta)) ** gamma
    for _ in range(stairs):
        x = fixed(x, alpha, math.ceil(length))
        alpha /= beta**gamma
        length *= beta ** (1 / theta - 1)
    return x


def ds2_sg(x, c1, rounds, **rest):
    for halvings in range(rounds):
        x = ds_sg(x, c=c1 / 2**halvings, **rest)
    return x


def l1_projection(x, radius):
    if sum(map(abs, x)) <= radius:
        return x
    # Gaps below the largest entry keep a small radius from vanishing beside huge entries.
    top = max(map(abs, x))
    gaps = [top - abs(xi) for xi in x]
    height, total = radius, radius
    for count, gap in enumerate(sorted(gaps), 1):
        total += gap
        height = min(height, total / count)
    return [math.copysign(max(0.0, height - gap), xi) for xi, gap in zip(x, gaps)]


METHODS = {"fixed": fixed, "decaying": decaying, "ds-sg": ds_sg, "ds2-sg": ds2_sg, "l1-projection": l1_projection}

if __name__ == "__main__":
    for line in iter(sys.stdin.readline, ""):
        task = json.loads(line)
        send({"result": METHODS[task["task"]](task["start"], **task["parameters"])})
