#!/usr/bin/env python3
"""Writes an invented OpenStreetMap extract of about 500 MB, and client lists to cut it to.

    examples/large_extract.py FOLDER [CELLS_PER_SIDE]

The ground is one unbroken town of square cells. Each has a grid of streets, and buildings with addresses. As in
Geofabrik's files, nodes come first, 8,000 to a block, there are about seven to a way, and each has a version and a time.
"""

import random
import struct
import sys
import zlib
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path

# Positions are in units of 1e-7 degrees. A cell is 1.5 km wide.
WEST, SOUTH, CELL = 100_000_000, 10_000_000, 135_000
STREETS = 12
STEP = CELL // STREETS
BENDS = 3
CORNERS = 6
NODES = 8000
STREET_NODES = STREETS * STREETS * (1 + 2 * BENDS)
BUILDINGS = (NODES - STREET_NODES) // CORNERS
CELLS_PER_TOWN = 6
CELLS_PER_SIDE = 92


def varint(value: int) -> bytes:
    out = bytearray()
    while value >= 0x80:
        out.append(value & 0x7F | 0x80)
        value >>= 7
    out.append(value)
    return bytes(out)


def signed(value: int) -> bytes:
    return varint(value << 1 ^ value >> 63)


def steps(values: Iterable[int]) -> bytes:
    """All but the first of a delta-coded list."""
    return b"".join(signed(b - a) for a, b in pairwise(values))


def field(number: int, value: bytes) -> bytes:
    return varint(number << 3 | 2) + varint(len(value)) + value


def blob(kind: bytes, block: bytes) -> bytes:
    body = b"\x10" + varint(len(block)) + field(3, zlib.compress(block, 1))
    header = field(1, kind) + b"\x18" + varint(len(body))
    return struct.pack(">I", len(header)) + header + body


def block(strings: list[str], group: bytes) -> bytes:
    table = b"".join(field(1, text.encode()) for text in ["", *strings])
    return blob(b"OSMData", field(1, table) + field(2, group))


def word(number: int) -> str:
    syllables = ["ba", "ke", "li", "mo", "nu", "pa", "re", "si", "to", "vu"]
    return "".join(syllables[int(digit)] for digit in f"{number:03}").capitalize()


def junction(column: int, row: int) -> int:
    """Its place among a cell's nodes. The bends to its east, and then those to its north, follow it."""
    return (row * STREETS + column) * (1 + 2 * BENDS)


def house(number: int) -> tuple[int, int]:
    """The row of the street that a building stands on, and its place along that."""
    return number % STREETS, number // STREETS


