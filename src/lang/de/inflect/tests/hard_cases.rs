use super::assert_forms;

#[test]
fn whole_phrases_around_a_slash_inflect_each_by_itself() {
    assert_forms(
        "alter Hut / warme Mütze | dat.sg.def | dem alten Hut / der warmen Mütze
        der Hut/die Mütze | dat.sg | dem Hut/der Mütze
        alter Hut {m} / warme Mütze {f} / rotes Tuch | nom.pl | alte Hüte {m} / warme Mützen {f} / rote Tücher
        Spitze des Turms / Dach der Kirche | nom.pl | Spitzen des Turms / Dächer der Kirche
        Abschied nehmen / sich verabschieden | 1.sg.pres | nehme Abschied / verabschiede mich
        sehr müde / völlig erschöpft | nom.sg.masc | sehr müder / völlig erschöpfter
        alter Hut / frisches Obst | nom.pl | ! Obst has no plural",
    );
}

#[test]
fn other_slashes_do_not_part_an_entry() {
    assert_forms(
        "Blick auf das Meer / die Berge | dat.pl | Blicken auf das Meer / die Berge
        Fahrt mit dem Bus / mit dem Zug | nom.pl | Fahrten mit dem Bus / mit dem Zug
        der Wagen/Zug des Königs | dat.sg.def | dem Wagen/Zug des Königs
        alter Hut (Filz / grober Stoff) | nom.pl | alte Hüte (Filz / grober Stoff)",
    );
}

#[test]
fn a_verb_form_settles_whether_the_head_is_an_infinitive() {
    assert_forms(
        "mit einem Stempel versehen | 3.sg.past | versah mit einem Stempel <taken as a verb phrase>
        frisch gestrichen | zu | ! class AP has no form zu",
    );
}

#[test]
fn nominalised_adjectives_are_told_from_plain_nouns() {
    assert_forms(
        "der Deutsche | nom.sg.indef | ein Deutscher
        Deutscher | nom.pl | Deutsche
        der Fremde | nom.pl.indef | Fremde
        das Junge | nom.sg.indef | ein Junges
        der Junge | nom.sg.indef | ein Junge
        der Gläubiger | dat.sg | dem Gläubiger",
    );
}

#[test]
fn plurals_are_filled_in_and_keep_one_stem() {
    assert_forms(
        "Schifffahrtsamt | dat.pl | Schifffahrtsämtern <guessed: Schifffahrtsamt>
        dicker Atlas | nom.pl | dicke Atlasse
        dicker Atlas | dat.pl | dicken Atlassen",
    );
}

#[test]
fn forms_keep_the_typed_spelling() {
    assert_forms(
        "grosse Strasse | nom.pl | grosse Strassen
        die Tür schliessen | 3.sg.pres | schliesst die Tür
        gruene Tuer | nom.pl | gruene Tueren
        enger Paß | dat.sg | engem Paß
        enger Paß | nom.pl | enge Pässe
        gebrauchter PKW | dat.sg.def | dem gebrauchten PKW
        PKW | dat.sg.def | dem PKW",
    );
}

#[test]
fn verbs_with_two_forms_name_the_other() {
    assert_forms(
        "an der Wand hängen | 3.sg.past | hing an der Wand <hängen also has the form hängte>
        etw. an die Wand hängen | participle | etw. an die Wand gehängt <hängen also has the form gehangen>
        vom Wetter abhängen | 3.sg.past | hing vom Wetter ab <abhängen also has the form hängte ab>
        die Wäsche aufhängen | participle | die Wäsche aufgehängt
        etw. wiederherstellen | 3.sg.pres | stellt etw. wieder her
        Platz schaffen | 2.pl.past | schuft Platz <schaffen also has the form schafftet>
        verhaftet werden | participle | verhaftet worden <taken as a passive>
        verrückt werden | participle | verrückt geworden
        etw. missverstehen | zu | etw. misszuverstehen
        etw. missachten | zu | etw. zu missachten",
    );
}

#[test]
fn pronouns_beside_a_clause() {
    assert_forms(
        "sich vorstellen, dass | 1.sg.pres | stelle mir vor, dass
        sich freuen, dass | 1.sg.pres | freue mich, dass
        sich eine Stunde ausruhen | 1.sg.pres | ruhe mich eine Stunde aus
        sich wehtun | 2.sg.pres | tust dir weh
        versuchen, sich zu beruhigen | 1.sg.pres | versuche, sich zu beruhigen <sich has no mark and stays>
        versuchen, sich zu beruhigen | 3.sg.pres | versucht, sich zu beruhigen",
    );
}

#[test]
fn an_article_stands_only_where_it_can() {
    assert_forms(
        "weder Fisch noch Vogel | dat.sg.def | weder dem Fisch noch dem Vogel
        Goethes Werke | nom.pl.def | ! Goethes leaves no room for an article
        beide Hände | dat.sg.def | ! beide fixes the number",
    );
}

#[test]
fn an_unknown_word_before_the_noun_is_noted() {
    assert_forms("quaxy Hut | nom.pl | quaxy Hüte <quaxy has no mark and stays>");
}
