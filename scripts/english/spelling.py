"""The regular forms of English words."""

import re

VOWELS = re.compile(r"[aeiouy]+")
THIRD_PERSONS = {"have": "has", "stomach": "stomachs", "tango": "tangos"}


def syllables(word: str) -> int:
    return len(VOWELS.findall(re.sub(r"(?<=[^l])e$", "", word)))


def doubles(word: str) -> bool:
    """A word of one syllable doubles a single consonant after a single vowel."""
    last = word.rsplit("-", 1)[-1]
    return re.fullmatch(r"([^aeiou]*|s?qu)[aeiou][^aeiouwxyh]", last) is not None


def with_s(word: str) -> str:
    if re.search(r"([sxz]|[cs]h)$", word):
        return word + "es"
    return re.sub(r"([^aeou]|qu)y$", r"\1ie", word) + "s"


def with_e_ending(stem: str, ending: str) -> str:
    """Adds -ed, -er or -est."""
    return re.sub(r"([^aeou]|qu)y$", r"\1i", stem).removesuffix("e") + ending


def with_ing(stem: str) -> str:
    if stem.endswith("ie"):
        return stem[:-2] + "ying"
    keeps_e = stem.endswith(("ee", "oe", "ye")) or stem in ("singe", "swinge")
    return (stem if keeps_e else stem.removesuffix("e")) + "ing"


def third_person(verb: str) -> str:
    if verb in THIRD_PERSONS:
        return THIRD_PERSONS[verb]
    if re.search(r"(do|go|echo|veto)$", verb):
        return verb + "es"
    return with_s(verb + "z" if verb.endswith("z") and doubles(verb) else verb)
