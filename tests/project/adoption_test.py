"""Each way of adopting rapidtree runs a property test, from outside the checkout."""
import json
import os
import shutil

from tests.support.command import BUILD, CXX, ROOT, Case

CLIENT = ROOT / "tests/project/client"
NOT_SHIPPED = shutil.ignore_patterns("build", ".git")


class Adoption(Case):
    def build_client(self, *settings):
        shutil.copytree(CLIENT, self.folder / "client")
        self.run_program("cmake", "-S", "client", "-B", "out", "-G", "Ninja",
                         "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *(f"-D{each}" for each in settings))
        self.run_program("cmake", "--build", "out", "--parallel", os.cpu_count())
        self.assertIn("100% tests passed", self.run_program("ctest", "--test-dir", "out").stdout)

        names = self.run_program("ctest", "--test-dir", "out", "--show-only=json-v1").stdout
        self.assertLessEqual({test["name"] for test in json.loads(names)["tests"]},
                             {"with_gtest", "with_catch2", "with_boost_test"})
        for entry in json.loads((self.folder / "out/compile_commands.json").read_text()):
            self.assertNotRegex(entry["command"], " -W")
            self.assertNotIn("adapters/cli", entry["file"])
            if "/client/" in entry["file"]:
                self.assertNotRegex(entry["command"], " -f[fn]| -O")
        self.assertNotIn("CLI11", (self.folder / "out/CMakeCache.txt").read_text())

    def moved_install(self):
        self.run_program("cmake", "--install", BUILD, "--prefix", "first")
        return (self.folder / "first").rename(self.folder / "moved")

    def test_find_package_with_three_frameworks(self):
        self.build_client(f"CMAKE_PREFIX_PATH={self.moved_install()}", "OTHER_FRAMEWORKS=ON")

    def test_find_package_beside_the_clients_own_targets_in_cpp20(self):
        self.build_client(f"CMAKE_PREFIX_PATH={self.moved_install()}", "OWN_TARGETS=ON",
                          "CMAKE_CXX_STANDARD=20", "BUILD_SHARED_LIBS=ON")

    def test_fetch_content_in_cpp17_static(self):
        source = shutil.copytree(ROOT, self.folder / "source", ignore=NOT_SHIPPED)
        for words in ("init --initial-branch=main", "add .",
                      "-c user.name=test -c user.email=test@example.invalid commit -m snapshot"):
            self.run_program("git", *words.split(), cwd=source)
        self.build_client(f"GIT_URL=file://{source}", "CMAKE_CXX_STANDARD=17")

    def test_add_subdirectory_beside_own_targets_in_cpp20_shared_then_installed(self):
        self.build_client(f"SUBDIRECTORY={ROOT}", "OWN_TARGETS=ON", "CMAKE_CXX_STANDARD=20",
                          "BUILD_SHARED_LIBS=ON", "RAPIDTREE_INSTALL=ON")
        self.run_program("cmake", "--install", "out", "--prefix", "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.assertTrue(list(prefix.rglob("librapidtree.so")))
        for used in ("client", "out"):
            shutil.rmtree(self.folder / used)
        self.build_client(f"CMAKE_PREFIX_PATH={prefix}")

    def test_options_switch_adapters_off_and_demand_them(self):
        def configure(*settings, **options):
            return self.run_program("cmake", "-S", ROOT, "-B", "out", "-G", "Ninja",
                                    *(f"-D{each}" for each in settings), **options)
        configure(*(f"RAPIDTREE_BUILD_{part}=OFF" for part in ("TESTS", "EXAMPLES", "COMMAND")),
                  "RAPIDTREE_WITH_TOML=OFF", "RAPIDTREE_WITH_LIBFUZZER=OFF",
                  "CMAKE_DISABLE_FIND_PACKAGE_GTest=ON")
        targets = self.run_program("ninja", "-C", "out", "-t", "targets", "all").stdout
        self.assertIn("rapidtree_rapidcheck", targets)
        self.assertNotRegex(targets, "rapidtree_(toml|libfuzzer|gtest|afl)")
        self.assertIn("RAPIDTREE_WITH_GTEST needs GoogleTest",
                      configure("RAPIDTREE_WITH_GTEST=ON", status=1).stderr)

    def build_with_pkg_config(self, prefix, standard):
        folder = next(prefix.rglob("rapidtree.pc")).parent
        flags = self.run_program("pkg-config", "--cflags", "--libs", "rapidtree-rapidcheck",
                                 "rapidtree-gtest", "gtest_main",
                                 env={**os.environ, "PKG_CONFIG_PATH": str(folder)}).stdout
        self.run_program(CXX, f"-std=c++{standard}", CLIENT / "with_gtest.cpp", *flags.split())
        self.assertIn("PASSED", self.run_program("./a.out").stdout)

    def test_pkg_config(self):
        self.build_with_pkg_config(self.moved_install(), 17)

    def test_a_deb_names_its_dependencies_and_holds_everything(self):
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package = next(self.folder.glob("*.deb"))
        depends, suggests = (self.run_program("dpkg-deb", "--field", package, field).stdout
                             for field in ("Depends", "Suggests"))
        self.assertIn("libstdc++6", depends)
        self.assertNotIn("-dev", depends)
        for name in ("librapidcheck-dev", "libgtest-dev", "libboost-dev"):
            self.assertIn(name, suggests)
        self.run_program("dpkg-deb", "--extract", package, "root")
        usr = self.folder / "root/usr"
        self.assertEqual(self.run_program(usr / "bin/rapidtree", "count", "binary", "--size",
                                          "7").stdout, "5\n")
        self.assertTrue((usr / "share/man/man1/rapidtree.1").exists())
        self.assertTrue((usr / "share/bash-completion/completions/rapidtree").exists())
        self.build_client(f"CMAKE_PREFIX_PATH={usr}")
        self.build_with_pkg_config(usr, 20)
