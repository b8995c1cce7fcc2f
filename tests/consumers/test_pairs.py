"""The exports with real tags, in Apertium's pipeline."""

import re
import shutil
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from support import ROOT, nennform, run

LEXICON = Path(__file__).with_name("pair.tsv")
DEBIAN_PAIR = Path("/usr/share/apertium/apertium-eng-spa")
DEBIAN_MODES = Path("/usr/share/apertium/modes")
GERMAN = ("--tagset", "apertium-deu")

# It has a paradigm with a name like ours, and few of our symbols.
HOST = """<?xml version="1.0" encoding="UTF-8"?>
<dictionary>
  <alphabet/>
  <sdefs><sdef n="n"/><sdef n="det"/><!-- <sdef n="sw"/> --></sdefs>
  <pardefs><pardef n="Stein__n_m"><e><p><l/><r><s n="n"/></r></p></e></pardef></pardefs>
  <section id="main" type="standard"><e><i>Kiesel</i><par n="Stein__n_m"/></e></section>
</dictionary>
"""


class InFolder(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(TemporaryDirectory()))

    def export(self, lexicon: Path, name: str, *flags: str) -> Path:
        path = self.folder / name
        nennform(
            "export",
            lexicon,
            "--to",
            "lsx" if name.endswith("lsx") else "apertium",
            *flags,
            "-o",
            path,
        )
        return path

    def compile(self, source: Path, direction: str) -> Path:
        binary = source.with_name(f"{source.name}.{direction}.bin")
        if source.suffix == ".lsx":
            run("lsx-comp", direction, source, binary)
        else:
            run("apertium-validate-dictionary", source)
            run("lt-comp", direction, source, binary)
        return binary


class DebianPair(InFolder):
    """Debian ships English-Spanish compiled, so lt-append does the pasting."""

    def compile(self, source: Path, direction: str) -> Path:
        # A section with the name of the pair's own would replace that.
        xml = source.read_text(encoding="utf-8")
        source.write_text(xml.replace('id="main"', 'id="added"'), encoding="utf-8")
        return super().compile(source, direction)

    def translate(self, mode: str, additions: dict[str, Path], text: str) -> str:
        pair = shutil.copytree(DEBIAN_PAIR, self.folder / "pair")
        for stage, addition in additions.items():
            name = f"{mode}.{stage}.bin"
            run("lt-append", DEBIAN_PAIR / name, addition, pair / name)
        pipeline = (DEBIAN_MODES / f"{mode}.mode").read_text().replace(str(DEBIAN_PAIR), str(pair))
        script = f"apertium-destxt | {pipeline.strip()} | apertium-retxt"
        return run("bash", "-eo", "pipefail", "-c", script, mode, "-g", stdin=text + "\n").strip()

    def dictionaries(self, rows: str) -> tuple[Path, Path]:
        lexicon = self.folder / "lexicon.tsv"
        lexicon.write_text(f"en\tes\n{rows}", encoding="utf-8")
        return self.export(lexicon, "eng.dix"), self.export(
            lexicon, "spa-eng.dix", "--translation", "es"
        )

    def test_exported_phrases_are_generated(self) -> None:
        english, bidix = self.dictionaries("to take forty winks\tdormir\nto take leave\tmarchar\n")
        additions = {"autogen": self.compile(english, "rl"), "autobil": self.compile(bidix, "lr")}
        self.assertEqual(
            self.translate("spa-eng", additions, "La mujer duerme.\nEl hombre marchó."),
            "The woman takes forty winks.\nThe man took leave.",
        )

    def test_exported_phrases_are_recognised(self) -> None:
        english, bidix = self.dictionaries("to take forty winks\tdormir\n")
        additions = {"automorf": self.compile(english, "lr"), "autobil": self.compile(bidix, "rl")}
        self.assertEqual(
            self.translate(
                "eng-spa", additions, "The men took forty winks.\nThe woman takes forty winks."
            ),
            "Los hombres durmieron.\nLa mujer duerme.",
        )


