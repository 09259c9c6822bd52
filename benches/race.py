#!/usr/bin/env python3
"""Plots the gap against time of Malote, PyVRP and HGS on the `cvrp` suite.

    python3 -m venv target/peers && target/peers/bin/pip install -r benches/requirements.txt
    MALOTE_DATA=folder target/peers/bin/python benches/race.py --times 0.3 1 3 10

Each point is a run of its own on one thread, and every plan is scored here, by none of the solvers.
Run nothing else meanwhile.
"""

import argparse
import json
import math
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path
from statistics import mean
from typing import Any, NamedTuple

import hygese  # type: ignore[import-not-found]
import pyvrp  # type: ignore[import-not-found]
import vrplib  # type: ignore[import-not-found]
from suites import DATA, SUITES, run

Routes = list[list[int]]  # the depot is node 0, and is left out
Curve = list[tuple[float, float]]  # seconds and gap

WIDTH, HEIGHT = 640, 360
LEFT, RIGHT, TOP, BOTTOM = 56, 560, 32, 312
COLOURS = {"Malote": "#1b6ec2", "PyVRP": "#c2571b", "HGS": "#5c6670"}


class Instance(NamedTuple):
    path: Path
    best: float
    data: dict[str, Any]


def by_malote(instance: Instance, seconds: float, seed: int) -> Routes:
    flags = f"--json --rounding nearest --threads 1 --time {seconds} --seed {seed}"
    plan = json.loads(run(["solve", str(instance.path), *flags.split()]).output)
    return [[int(stop) - 1 for stop in route["stops"]] for route in plan["routes"]]


def by_pyvrp(instance: Instance, seconds: float, seed: int) -> Routes:
    data = pyvrp.read(instance.path, round_func="round")
    best = pyvrp.solve(data, pyvrp.stop.MaxRuntime(seconds), seed, collect_stats=False).best
    return [[step.idx + 1 for step in route if step.is_client()] for route in best.routes()]


def by_hgs(instance: Instance, seconds: float, seed: int) -> Routes:
    solver = hygese.Solver(hygese.AlgorithmParameters(timeLimit=seconds, seed=seed), verbose=False)
    x, y = instance.data["node_coord"].astype(float).T.copy()
    loads = {"demands": instance.data["demand"], "vehicle_capacity": instance.data["capacity"]}
    routes: Routes = solver.solve_cvrp({"x_coordinates": x, "y_coordinates": y, **loads}).routes
    return routes


SOLVERS: dict[str, Callable[[Instance, float, int], Routes]] = {"Malote": by_malote, "PyVRP": by_pyvrp, "HGS": by_hgs}


def gap(instance: Instance, routes: Routes) -> float:
    points, demands = instance.data["node_coord"], instance.data["demand"]
    serves_each_once = sorted(stop for route in routes for stop in route) == list(range(1, len(points)))
    if not serves_each_once or any(demands[route].sum() > instance.data["capacity"] for route in routes):
        raise SystemExit(f"a plan for {instance.path.stem} breaks a rule")
    legs = (leg for route in routes for leg in pairwise([0, *route, 0]))
    length = sum(math.floor(math.dist(points[a], points[b]) + 0.5) for a, b in legs)
    return 100 * (length / instance.best - 1)


def text(x: float, y: float, words: str, anchor: str, colour: str = "#333") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{words}</text>'


def plot(curves: dict[str, Curve]) -> str:
    """Time is on a scale of logarithms."""
    times = sorted({seconds for curve in curves.values() for seconds, _ in curve})
    highest = math.ceil(2 * max(gap for curve in curves.values() for _, gap in curve)) / 2

    def x(seconds: float) -> float:
        return LEFT + (RIGHT - LEFT) * math.log(seconds / times[0]) / math.log(times[-1] / times[0])

    def y(gap: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * gap / highest

    parts = [f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>']
    parts.append(text(8, 18, "Mean gap to the best known plans", "start"))
    parts.append(text((LEFT + RIGHT) / 2, HEIGHT - 10, "Seconds for each instance, on one thread", "middle"))
    for level in (half / 2 for half in range(int(2 * highest) + 1)):
        parts.append(f'<path d="M{LEFT} {y(level):.0f}H{RIGHT}" stroke="#ddd"/>')
        parts.append(text(LEFT - 8, y(level) + 4, f"{level:g} %", "end"))
    parts += [text(x(seconds), BOTTOM + 18, f"{seconds:g}", "middle") for seconds in times]
    label_y = -math.inf
    for name, curve in sorted(curves.items(), key=lambda item: -item[1][-1][1]):
        points = " ".join(f"{x(seconds):.1f},{y(gap):.1f}" for seconds, gap in curve)
        parts.append(f'<polyline points="{points}" fill="none" stroke="{COLOURS[name]}" stroke-width="2"/>')
        parts += [f'<circle cx="{x(at):.1f}" cy="{y(gap):.1f}" r="3" fill="{COLOURS[name]}"/>' for at, gap in curve]
        label_y = max(y(curve[-1][1]) + 4, label_y + 15)
        parts.append(text(x(curve[-1][0]) + 10, label_y, name, "start", COLOURS[name]))
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="13">'
    return "\n".join([head, *parts, "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--times", type=float, nargs="+", default=[0.3, 1, 3, 10], help="at least two")
    parser.add_argument("--seeds", type=int, default=1)
    parser.add_argument("--output", type=Path, default=Path("docs/performance-gap.svg"))
    options = parser.parse_args()
    if len(set(options.times)) < 2:
        parser.error("--times needs at least two different times")
    instances = [
        Instance(DATA / case.file, case.best, vrplib.read_instance(DATA / case.file, compute_edge_weights=False))
        for case in SUITES["cvrp"]()
    ]
    curves: dict[str, Curve] = {name: [] for name in SOLVERS}
    for seconds in sorted(options.times):
        for name, solver in SOLVERS.items():
            runs = [(instance, seed) for instance in instances for seed in range(1, options.seeds + 1)]
            gaps = [gap(instance, solver(instance, seconds, seed)) for instance, seed in runs]
            curves[name].append((seconds, mean(gaps)))
            print(f"{name:7} {seconds:5g} s {mean(gaps):6.3f} % |", *(f"{each:.2f}" for each in gaps), flush=True)
    options.output.write_text(plot(curves))


if __name__ == "__main__":
    main()
