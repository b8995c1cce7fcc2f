//! Subjunctives, imperatives and the perfect, and the words whose sources need mending.

use super::assert_forms;

#[test]
fn the_subjunctives_have_their_own_stems_and_endings() {
    assert_forms(
        "Kontakt aufnehmen | 3.sg.subj1 | nehme Kontakt auf
         Kontakt aufnehmen | 2.pl.subj2 | nähmet Kontakt auf
         müde sein | 3.sg.subj1 | sei müde
         müde sein | 2.sg.subj1 | seist müde
         müde sein | 3.pl.subj1 | seien müde
         müde sein | 2.sg.subj2 | wärest müde
         Pilze sammeln | 2.sg.subj1 | sammlest Pilze
         Pilze sammeln | 1.pl.subj1 | sammeln Pilze
         nichts tun | 3.pl.subj1 | tuen nichts
         sich Sorgen machen | 1.sg.subj2 | machte mir Sorgen
         den Ball werfen | 3.sg.subj2 | würfe den Ball
         im Weg stehen | 3.sg.subj2 | stünde im Weg
         backen, buk, hat gebacken | 3.pl.subj2 | büken
         jdn. kennen | 3.sg.subj2 | kennte jdn.
         einen Kuchen mitbringen | 3.sg.subj2 | brächte einen Kuchen mit
         etw. wissen | 1.pl.subj2 | wüssten etw.
         schwimmen können | 3.sg.subj2 | könnte schwimmen
         ein Beil schleifen | 3.sg.subj2 | schliffe ein Beil <schleifen also has the form schleifte>",
    );
}

#[test]
fn an_imperative_has_the_second_person() {
    assert_forms(
        "sich Zeit nehmen | imp.sg | nimm dir Zeit
         seinen Koffer packen | imp.pl | packt euren Koffer
         seinen Koffer packen | imp.sg | packe deinen Koffer
         etw. vorlesen | imp.sg | lies etw. vor
         näher treten | imp.sg | tritt näher
         langsam fahren | imp.sg | fahr langsam
         ruhig bleiben | imp.sg | bleib ruhig
         leise sein | imp.sg | sei leise
         leise sein | imp.pl | seid leise
         gesund werden | imp.sg | werde gesund
         etw. wissen | imp.sg | wisse etw.
         etw. finden | imp.sg | finde etw.
         öfter lächeln | imp.sg | lächle öfter
         schwimmen können | imp.sg | ! können has no such form",
    );
}

#[test]
fn the_perfect_takes_its_auxiliary_from_the_verb_and_its_object() {
    assert_forms(
        "nach Hause gehen | 3.sg.perf | ist nach Hause gegangen
         Kontakt aufnehmen | 2.sg.perf | hast Kontakt aufgenommen
         sich Sorgen machen | 1.pl.perf | haben uns Sorgen gemacht
         sofort einschlafen | 1.sg.perf | bin sofort eingeschlafen
         ein Risiko eingehen | 3.sg.perf | ist ein Risiko eingegangen
         eine Sperre umgehen | 3.sg.perf | hat eine Sperre umgangen <umgehen also has the form umgegangen>
         mit etw. umgehen | 3.sg.perf | ist mit etw. umgegangen <umgehen also has the form umgangen>
         sich verlaufen | 3.sg.perf | hat sich verlaufen
         jdn. nach Hause fahren | 3.sg.perf | hat jdn. nach Hause gefahren <fahren also takes sein>
         Schlitten fahren | 3.sg.perf | ist Schlitten gefahren <fahren also takes haben>
         aufs Land ziehen | 3.sg.perf | ist aufs Land gezogen <ziehen also takes haben>
         stehen, stand, ist gestanden | 1.sg.perf | bin gestanden
         das Auto waschen lassen | 3.sg.perf | hat das Auto waschen lassen
         verhaftet werden | 3.sg.perf | ist verhaftet worden <taken as a passive>
         etw. hegen und pflegen | 3.sg.perf | hat etw. gehegt und gepflegt
         kommen und siegen | 3.sg.perf | ist gekommen und hat gesiegt
         aufhören, etw. zu tun | 3.sg.perf | hat aufgehört, etw. zu tun",
    );
}

#[test]
fn what_only_looks_like_a_particle_stays_on_its_verb() {
    assert_forms(
        "etw. annoncieren | 3.sg.pres | annonciert etw. <guessed: annoncieren>
         etw. randomisieren | 3.sg.pres | randomisiert etw. <guessed: randomisieren>
         laut schwätzen | 3.sg.pres | schwätzt laut <guessed: schwätzen>
         etw. abzupfen | 3.sg.pres | zupft etw. ab
         die Seiten durchnummerieren | 3.sg.pres | nummeriert die Seiten durch
         plötzlich ausscheren | 3.sg.pres | schert plötzlich aus
         etw. vergraben | 3.sg.past | vergrub etw.
         etw. verschmelzen | 2.sg.pres | verschmilzt etw.
         den Zettel abreißen | 3.sg.past | riss den Zettel ab
         Laut geben | 3.sg.pres | gibt Laut",
    );
}

#[test]
fn datives_are_modern_and_names_show_their_genitive() {
    assert_forms(
        "das hohe Amt | dat.sg | dem hohen Amt
         eine eingelegte Beete | dat.pl | eingelegten Beeten
         Deutschland | gen.sg | Deutschlands
         Europa | gen.sg | Europas
         Paris | gen.sg | Paris’
         die Schweiz | gen.sg | der Schweiz
         Blauer Nil | dat.sg.def | dem Blauen Nil",
    );
}
