mod entries;
mod hard_cases;
mod moods;
mod parse_back;
mod properties;

use std::sync::LazyLock;

use super::*;
use crate::Grammar;
use crate::inflect::{Headword, Inflector};

static GRAMMAR: LazyLock<Grammar> = LazyLock::new(Grammar::german);

/// Checks lines of `entry | spec | result`. A result is the form with its notes in angle
/// brackets, or `!` and the reason why there is none.
#[track_caller]
fn assert_forms(table: &str) {
    let mut annotator = GRAMMAR.annotator();
    let mut wrong = Vec::new();
    for line in table.trim().lines().map(str::trim) {
        let [entry, spec, expected] = line.split(" | ").collect::<Vec<_>>()[..] else {
            panic!("{line} does not have three cells");
        };
        let phrase = annotator.annotate(entry);
        let spec = GRAMMAR.0.pack.forms.parse(spec).unwrap();
        let entry = if crate::lexicon::is_corrected(&phrase) {
            Headword::as_marked(phrase)
        } else {
            Headword::new(&mut annotator, phrase, Some(spec))
        };
        let result = match entry.forms(&GRAMMAR.0, inflect).form(spec) {
            Ok(Inflected { text, notes }) if notes.is_empty() => text,
            Ok(Inflected { text, notes }) => format!("{text} <{}>", notes.join(", ")),
            Err(reason) => format!("! {reason}"),
        };
        if result != expected {
            wrong.push(format!("{line}, but got: {result}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn noun_phrases_take_the_declension_of_their_article() {
    assert_forms(
        "grüner Apfel | dat.sg | grünem Apfel
        grüner Apfel | dat.sg.def | dem grünen Apfel
        grüner Apfel | nom.sg.indef | ein grüner Apfel
        grüner Apfel | gen.pl.indef | grüner Äpfel
        das alte Lied | nom.sg.indef | ein altes Lied
        das alte Lied | dat.pl | den alten Liedern
        ein altes Lied | nom.pl | alte Lieder
        kein gutes Zeichen | nom.pl | keine guten Zeichen
        jds. linker Arm | dat.sg | jds. linkem Arm
        viele kleine Fehler | nom.pl.def | die vielen kleinen Fehler
        die beiden Ufer | gen.pl | der beiden Ufer",
    );
}

#[test]
fn heads_of_every_kind_decline() {
    assert_forms(
        "junger Löwe | acc.sg | jungen Löwen
        entfernter Verwandter | nom.sg.def | der entfernte Verwandte
        entfernter Verwandter | nom.sg.fem.indef | eine entfernte Verwandte
        kleines Zahnradpumpenhaus | dat.pl | kleinen Zahnradpumpenhäusern
        Berliner Zimmer | dat.pl.def | den Berliner Zimmern
        Karl der Große | gen.sg | Karls des Großen
        Schlüssel zum Keller | gen.sg.def | des Schlüssels zum Keller",
    );
}

#[test]
fn conjuncts_keep_their_own_gender_and_number() {
    assert_forms(
        "Bruder und Schwester | dat.sg.def | dem Bruder und der Schwester
        Bruder und Schwester | nom.pl | Brüder und Schwestern
        die Brüder und Schwestern | dat.pl | den Brüdern und Schwestern
        die Brüder und Schwestern | nom.sg | der Bruder und die Schwester
        Land und Leute | dat.sg | Land und Leuten
        roter und weißer Wein | nom.pl | rote und weiße Weine
        Obst- und Gemüsegarten | nom.pl.def | die Obst- und Gemüsegärten",
    );
}

#[test]
fn notation_stays_as_typed() {
    assert_forms(
        "alter Hut {m} [ugs.] | nom.pl | alte Hüte {m} [ugs.]
        [ugs.] alter Hut | nom.sg.def | [ugs.] der alte Hut
        (völlig) leerer Krug | nom.sg.def | der (völlig) leere Krug
        (ein) alter Hut | nom.pl | alte Hüte
        „alter Hut“ | nom.sg.def | „der alte Hut“
        ALTER HUT | dat.pl.def | DEN ALTEN HÜTEN
        (Haus)tür | nom.pl | (Haus)türen
        der Wagen/Zug | dat.pl | den Wagen/Zügen
        Bell’sche Zahl | dat.pl | Bell’schen Zahlen
        gru\u{308}ner Apfel | nom.pl | grüne Äpfel
        Gartenzaun und -hecke | nom.pl | Gartenzäune und -hecken
        (sich) waschen | 1.sg.pres | wasche (mich)
        (auf)räumen | 3.sg.pres | räumt (auf)
        „Hallo“ sagen [ugs.] | 3.sg.past | sagte „Hallo“ [ugs.]",
    );
}

#[test]
fn typed_marks_say_what_changes() {
    assert_forms(
        "der~ alte Hut* | dat.sg | dem alte Hut
        Stadt* Fluss~ | nom.pl | Städte Flüsse
        alter~ Hut* / alter~ Wein~ | dat.sg | altem Hut / altem Wein",
    );
}

#[test]
fn a_finite_verb_comes_first_and_its_particle_closes_the_middle_field() {
    assert_forms(
        "das Licht ausmachen | 2.sg.pres | machst das Licht aus
        aufpassen auf | 3.sg.pres | passt auf auf
        sofort aufhören, etw. zu tun | 3.sg.past | hörte sofort auf, etw. zu tun
        den Schirm liegen lassen | 3.sg.pres | lässt den Schirm liegen
        etw. zu tun haben | 2.pl.past | hattet etw. zu tun
        jdm. einen Rat geben | 3.sg.past | gab jdm. einen Rat
        Sich Notizen machen | 1.sg.pres | Mache mir Notizen
        etw. hegen und pflegen | 3.sg.pres | hegt und pflegt etw.
        auf einem Acker notlanden | 3.sg.past | notlandete auf einem Acker
        ein- und ausatmen | 3.sg.pres | atmet ein und aus
        sich setzen und die Augen schließen | 1.sg.past | setzte mich und schloss die Augen
        die Tür aufmachen/zumachen | 3.sg.pres | macht die Tür auf / macht die Tür zu",
    );
}

#[test]
fn participles_and_zu_infinitives_stay_in_place() {
    assert_forms(
        "das Licht ausmachen | participle | das Licht ausgemacht
        das Licht ausmachen | zu | das Licht auszumachen
        jdm. einen Rat geben | zu | jdm. einen Rat zu geben
        den Schirm liegen lassen | participle | den Schirm liegen gelassen
        das Auto waschen lassen | participle | das Auto waschen lassen
        gut schwimmen können | participle | gut schwimmen können
        etw. hegen und pflegen | zu | etw. zu hegen und zu pflegen",
    );
}

#[test]
fn reflexives_and_possessives_follow_the_subject() {
    assert_forms(
        "sich beeilen | 2.sg.pres | beeilst dich
        sich die Schuhe binden | 2.sg.pres | bindest dir die Schuhe
        sich (Dat.) etw. merken | 1.pl.pres | merken uns (Dat.) etw.
        es sich bequem machen | 1.sg.pres | mache es mir bequem
        sich zu helfen wissen | 1.sg.pres | weiß mir zu helfen
        etw. für sich behalten | 1.sg.pres | behalte etw. für mich
        vor sich hin singen | 1.sg.pres | singe vor mich hin
        etw. vor sich haben | 1.sg.pres | habe etw. vor mir
         etw. neben sich dulden | 1.sg.pres | dulde etw. neben mir <guessed: the case of sich>
         sich helfen lassen | 1.sg.pres | lasse mir helfen
        seinen Koffer packen | 2.pl.pres | packt euren Koffer
        sein Zimmer aufräumen | 3.pl.past | räumten ihr Zimmer auf",
    );
}

#[test]
fn adjective_phrases_end_in_their_declined_head() {
    assert_forms(
        "sehr hoch | nom.sg.neut | sehr hohes
        sehr hoch | dat.sg.masc.def | sehr hohen
        stolz auf etw. | nom.pl | auf etw. stolze
        am besten | nom.sg.masc | bester
        frisch gestrichen | acc.sg.fem.indef | frisch gestrichene
        nicht zu übersehen | nom.sg.masc | nicht zu übersehender
        kurz und klar | gen.pl | kurzer und klarer",
    );
}

#[test]
fn a_missing_form_has_a_reason() {
    assert_forms(
        "frisches Obst | nom.pl | ! Obst has no plural
        zwei alte Hüte | nom.sg | ! zwei fixes the number
        ein Hund, der bellt | nom.pl | ! der fixes the number
        jds. linker Arm | nom.sg.def | ! jds. leaves no room for an article
        Karl der Große | nom.sg.def | ! Große leaves no room for an article
        alter Hut | nom.sg.fem | ! Hut has another gender
        Tag(e) | nom.pl | ! Tag(e) stands for several words; enter them one by one
        alter~ Hut* / kalter Kaffee~ | nom.pl | ! kalter is part of an alternative and has no mark; type ~ after it
        alter Hut | zu | ! class NP has no form zu
        im Stehen | nom.pl | ! class PP does not inflect
        pleite | nom.pl | ! pleite is not used before a noun
        bereit, etw. zu tun | nom.pl | ! what follows bereit cannot stand before a noun
        sehr hoch | nom.sg | ! the singular of an adjective needs a gender, as in nom.sg.fem",
    );
}

#[test]
fn a_guess_is_noted() {
    assert_forms(
        "neue Quaxung | nom.pl | neue Quaxungen <guessed: Quaxung>
        etw. quaxieren | participle | etw. quaxiert <guessed: quaxieren>
        alte Bank | nom.pl | alte Banken <Bank also has the form Bänke>
        Papierrolle | nom.pl | Papierrollen <Papierrolle is taken as feminine>
        den Zaun durchbrechen | zu | den Zaun zu durchbrechen <durchbrechen also has the form durchzubrechen>
        plötzlich durchbrechen | zu | plötzlich durchzubrechen <durchbrechen also has the form zu durchbrechen>
        alte Banken | dat.pl | alten Banken
        jdn. umfahren | participle | jdn. umfahren <umfahren also has the form umgefahren>",
    );
}

#[test]
fn specs_are_read_as_they_are_written() {
    let forms = &GRAMMAR.0.pack.forms;
    for spec in ["NP", "VP", "AP"]
        .into_iter()
        .flat_map(|class| forms.paradigm(class).unwrap())
    {
        assert_eq!(forms.parse(&spec.to_string()), Ok(spec));
    }
    for bad in [
        "",
        "nom",
        "sg.nom",
        "nom.sg.",
        "nom.sg.def.fem",
        "3.sg",
        "4.sg.pres",
        "zu.sg",
    ] {
        assert!(forms.parse(bad).is_err(), "{bad}");
    }
}
