"""answer, and generate --cases."""
import json

from tests.support.command import Case

QUESTIONS = ('{"text": "(é|éb)(c|bcd)?", "input": "xébcd"}\n'
             '{"text": "^B", "flags": "im", "input": "a\\nb"}\n')
ANSWERS = [{"answer": [[1, 6], [1, 3], [3, 6]]}, {"answer": [[2, 3]]}]


class Answer(Case):
    def answer(self, language, text, given):
        question = json.dumps({"text": text, "input": given})
        return self.objects("answer " + language, input=question)[0]["answer"]

    def test_each_language_has_its_kind_of_input_and_answer(self):
        self.assertIsNone(self.answer("regex", "b", "a"))
        self.assertEqual(self.answer("regex --dialect posix", "a|ab", "ab"), [[0, 2]])
        self.assertIs(self.answer("ltl", "G F p1", {"prefix": [["p0"]], "cycle": [["p1"]]}), True)
        self.assertIs(self.answer("ltl", "X[!] p0", {"prefix": [["p0"]]}), False)
        self.assertEqual(self.answer("arith", "max(x, 2) * 2", {"x": 1.5}), 4)
        self.assertIsNone(self.answer("arith", "1 / x", {"x": 0}))

    def test_it_gives_up_where_python_may_have_a_value(self):
        for over, text, given in (("reals", "abs(x ** x)", -0.5), ("integers", "2 ** x", -1),
                                  ("integers", "x * x // x", 2**40)):
            reply, = self.objects(f"answer arith --dialect python --over {over}",
                                  input=json.dumps({"text": text, "input": {"x": given}}))
            self.assertEqual(list(reply), ["skip"])
        self.assertIsNone(self.answer("arith --dialect python --over integers", "1 // x", {"x": 0}))

    def test_ltlf2dfa_has_a_past_of_its_own(self):
        self.assertIs(self.answer("ltl --dialect ltlf2dfa", "Y a", {"prefix": [["a"], []]}), True)
        texts = " ".join(self.lines("generate ltl --dialect ltlf2dfa --past --size 9 -n 50 --seed 1"))
        self.assertIn(" S ", texts)
        self.assertNotRegex(texts, "[XFGUR]")

    def test_a_misspelt_key_is_named(self):
        done = self.rapidtree("answer regex", input='{"text": "a", "flag": "i", "input": "A"}',
                              status=2)
        self.assertIn("did you mean 'flags'?", done.stderr)

    def test_files_as_people_save_them(self):
        untidy = "\r\n  " + QUESTIONS.replace("\n", " \t\r\n\r\n")
        for content in (QUESTIONS, QUESTIONS.rstrip(), untidy, untidy.encode("utf-8-sig"),
                        untidy.encode("utf-16"), QUESTIONS.encode("utf-16-be")):
            self.assertEqual(self.objects("answer regex", self.write("q", content)), ANSWERS)

    def test_bad_lines_are_named_and_the_rest_are_answered(self):
        bad = ['{"text": "a"', '{"text": "(", "input": ""}', '{"text": "a"}', '[1]']
        done = self.rapidtree("answer regex", input="\n".join(bad) + "\n" + QUESTIONS, status=2)
        replies = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual(replies[4:], ANSWERS)
        for number, reply in enumerate(replies[:4], 1):
            self.assertIn(f"line {number}: ", done.stderr)
            self.assertEqual(list(reply), ["error"])

    def test_cases_hold_what_answer_gives_for_any_number_of_jobs(self):
        for language in ("regex --full", "ltl --past --dialect black", "arith --full"):
            run = f"generate {language} --size 1..15 -n 50 --seed 1 --format jsonl --cases 3"
            items = self.objects(run)
            self.assertEqual(self.objects(run + " --jobs 2"), items)
            questions = [{**item, **case} for item in items for case in item["cases"]]
            self.assertEqual(len(questions), 150)
            replies = self.objects("answer " + language,
                                   input="\n".join(map(json.dumps, questions)))
            self.assertEqual([reply["answer"] for reply in replies],
                             [question["answer"] for question in questions])
