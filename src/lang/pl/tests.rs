use std::sync::LazyLock;

use super::compile_polimorf;
use crate::Grammar;
use crate::inflect::by_agreement;
use crate::lang::cfsa::automaton;
use crate::lang::test_tables::{assert_forms_in, cells};
use crate::morphology::Dictionary;

static GRAMMAR: LazyLock<Grammar> =
    LazyLock::new(|| Grammar::builder().pack("pl").build().unwrap());

#[track_caller]
fn assert_forms(table: &str) {
    assert_forms_in(&GRAMMAR, by_agreement, table);
}

#[test]
fn adjectives_follow_their_noun_on_either_side() {
    assert_forms(
        "stara lokomotywa parowa | loc.sg | starej lokomotywie parowej
        najlepszy sąsiad | nom.pl | najlepsi sąsiedzi
        młody kot | acc.sg | młodego kota
        nieopłacona faktura | gen.pl | nieopłaconych faktur
        klucz do drzwi wejściowych | ins.sg | kluczem do drzwi wejściowych
        lekarz dentysta | dat.sg | lekarzowi dentyście
        czyjaś zasługa | gen.sg | czyjejś zasługi
        jąkanie się | loc.sg | jąkaniu się
        STARA SZAFA | gen.pl | STARYCH SZAF
        drzwi obrotowe | nom.sg | ! drzwi has no singular
        kot, który śpi | nom.pl | ! śpi fixes the number
        lekki jak puch | nom.pl.masc | lekcy jak puch
        wierny komuś | gen.sg.fem | wiernej komuś",
    );
}

#[test]
fn a_variant_is_named_unless_the_entry_has_chosen() {
    assert_forms(
        "nasz geolog | nom.pl | nasi geolodzy <geolog also has the form geologowie>
        nasi geologowie | nom.pl | nasi geologowie
        pilot szybowca | acc.sg | pilota szybowca <pilot also has the form pilot>",
    );
}

#[test]
fn a_numeral_governs_its_noun_in_some_cases() {
    assert_forms(
        "pięć minut | acc.pl | pięć minut
        pięć minut | dat.pl | pięciu minutom
        trzy życzenia | ins.pl | trzema życzeniami
        trzydzieści trzy koty | dat.pl | trzydziestu trzem kotom
        dwadzieścia pięć lat | acc.pl | dwadzieścia pięć lat
        12 miesięcy | loc.pl | 12 miesiącach
        12 godzin | nom.pl | 12 godzin
        24 godziny | nom.pl | 24 godziny
        2,5 godziny | ins.sg | 2,5 godziny
        pięć minut | gen.sg | ! pięć fixes the number",
    );
}

#[test]
fn verbs_keep_sie_and_take_a_predicate_along() {
    assert_forms(
        "bać się czegoś | 1.sg.pres | boję się czegoś
        zrobić coś | 3.pl.pres | zrobią coś
        iść pływać | 3.sg.past.fem | szła pływać
        nie lubić kogoś | 1.sg.past.masc | nie lubiłem kogoś
        spakować swoje rzeczy | 2.pl.past.m2 | spakowałyście swoje rzeczy
        być gotowym na wszystko | 1.pl.past.fem | byłyśmy gotowymi na wszystko
        być zmęczony | 3.pl.pres | są zmęczeni
        prać i prasować | 3.sg.pres | pierze i prasuje",
    );
}

#[test]
fn unlisted_words_inflect_by_their_last_part_or_ending() {
    assert_forms(
        "nanoszafa | loc.sg | nanoszafie
        polsko-niemiecki słownik | loc.pl | polsko-niemieckich słownikach
        glorpizacja blarfowa | ins.pl | glorpizacjami blarfowymi <guessed: glorpizacja, guessed: blarfowa>
        glorpizować tekst | 2.pl.past.masc | glorpizowaliście tekst <guessed: glorpizować>
        szlurp bankowy | gen.sg | ! the inflection of szlurp is unknown",
    );
}

#[test]
fn notation_is_read_as_it_is_typed() {
    let table = "ufać komuś/czemuś [pot.] | VP | dat:open(komuś/czemuś)
        wstydzić (się) czegoś | VP | gen:open(czegoś)
        mówić o (+ bier.) | VP | o+acc:open(o)
        dać komu co | VP | dat:open(komu) + acc:open(co)
        wykorzystać czyjąś słabość | VP | acc:fixed(czyjąś słabość) + poss:open(czyjąś)
        II tom dzieła {m} | NP | gen:fixed(dzieła)";
    let mut annotator = GRAMMAR.annotator();
    for [entry, class, frame] in table.lines().map(cells) {
        let annotation = annotator.annotate(entry);
        let found: Vec<_> = annotation.frame().iter().map(ToString::to_string).collect();
        assert_eq!(annotation.class().unwrap().as_str(), class, "{entry}");
        assert_eq!(found.join(" + "), frame);
        assert_eq!(annotation.status().to_string(), "ok", "{entry}");
    }
}

#[test]
fn a_row_of_polimorf_reads_back() {
    let words = &GRAMMAR.0.morphology.words;
    let row = automaton("najnowszej;DEy;adj:sg:dat:f:sup+adj:sg:gen:f:sup");
    let bytes = compile_polimorf(&row, words).unwrap();
    let dictionary = Dictionary::open(bytes.into(), &words.inventory).unwrap();
    let [reading] = &dictionary.readings("najnowszej")[..] else {
        panic!("the two codes are one reading")
    };
    assert_eq!(reading.lemma(), "nowy");
    assert_eq!(
        words.inventory.features.spell_ud(reading.features),
        "Case=Dat,Gen|Degree=Sup|Gender=Fem|Number=Sing"
    );
    assert!(compile_polimorf(&automaton("no separator"), words).is_err());
    assert!(compile_polimorf(&row[..20], words).is_err());
}