def cell_positions(dice: random.Random) -> list[tuple[int, int]]:
    positions = []
    for row in range(STREETS):
        for column in range(STREETS):
            x, y = column * STEP, row * STEP
            along = [STEP * (bend + 1) // (BENDS + 1) for bend in range(BENDS)]
            positions.append((x, y))
            positions += [(x + far, y + dice.randint(-400, 400)) for far in along]
            positions += [(x + dice.randint(-400, 400), y + far) for far in along]
    for index in range(NODES - STREET_NODES):
        row, along_street = house(index // CORNERS)
        x, y = along_street * CELL * STREETS // (BUILDINGS + STREETS), row * STEP + 1000
        positions.append((x + dice.randint(0, 1200), y + dice.randint(0, 1500)))
    return positions


def town_of(cell: int, side: int) -> str:
    return word(cell // side // CELLS_PER_TOWN * 30 + cell % side // CELLS_PER_TOWN) + "ton"


def node_blocks(side: int, dice: random.Random) -> Iterator[bytes]:
    positions = cell_positions(dice)
    eastward = steps(x for x, _ in positions)
    northward = steps(y for _, y in positions)
    times = [1_300_000_000]
    for _ in range(NODES - 1):
        times.append(times[-1] if dice.random() < 0.6 else dice.randint(1_200_000_000, 1_700_000_000))
    versions = bytes(dice.choice([1, 1, 1, 2, 3]) for _ in times)
    history = field(1, versions) + field(2, signed(times[0]) + steps(times))
    history += b"".join(field(number, bytes(NODES)) for number in (3, 4, 5))
    for cell in range(side * side):
        row, column = divmod(cell, side)
        is_centre = row % CELLS_PER_TOWN == column % CELLS_PER_TOWN == CELLS_PER_TOWN // 2
        dense = (
            field(1, signed(cell * NODES + 1) + signed(1) * (NODES - 1))
            + field(5, history)
            + field(8, signed(SOUTH + row * CELL) + northward)
            + field(9, signed(WEST + column * CELL) + eastward)
            + field(10, bytes([1, 2, 3, 4] if is_centre else []) + bytes(NODES))
        )
        yield block(["place", "town", "name", town_of(cell, side)], field(2, dense))


def street_name(cell: int, row: int) -> str:
    return f"{word(cell % 500 * STREETS + row)} Street"


def street_nodes(cell: int, side: int) -> Iterator[list[int]]:
    """The streets that run east, and then those that run north. Each ends in the next cell."""
    first = cell * NODES + 1
    for row in range(STREETS):
        nodes = [first + junction(column, row) + node for column in range(STREETS) for node in range(1 + BENDS)]
        yield nodes + ([first + NODES + junction(0, row)] if cell % side < side - 1 else [])
    northward = [0, *range(1 + BENDS, 1 + 2 * BENDS)]
    for column in range(STREETS):
        nodes = [first + junction(column, row) + node for row in range(STREETS) for node in northward]
        yield nodes + ([first + side * NODES + junction(column, 0)] if cell // side < side - 1 else [])


def way_blocks(side: int, dice: random.Random) -> Iterator[bytes]:
    words = ["highway", "residential", "primary", "name", "building", "yes", "addr:street", "addr:housenumber"]
    first_name = len(words) + 1
    first_number = first_name + STREETS
    numbers = [str(number + 1) for number in range(BUILDINGS // STREETS + 1)]
    outline = steps([*range(CORNERS), 0])
    tags = []
    for building in range(BUILDINGS):
        row, along_street = house(building)
        values = bytes([6, first_name + row]) + varint(first_number + along_street)
        history = field(4, b"\x08\x01\x10" + varint(dice.randint(1_200_000_000, 1_700_000_000)))
        # Half of the buildings have an address.
        count = 3 if along_street % 2 == 0 else 1
        tags.append(field(2, bytes([5, 7, 8][:count])) + field(3, values[:count]) + history)
    for cell in range(side * side):
        ways = []
        for index, nodes in enumerate(street_nodes(cell, side)):
            kind = 3 if index % STREETS == 0 else 2
            named = [first_name + index] if index < STREETS else []
            own = field(2, bytes([1, 4][: 1 + len(named)])) + field(3, bytes([kind, *named]))
            ways.append(own + field(8, signed(nodes[0]) + steps(nodes)))
        for building, own in enumerate(tags):
            ways.append(own + field(8, signed(cell * NODES + 1 + STREET_NODES + building * CORNERS) + outline))
        group = b"".join(field(3, b"\x08" + varint(cell * NODES + at + 1) + way) for at, way in enumerate(ways))
        yield block([*words, *(street_name(cell, row) for row in range(STREETS)), *numbers], group)


def write_lists(folder: Path, side: int, dice: random.Random) -> None:
    for kilometres in (10, 20, 40):
        reach = kilometres * CELL // 3
        rows = ["id,lat,lon"]
        for number in range(20):
            north, east = (side * CELL // 2 + dice.choice([-1, 1]) * dice.randint(reach * 9 // 10, reach) for _ in "xy")
            rows.append(f"{number},{(SOUTH + north) / 1e7},{(WEST + east) / 1e7}")
        (folder / f"across-{kilometres}-km.csv").write_text("\n".join(rows) + "\n")
    middle = side // 2 * side + side // 2
    rows = ["id,address"]
    for number, cell in enumerate(range(middle - 3, middle + 3)):
        rows.append(f'{number},"{street_name(cell, number)} 11, {town_of(cell, side)}"')
    (folder / "addresses.csv").write_text("\n".join(rows) + "\n")


def main() -> None:
    folder = Path(sys.argv[1])
    side = int(sys.argv[2]) if len(sys.argv) > 2 else CELLS_PER_SIDE
    folder.mkdir(parents=True, exist_ok=True)
    dice = random.Random(1)
    features = field(4, b"OsmSchema-V0.6") + field(4, b"DenseNodes") + field(5, b"Sort.Type_then_ID")
    with (folder / "large.osm.pbf").open("wb") as file:
        file.write(blob(b"OSMHeader", features))
        file.writelines(node_blocks(side, dice))
        file.writelines(way_blocks(side, dice))
    write_lists(folder, side, dice)


if __name__ == "__main__":
    main()
