"""Writes table.inc from the files of Debian's package unicode-data.

    python3 gens/languages/unicode/make_table.py > gens/languages/unicode/table.inc

A row has a kind, all names of one property, and numbers. The members of a property are given as the
lengths of runs, from U+0000 on: one of code points that lack it, one of those that have it, and so
on. A mapping has two numbers for each letter that it changes: the step from the letter before, and
the step to its image.
"""
import re
import textwrap
from collections import defaultdict
from pathlib import Path
from typing import Iterator

DATA = Path("/usr/share/unicode")
Members = dict[str, set[int]]
Row = tuple[str, list[str], list[int]]

# The oldest version among the engines that the dialects stand for.
SHARED_VERSION = 14.0


def rows_of(file: str) -> Iterator[list[str]]:
    for line in (DATA / file).read_text().splitlines():
        if fields := line.partition("#")[0].strip():
            yield [field.strip() for field in fields.split(";")]


def members_in(file: str) -> Members:
    members: Members = defaultdict(set)
    for codes, value, *_ in rows_of(file):
        first, _dots, last = codes.partition("..")
        members[value].update(range(int(first, 16), int(last or first, 16) + 1))
    return members


def changed_later() -> set[int]:
    text = re.sub("#.*", "", Path(__file__).with_name("changed.txt").read_text())
    ranges = ([int(end, 16) for end in word.split("-")] for word in text.split())
    return {code for ends in ranges for code in range(ends[0], ends[-1] + 1)}


def run_lengths(codes: set[int]) -> list[int]:
    edges = sorted(codes ^ {code + 1 for code in codes})
    return [edge - before for before, edge in zip([0] + edges, edges)]


def named(kind: str, members: Members, aliases: list[list[str]]) -> Iterator[Row]:
    for value, codes in members.items():
        name = re.sub("[ -]", "_", value)
        names = next((row for row in aliases if name.lower() in map(str.lower, row)), [name])
        yield kind, list(dict.fromkeys(names)), run_lengths(codes)


def values_of(short: str) -> list[list[str]]:
    return [row[1:] for row in rows_of("PropertyValueAliases.txt") if row[0] == short]


def properties() -> Iterator[Row]:
    categories = members_in("extracted/DerivedGeneralCategory.txt")
    for name, codes in list(categories.items()):
        categories[name[0]] |= codes
    categories["LC"] = categories["Lu"] | categories["Ll"] | categories["Lt"]
    yield from named("category", categories, values_of("gc"))
    scripts = members_in("Scripts.txt")
    scripts["Unknown"] = categories["Cn"] | categories["Co"] | categories["Cs"]
    yield from named("script", scripts, values_of("sc"))
    yield from named("block", members_in("Blocks.txt"), values_of("blk"))
    yield from named("grapheme_break", members_in("auxiliary/GraphemeBreakProperty.txt"),
                     values_of("GCB"))

    # Only the letters that the file lists. Any other has its script as its one extension.
    extensions: Members = defaultdict(set)
    for listed, codes in members_in("ScriptExtensions.txt").items():
        for script in listed.split():
            extensions[script] |= codes
    yield from named("script_extension", extensions, values_of("sc"))

    binary = members_in("PropList.txt") | members_in("DerivedCoreProperties.txt")
    binary |= members_in("emoji/emoji-data.txt") | members_in("extracted/DerivedBinaryProperties.txt")
    binary["CWKCF"] = members_in("DerivedNormalizationProps.txt")["Changes_When_NFKC_Casefolded"]
    yield from named("binary", binary, list(rows_of("PropertyAliases.txt")))

    yield from named("of_antlr", {
        "alnum": binary["Alphabetic"] | categories["Nd"],
        "blank": categories["Zs"] | {ord("\t")},
        "EmojiPresentation=EmojiDefault": binary["Emoji_Presentation"],
        "EmojiPresentation=TextDefault": binary["Emoji"] - binary["Emoji_Presentation"]}, [])

    ages = members_in("DerivedAge.txt").items()
    shared = {code for age, codes in ages if float(age) <= SHARED_VERSION for code in codes}
    yield from named("internal", {"stable": shared - changed_later(),
                                  "has_extensions": set().union(*extensions.values())}, [])


def mapping(name: str, pairs: list[tuple[str, str]]) -> Row:
    images = sorted((int(code, 16), int(image, 16)) for code, image in pairs if image)
    before = [0] + [code for code, _ in images]
    return "mapping", [name], [step for last, (code, image) in zip(before, images)
                               for step in (code - last, image - code)]


def mappings() -> Iterator[Row]:
    yield mapping("fold", [(row[0], row[2]) for row in rows_of("CaseFolding.txt") if row[1] in "CS"])
    letters = list(rows_of("UnicodeData.txt"))
    yield mapping("lower", [(row[0], row[13]) for row in letters])
    becomes_several = {row[0] for row in rows_of("SpecialCasing.txt") if " " in row[3] and not row[4]}
    yield mapping("upper", [(row[0], row[12]) for row in letters if row[0] not in becomes_several])


def literal(words: list[str]) -> str:
    lines = textwrap.wrap(" ".join(words), 94, drop_whitespace=False, break_on_hyphens=False)
    return "\n ".join(f'"{line}"' for line in lines)


def main() -> None:
    heading = (DATA / "Scripts.txt").read_text().split("\n")[0]
    version = heading.removeprefix("# Scripts-").removesuffix(".txt")
    print(f"// Written by make_table.py, from the Unicode Character Database {version}.")
    for kind, names, numbers in (*properties(), *mappings()):
        print(f"{{PropertyKind::{kind}, {literal(names)},\n {literal(list(map(str, numbers)))}}},")


if __name__ == "__main__":
    main()
