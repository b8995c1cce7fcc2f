//! `nennform export`. `.ci/consumers` gives its output to the programs that it is meant for.

use crate::support::{Run, Sandbox};

pub(crate) fn export(rows: &str, args: &[&str]) -> Run {
    let args = [&["export", "-", "--to"], args].concat();
    Sandbox::new().pipe(&args, format!("de\ten\n{rows}\n"))
}

#[track_caller]
pub(crate) fn assert_lines(output: &str, expected: &[&str]) {
    for line in expected {
        let is_there = output.lines().any(|other| other.trim() == *line);
        assert!(is_there, "no {line} in\n{output}");
    }
}

#[test]
fn the_monodix_shares_paradigms_and_groups_fixed_tails() {
    let rows = "Stein des Anstoßes\t\nrote Karte [Sport]\t\nwarten auf\t";
    let output = export(rows, &["apertium"]).ok().stdout;
    assert_lines(
        &output,
        &[
            r#"<e lm="Stein des Anstoßes"><i>Stein</i><par n="Stein__n_m"/><p><l><b/>des<b/>Anstoßes</l><r><g><b/>des<b/>Anstoßes</g></r></p></e>"#,
            r#"<e><p><l>en</l><r><s n="n"/><s n="m"/><s n="pl"/><s n="dat"/></r></p></e>"#,
            r#"<e lm="rote Karte"><i>rote</i><par n="rote/_Karte__n_f"/></e>"#,
            r#"<e><p><l>n<b/>Karte</l><r><b/>Karte<s n="n"/><s n="f"/><s n="sg"/><s n="dat"/><s n="def"/></r></p></e>"#,
            r#"<e><p><l>gewartet</l><r>warten<s n="vblex"/><s n="pp"/></r></p></e>"#,
        ],
    );
    let output = export("warme Suppe\t\nkalte Suppe\t", &["apertium"])
        .ok()
        .stdout;
    assert_eq!(output.matches("<pardef ").count(), 1);
}

