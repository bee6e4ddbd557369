"""The real parsers. Each takes paths, and gives for each why it is refused, or "". None runs a text."""
import ast
import ctypes
import os
import re
import sqlite3
import subprocess
import tomllib
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.parsers import expat

HERE = Path(__file__).parent


def in_python(parse, error_type):
    def refusal(path):
        try:
            with warnings.catch_warnings(action="ignore"):
                parse(path.read_bytes())
        except error_type as error:
            return str(error)
        return ""
    return lambda paths: [refusal(path) for path in paths]


def by_one_process(*command):
    def refusals(paths):
        done = subprocess.run([*command, *paths], capture_output=True, check=True)
        return done.stdout.decode(errors="replace").split("\n")[:-1]
    return refusals


def by_a_process_each(command, first_error):
    def refusal(path):
        done = subprocess.run([*command, path], capture_output=True,
                              env={**os.environ, "RUSTC_BOOTSTRAP": "1"})
        found = re.search(first_error, done.stderr.decode(errors="replace"))
        return found[1] if found else ""

    def refusals(paths):
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return list(pool.map(refusal, paths))
    return refusals


def prepare_each_statement(source):
    """SQLite parses and looks up names in one step, so only its syntax errors count. Nothing is run."""
    library = ctypes.CDLL("libsqlite3.so.0")
    library.sqlite3_errmsg.restype = ctypes.c_char_p
    database, prepared = ctypes.c_void_p(), ctypes.c_void_p()
    library.sqlite3_open(b":memory:", ctypes.byref(database))
    # A pragma takes effect when it is prepared.
    authorizer = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_int)(
        lambda _, action: action == sqlite3.SQLITE_PRAGMA)
    library.sqlite3_set_authorizer(database, authorizer, None)
    statement, errors = "", []
    for piece in source.decode(errors="replace").split(";"):
        statement += piece + ";"
        if sqlite3.complete_statement(statement):
            library.sqlite3_prepare_v2(database, statement.encode(), -1, ctypes.byref(prepared), None)
            errors.append(library.sqlite3_errmsg(database).decode(errors="replace"))
            library.sqlite3_finalize(prepared)
            statement = ""
    library.sqlite3_close(database)
    for error in errors:
        if re.search("syntax error|unrecognized token|incomplete input", error):
            raise sqlite3.Error(error)


def is_python_3_7(path):
    refusals = in_python(lambda source: ast.parse(source, feature_version=(3, 7)), SyntaxError)
    return not refusals([path])[0]


python = in_python(ast.parse, (SyntaxError, ValueError))
javascript = by_one_process("node", "--experimental-vm-modules", HERE / "parse.js", "javascript")
typescript = by_one_process("node", HERE / "parse.js", "typescript")
go = by_one_process("go", "run", HERE / "parse.go", "--")
lua = by_a_process_each(["luac5.4", "-p"], r":\d+: (.*)")
java = by_one_process("java", HERE / "Parse.java")
# Names and types are checked in the same step, but clang says which errors are the parser's.
c = by_a_process_each(
    ["clang", "-fsyntax-only", "-w", "-ferror-limit=0", "-fdiagnostics-show-category=name",
     "-std=gnu2x"],
    r"error: (.*)\[(?:Parse|Lexical or Preprocessor) Issue\]")
rust = by_a_process_each(["/usr/bin/rustc", "--edition=2018", "-Zparse-only"], r"(?m)^error\S*: (.*)")
sqlite = in_python(prepare_each_statement, sqlite3.Error)
xml = in_python(lambda source: expat.ParserCreate().Parse(source, True), expat.ExpatError)
toml = in_python(lambda source: tomllib.loads(source.decode()), tomllib.TOMLDecodeError)
