"""The past operators and finite traces, against a second method.

Each subformula gets a Boolean for each position, defined by the quantifiers of the textbook, and z3
says whether the root's can differ from our answer. A lasso is unrolled once for each node, after
which every subformula repeats with the cycle.
"""
from tests.support.command import SCALE, Case

UNARY = "not next @strong_next eventually always @yesterday @weak_yesterday @once @historically"
BINARY = "and or implies iff xor until release weak_until strong_release @since @triggered"


def any_of(terms):
    return f"(or false {' '.join(terms)})"


def all_of(terms):
    return f"(and true {' '.join(terms)})"


def negated(terms):
    return [f"(not {term})" for term in terms]


def until(left, right, path):
    return any_of(all_of([right[at], *(left[before] for before in path[:steps])])
                  for steps, at in enumerate(path))


def meaning(name, a, b, future, past):
    """At future[0]. `future` lists every position that follows once, in order; `past` goes back."""
    now, true = future[0], ["true"] * len(a)
    return {
        "not": lambda: f"(not {a[now]})",
        "and": lambda: all_of([a[now], b[now]]),
        "or": lambda: any_of([a[now], b[now]]),
        "implies": lambda: f"(=> {a[now]} {b[now]})",
        "iff": lambda: f"(= {a[now]} {b[now]})",
        "xor": lambda: f"(xor {a[now]} {b[now]})",
        "next": lambda: all_of(a[at] for at in future[1:2]),
        "@strong_next": lambda: any_of(a[at] for at in future[1:2]),
        "eventually": lambda: until(true, a, future),
        "always": lambda: all_of(a[at] for at in future),
        "until": lambda: until(a, b, future),
        "release": lambda: f"(not {until(negated(a), negated(b), future)})",
        "weak_until": lambda: any_of([until(a, b, future), all_of(a[at] for at in future)]),
        "strong_release": lambda: until(b, [all_of(pair) for pair in zip(a, b)], future),
        "@yesterday": lambda: any_of(a[at] for at in past[1:2]),
        "@weak_yesterday": lambda: all_of(a[at] for at in past[1:2]),
        "@once": lambda: until(true, a, past),
        "@historically": lambda: all_of(a[at] for at in past),
        "@since": lambda: until(a, b, past),
        "@triggered": lambda: f"(not {until(negated(a), negated(b), past)})",
    }[name]()


def query(names, word, answer):
    cycle = word.get("cycle", [])
    letters = word["prefix"] + cycle * (len(names) + 1)
    end = len(letters)
    lines, stack = ["(push)"], []
    for node, name in enumerate(reversed(names)):
        arity = 1 if name in UNARY.split() else 2 if name in BINARY.split() else 0
        a, b = ([stack.pop() for _ in range(arity)] + [[], []])[:2]
        for at, letter in enumerate(letters):
            future = [*range(at, end), *range(end - len(cycle), end)]
            term = (meaning(name, a, b, future, list(range(at, -1, -1))) if arity else
                    str(name == "true" or name in letter).lower())
            lines.append(f"(declare-const n{node}_{at} Bool) (assert (= n{node}_{at} {term}))")
        stack.append([f"n{node}_{at}" for at in range(end)])
    return "\n".join([*lines, f"(assert (distinct {stack[0][0]} {str(answer).lower()}))",
                      "(check-sat) (pop)\n"])


class LtlSemantics(Case):
    def check(self, options, count):
        items = self.objects(f"generate ltl --past --constants --dialect prefix {options} "
                             f"--size 2..6 -n {count} --seed 1 --format jsonl --cases 2")
        cases = [(item["text"].split(), case["input"], case["answer"])
                 for item in items for case in item["cases"]]
        self.assertLessEqual({"@since", "@triggered", "@weak_yesterday"},
                             {name for names, _, _ in cases for name in names})
        names, word, answer = cases[0]
        script = "".join(query(*case) for case in cases) + query(names, word, not answer)
        *verdicts, on_a_wrong_answer = self.run_program("z3", "-in", input=script).stdout.split()
        self.assertEqual([case for case, verdict in zip(cases, verdicts) if verdict != "unsat"], [])
        self.assertEqual((len(verdicts), on_a_wrong_answer), (len(cases), "sat"))

    def test_finite_traces(self):
        self.check("--finite", 200 * min(SCALE, 20))

    def test_lassos(self):
        self.check("", 100 * min(SCALE, 10))
