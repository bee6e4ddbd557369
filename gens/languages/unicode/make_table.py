"""Writes table.inc from the files of Debian's package unicode-data.

    python3 gens/languages/unicode/make_table.py > gens/languages/unicode/table.inc

A row has all names of one property, in lower case, and then its members. They are given as the
lengths of runs, from U+0000 on: one of code points that lack it, one of those that have it, and so on.
"""
import re
import textwrap
from collections import defaultdict
from pathlib import Path
from typing import Iterator

DATA = Path("/usr/share/unicode")
Members = dict[str, set[int]]


def rows_of(file: str) -> Iterator[list[str]]:
    for line in (DATA / file).read_text().splitlines():
        if fields := line.partition("#")[0].strip():
            yield [field.strip() for field in fields.split(";")]


def normal(name: str) -> str:
    return re.sub("[ -]", "_", name.lower())


def members_in(file: str) -> Members:
    members: Members = defaultdict(set)
    for codes, value, *_ in rows_of(file):
        first, _dots, last = codes.partition("..")
        members[normal(value)].update(range(int(first, 16), int(last or first, 16) + 1))
    return members


def with_aliases(name: str, rows: list[list[str]]) -> list[str]:
    aliases = (list(map(normal, row)) for row in rows)
    return list(dict.fromkeys(next((row for row in aliases if name in row), [name])))


def valued(short: str, members: Members, prefixes: list[str]) -> Iterator[tuple[list[str], set[int]]]:
    rows = [row[1:] for row in rows_of("PropertyValueAliases.txt") if row[0] == short]
    for value, codes in members.items():
        yield [prefix + name for prefix in prefixes for name in with_aliases(value, rows)], codes


def properties() -> Iterator[tuple[list[str], set[int]]]:
    categories = members_in("extracted/DerivedGeneralCategory.txt")
    for name, codes in list(categories.items()):
        categories[name[0]] |= codes
    categories["lc"] = categories["lu"] | categories["ll"] | categories["lt"]
    yield from valued("gc", categories, ["", "gc="])
    yield from valued("sc", members_in("Scripts.txt"), ["", "sc="])
    yield from valued("blk", members_in("Blocks.txt"), ["in", "blk="])
    yield from valued("GCB", members_in("auxiliary/GraphemeBreakProperty.txt"), ["gcb="])

    binary = members_in("PropList.txt") | members_in("DerivedCoreProperties.txt")
    binary |= members_in("emoji/emoji-data.txt")
    # ANTLR has these too.
    binary["alnum"] = binary["alphabetic"] | categories["nd"]
    binary["blank"] = categories["zs"] | {ord("\t")}
    binary["emojipresentation=emojidefault"] = binary["emoji_presentation"]
    binary["emojipresentation=textdefault"] = binary["emoji"] - binary["emoji_presentation"]
    for name, codes in binary.items():
        if not name.startswith("changes_when"):
            yield with_aliases(name, list(rows_of("PropertyAliases.txt"))), codes


def run_lengths(codes: set[int]) -> list[int]:
    edges = sorted(codes ^ {code + 1 for code in codes})
    return [edge - before for before, edge in zip([0] + edges, edges)]


def literal(words: list[str]) -> str:
    return "\n ".join(f'"{line}"' for line in textwrap.wrap(" ".join(words), 94, drop_whitespace=False))


def main() -> None:
    heading = (DATA / "Scripts.txt").read_text().split("\n")[0]
    version = heading.removeprefix("# Scripts-").removesuffix(".txt")
    print(f"// Written by make_table.py, from the Unicode Character Database {version}.")
    for names, codes in properties():
        print(f"{{{literal(names)},\n {literal([str(length) for length in run_lengths(codes)])}}},")


if __name__ == "__main__":
    main()
