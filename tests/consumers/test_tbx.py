"""translate-toolkit reads the termbase."""

import csv
import unittest
from pathlib import Path

from translate.storage.tbx import tbxfile

from support import PHRASES, SAMPLE, nennform


def read(lexicon: Path) -> tbxfile:
    termbase = tbxfile(sourcelanguage="de")
    termbase.parse(nennform("export", lexicon, "--to", "tbx").encode())
    return termbase


class Tbx(unittest.TestCase):
    def test_terms_and_translations_come_back_as_text(self) -> None:
        pairs = {unit.source: unit.target for unit in read(PHRASES).units}
        self.assertEqual(pairs["rote Karte"], "red card")
        self.assertEqual(pairs["Forschung & Entwicklung"], '<R&D> "lab"')

    def test_a_noun_has_part_of_speech_and_gender(self) -> None:
        notes = read(PHRASES).units[0].xmlelement.iter("termNote")
        self.assertEqual(
            {note.get("type"): note.text for note in notes},
            {"partOfSpeech": "noun", "grammaticalGender": "masculine"},
        )

    def test_no_row_of_the_sample_lexicon_is_lost(self) -> None:
        with SAMPLE.open(encoding="utf-8-sig") as file:
            rows = list(csv.DictReader(file))
        for row, unit in zip(rows, read(SAMPLE).units, strict=True):
            self.assertTrue(unit.target and row["pl"].startswith(unit.target), row)
