#!/usr/bin/env python3
"""Measures Malote's methods on published instances, and its reading and street tables on generated files.

    benches/suites.py SUITE [--time S] [--threads N] [--seeds N] [--method NAME] [--set KEY=VALUE]

MALOTE_DATA names a folder with tsplib/, solomon/, vrplib/ and osm/; docs/performance.md lists what goes there.
Every plan is scored again by `malote check`. Run nothing else meanwhile.
"""

import argparse
import csv
import json
import os
import random
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import mean
from typing import NamedTuple

DATA = Path(os.environ.get("MALOTE_DATA", "."))
PROGRAM = os.environ.get("MALOTE", "target/release/malote")


class Case(NamedTuple):
    file: str
    best: float
    flags: str = ""


class Usage(NamedTuple):
    output: str
    seconds: float
    megabytes: float


def run(arguments: list[str], allowed: int = 0) -> Usage:
    """`allowed` is an exit code that is no failure."""
    began = time.perf_counter()
    with subprocess.Popen([PROGRAM, *arguments], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as child:
        output = child.stdout.read() if child.stdout else ""
        _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, allowed):
        raise SystemExit(f"malote {' '.join(arguments)} ended with {os.waitstatus_to_exitcode(status)}")
    return Usage(output, time.perf_counter() - began, usage.ru_maxrss / 1024)


def table(name: str) -> list[list[str]]:
    return list(csv.reader((DATA / name).read_text().splitlines()))[1:]


def vrplib(names: str, rounding: str, scale: float = 1) -> list[Case]:
    def best(name: str) -> float:
        return scale * float((DATA / f"vrplib/{name}.sol").read_text().split()[-1])

    return [Case(f"vrplib/{name}.vrp", best(name), f"--rounding {rounding}") for name in names.split()]


def roads() -> list[Case]:
    lengths = {"Loggi-n401-k23": 336903, "Loggi-n501-k24": 177176, "Loggi-n601-k19": 113155}
    return [Case(f"rules/roads/{name}.vrp", best, "--rounding nearest") for name, best in lengths.items()]


def tsplib(files: str) -> list[Case]:
    optima = {name: float(length) for name, length in table("tsplib/optima.csv")}
    return [Case(f"tsplib/{file}", optima[Path(file).stem]) for file in files.split()]


def solomon() -> list[Case]:
    return [Case(f"solomon/{row[0]}.txt", float(row[2])) for row in table("solomon/best-known.csv")]


def papers() -> list[Case]:
    """Santos and Leal's problems, against the lengths that their MACS found."""
    lengths = {"R101": 616.38, "R201": 550.88, "C101": 191.42, "RC101": 461.85, "R111": 475.30, "R103": 896.34}
    return [Case(f"solomon/{name}.txt", best, f"--first {49 if name == 'R103' else 24}") for name, best in lengths.items()]


SUITES: dict[str, Callable[[], list[Case]]] = {
    "cvrp": lambda: vrplib(
        "X-n101-k25 X-n157-k13 X-n214-k11 X-n303-k21 X-n401-k29 X-n502-k39 X-n701-k44 X-n1001-k43", "nearest"
    ),
    "vrptw1000": lambda: vrplib("C1_10_3 C2_10_3 R1_10_3 R2_10_3 RC1_10_3 RC2_10_3", "dimacs"),
    "city": lambda: vrplib("Leuven1 Ghent1 Flanders2", "nearest"),
    "rich": lambda: vrplib("X101-FSMFD", "exact", 100) + vrplib("PR11A", "exact", 0.001) + vrplib("CMT6", "exact"),
    "roads": roads,
    "solomon": solomon,
    "papers": papers,
    "tsp": lambda: tsplib("qa194.tsp pcb442.tsp rat783.tsp pr1002.tsp pr2392.tsp fnl4461.tsp"),
    "atsp": lambda: tsplib("br17.atsp ftv33.atsp ry48p.atsp kro124p.atsp"),
    "tours": lambda: tsplib("eil51.tsp kroA100.tsp qa194.tsp pcb442.tsp pr1002.tsp"),
    "proofs": lambda: tsplib("ftv33.atsp dantzig42.tsp att48.tsp berlin52.tsp"),
}


def solve_suite(options: argparse.Namespace, scratch: Path) -> None:
    gaps, costs, vehicles = [], [], []
    for case in SUITES[options.suite]():
        for seed in range(1, options.seeds + 1):
            problem, plan = [str(DATA / case.file), *case.flags.split()], str(scratch / "plan.json")
            search = f"--method {options.method} --time {options.time} --threads {options.threads} --seed {seed}"
            values = [f"--set={value}" for value in options.set]
            usage = run(["solve", *problem, *search.split(), *values, "--output", plan])
            checked = json.loads(run(["check", problem[0], plan, *problem[1:], "--json"]).output)
            gaps.append(100 * (checked["cost"] / case.best - 1))
            costs.append(checked["cost"])
            vehicles.append(checked["vehicles"])
            figures = f"{vehicles[-1]:4} {costs[-1]:12.2f} {gaps[-1]:7.3f} %"
            print(f"{Path(case.file).stem:12} {figures} {usage.seconds:7.3f} s {usage.megabytes:5.0f} MB", flush=True)
    totals = f"{sum(vehicles) / options.seeds:.1f} vehicles, cost {sum(costs) / options.seeds:.0f}"
    print(f"mean gap {mean(gaps):.3f} %, {totals}")


