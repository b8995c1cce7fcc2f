"""conllu reads the trees, and the official validator passes them."""

import unittest
from pathlib import Path
from tempfile import NamedTemporaryFile

import conllu

from support import ENGLISH_SAMPLE, PHRASES, SAMPLE, nennform, run

NOTATION = Path(__file__).with_name("notation.tsv")


def read(lexicon: Path) -> conllu.SentenceList:
    return conllu.parse(nennform("export", lexicon, "--to", "conllu", "--translation", "2"))


def size(tree: conllu.TokenTree) -> int:
    return 1 + sum(size(child) for child in tree.children)


def spell(sentence: conllu.TokenList) -> str:
    """The text that the tokens make, with contractions in place of their words."""
    text, covered = "", 0
    for token in sentence:
        last = token["id"][2] if isinstance(token["id"], tuple) else token["id"]
        if last > covered:
            is_spaced = (token["misc"] or {}).get("SpaceAfter") != "No"
            text += token["form"] + " " * is_spaced
            covered = last
    return text.strip()


class Conllu(unittest.TestCase):
    def test_roles_become_relations(self) -> None:
        sentence = read(PHRASES)[-1]
        self.assertEqual(sentence.metadata["text_en"], "leave sb. in the lurch")
        root = sentence.to_tree()
        self.assertEqual(root.token["form"], "lassen")
        self.assertEqual(
            [(child.token["form"], child.token["deprel"]) for child in root.children],
            [("jdn.", "obj"), ("Regen", "obl"), ("stehen", "xcomp")],
        )

    def test_every_sample_phrase_is_one_tree_that_spells_its_text(self) -> None:
        sentences = read(SAMPLE)
        self.assertGreater(len(sentences), 300)
        for sentence in sentences:
            with self.subTest(sentence.metadata["text"]):
                words = [token for token in sentence if isinstance(token["id"], int)]
                self.assertEqual([word["deprel"] for word in words].count("root"), 1)
                self.assertEqual(size(sentence.to_tree()), len(words))
                self.assertEqual(spell(sentence), sentence.metadata["text"])

    def test_each_language_is_valid_at_level_5(self) -> None:
        for language, sample in [("de", SAMPLE), ("en", ENGLISH_SAMPLE), ("pl", SAMPLE)]:
            for lexicon in [sample, NOTATION]:
                with self.subTest(f"{language} {lexicon.name}"), NamedTemporaryFile() as file:
                    trees = nennform("export", lexicon, "--column", language, "--to", "conllu")
                    self.assertGreater(trees.count("# sent_id"), 5)
                    Path(file.name).write_text(trees, encoding="utf-8")
                    run("udvalidate", "--lang", language, "--level", "5", file.name)
