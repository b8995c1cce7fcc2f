"""The forms of nouns, verbs and adjectives, by tag. The usual variant comes first."""

import re
from pathlib import Path

import wordnet
from spelling import doubles, syllables, third_person, with_e_ending, with_ing, with_s

Paradigm = dict[str, list[str]]

PREFIXES = ("fore", "inter", "mis", "out", "over", "pre", "re", "un", "under", "up", "with")
# A singular's ending, and that of an exception which is more usual than the regular plural.
USUAL_PLURALS = [
    ("is", "es"),
    ("um", "a"),
    ("us", "i"),
    ("f", "ves"),
    ("fe", "ves"),
    ("o", "oes"),
    ("z", "zzes"),
]


def read_sections(path: Path) -> dict[str, list[list[str]]]:
    sections: dict[str, list[list[str]]] = {}
    for line in path.read_text().splitlines():
        if line.startswith("["):
            entries = sections.setdefault(line.strip("[]"), [])
        elif line and not line.startswith("#"):
            entries.extend(entry.split() for entry in line.split(", "))
    return sections


def variants(cell: str, regular: list[str], front: str = "") -> list[str]:
    forms: list[str] = []
    for form in cell.split("/"):
        if form != "-":
            forms.extend(regular if form == "+" else [front + form.removeprefix("-")])
    return forms


class Paradigms:
    def __init__(self, folder: Path, nouns: set[str]) -> None:
        sections = read_sections(Path(__file__).with_name("irregular.txt"))
        self.nouns = nouns
        self.verbs = {base: forms for base, *forms in sections["verbs"]}
        self.plurals = {one: many for one, many in sections["nouns"] if one != "-"}
        self.only_plural = [many for one, many in sections["nouns"] if one == "-"]
        self.undoubled = {verb for (verb,) in sections["undoubled"]}
        self.always_doubled = {verb for (verb,) in sections["always doubled"]}
        self.exceptions = {
            part: wordnet.exceptions(folder, part) for part in wordnet.PARTS_OF_SPEECH
        }
        usual = {form for noun in nouns for form in self.plural(noun)[:1] if form != noun}
        self.plural_lemmas = {
            noun for noun in nouns & usual if len(noun) > 3 or not noun.endswith("s")
        }

    def noun(self, noun: str) -> Paradigm:
        if noun in self.only_plural:
            return {"NNS": [noun]}
        # WordNet lists "glasses" and "teeth" beside their singulars.
        is_singular = noun in self.plurals or noun.endswith(("ics", "ss", "us", "is"))
        if noun in self.plural_lemmas and not is_singular:
            return {}
        return {"NN": [noun], "NNS": self.plural(noun)}

    def plural(self, noun: str) -> list[str]:
        regular = [with_s(noun)]
        if noun in self.plurals:
            is_hard_ch = noun.endswith("ch")
            return variants(self.plurals[noun], [noun + "s"] if is_hard_ch else regular)
        listed = self.exceptions["noun"].get(noun, [])
        if "-" in noun and listed:
            return listed
        if inner := re.fullmatch(r"([a-z]+)(-(?:of|in|at)-.+)", noun):
            return [form + inner[2] for form in self.plural(inner[1])]
        for start in range(len(noun)):
            if cell := self.plurals.get("-" + noun[start:]):
                return variants(cell, regular, noun[:start])
        if "-" in noun:
            first, last = noun.rsplit("-", 1)
            return [f"{first}-{form}" for form in self.plural(last)]
        if noun.endswith(("sis", "xis")):
            return [noun[:-2] + "es"]
        if re.search(r"[^siuao]s$", noun):
            return [noun]
        usual = [noun.removesuffix(one) + many for one, many in USUAL_PLURALS if noun.endswith(one)]
        return list(dict.fromkeys([form for form in listed if form in usual] + regular + listed))

    def verb(self, verb: str) -> Paradigm:
        stems = self.stems(verb)
        regular = [with_e_ending(stem, "ed") for stem in stems]
        front, (past, participle) = self.irregular_part(verb)
        return {
            "VB": [verb],
            "VBP": [verb],
            "VBZ": [third_person(verb)],
            "VBD": variants(past, regular, front),
            "VBN": variants(participle, regular, front),
            "VBG": [with_ing(stem) for stem in stems],
        }

    def stems(self, verb: str) -> list[str]:
        """What -ed and -ing are added to. British spelling comes before American."""
        listed, doubled = self.exceptions["verb"].get(verb, []), verb + verb[-1]
        if re.search(r"[aeiou]c$", verb):
            return [verb + "k"]
        if verb in self.undoubled:
            return [verb, doubled] if doubled + "ed" in listed else [verb]
        front, _ = self.irregular_part(verb)
        if doubles(verb.removeprefix(front)) or self.ends_in_doubling_verb(verb):
            return [doubled]
        if doubled + "ed" in listed or doubled + "ing" in listed and verb[-1] != "e":
            is_single_too = verb.endswith(("el", "al")) and verb not in self.always_doubled
            return [doubled, verb] if is_single_too else [doubled]
        return [verb]

    def ends_in_doubling_verb(self, verb: str) -> bool:
        """As "backstop" and "resubmit" do. A shorter first part, as in "target", is chance."""
        for start in range(2, len(verb) - 2):
            first, last = verb[:start], verb[start:]
            is_first_part = first in PREFIXES or len(first) > 3 and first in self.nouns
            if is_first_part and last + last[-1] + "ing" in self.exceptions["verb"].get(last, []):
                return last not in self.undoubled and not last.endswith(("el", "al"))
        return verb in self.always_doubled

    def irregular_part(self, verb: str) -> tuple[str, list[str]]:
        """What stands before an irregular base, and that base's past and participle."""
        listed = self.exceptions["verb"].get(verb, [])
        for start in range(len(verb) - 1):
            front, forms = verb[:start], self.verbs.get(verb[start:])
            if forms is None:
                continue
            is_attested = any(front + form in listed for form in "/".join(forms).split("/"))
            if not front or front in PREFIXES or front.endswith("-") or is_attested:
                # "Underlied" and "recosted" do not follow from "lied" and "costed".
                own = [form.removesuffix("/+") if front else form for form in forms]
                return front, own
        return "", ["+", "+"]

    def graded(self, word: str, part: str, tag: str) -> Paradigm:
        listed = self.exceptions[part].get(word, [])
        paradigm = {
            tag: [word],
            tag + "R": [form for form in listed if not form.endswith("st")],
            tag + "S": [form for form in listed if form.endswith("st")],
        }
        is_short = syllables(word) == 1 or syllables(word) == 2 and word.endswith(("ow", "ple"))
        if is_short and word.islower() and not listed and not word.endswith("ed"):
            stem = word + word[-1] if doubles(word) else word
            paradigm[tag + "R"] = [with_e_ending(stem, "er")]
            paradigm[tag + "S"] = [with_e_ending(stem, "est")]
        return paradigm
