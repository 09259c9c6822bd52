#!/usr/bin/env python3
"""Compares Malote's street times and distances with OSRM's, on the same extracts and places.

    benches/osrm.py OSRM_FOLDER [--keep FOLDER] [--profiles car,bike,foot] [EXTRACT...]

OSRM_FOLDER holds OSRM's bin/ and share/profiles/, as the folder osrm/ in the wheel of osrm-bindings does. Without
extracts, the three in MALOTE_DATA's osm/ are used. OSRM's server listens on loopback only, and only while it is asked.
"""

import argparse
import csv
import gzip
import json
import os
import random
import socket
import subprocess
import tempfile
import time
import urllib.error
import urllib.request
from pathlib import Path
from statistics import median, quantiles
from typing import NamedTuple

DATA = Path(os.environ.get("MALOTE_DATA", "."))
PROGRAM = os.environ.get("MALOTE", "target/release/malote")
EXTRACTS = ["poa_osm.pbf", "Helsinki.osm.pbf", "monaco.osm.gz"]
OSRM_PROFILES = {"car": "car.lua", "bike": "bicycle.lua", "foot": "foot.lua"}
PLACES = 300
SHORT_LEG_METRES = 1000

Table = list[list[float | None]]


class Tables(NamedTuple):
    metres: Table
    seconds: Table


def malote(*arguments: str | Path) -> str:
    return subprocess.run([PROGRAM, *arguments], check=True, capture_output=True, text=True).stdout


def write_places(extract: Path, file: Path) -> None:
    """Scatters places evenly along the streets that have doors."""
    passes = json.loads(malote("postman", extract, "--json"))["features"]
    streets = [street for street in passes if not street["properties"]["repeat"]]
    chance = random.Random(1)
    rows = ["id,lat,lon"]
    for street in chance.choices(streets, [street["properties"]["distance"] for street in streets], k=PLACES):
        line = street["geometry"]["coordinates"]
        bend = chance.randrange(len(line) - 1)
        share = chance.random()
        lon, lat = (a + share * (b - a) for a, b in zip(line[bend], line[bend + 1], strict=True))
        rows.append(f"{len(rows)},{lat:.7f},{lon:.7f}")
    file.write_text("\n".join(rows) + "\n")


def prepare(osrm: Path, extract: Path, profile: str, folder: Path) -> Path:
    copy = folder / ("map.osm.pbf" if extract.suffix == ".pbf" else "map.osm")
    copy.write_bytes(gzip.decompress(extract.read_bytes()) if extract.suffix == ".gz" else extract.read_bytes())
    rules = osrm / "share/profiles" / OSRM_PROFILES[profile]
    subprocess.run([osrm / "bin/osrm-extract", "-p", rules, copy], check=True, capture_output=True)
    subprocess.run([osrm / "bin/osrm-contract", folder / "map.osrm"], check=True, capture_output=True)
    return folder / "map.osrm"


def ask_osrm(osrm: Path, prepared: Path, places: Path) -> str:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    points = ";".join(f"{row['lon']},{row['lat']}" for row in csv.DictReader(places.read_text().splitlines()))
    address = f"http://127.0.0.1:{port}/table/v1/any/{points}?annotations=duration,distance"
    command = [f"{osrm}/bin/osrm-routed", "-i", "127.0.0.1", "-p", str(port), "--max-table-size", "6000", str(prepared)]
    without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as server:
        try:
            while server.poll() is None:
                try:
                    return str(without_proxy.open(address).read().decode())
                except urllib.error.HTTPError:
                    raise
                except urllib.error.URLError:
                    time.sleep(0.2)
        finally:
            server.terminate()
    raise SystemExit("osrm-routed ended before it answered")


def theirs(osrm: Path, extract: Path, profile: str, places: Path) -> Tables:
    kept = places.with_suffix(f".{profile}.json")
    if not kept.exists():
        with tempfile.TemporaryDirectory() as folder:
            kept.write_text(ask_osrm(osrm, prepare(osrm, extract, profile, Path(folder)), places))
    answer = json.loads(kept.read_text())
    return Tables(answer["distances"], answer["durations"])


def ours(extract: Path, profile: str, places: Path) -> Tables:
    def table(scale: float, *flags: str) -> Table:
        text = malote("matrix", places, "--streets", extract, "--profile", profile, *flags)
        rows = list(csv.reader(text.splitlines()))[1:]
        return [[scale * float(cell) if cell not in ("", "inf") else None for cell in row[1:]] for row in rows]

    return Tables(table(1), table(60, "--minutes"))


def ratios(mine: Table, reference: Table, legs: list[tuple[int, int]]) -> list[float]:
    pairs = ((mine[a][b], reference[a][b]) for a, b in legs)
    return [own / other for own, other in pairs if own and other]


def compare(mine: Tables, reference: Tables) -> str:
    lengths = {(a, b): metres for a, row in enumerate(reference.metres) for b, metres in enumerate(row) if metres}
    legs = list(lengths)
    short = [leg for leg in legs if lengths[leg] < SHORT_LEG_METRES]
    times = ratios(mine.seconds, reference.seconds, legs)
    deciles = quantiles(times, n=10)
    return (
        f"{median(ratios(mine.seconds, reference.seconds, short)):.2f} | {median(times):.2f} | "
        f"{deciles[0]:.2f} to {deciles[-1]:.2f} | {median(ratios(mine.metres, reference.metres, legs)):.2f}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("osrm", type=Path)
    parser.add_argument("extracts", type=Path, nargs="*", default=[DATA / "osm" / name for name in EXTRACTS])
    parser.add_argument("--keep", type=Path, help="where to keep the places and OSRM's tables for the next run")
    parser.add_argument("--profiles", default="car,bike,foot")
    options = parser.parse_args()
    print("| extract | profile | time, legs under 1 km | time, all legs | eight legs in ten | distance |")
    with tempfile.TemporaryDirectory() as scratch:
        for extract in options.extracts:
            places = (options.keep or Path(scratch)) / f"{extract.name.split('.')[0]}.csv"
            if extract.name == "poa_osm.pbf":
                places.write_bytes(extract.with_name("poa-500.csv").read_bytes())
            elif not places.exists():
                write_places(extract, places)
            for profile in options.profiles.split(","):
                reference = theirs(options.osrm.resolve(), extract, profile, places)
                figures = compare(ours(extract, profile, places), reference)
                print(f"| {places.stem} | {profile} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