#[test]
fn the_bidix_has_an_entry_for_each_translation() {
    let rows = "Stein des Anstoßes\tstumbling block; <R&D>\nalter Hut\t";
    let run = export(rows, &["apertium", "--translation", "en"]).ok();
    let right = r#"<r>Stein<g><b/>des<b/>Anstoßes</g><s n="n"/><s n="m"/></r></p></e>"#;
    assert_lines(
        &run.stdout,
        &[
            &format!(r#"<e><p><l>stumbling<b/>block<s n="n"/></l>{right}"#),
            &format!(r#"<e><p><l>&lt;R&amp;D&gt;<s n="n"/></l>{right}"#),
        ],
    );
    run.says("line 3: \"alter Hut\" is left out: it has no translation");
}

#[test]
fn delaf_joins_the_codes_of_a_form_and_escapes_its_signs() {
    let rows = "rote Karte\t\netw. aufräumen\t\nleise\t\nim Stehen\t";
    assert_lines(
        &export(rows, &["delaf"]).ok().stdout,
        &[
            "rote Karte,.N:nfs:afs",
            "roten Karten,rote Karte.N:dfp:nfpy:gfpy:afpy",
            r"räumt etw\. auf,etw\. aufräumen.V:P3s:P2p",
            "leise,.A",
            "leisem,leise.A:dmsx:dNsx",
            "im Stehen,.ADV",
        ],
    );
}

#[test]
fn decomposed_umlauts_give_the_same_tbx() {
    let tbx = |entry| export(entry, &["tbx"]).ok().stdout;
    assert_eq!(tbx("gru\u{308}ne Karte\tcard"), tbx("grüne Karte\tcard"));
}

#[test]
fn tbx_has_both_languages_with_part_of_speech_and_gender() {
    let run = export("rote Karte <Sport>\tred & card", &["tbx"]).ok();
    assert_lines(
        &run.stdout,
        &[
            "<term>rote Karte</term>",
            r#"<termNote type="partOfSpeech">noun</termNote>"#,
            r#"<termNote type="grammaticalGender">feminine</termNote>"#,
            "<note>rote Karte &lt;Sport&gt;</note>",
            r#"<langSet xml:lang="en">"#,
            "<term>red &amp; card</term>",
        ],
    );
}

/// Each sentence as words with their heads and relations.
fn trees(rows: &str, args: &[&str]) -> Vec<String> {
    let output = export(rows, &[&["conllu"], args].concat()).ok().stdout;
    output.trim().split("\n\n").map(tree).collect()
}

fn tree(sentence: &str) -> String {
    let lines = sentence.lines().filter(|line| !line.starts_with('#'));
    let cells = lines.map(|line| line.split('\t').collect::<Vec<_>>());
    let words: Vec<_> = cells
        .map(|cells| format!("{}:{}:{}", cells[1], cells[6], cells[7]))
        .collect();
    words.join(" ")
}

#[test]
fn in_conllu_content_words_govern() {
    let rows = "jdn. im Garten suchen [ugs.]\t\nsie hat Brot und Käse gekauft.\t\nsehr müde sein\t";
    assert_eq!(
        trees(rows, &[]),
        [
            "jdn.:5:obj im:_:_ in:4:case dem:4:det Garten:5:obl suchen:0:root [ugs.]:5:dep",
            "sie:6:nsubj hat:6:aux Brot:6:obj und:5:cc Käse:3:conj gekauft:0:root .:6:punct",
            "sehr:2:advmod müde:0:root sein:2:cop",
        ]
    );
    assert_eq!(
        trees("x\tto give sb. the door key", &["--column", "en"]),
        ["to:2:mark give:0:root sb.:2:iobj the:6:det door:6:compound key:2:obj"]
    );
}

#[test]
fn conllu_has_the_shapes_that_the_guidelines_ask_for() {
    let rows = "der Obst- und Gemüsehandel\t\njdn./etw. preisen\t\nz. B. heute\t";
    assert_eq!(
        trees(rows, &[]),
        [
            "der:2:det Obst-:0:root und:4:cc Gemüsehandel:2:conj",
            "jdn.:4:obj /:3:punct etw.:1:conj preisen:0:root",
            "z.:3:advmod B.:1:flat heute:0:root",
        ]
    );
    let output = export("Gib ihm das Buch!\t", &["conllu"]).ok().stdout;
    assert!(
        output.contains("Mood=Imp") && output.contains("PronType=Prs"),
        "{output}"
    );
}

#[test]
fn what_a_format_cannot_express_is_reported() {
    let rows = "jdm. helfen\t\ndas Fenster klemmt\t\nalter\u{1} Hut\t\nder Wagen/Zug\t";
    export(rows, &["apertium"])
        .ok()
        .says("line 2: \"jdm. helfen\" is left out: the format has no open slots such as jdm.")
        .says("line 3: \"das Fenster klemmt\" is left out: the format has no part of speech")
        .says("is left out: it or its translation holds a control character")
        .says("line 5: \"der Wagen/Zug\" is exported without its alternatives")
        .says("phrases: 1 exported, 3 left out");
}

#[test]
fn a_bad_call_writes_nothing() {
    let (sandbox, lexicon) = (Sandbox::new(), "de,gloss\nalter Hut,old hat\n");
    sandbox.write("in.csv", lexicon);
    for (args, message) in [
        ("tbx -o in.csv", "would replace the lexicon"),
        ("tbx --translation gloss", "give --language"),
        ("tbx --translation gloss --language \"en", "a language tag"),
        ("tbx --translation fr", "no column \"fr\""),
        ("apertium --translation de", "the German column"),
        ("delaf --translation gloss", "has no translations"),
        (
            "delaf --tagset apertium-deu",
            "give nennform, unitex, or a file",
        ),
        ("tbx --tagset unitex", "only apertium, lsx and delaf"),
        ("lsx --translation gloss", "name its codes with --tagset"),
        ("glossary", "name the other column with --translation"),
    ] {
        let args: Vec<_> = "export in.csv --to"
            .split(' ')
            .chain(args.split(' '))
            .collect();
        assert_eq!(sandbox.run(&args).exits(2).says(message).stdout, "");
    }
    assert_eq!(sandbox.read("in.csv"), lexicon);
}
