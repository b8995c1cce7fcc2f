"""lttoolbox compiles the dictionaries, and analyses, translates and generates with them."""

import csv
import io
import re
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from support import PHRASES, SAMPLE, nennform, run

# For analysis, transfer and generation: the export's flags, lt-comp's direction, lt-proc's mode.
STAGES = {
    "analyse": ([], "lr", "-a"),
    "generate": ([], "rl", "-g"),
    "from German": (["--translation", "2"], "rl", "-b"),
    "into German": (["--translation", "2"], "lr", "-b"),
}


def process(lexicon: Path, stage: str, lines: list[str]) -> list[str]:
    flags, direction, mode = STAGES[stage]
    with TemporaryDirectory() as folder:
        source, binary = Path(folder, "export.dix"), Path(folder, "export.bin")
        nennform("export", lexicon, "--to", "apertium", *flags, "-o", source)
        run("lt-comp", direction, source, binary)
        # The stop keeps the words of two lines from being read as one phrase.
        output = run("lt-proc", mode, binary, stdin="".join(f"{line} .\n" for line in lines))
    return [line.removesuffix(" .") for line in output.splitlines()]


class Apertium(unittest.TestCase):
    def test_inflected_phrases_are_analysed(self) -> None:
        expected = {
            "Steinen des Anstoßes": "Stein<n><m><pl><dat># des Anstoßes",
            "roten Karten": "rote Karte<n><f><pl><dat>",
            "nimmt Kontakt auf": "Kontakt aufnehmen<vblex><pri><p3><sg>",
            "gewartet auf": "warten<vblex><pp># auf",
            "sehr hohem": "sehr hoch<adj><m><sg><dat>",
            "Forschungen & Entwicklungen": "Forschung & Entwicklung<n><f><pl><nom>",
        }
        units = process(PHRASES, "analyse", list(expected))
        for (form, analysis), unit in zip(expected.items(), units, strict=True):
            surface, *analyses = unit.strip("^$").split("/")
            self.assertEqual(surface, form)
            self.assertIn(analysis, analyses)

    def test_inflected_phrases_are_generated(self) -> None:
        expected = {
            "^Stein<n><m><pl><dat># des Anstoßes$": "Steinen des Anstoßes",
            "^rote Karte<n><f><sg><dat>$": "roter Karte",
            "^rote Karte<n><f><sg><dat><def>$": "roten Karte",
            "^Kontakt aufnehmen<vblex><zu>$": "Kontakt aufzunehmen",
            "^warten<vblex><pii><p2><sg># auf$": "wartetest auf",
        }
        self.assertEqual(process(PHRASES, "generate", list(expected)), list(expected.values()))

    def test_the_bidix_translates_both_ways(self) -> None:
        [english] = process(PHRASES, "from German", ["^Stein# des Anstoßes<n><m><pl>$"])
        self.assertEqual(english.split("/")[1], "stumbling block<n><pl>$")
        [german] = process(PHRASES, "into German", ["^red card<n><pl>$"])
        self.assertEqual(german.split("/")[1], "rote Karte<n><f><pl>$")

    def test_the_sample_lexicon_generates_what_inflect_writes(self) -> None:
        rows = csv.DictReader(io.StringIO(nennform("inflect", SAMPLE, "--form", "dat.pl")))
        plain = [row for row in rows if re.fullmatch(r"[\w ]+", row["de"])]
        forms = [row["form"] for row in plain if row["gold_class"] == "NP" and row["form"]]
        self.assertGreater(len(forms), 30)
        requests = []
        for unit in process(SAMPLE, "analyse", forms):
            analyses = unit.strip("^$").split("/")
            datives = [found for found in analyses if re.search("<pl><dat>(#|$)", found)]
            self.assertTrue(datives, unit)
            requests.append(f"^{datives[0]}$")
        self.assertEqual(process(SAMPLE, "generate", requests), forms)

    def test_the_bidix_of_the_sample_lexicon_compiles(self) -> None:
        [polish] = process(SAMPLE, "from German", ["^Eichhörnchen<n><nt><sg>$"])
        self.assertEqual(polish.split("/")[1], "wiewiórka<n><sg>$")