class GermanPair(InFolder):
    """The streams are those that the transfer rules of apertium-eng-deu take and give."""

    def rules(self, direction: str) -> Path:
        return self.compile(
            self.export(LEXICON, "pair.lsx", *GERMAN, "--translation", "en"), direction
        )

    def test_a_pasted_export_generates_what_transfer_asks_for(self) -> None:
        host = self.folder / "host.dix"
        host.write_text(HOST, encoding="utf-8")
        run(ROOT / "scripts" / "paste-dix.py", self.export(LEXICON, "deu.dix", *GERMAN), host)
        expected = {
            "^der<det><def><f><sg><dat>$ ^rote Karte<n><f><sg><dat>$": "roten Karte",
            "^ein<det><ind><m><sg><nom>$ ^kalter Krieg<n><m><sg><nom>$": "kalter Krieg",
            "^der<det><def><m><sg><nom>$ ^lang<adj><sint>$ ^kalter Krieg<n><m><sg><nom>$": "kalte Krieg",
            "^rote Karte<n><f><sg><dat>$": "roter Karte",
            "^Stein<n><m><pl><dat># des Anstoßes$": "Steinen des Anstoßes",
            "^warten# auf<vblex><inf>$": "warten auf",
            "^abschied nehmen<vblex><sep><fm><pii><p3><sg>$": "nahm Abschied",
            "^ausknipsen<vblex><pri><p3><sg>$ ^Kiesel<n>$ ^# aus<atp>$": "knipst Kiesel aus",
            "^ausknipsen<vblex><sep><pp># aus$": "ausgeknipst",
            "^sehr hoch<adj><sint><m><sg><acc><mix>$": "sehr hohen",
        }
        stream = run(
            "lsx-proc", self.rules("rl"), stdin="".join(f"{line}^.<sent>$\n" for line in expected)
        )
        text = run("lt-proc", "-g", self.compile(host, "rl"), stdin=stream)
        # The host has no articles, adjectives or stops.
        phrases = [re.sub(r"#\w+ |#\.", "", line) for line in text.splitlines()]
        self.assertEqual(phrases, list(expected.values()))

    def test_a_finite_verb_is_split_and_a_participle_is_not(self) -> None:
        bidix = self.compile(self.export(LEXICON, "pair.dix", *GERMAN, "--translation", "en"), "lr")
        rules = self.rules("lr")
        expected = {
            "^switch# off<vblex><past>$": "ausknipsen# aus<vblex><sep><past>",
            "^switch<vblex><past>$ ^it<prn><obj>$ ^off<adv>$": "ausknipsen# aus<vblex><sep><past>",
            "^switch# off<vblex><pp>$": "ausknipsen<vblex><sep><pp>",
        }
        for english, german in expected.items():
            stream = run("lsx-proc", rules, stdin=f"{english}^.<sent>$\n")
            self.assertIn(f"/{german}$", run("lt-proc", "-b", bidix, stdin=stream))

    def test_a_separated_verb_is_joined(self) -> None:
        stream = "^knipsen<vblex><pri><p3><sg>$ ^Licht<n><nt>$ ^aus<pr><dat>$^.<sent>$\n"
        self.assertRegex(
            run("lsx-proc", self.rules("lr"), stdin=stream),
            r"^\^ausknipsen<vblex><sep><pri><p3><sg>\$ \^Licht<n><nt>\$ ?\^\.<sent>\$",
        )


class Polish(InFolder):
    def test_phrases_are_generated_from_the_tags_of_apertium_pol(self) -> None:
        binary = self.compile(self.export(LEXICON, "pol.dix", "--column", "pl"), "rl")
        expected = {
            "^czerwona kartka<n><f><pl><loc>$": "czerwonych kartkach",
            "^kość<n><f><sg><ins># niezgody$": "kością niezgody",
            "^czekać<vblex><impf><past><p3><nm><pl># na$": "czekały na",
            "^pożegnać<vblex><perf><fut><p1><sg># się$": "pożegnam się",
            "^bardzo wysoki<adj><mp><pl><nom>$": "bardzo wysocy",
        }
        text = run("lt-proc", "-g", binary, stdin="\n".join(expected))
        self.assertEqual(text.splitlines(), list(expected.values()))
