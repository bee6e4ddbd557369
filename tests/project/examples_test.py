"""The examples are checks, so they must fail where they have shown nothing."""
import os

from tests.support.command import BUILD, CXX, Case


class Examples(Case):
    def failure_of(self, example, test, **environment):
        return self.run_program(BUILD / "examples" / example, f"--gtest_filter={test}", status=1,
                                env={**os.environ, **environment}).stdout

    def pretend(self, version):
        self.write("getconf", f"#!/bin/sh\necho glibc {version}\n").chmod(0o755)
        return f"{self.folder}:{os.environ['PATH']}"

    def test_a_hunt_that_finds_no_hang_fails_only_in_the_version_that_has_one(self):
        few = "seed=1 max_success=5 max_size=0"
        self.assertIn("no hang was found", self.failure_of(
            "regex_hangs", "Hangs.Glibc", RC_PARAMS=few, PATH=self.pretend("2.36")))
        self.run_program(BUILD / "examples/regex_hangs", "--gtest_filter=Hangs.Glibc",
                         env={**os.environ, "RC_PARAMS": few, "PATH": self.pretend("9.0")})

    def test_a_crash_is_no_hang(self):
        self.write("crash.cpp", '#include <cstdlib>\nextern "C" int regexec() { std::abort(); }')
        self.run_program(CXX, "-shared", "-fPIC", "crash.cpp", "-o", "crash.so")
        output = self.failure_of("regex_hangs", "Hangs.Glibc", RC_PARAMS="seed=1 max_success=3",
                                 LD_PRELOAD=str(self.folder / "crash.so"), PATH=self.pretend("2.36"))
        self.assertIn("signal 6", output)
        self.assertIn("no hang was found", output)

    def test_a_run_of_nothing_but_timeouts_fails(self):
        self.write("lbt", "#!/bin/sh\nexec sleep 100\n").chmod(0o755)
        self.assertIn("2 of 2 given up", self.failure_of(
            "ltl_translators", "Lbt.Accepts*", RC_PARAMS="seed=1 max_success=2",
            PATH=f"{self.folder}:{os.environ['PATH']}"))
