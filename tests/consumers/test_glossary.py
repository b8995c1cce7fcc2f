"""DeepL's client checks the glossary as it does before an upload."""

import unittest

from deepl.util import convert_tsv_to_dict

from support import ENGLISH_SAMPLE, SAMPLE, nennform


class Glossary(unittest.TestCase):
    def test_the_samples_have_valid_terms_with_no_duplicates_or_notation(self) -> None:
        for lexicon, least in [(SAMPLE, 250), (ENGLISH_SAMPLE, 30)]:
            with self.subTest(lexicon.name):
                glossary = nennform("export", lexicon, "--to", "glossary")
                self.assertGreater(len(convert_tsv_to_dict(glossary)), least)
                self.assertNotRegex(glossary, r"[\[\]{}()]|\b(etw|jd[mns]?|sb|sth)\.")
