"""Prints the word table of the English dictionary: word_table.py WORDNET-FOLDER CLOSED-CLASS.tsv"""

import math
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import wordnet
from paradigms import Paradigm, Paradigms
from spelling import with_s

# The present tense without -s is no product of persons and numbers, so it takes two rows.
FEATURES = {"VBP": ["Number=Plur", "Number=Sing|Person=1,2"]}
# How much rarer a form is than its lemma's frequency says
LATER_VARIANT = 0.3
RARE_TAGS = {"NNPS": 0.1, "JJR": 0.1, "RBR": 0.1}
GERUND_AS_NOUN = 0.2
# An adjective with -ly is mostly its adverb, even where it is an adjective too: "kindly", "poorly".
ADVERB_AS_ADJECTIVE = 0.2
LOWEST_WEIGHT = -4.5


@dataclass
class Row:
    form: str
    tag: str
    lemma: str
    frequency: float


def function_words(path: Path) -> set[str]:
    lines = [line for line in path.read_text().splitlines() if not line.startswith("#")]
    return {word for line in lines for word in line.split("\t")[0].split()}


def paradigm_of(
    word: str, part: str, lemmas: dict[str, wordnet.Lemma], paradigms: Paradigms
) -> Paradigm:
    if part == "verb":
        return paradigms.verb(word)
    if part != "noun":
        return paradigms.graded(word, part, "JJ" if part == "adj" else "RB")
    if word.islower():
        return paradigms.noun(word)
    if word.isupper():
        return {"NNP": [word], "NNPS": [word + "s"]}
    if word.lower() in lemmas:
        plurals = paradigms.plural(word.lower())[:1]
        return {"NNP": [word], "NNPS": [word[0] + form[1:] for form in plurals]}
    if lemmas[word].is_person:
        return {"NNP": [word], "NNPS": [plural_of_people(word)]}
    return {"NNP": [word]}


def plural_of_people(name: str) -> str:
    if name.endswith(("ese", "ss")):
        return name
    if name.endswith(("shman", "chman", "sman", "woman")):
        return name[:-2] + "en"
    return name + "s" if name.endswith(("y", "ch")) else with_s(name)


def is_adverb_of_adjective(word: str, lemmas: dict[str, dict[str, wordnet.Lemma]]) -> bool:
    stem = word.removesuffix("ly")
    return stem != word and word in lemmas["adv"] and stem in lemmas["adj"]


def rows(folder: Path, closed: set[str]) -> Iterator[Row]:
    lemmas = wordnet.lemmas(folder)
    paradigms = Paradigms(folder, {noun for noun in lemmas["noun"] if noun.islower()})
    for part, words in lemmas.items():
        for word, lemma in sorted(words.items()):
            # Helium is "He" and an inch is "in", but next to never.
            is_symbol = part == "noun" and (len(word) < 3 or word.istitle() or word == "are")
            if word == "be" or is_symbol and word.lower() in closed and not word.isupper():
                continue
            for tag, forms in paradigm_of(word, part, words, paradigms).items():
                if tag in ("RBR", "RBS") and word not in lemmas["adj"] and word != "soon":
                    continue
                frequency = lemma.frequency * RARE_TAGS.get(tag, 1)
                if tag == "JJ" and is_adverb_of_adjective(word, lemmas):
                    frequency *= ADVERB_AS_ADJECTIVE
                for rank, form in enumerate(forms):
                    yield Row(form, tag, word, frequency * (LATER_VARIANT if rank else 1))
                    if tag == "VBG" and form not in lemmas["noun"] and form not in closed:
                        yield Row(form, "NN", form, frequency * GERUND_AS_NOUN)
                        yield Row(form + "s", "NNS", form, frequency * GERUND_AS_NOUN)


def main() -> None:
    closed = function_words(Path(sys.argv[2]))
    table = list(rows(Path(sys.argv[1]), closed))
    highest: dict[str, float] = defaultdict(float)
    for row in table:
        highest[row.form] = max(highest[row.form], row.frequency)
    for row in table:
        # Steps of a half let many words share one list of readings.
        weight = max(round(2 * math.log(row.frequency / highest[row.form])) / 2, LOWEST_WEIGHT)
        if row.form in closed and row.form != row.lemma and row.tag.startswith("N"):
            weight = LOWEST_WEIGHT
        for features in FEATURES.get(row.tag, ["_"]):
            print(row.form, row.tag, row.lemma, features, weight, sep="\t")


if __name__ == "__main__":
    main()
