"""The command under caps on memory and processor time."""
import resource

from tests.support.command import Case


def capped(megabytes, seconds):
    def apply():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (seconds,) * 2)
    return {"preexec_fn": apply}


class Resources(Case):
    def test_each_limit_is_refused_before_any_long_work(self):
        long_list = self.write("list.toml", "version = 2\n[[symbol]]\nname = 'f'\n"
                                            "arguments = ['expr{0,1001}']")
        many_symbols = self.write("symbols.toml", "version = 1\n" + "".join(
            f"[[symbol]]\nname = 'x{i}'\n" for i in range(65537)))
        for words in (
            "generate ltl --size 2000000001",
            "generate ltl --nnf --size 10001",
            "generate ltl --nnf --size 1..999999999",
            "generate ltl --size 10000 --max-depth 5000",
            "generate schroeder --size 2000000000",
            "generate degrees --degrees 1,3000000000",
            "generate motzkin-prefix --size 3 --colors 255",
            "generate ltl --size 3 --jobs 257",
            "generate ltl --size 99 --unique -n 100000001",
            "count ltl --size 100001",
            "count ltl --nnf --size 9999",
            "count injection --size 99999",
            "enumerate ltl --size 501",
            "count /dev/zero --size 1",
            "convert ltl /dev/zero",
            f"count {long_list} --size 1",
            f"count {many_symbols} --size 1",
        ):
            with self.subTest(words):
                self.assert_refused("past the limit", words, **capped(1000, 10))

    def test_a_hopeless_request_is_refused_at_once_with_the_way_out(self):
        for words, cause in {
            "generate --leaves x --unary f --size 1..2000 --unique -n 1000000": "only 2000 exist",
            "generate --leaves x,y --unary f --size 5..999999 --unique -n 9999999": "1999990 exist",
            "generate ltl --dialect spin --size 10000 --seed 1": "weak_until out of the operators",
        }.items():
            with self.subTest(words):
                self.assert_refused(cause, words, **capped(100, 5))

    def test_a_tree_too_large_for_the_memory_is_an_error(self):
        self.assert_refused("out of memory", "generate ltl --size 1000000000", **capped(200, 10))

    def test_a_long_run_streams(self):
        with open("/dev/null", "w") as nowhere:
            self.rapidtree("generate ltl --size 20 -n 3000000", stdout=nowhere, **capped(40, 100))
