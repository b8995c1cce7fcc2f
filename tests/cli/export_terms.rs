//! `nennform export` to termbases and glossaries.

use crate::support::{Run, Sandbox};

fn export(lexicon: &str, args: &[&str]) -> Run {
    Sandbox::new()
        .pipe(&[&["export", "-", "--to"], args].concat(), lexicon)
        .ok()
}

/// Each term with its language and the values of its notes.
fn terms(tbx: &str) -> Vec<String> {
    let mut terms = Vec::new();
    for set in tbx.split("<langSet xml:lang=\"").skip(1) {
        let (language, set) = set.split_once('"').unwrap();
        for tig in set.split("<tig>").skip(1) {
            let pieces = tig.split("</tig>").next().unwrap().split(['<', '>']);
            let texts: Vec<_> = pieces
                .step_by(2)
                .map(str::trim)
                .filter(|text| !text.is_empty())
                .collect();
            terms.push(format!("{language}: {}", texts.join(", ")));
        }
    }
    terms
}

#[test]
fn tbx_keeps_every_language_and_what_the_user_says_of_its_terms() {
    let lexicon = "id,de,de_status,en-GB,pt_BR,ko,definition,note,owner\n\
        7,Handy; Mobiltelefon,verboten; preferred,mobile phone,celular,휴대폰,a phone,ask <us>,Kim\n";
    let run = export(lexicon, &["tbx"]);
    assert_eq!(
        terms(&run.stdout),
        [
            "de: Handy, noun, neuter, deprecatedTerm-admn-sts",
            "de: Mobiltelefon, noun, neuter, preferredTerm-admn-sts",
            "en-GB: mobile phone, noun",
            "pt-BR: celular, noun",
            "ko: 휴대폰, noun",
        ]
    );
    assert!(
        run.stdout
            .contains(r#"<descrip type="definition">a phone</descrip>"#)
    );
    assert!(run.stdout.contains("<note>ask &lt;us&gt;</note>"));
    run.says("columns left out: 1 \"id\", 9 \"owner\"\n");
}

#[test]
fn a_status_without_a_language_is_for_the_row_and_an_unknown_one_is_a_note() {
    let run = export(
        "de,en,status\nHandy,phone,do not use\n,orphan,draft\nHut,,draft\n",
        &["tbx"],
    );
    assert_eq!(
        terms(&run.stdout),
        [
            "de: Handy, noun, neuter, deprecatedTerm-admn-sts",
            "en: phone, noun, deprecatedTerm-admn-sts",
            "en: orphan, noun, status: draft",
            "de: Hut, noun, masculine, status: draft",
        ]
    );
    run.says("\"Hut\" has the status \"draft\", which TBX-Basic lacks");
}

#[test]
fn an_everyday_word_in_a_header_is_no_language() {
    let run = export(
        "de,Korean,is forbidden\nHandy,휴대폰,yes\nHut,모자,no\n",
        &["tbx"],
    );
    assert_eq!(
        terms(&run.stdout),
        [
            "de: Handy, noun, neuter, deprecatedTerm-admn-sts",
            "ko: 휴대폰, noun, deprecatedTerm-admn-sts",
            "de: Hut, noun, masculine",
            "ko: 모자, noun",
        ]
    );
}

#[test]
fn the_columns_of_an_earlier_run_are_no_status_or_note() {
    let annotated = Sandbox::new()
        .pipe(
            &["annotate", "-", "--translation", "en"],
            "de,en\nrote Karte,red card\n",
        )
        .ok();
    let run = export(&annotated.stdout, &["tbx"]);
    assert_eq!(
        terms(&run.stdout),
        ["de: rote Karte, noun, feminine", "en: red card, noun"]
    );
    assert!(!run.stderr.contains("left out:"), "{}", run.stderr);
}

#[test]
fn a_termbase_that_is_read_again_says_the_same() {
    let (sandbox, lexicon) = (
        Sandbox::new(),
        "de,de_status,pt-BR,definition\nHandy; Telefon,forbidden;,celular,a phone\n",
    );
    let first = export(lexicon, &["tbx"]).stdout;
    sandbox.write("first.tbx", &first);
    let second = sandbox
        .run(&["export", "first.tbx", "--to", "tbx"])
        .ok()
        .stdout;
    assert_eq!(terms(&second), terms(&first));
    assert!(second.contains(">a phone</descrip>"));
}

#[test]
fn an_empty_termbase_has_the_one_entry_that_the_dtd_needs() {
    assert_eq!(terms(&export("de,en\n", &["tbx"]).stdout), ["de: other"]);
}

#[test]
fn a_glossary_has_plain_terms_and_each_source_once() {
    let long = "Haus".repeat(300);
    let lexicon = format!(
        "de,en,en_status\nder kalte Krieg [pol.],the cold war,\nauf etw. warten,to wait for sth.,\n\
        Handy,handy; phone; cell,forbidden;;\nkalter Krieg,chill,\njds. Ansicht teilen,to agree,\nHut,,\n{long},house,\n"
    );
    let run = export(&lexicon, &["glossary"]);
    assert_eq!(
        run.stdout,
        "kalter Krieg\tcold war\nwarten auf\twait for\nHandy\tphone\n"
    );
    run.says("line 3: \"auf etw. warten\" is exported without its slot etw.")
        .says("line 4: \"handy\" is left out as a translation: its status forbids it")
        .says("line 4: \"cell\" is left out as a translation: a glossary takes one")
        .says("line 5: \"kalter Krieg\" is left out: line 2 already translates it")
        .says("line 6: \"jds. Ansicht teilen\" is left out: the format has no open slots")
        .says("line 7: \"Hut\" is left out: it has no translation")
        .says("a term may have up to 1024 bytes")
        .says("3 exported, 4 left out");
}

#[test]
fn a_glossary_may_be_csv_and_run_the_other_way() {
    let sandbox = Sandbox::new();
    let args = [
        "export",
        "-",
        "--to",
        "glossary",
        "--column",
        "en",
        "--translation",
        "fr",
        "-o",
        "out.csv",
    ];
    sandbox
        .pipe(&args, "fr\ten\nsel, poivre (cuisine) {m}\tseasoning\n")
        .ok();
    assert_eq!(sandbox.read("out.csv"), "seasoning,\"sel, poivre\"\n");
}
