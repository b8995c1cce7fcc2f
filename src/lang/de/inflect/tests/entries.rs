//! Entries that give their own forms, are inverted, or spell two genders.

use super::assert_forms;

#[test]
fn a_noun_has_the_forms_that_its_entry_gives() {
    assert_forms(
        "die Bank, -en | nom.pl | die Banken
        die Bank, ¨-e | dat.pl | den Bänken
        das Wort, -e [geh.] | dat.pl | den Worten [geh.]
        der Blorf, ⸚e | dat.pl | den Blörfen
        der Blorfant, -en, -en | acc.sg | den Blorfanten
        der Hund, -s, -e | gen.sg | des Hunds
        der Hund, -es, -e | gen.sg | des Hundes
        der Hund, -en | nom.pl | die Hunden <Hund also has the form Hunde>
        der Schnee, -s | nom.pl | ! Schnee has no plural
        das Obst, - | nom.pl | ! Obst has no plural
        der Koch, ¨-e die Köchin, -nen | dat.pl | den Köchen / den Köchinnen",
    );
}

#[test]
fn a_verb_has_the_principal_parts_that_its_entry_gives() {
    assert_forms(
        "backen, bäckt, buk, hat gebacken | 2.sg.pres | bäckst
        backen, bäckt, buk, hat gebacken | 1.pl.past | buken
        backen, backt, backte, hat gebacken | 1.pl.past | backten
        erschrecken, erschrak, ist erschrocken | participle | erschrocken
        übersetzen, setzt über, hat übergesetzt | 1.sg.past | setzte über
        übersetzen, setzt über, hat übergesetzt | zu | überzusetzen
        umfahren, umfuhr, hat umfahren | 3.sg.pres | umfährt
        ansehen, ansah, angesehen | 3.sg.past | sah an
        blorfen, blarf, geblorfen | 2.pl.past | blarft",
    );
}

#[test]
fn the_forms_of_an_inverted_entry_have_the_usual_order() {
    assert_forms(
        "Winkel, rechter [math.] | dat.sg.def | dem rechten Winkel [math.]
        Hut, der, ¨-e | nom.pl | die Hüte
        ausruhen (sich) | 1.sg.pres | ruhe mich aus
        vorstellen + sich (D) + (A) | 2.sg.pres | stellst dir vor + (A)",
    );
}

#[test]
fn an_inclusive_phrase_keeps_both_genders_and_its_sign() {
    assert_forms(
        "jede*r Nutzer*in | dat.sg | jedem*jeder Nutzer*in
        gute:r Lehrer:in | acc.sg.indef | eine:n gute:n Lehrer:in
        gute:r Lehrer:in | dat.pl.def | den guten Lehrer:innen
        der*die Ärzt*in | nom.pl | die Ärzt*innen
        LehrerIn | nom.pl | LehrerInnen
        Lehrer(in) | nom.pl | Lehrer(innen)
        ein/e Student/in | nom.pl | Studenten/Studentinnen
        der/die Bekannte | dat.sg | dem/der Bekannten",
    );
}
