#!/usr/bin/env python3
"""Times opening and saving a project that keeps a year of 500 invented orders a day.

    benches/year.py [--days N]

MALOTE names the program. Six days are planned one after another, and the kept ones are repeated to fill the year.
"""

import argparse
import csv
import datetime
import os
import random
import re
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

PROGRAM = os.path.abspath(os.environ.get("MALOTE", "target/release/malote"))
ORDERS = 500
PLANNED_DAYS = 6
FIRST_DAY = datetime.date(2031, 1, 1)
HEADINGS = ["order no", "name", "address", "contact", "phone", "lat", "lon", "weight", "parcels", "notes", "invoice", "value"]


def word(generator: random.Random) -> str:
    syllables = (generator.choice("bcdfglmnprstv") + generator.choice("aeiou") for _ in range(3))
    return "".join(syllables).title()


def write_orders(path: Path, day: int) -> None:
    generator = random.Random(day)
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADINGS)
        for number in range(day * ORDERS, (day + 1) * ORDERS):
            writer.writerow(
                [
                    f"P{number:07}",
                    f"{word(generator)} {word(generator)}",
                    f"{generator.randint(1, 900)} {word(generator)} Street",
                    word(generator),
                    f"555 {generator.randint(0, 9_999_999):07}",
                    f"{generator.uniform(50.0, 50.08):.6f}",
                    f"{generator.uniform(10.0, 10.12):.6f}",
                    f"{generator.uniform(0.2, 9):.1f}",
                    generator.randint(1, 4),
                    generator.choice(["", "", "Ring twice", f"Leave with {word(generator)}"]),
                    f"F-{generator.randint(0, 999_999)}",
                    f"{generator.uniform(5, 300):.2f}",
                ]
            )


def seconds(folder: Path, arguments: str) -> float:
    began = time.perf_counter()
    subprocess.run([PROGRAM, *arguments.split()], cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - began


def fill_the_year(project: Path, days: int) -> None:
    text = project.read_text()
    kept = list(re.finditer(r'\(date: "[\d-]+"(, figures: .*\n)', text))
    dates = (FIRST_DAY - datetime.timedelta(days - index) for index in range(days))
    year = "".join(f'(date: "{date}"{kept[index % len(kept)][1]}' for index, date in enumerate(dates))
    project.write_text(text[: kept[0].start()] + year + text[kept[-1].end() :])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=365)
    days = parser.parse_args().days
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for day in range(PLANNED_DAYS):
            write_orders(folder / "orders.csv", day)
            source = "--setup year.malote" if day else "--depot 50.04,10.06 --max-stops 60"
            date = FIRST_DAY + datetime.timedelta(day)
            seconds(folder, f"solve orders.csv {source} --date {date} --iterations 100 -o year.malote")
        fill_the_year(folder / "year.malote", days)
        opening = median(seconds(folder, "days year.malote --by month") for _ in range(5))
        both = median(seconds(folder, "solve year.malote --keep order -o copy.malote") for _ in range(5))
        megabytes = (folder / "copy.malote").stat().st_size / 1e6
        print(f"{days} days, {megabytes:.1f} MB: opened in {opening:.2f} s; opened and saved in {both:.2f} s")


if __name__ == "__main__":
    main()
