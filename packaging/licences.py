#!/usr/bin/env python3
"""Writes the licences of the fonts and crates that are built into Malote for the given targets."""

import argparse
import json
import re
import subprocess
import sys
import textwrap
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LICENCE_NAME = re.compile(r"licen[cs]e|^copying|^notice|^copyright", re.IGNORECASE)
NOT_BUILT_IN = {"assets", "benches", "examples", "scripts", "tests"}
# Some crates name their licence but carry no copy of it. Other crates' copies are known by these words.
OPENING_WORDS = {
    "Apache-2.0": "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
    "BSL-1.0": "Boost Software License - Version 1.0",
    "MIT": "Permission is hereby granted, free of charge, to any person obtaining",
}
PREFACE = """\
Third-party software in Malote

Malote holds the fonts and Rust crates below. The source of each crate is at
https://crates.io/crates/NAME/VERSION. Where a crate offers a choice of licences,
Malote takes Apache-2.0 if that is among them, and otherwise MIT. A crate that
carries no copy of its licence is under the standard text, which is printed
below for other crates, with the copyright of its own authors.

The notices of Rust's standard library are in THIRD-PARTY-RUST.html.
"""


@dataclass(frozen=True)
class Crate:
    name: str
    licence: str
    authors: list[str]
    folder: Path


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked"]
    return subprocess.check_output(command, cwd=ROOT, encoding="utf-8")


def linked_crates(targets: list[str]) -> list[Crate]:
    """Leaves out what only builds or tests the program."""
    linked = set()
    for target in targets:
        tree = cargo("tree", "--edges=normal,no-proc-macro", "--prefix=none", f"--target={target}")
        linked |= {" ".join(line.split()[:2]) for line in tree.splitlines()}

    crates = []
    platforms = [f"--filter-platform={target}" for target in targets]
    for package in json.loads(cargo("metadata", "--format-version=1", *platforms))["packages"]:
        name = f"{package['name']} v{package['version']}"
        if name in linked and package["source"] is not None:
            authors = [author.split(" <")[0] for author in package["authors"]]
            folder = Path(package["manifest_path"]).parent
            crates.append(Crate(name, package["license"] or "see below", authors, folder))
    return sorted(crates, key=lambda crate: crate.name)


def is_licence(path: Path) -> bool:
    if path.parent.name == "fonts":
        return path.suffix == ".txt"
    return LICENCE_NAME.search(path.name) is not None and path.suffix != ".rs"


def licence_files(crate: Crate) -> list[Path]:
    files = []
    for path in sorted(crate.folder.rglob("*")):
        is_built_in = path.relative_to(crate.folder).parts[0] not in NOT_BUILT_IN
        if is_built_in and is_licence(path) and path.is_file():
            files.append(path)
    return files


def read(path: Path) -> str:
    lines = path.read_text(encoding="utf-8", errors="replace").splitlines()
    return "\n".join(line.rstrip() for line in lines).strip("\n")


def texts_and_their_users(crates: list[Crate]) -> dict[str, list[str]]:
    """Each text once, however many crates share it."""
    users = defaultdict(list)
    for path in sorted((ROOT / "assets" / "fonts").glob("*.txt")):
        users[read(path)].append(f"the font {path.stem.split('-')[0]}")
    for crate in crates:
        for path in licence_files(crate):
            users[read(path)].append(crate.name)
    return users


def has_standard_text(crate: Crate, texts: str) -> bool:
    return any(name in crate.licence and words in texts for name, words in OPENING_WORDS.items())


def notices(crates: list[Crate]) -> str:
    users = texts_and_their_users(crates)
    texts = "\n".join(users)
    lines = [PREFACE]
    for crate in crates:
        if not licence_files(crate) and not has_standard_text(crate, texts):
            sys.exit(f"licences.py: {crate.name} is under {crate.licence}, whose text is nowhere")
        lines.append(f"{crate.name}: {crate.licence}")
        if crate.authors:
            lines.append(f"    by {', '.join(crate.authors)}")
    for text, names in users.items():
        heading = textwrap.fill(f"For {', '.join(names)}:", 80, break_on_hyphens=False)
        lines += ["", "=" * 80, heading, "", text]
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="+", metavar="TARGET", help="such as x86_64-pc-windows-gnu")
    parser.add_argument("--output", type=Path, required=True)
    arguments = parser.parse_args()
    arguments.output.write_text(notices(linked_crates(arguments.targets)), encoding="utf-8")


if __name__ == "__main__":
    main()
