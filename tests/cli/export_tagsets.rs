//! `nennform export` with the codes of real systems.

use crate::export::{assert_lines, export};
use crate::support::Sandbox;

const PAIR: [&str; 4] = ["--tagset", "apertium-deu", "--translation", "en"];

/// The XML in the spelling of Apertium's stream: `Stein# des Anstoßes<n>`.
fn short(xml: &str) -> String {
    let mut text = xml.replace("<s n=\"", "<").replace("\"/>", ">");
    for noise in ["</g>", "</r></p>", "</e>", "<p><l>", " w=\"-1\"", "<e>"] {
        text = text.replace(noise, "");
    }
    text.replace("<b/>", " ")
        .replace("<g>", "#")
        .replace("</l><r>", " = ")
}

fn bidix(lexicon: &str) -> Vec<String> {
    let args = [&["export", "-", "--to", "apertium"], &PAIR[..]].concat();
    let output = Sandbox::new().pipe(&args, lexicon).ok().stdout;
    let entries = output.lines().filter(|line| line.contains("<p>"));
    entries.map(|line| short(line.trim())).collect()
}

#[test]
fn the_default_codes_come_with_a_notice_and_the_real_ones_without() {
    export("rote Karte\t", &["apertium"])
        .ok()
        .says("give --tagset apertium-deu");
    export("rote Karte\t", &["delaf"])
        .ok()
        .says("give --tagset unitex");
    let run = export("rote Karte\t", &["delaf", "--tagset", "unitex"]).ok();
    assert!(!run.stderr.contains("--tagset"), "{}", run.stderr);
}

