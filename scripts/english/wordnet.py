"""Reads the single words of a WordNet database, with their frequencies and exceptions."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path

# In the order of the numbers in sense keys; 5 is a second kind of adjective.
PARTS_OF_SPEECH = ["noun", "verb", "adj", "adv", "adj"]
# What a sense is worth that the tagged texts never have.
UNSEEN_SENSE = 0.4
PERSON_FILE = "18"


@dataclass
class Lemma:
    frequency: float = 0.0
    # One of its senses is a kind of person, as with "Italian".
    is_person: bool = False


def lemmas(folder: Path) -> dict[str, dict[str, Lemma]]:
    """For each part of speech, its words with the capitals that they have."""
    counts = sense_counts(folder)
    found: dict[str, dict[str, Lemma]] = {}
    for part in PARTS_OF_SPEECH[:4]:
        words: dict[str, Lemma] = defaultdict(Lemma)
        for line in (folder / f"data.{part}").read_text().splitlines():
            if line.startswith(" "):
                continue
            _, file, _, size, *rest = line.split(" | ")[0].split()
            for index in range(int(size, 16)):
                word = re.sub(r"\(\w+\)$", "", rest[2 * index])
                if re.fullmatch(r"[A-Za-z]([A-Za-z'-]*[A-Za-z])", word):
                    sense = (word.lower(), part, file, int(rest[2 * index + 1], 16))
                    words[word].frequency += UNSEEN_SENSE + counts.pop(sense, 0)
                    words[word].is_person |= file == PERSON_FILE and "@i" not in rest
        found[part] = dict(words)
    return found


def sense_counts(folder: Path) -> Counter[tuple[str, str, str, int]]:
    counts: Counter[tuple[str, str, str, int]] = Counter()
    for line in (folder / "cntlist.rev").read_text().splitlines():
        key, _, count = line.split()
        word, sense = key.split("%")
        part, file, number, *_ = sense.split(":")
        counts[word, PARTS_OF_SPEECH[int(part) - 1], file, int(number)] += int(count)
    return counts


def exceptions(folder: Path, part: str) -> dict[str, list[str]]:
    """The irregular forms of each lemma."""
    forms: dict[str, list[str]] = defaultdict(list)
    for line in (folder / f"{part}.exc").read_text().splitlines():
        form, *bases = line.split()
        for base in bases:
            if base != form and "_" not in form:
                forms[base].append(form)
    return forms
