//! `nennform export`. `.ci/consumers` gives its output to the programs that it is meant for.

use crate::support::{Run, Sandbox};

fn export(rows: &str, args: &[&str]) -> Run {
    let args = [&["export", "-", "--to"], args].concat();
    Sandbox::new().pipe(&args, format!("de\ten\n{rows}\n"))
}

#[track_caller]
fn assert_lines(output: &str, expected: &[&str]) {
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

#[test]
fn in_conllu_content_words_govern() {
    let rows = "jdn. im Garten suchen [ugs.]\t\nsie hat Brot und Käse gekauft.\t\nsehr müde sein\t";
    let output = export(rows, &["conllu"]).ok().stdout;
    let word = |line: &str| {
        let cells: Vec<_> = line.split('\t').collect();
        (cells.len() == 10).then(|| format!("{}:{}:{}", cells[1], cells[6], cells[7]))
    };
    let sentence = |text: &str| text.lines().filter_map(word).collect::<Vec<_>>().join(" ");
    assert_eq!(
        output
            .trim()
            .split("\n\n")
            .map(sentence)
            .collect::<Vec<_>>(),
        [
            "jdn.:5:obj im:_:_ in:4:case dem:4:det Garten:5:obl suchen:0:root [ugs.]:5:dep",
            "sie:6:nsubj hat:6:aux Brot:6:obj und:5:cc Käse:3:conj gekauft:0:root .:6:punct",
            "sehr:2:advmod müde:0:root sein:2:cop",
        ]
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
    ] {
        let args: Vec<_> = "export in.csv --to"
            .split(' ')
            .chain(args.split(' '))
            .collect();
        assert_eq!(sandbox.run(&args).exits(2).says(message).stdout, "");
    }
    assert_eq!(sandbox.read("in.csv"), lexicon);
}