#[test]
fn the_real_monodix_has_the_pairs_tags_and_no_article() {
    let rows = "der kalte Krieg\t\nAbschied nehmen\t\nsehr hoch\t\nDeutschland\t";
    let output = export(rows, &["apertium", "--tagset", "apertium-deu"])
        .ok()
        .stdout;
    assert!(output.contains(r#"<e lm="kalter Krieg">"#));
    assert_lines(
        &short(&output),
        &[
            "n Krieg = r Krieg<n><m><sg><dat><sw>",
            "m Krieg = r Krieg<n><m><sg><dat>",
            "nahm Abschied = abschied nehmen<vblex><sep><fm><pii><p3><sg>",
            "nimm Abschied = abschied nehmen<vblex><sep><imp><sg>",
            "Abschied zu nehmen = abschied nehmen<vblex><sep><inf><erw>",
            r#"<e r="RL">nahm = abschied nehmen<vblex><pii><p3><sg>"#,
            "hen = ch<adj><sint><m><sg><dat><sw>",
            "= <np><nt><sg><dat>",
        ],
    );
}

#[test]
fn both_sides_of_the_bidix_come_from_their_annotation() {
    let lexicon = "de,en\nStein des Anstoßes,a bone of contention\nauf etw. warten,to wait for sth.\n\
        etw. ausknipsen,to switch sth. off\n";
    assert_eq!(
        bidix(lexicon),
        [
            "bone# of contention<n> = Stein# des Anstoßes<n><m>",
            "wait# for<vblex> = warten# auf<vblex>",
            r#"<e r="LR">wait# for<vblex><sep> = warten# auf<vblex>"#,
            "switch# off<vblex> = ausknipsen<vblex><sep>",
            r#"<e r="LR">switch# off<vblex><sep> = ausknipsen# aus<vblex><sep>"#,
            r#"<e r="RL">switch# off<vblex> = ausknipsen<vblex><sep><fm>"#,
        ]
    );
}

#[test]
fn a_word_has_one_translation_and_never_a_forbidden_one() {
    let lexicon = "de,en,de_status\nHandy; Mobiltelefon,phone; mobile phone,forbidden; preferred\n";
    assert_eq!(
        bidix(lexicon),
        [
            r#"<e r="RL">phone<n> = Handy<n><nt>"#,
            "phone<n> = Mobiltelefon<n><nt>",
            r#"<e r="LR">mobile phone<n> = Mobiltelefon<n><nt>"#,
        ]
    );
}

#[test]
fn a_noun_in_another_number_keeps_that_number() {
    let entries = bidix("de,en\nFerien,holiday\n");
    assert!(
        entries
            .iter()
            .any(|entry| entry.contains("holiday<n><sg> = Ferien<n>") && entry.ends_with("<pl>")),
        "{entries:?}"
    );
}

#[test]
fn sides_that_are_not_one_part_of_speech_are_left_out() {
    export(
        "rote Karte\tto wait for a train",
        &[&["apertium"], &PAIR[..]].concat(),
    )
    .ok()
    .says("is left out as a translation: it is not the same part of speech as \"rote Karte\"")
    .says("0 exported, 1 left out");
}

#[test]
fn lsx_rules_decline_after_a_determiner() {
    let output = export(
        "rote Karte\tred card\nHaustür\tdoor",
        &[&["lsx"], &PAIR[..]].concat(),
    )
    .ok()
    .stdout;
    let rules: Vec<_> = output
        .lines()
        .filter(|line| line.contains("<e lm="))
        .map(short)
        .collect();
    assert_eq!(rules.len(), 2, "{rules:?}");
    assert!(
        rules[1].contains("before-sw><i>rote Karte<n><t/></i><sw> = "),
        "{rules:?}"
    );
}

#[test]
fn unitex_has_the_codes_of_each_language() {
    let rows = "rote Karte\tred card\netw. aufräumen\tto take leave\nleise\tquiet";
    assert_lines(
        &export(rows, &["delaf", "--tagset", "unitex"]).ok().stdout,
        &[
            "rote Karte,.N:neF:aeF",
            "räumte auf,aufräumen.V:1eVi:3eVi:1eVc:3eVc",
            "aufgeräumt,aufräumen.V:OZ",
            "leisem,leise.ADJ:deMxp:deNxp",
        ],
    );
    assert_lines(
        &export(rows, &["delaf", "--column", "en"]).ok().stdout,
        &[
            "red cards,red card.N:p",
            "takes leave,take leave.V:P3s",
            "taking leave,take leave.V:G",
            "quiet,.A",
        ],
    );
}

#[test]
fn polish_has_the_codes_of_unitex_and_of_apertium_pol() {
    let (sandbox, lexicon) = (Sandbox::new(), "pl\nczerwona kartka\nwyłączyć coś\n");
    assert_lines(
        &sandbox
            .pipe(&["export", "-", "--to", "delaf"], lexicon)
            .ok()
            .stdout,
        &[
            "czerwonych kartkach,czerwona kartka.N:fpL",
            "wyłączę,wyłączyć.V+Ap+Vp+Md+Tf+Ns+P1",
        ],
    );
    assert_lines(
        &short(
            &sandbox
                .pipe(&["export", "-", "--to", "apertium"], lexicon)
                .ok()
                .stdout,
        ),
        &[
            "ych kartkach = a kartka<n><f><pl><loc>",
            "ę = yć<vblex><perf><fut><p1><sg>",
        ],
    );
}

#[test]
fn a_file_may_bring_its_own_codes() {
    let (sandbox, args) = (
        Sandbox::new(),
        ["export", "-", "--to", "delaf", "--tagset", "own.yaml"],
    );
    let tagset = "delaf:\n  words:\n    noun:\n      code: SUBST\n      forms: [dat.pl D]\n";
    sandbox.write("own.yaml", tagset);
    assert_eq!(
        sandbox.pipe(&args, "rote Karte\n").ok().stdout,
        "roten Karten,rote Karte.SUBST:D\n"
    );
    sandbox.write("own.yaml", tagset.replace("dat.pl", "abl.pl"));
    sandbox
        .pipe(&args, "rote Karte\n")
        .exits(1)
        .says("own.yaml:5: the pack has no form `abl.pl`");
}
