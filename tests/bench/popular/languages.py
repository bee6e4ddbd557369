"""Eleven grammars of the collection antlr/grammars-v4, each with its real parser and real files."""
import random
import shutil
import subprocess
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from tests.bench.popular import parsers
from tests.support.command import ROOT

# ./dev unpacks the packages under [files] in packages.txt here.
UNPACKED = ROOT / "build/files"
LARGEST_FILE = 200_000


@dataclass
class Language:
    name: str
    grammar: str
    extension: str
    refusals: Callable
    folders: list
    start: str = ""
    # Whether the grammar is meant for a file that the real parser accepts.
    has_the_version_of: Callable = lambda path: True

    def copy_grammar(self, collection, folder, with_settings):
        """Gives the arguments that name it."""
        source = Path(collection) / (self.grammar + ".g4")
        folder.mkdir(parents=True)
        for path in source.parent.glob("*.g4"):
            shutil.copy(path, folder)
        if with_settings:
            shutil.copy(ROOT / "examples/grammars/popular" / (source.stem + ".rapidtree"), folder)
        return [folder / source.name, *(["--start", self.start] if self.start else [])]

    def real_files(self, count, folder):
        """A random choice among the distinct files that the real parser accepts."""
        folder.mkdir(parents=True)
        paths = sorted(path for top in self.folders for path in files_under(top, self.extension))
        random.Random(1).shuffle(paths)
        chosen, seen = [], set()
        for path in paths:
            if len(chosen) == 4 * count:
                break
            content = preprocessed(path) if self.name == "C" else path.read_bytes()
            if content.strip() and len(content) <= LARGEST_FILE and content not in seen:
                seen.add(content)
                chosen.append(folder / f"f{len(chosen)}.{self.extension}")
                chosen[-1].write_bytes(content)
        valid = [path for path, refusal in zip(chosen, self.refusals(chosen)) if not refusal]
        return [path for path in valid if self.has_the_version_of(path)][:count]


def files_under(top, extension):
    for archive in Path(top).glob("**/src.zip") if extension == "java" else []:
        if archive.is_file() and not archive.with_suffix("").exists():
            zipfile.ZipFile(archive).extractall(archive.with_suffix(""))
    return [path for path in Path(top).glob(f"**/*.{extension}") if path.is_file()]


def preprocessed(path):
    done = subprocess.run(["gcc", "-E", "-P", path], capture_output=True)
    return done.stdout if done.returncode == 0 else b""


NODE_MODULES = ["/usr/share/nodejs", UNPACKED / "usr/share/nodejs"]
LANGUAGES = [
    Language("Python", "python/python3/Python3Parser", "py", parsers.python, ["/usr/lib/python3.11"],
             "file_input", parsers.is_python_3_7),
    Language("JavaScript", "javascript/javascript/JavaScriptParser", "js", parsers.javascript,
             NODE_MODULES),
    Language("TypeScript", "javascript/typescript/TypeScriptParser", "ts", parsers.typescript,
             NODE_MODULES),
    Language("Go", "golang/GoParser", "go", parsers.go, ["/usr/share/go-1.19/src"]),
    Language("Lua", "lua/LuaParser", "lua", parsers.lua, [UNPACKED]),
    Language("Java", "java/java/JavaParser", "java", parsers.java, [UNPACKED]),
    Language("C", "c/CParser", "c", parsers.c, ["/usr/share", UNPACKED]),
    Language("Rust", "rust/RustParser", "rs", parsers.rust, [UNPACKED / "usr/share/cargo"]),
    Language("SQLite", "sql/sqlite/SQLiteParser", "sql", parsers.sqlite,
             sorted(UNPACKED.glob("**/*sqlite*"))),
    Language("XML", "xml/XMLParser", "xml", parsers.xml, ["/usr/share", UNPACKED]),
    Language("TOML", "toml/TomlParser", "toml", parsers.toml, [UNPACKED]),
]