def write_clients(path: Path, count: int, span: float) -> None:
    rows = (f"{n},Client {n},{random.uniform(0, span):.6f},{random.uniform(0, span):.6f},1,9:00\n" for n in range(count))
    path.write_text("id,name,lat,lon,demand,window start\n" + "".join(rows))


def report(what: str, arguments: list[str]) -> None:
    usage = run(arguments)
    print(f"{what}: {usage.seconds:.3f} s, {usage.megabytes:.0f} MB", flush=True)


def reading(scratch: Path) -> None:
    """Reads a list and scores one route through all of it."""
    for count in (5_000, 50_000):
        write_clients(scratch / "list.csv", count, 0.3)
        (scratch / "all.sol").write_text("Route #1: " + " ".join(map(str, range(1, count))))
        check = [str(scratch / "all.sol"), "--output"]
        run(["check", str(scratch / "list.csv"), *check, str(scratch / "list.malote"), "--output", str(scratch / "list.xlsx")])
        for ending in ("csv", "xlsx", "malote"):
            first = ["--first", "1"]
            report(f"{count} clients from {ending}", ["matrix", str(scratch / f"list.{ending}"), *first])


def write_grid(path: Path, side: int) -> float:
    """Junctions about 50 m apart, with avenues and one-way streets. Returns its width in degrees."""
    step = 0.00045
    with path.open("w") as grid:
        grid.write("<osm>\n")
        for node in range(side * side):
            lat, lon = (step * (place + random.uniform(-0.3, 0.3)) for place in divmod(node, side))
            grid.write(f'<node id="{node}" lat="{lat:.7f}" lon="{lon:.7f}"/>\n')
        for way in range(2 * side):
            line = way // 2
            nodes = range(line * side, (line + 1) * side) if way % 2 else range(line, side * side, side)
            kind, one_way = ("primary", "no") if line % 20 == 0 else ("residential", ("no", "yes", "-1")[line % 3])
            tags = f'<tag k="highway" v="{kind}"/><tag k="oneway" v="{one_way}"/>'
            grid.write(f'<way id="{way}">' + "".join(f'<nd ref="{node}"/>' for node in nodes) + f"{tags}</way>\n")
        grid.write("</osm>\n")
    return side * step


def streets(scratch: Path) -> None:
    """A real city, then a grid of 250,000 junctions."""
    report("Porto Alegre, 500 stops", ["matrix", str(DATA / "osm/poa-500.csv"), "--streets", str(DATA / "osm/poa_osm.pbf")])
    write_clients(scratch / "list.csv", 200, write_grid(scratch / "grid.osm", 500))
    report("250,000 junctions, 200 stops", ["matrix", str(scratch / "list.csv"), "--streets", str(scratch / "grid.osm")])


def write_stops(path: Path, places: list[tuple[float, float]]) -> None:
    """The first is the depot."""
    rows = (f"{n},{'client' if n else 'depot'},{lat:.6f},{lon:.6f},1\n" for n, (lat, lon) in enumerate(places))
    path.write_text("id,type,lat,lon,demand\n" + "".join(rows))


def first_plans(scratch: Path) -> None:
    """From starting the program to a first plan on streets, on two threads, with 100 stops to a vehicle."""

    def plan(where: str, network: Path, places: list[tuple[float, float]]) -> None:
        write_stops(scratch / "stops.csv", places)
        flags = "--capacity 100 --time 0.1 --threads 2 --json"
        usage = run(["solve", str(scratch / "stops.csv"), "--streets", str(network), *flags.split()], allowed=3)
        found = json.loads(usage.output)
        routes = f"{found['vehicles']} routes, {len(found['unserved'])} unserved"
        print(f"{where}, {len(places) - 1} stops: {usage.seconds:.1f} s, {usage.megabytes:.0f} MB, {routes}", flush=True)

    depot, *known = [(float(row[2]), float(row[3])) for row in table("osm/poa-500.csv")]
    for count in (2_000, 20_000):
        around = [(random.gauss(lat, 0.002), random.gauss(lon, 0.002)) for lat, lon in random.choices(known, k=count)]
        plan("Porto Alegre", DATA / "osm/poa_osm.pbf", [depot, *around])
    width = write_grid(scratch / "grid.osm", 250)
    anywhere = [(random.uniform(0, width), random.uniform(0, width)) for _ in range(100_000)]
    plan("62,500 junctions", scratch / "grid.osm", [(width / 2, width / 2), *anywhere])


def main() -> None:
    others = {"reading": reading, "streets": streets, "first-plans": first_plans}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suite", choices=[*SUITES, *others])
    parser.add_argument("--method", default="auto")
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE")
    parser.add_argument("--time", type=float, default=10)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--seeds", type=int, default=1)
    options = parser.parse_args()
    random.seed(1)
    with tempfile.TemporaryDirectory() as scratch:
        if options.suite in others:
            others[options.suite](Path(scratch))
        else:
            solve_suite(options, Path(scratch))


if __name__ == "__main__":
    main()
