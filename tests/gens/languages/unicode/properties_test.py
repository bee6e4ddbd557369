"""Unicode properties in grammars, with Python's unicodedata and Debian's files as the judges."""
import sys
import unicodedata

from tests.support.command import ROOT, Case


class Properties(Case):
    def grammar(self, letters):
        return self.write("G.g4", f"grammar G; s : W EOF ; W : {letters}+ ;")

    def letters(self, letters):
        cases = self.objects("generate --size 1 -n 300 --seed 1 --format jsonl", self.grammar(letters))
        return {letter for case in cases for letter in case["text"]}

    def test_the_table_is_what_the_script_writes(self):
        folder = ROOT / "gens/languages/unicode"
        written = self.run_program(sys.executable, folder / "make_table.py").stdout
        self.assertEqual(written, (folder / "table.inc").read_text())

    def test_every_member_of_a_category_is_read_and_no_other(self):
        for category, other in (("Lt", "A"), ("Mc", "\u0300"), ("Lu", "\u01c5"), ("Nd", "\u00b2")):
            members = "".join(letter for letter in map(chr, range(0x110000))
                              if unicodedata.category(letter) == category)
            grammar = self.grammar(f"[\\p{{{category}}}]")
            self.assertEqual(self.lines("convert", grammar, input=members), [members])
            self.assert_refused("no token starts here", "convert", grammar, input=other)

    def test_scripts_blocks_and_negations_give_their_own_letters(self):
        names = {unicodedata.name(letter).split()[0]
                 for letter in self.letters(r"[\p{Script=Hebrew}\p{Hiragana}]")
                 if unicodedata.category(letter) != "Cn"}
        self.assertLessEqual({"HEBREW", "HIRAGANA"}, names)
        self.assertNotIn("LATIN", names)
        for negation in (r"[\P{InBasic_Latin}]", r"~[\p{Block=ASCII}]"):
            self.assertGreater(min(self.letters(negation)), "\x7f")

    def test_an_unknown_property_is_refused_by_name(self):
        self.assert_refused("property 'Klingon'", "generate --size 1", self.grammar(r"[\p{Klingon}]"))
