"""Reduction keeps to one failure, by the real reports of real tools.

Each program has two faults of one kind. The word `first` sets off one, and any other input the
other, so a reduction that cannot tell them apart loses the word.
"""
import os
import sys

from tests.support.command import Case

WORDS = "grammar W; s : item* EOF ; item : ID | '(' item* ')' ; ID : [a-z]+ ; WS : [ \\n]+ -> skip ;"
C = """#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
volatile int most = 2147483647, zero;
int ping(int), pong(int), pang(int);
int ping(int n) { volatile char a[40]; a[0] = 1; return pong(n + 1) + a[0]; }
int pong(int n) { volatile char a[72]; a[0] = 1; return pang(n + 1) + a[0]; }
int pang(int n) { volatile char a[24]; a[0] = 1; return ping(n + 1) + a[0]; }
int first(char* heap) { %s }
int other(char* heap) { %s }
int main(void) {
  static char text[999];
  fread(text, 1, 998, stdin);
  return strstr(text, "first") ? first(malloc(1)) : other(malloc(1));
}
"""
NATIVE = {
    "-fsanitize=address": ("return heap[1];", "return heap[2];", "heap-buffer-overflow in first"),
    "-fsanitize=address -O0": ("return ping(0);", "return heap[2];", "stack-overflow in pang"),
    "-fsanitize=undefined": ("return most + 1, most + 1;", "return most * 2, 0;", "t.c:10:"),
    "-fsanitize=undefined -fno-sanitize-recover=all":
        ("return most + 1;", "return 1 / zero;", "t.c:10:"),
    "-O0": ("assert(zero); return 0;", "assert(!most); return 0;", "the assertion at t.c:10"),
    "-fno-builtin": ("free(heap); free(heap); return 0;", "abort();", "heap corruption"),
}


class Reports(Case):
    def keeps(self, identity, *command, near_misses=None):
        self.write("W.g4", WORDS)
        self.write("in", "a ( b first ) c\n")
        done = self.rapidtree("reduce W.g4 in --", *command)
        self.assertEqual(done.stdout, "first\n", done.stderr)
        self.assertIn(identity, done.stderr.split("\n")[0])
        if near_misses is not None:  # 1 for a crash, and 2 for a command that only refuses
            self.rapidtree("check W.g4 --near-misses -n 2 --seed 1 --", *command, status=near_misses)

    def keeps_native_reports(self, compiler):
        for flags, (first, other, identity) in NATIVE.items():
            with self.subTest(flags):
                self.write("t.c", C % (first, other))
                self.run_program(compiler, "-g", "-w", *flags.split(), "t.c", "-o", "t")
                self.keeps(identity, "./t", near_misses=1)


class Common(Reports):
    def test_glibc_and_the_sanitizers_of_gcc(self):
        self.keeps_native_reports("gcc")

    def test_an_internal_error_of_gcc_does_not_become_a_syntax_error(self):
        # A plugin would be needed for a fault that every version has, so cc1 is sent a signal.
        self.write("cc.sh", """grep -q first || exec gcc -fsyntax-only -xc - <<<'int x = y;'
            rm -f pipe; mkfifo pipe; $(gcc -print-prog-name=cc1) -quiet pipe -o /dev/null &
            exec 3>pipe; kill -SEGV $!; wait; exit 1""")
        self.keeps("internal compiler error: Segmentation fault", "bash", "cc.sh")

    def test_python(self):
        self.write("t.py", "import sys\nif 'first' in sys.stdin.read():\n    raise ValueError(1)\n"
                   "raise ValueError(2)\n")
        self.keeps("t.py:3)", sys.executable, "-S", "t.py", near_misses=2)
        self.write("t.py", "assert 'first' not in input()\nassert False\n")
        self.keeps("the assertion at", sys.executable, "-S", "t.py", near_misses=1)

    def test_node(self):
        start = "const isFirst = require('fs').readFileSync(0, 'utf8').includes('first');\n"
        self.write("t.js", start + "if (isFirst) throw new TypeError('a');\nthrow new TypeError('b');")
        self.keeps("t.js:2)", "node", "t.js", near_misses=2)
        self.write("t.js", start + "require('assert')(!isFirst);\nrequire('assert')(false);")
        self.keeps("the assertion at", "node", "t.js", near_misses=1)

    def test_a_place_in_the_candidate_is_no_part_of_the_failure(self):
        self.write("P.g4", "grammar P; s : line+ EOF ;"
                   "line : ('assert' N | 'throw' E | ID '=' N) '\\n' ;"
                   "E : 'Error()' ; ID : [a-z]+ ; N : [0-9]+ ; WS : ' ' -> skip ;")
        for name, last, command in (("p.py", "assert 0", [sys.executable, "-S", "{}"]),
                                    ("p.py", "assert 0", [sys.executable, "-S"]),
                                    ("p.js", "throw Error()", ["node", "{}"])):
            self.write(name, f"a = 1\nb = 2\n{last}\nc = 3\n")
            for jobs in (1, 3):
                self.assertEqual(self.lines(f"reduce P.g4 {name} --jobs {jobs} --", *command), [last])


class MoreToolchains(Reports):
    """These need the packages for checks, so ./dev ci runs them."""

    def test_the_sanitizers_of_clang(self):
        self.keeps_native_reports("clang")

    def test_a_crash_of_clang(self):
        self.write("cc.sh", """grep -q first && how=parser_crash || how=llvm_fatal_error
            echo "#pragma clang __debug $how" | clang -fno-crash-diagnostics -fsyntax-only -xc -""")
        self.keeps("internal compiler error in clang::Parser", "sh", "cc.sh", near_misses=1)

    def test_go(self):
        self.write("t.go", """package main
            import ("io"; "os"; "strings")
            func main() {
              text, _ := io.ReadAll(os.Stdin)
              if strings.Contains(string(text), "first") { print(text[999]) }
              print(text[998])
            }""")
        self.run_program("go", "build", "t.go",
                         env={**os.environ, "GOCACHE": str(self.folder / "cache")})
        self.keeps("t.go:5)", "./t", near_misses=1)

    def test_java(self):
        for thrown, near_misses in (("IllegalArgumentException", 2), ("NullPointerException", 1)):
            self.write("T.java", f"""class T {{ public static void main(String[] a) throws Exception {{
                if (new String(System.in.readAllBytes()).contains("first")) throw new {thrown}();
                throw new {thrown}(); }} }}""")
            self.run_program("javac", "T.java")
            self.keeps(thrown + " at T.java:2", "java", "T", near_misses=near_misses)
