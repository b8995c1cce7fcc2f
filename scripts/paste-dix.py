#!/usr/bin/env python3
"""Pastes an exported Apertium dictionary or .lsx file into one of a language pair.

Usage: paste-dix.py EXPORT DICTIONARY

DICTIONARY is changed in place. It gets the export's entries at the end of its first section, and
the symbols and paradigms that it lacks. Its own text stays as it is.
"""

import re
import sys
from pathlib import Path

COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)


def without_comments(xml: str) -> str:
    """Blanks the comments out, so that every other character keeps its place."""
    return COMMENT.sub(lambda comment: " " * len(comment[0]), xml)


def missing(element: str, dictionary: str, export: str) -> str:
    """The export's elements of one kind whose names the dictionary lacks."""
    known = set(re.findall(rf'<{element}\s[^>]*?\bn="([^"]*)"', without_comments(dictionary)))
    pattern = rf' *<{element} n="([^"]*)"(?:[^>]*/>|>.*?</{element}>)\n'
    found = re.finditer(pattern, export, re.DOTALL)
    return "".join(match[0] for match in found if match[1] not in known)


def insert_before(tag: str, addition: str, dictionary: str) -> str:
    place = without_comments(dictionary).find(tag)
    if place < 0:
        sys.exit(f"error: the dictionary has no {tag}")
    return dictionary[:place] + addition + dictionary[place:]


def paste(dictionary: str, export: str) -> str:
    entries = re.search(r"<section[^>]*>\n(.*?) *</section>", export, re.DOTALL)
    if entries is None:
        sys.exit("error: the export has no section")
    dictionary = re.sub(r"<pardefs\s*/>", "", dictionary)
    if "</pardefs>" not in without_comments(dictionary):
        dictionary = insert_before("<section", "<pardefs>\n</pardefs>\n", dictionary)
    dictionary = insert_before("</sdefs>", missing("sdef", dictionary, export), dictionary)
    dictionary = insert_before("</pardefs>", missing("pardef", dictionary, export), dictionary)
    return insert_before("</section>", entries[1], dictionary)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    source, target = Path(sys.argv[1]), Path(sys.argv[2])
    try:
        merged = paste(target.read_bytes().decode(), source.read_text(encoding="utf-8"))
        target.write_bytes(merged.encode())
    except (OSError, UnicodeDecodeError) as error:
        sys.exit(f"error: {error}")
