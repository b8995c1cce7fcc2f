//! The examples show a phrase as its forms, parted by spaces, with brackets, slashes, marks and cases.

mod properties;

use super::*;
use crate::lang::Language;

fn read(text: &str) -> Phrase {
    super::read(text, &Language::default().pack.notation)
}

fn shown(text: &str) -> String {
    let phrase = read(text);
    let mut words = Vec::new();
    for (index, token) in phrase.tokens.iter().enumerate() {
        if let Some(slash) = phrase.slashes.iter().find(|slash| slash.next == index) {
            words.push(if slash.spaced { "//" } else { "/" }.to_owned());
        }
        let opens = phrase.brackets.iter().any(|range| range.start == index);
        let closes = phrase.brackets.iter().any(|range| range.end == index + 1);
        let mark = token.mark.map(|mark| format!("+{mark:?}"));
        words.extend(opens.then(|| "(".to_owned()));
        words.push(phrase.form(index).to_owned() + &mark.unwrap_or_default());
        words.extend(closes.then(|| ")".to_owned()));
    }
    words.join(" ")
}

#[track_caller]
fn check(examples: &[(&str, &str)]) {
    let wrong: Vec<_> = (examples.iter())
        .map(|&(text, expected)| (text, expected, shown(text)))
        .filter(|(_, expected, found)| expected != found)
        .collect();
    assert!(wrong.is_empty(), "text, expected, found: {wrong:#?}");
}

fn spans(text: &str) -> Vec<String> {
    let phrase = read(text);
    let spans = phrase.tokens.iter().map(|token| token.span.clone());
    spans.map(|span| phrase.text[span].to_owned()).collect()
}

#[test]
fn notes_and_quotes_make_no_token() {
    check(&[
        ("alter Hut [ugs.] [fig. [selten]]", "alter Hut"),
        ("Foto <Photo> machen", "Foto machen"),
        ("Europäische Union /EU/, die", "Europäische Union , die"),
        ("/z. T./ zum Teil", "zum Teil"),
        (
            "„ja“ »nein« \"doch\" ‚so‘ 'das' ‹hier›",
            "ja nein doch so das hier",
        ),
        ("„Faust“-Zitat", "Faust-Zitat"),
        ("a < b", "a < b"),
        ("Hut [ugs", "Hut ugs"),
    ]);
    assert_eq!(
        read("Joghurt {m/n, ugs.} {} {pl}").tags,
        ["m", "n", "ugs.", "pl"]
    );
}

#[test]
fn round_brackets_are_recorded_unless_they_touch_a_word() {
    check(&[
        (
            "(sehr (gut)) laufen (Motor)",
            "( sehr gut ) laufen ( Motor )",
        ),
        ("laufen () ([ugs.])", "laufen"),
        ("laufen) (Motor (Auto", "laufen ( Motor Auto )"),
        ("(be)treiben", "treiben"),
        ("(Schank-)Konzession", "Konzession"),
        ("(Haus)tür", "Tür"),
        ("Lehrer(in) Wander(s)mann", "Lehrer Wandermann"),
        ("Bank(zum Sitzen)", "Bank ( zum Sitzen )"),
    ]);
    assert_eq!(
        spans("(be)treiben Lehrer(in)"),
        ["(be)treiben", "Lehrer(in)"]
    );
}

#[test]
fn slashes_part_alternatives_but_not_units_and_endings() {
    check(&[
        ("jdn./etw. sehen", "jdn. / etw. sehen"),
        ("gut sein / viel taugen", "gut sein // viel taugen"),
        ("er/sie/es", "er / sie / es"),
        ("auf/in außen/innen", "auf / in außen / innen"),
        ("im Wasser/in der Luft", "im Wasser / in der Luft"),
        (
            "Ein-/Ausgang Hausbau/-kauf",
            "Ein- / Ausgang Hausbau / -kauf",
        ),
        ("Größe S/M", "Größe S / M"),
        ("/ a // b /", "a // b"),
        ("50 km/h 3 m/s 1/2", "50 km/h 3 m/s 1/2"),
        ("und/oder", "und"),
        ("ein/e einzige/r/s ein/er gut/e/es", "ein einzige ein gut"),
        ("Lehrer/-innen Lehrer/in", "Lehrer Lehrer"),
        ("Lehrer/in werden", "Lehrer werden"),
        (
            "Lehrer*innen Lehrer:innen Lehrer_in",
            "Lehrerinnen Lehrerinnen Lehrerin",
        ),
    ]);
    assert_eq!(spans("ein/e Lehrer*in"), ["ein/e", "Lehrer*in"]);
}

#[test]
fn full_stops_go_to_abbreviations_and_inner_words() {
    check(&[
        ("jdm. etw. geben", "jdm. etw. geben"),
        ("jdm etw geben", "jdm. etw. geben"),
        ("Jmdm.etw. geben", "jmdm. etw. geben"),
        ("denken an etw.", "denken an etw."),
        (
            "z. B., z.B., z.\u{a0}B., i. d. R.",
            "z.B. , z.B. , z.B. , i.d.R.",
        ),
        ("Äpfel usw.", "Äpfel usw."),
        ("Herr Dr.", "Herr Dr."),
        ("Dipl.-Ing.", "Dipl.-Ing."),
        ("U.S.-Bürger", "U.S.-Bürger"),
        ("der 3. Fall", "der 3. Fall"),
        ("österr. (alte) Münze", "österr. ( alte ) Münze"),
        (
            "Er kommt. [ugs.] (als Antwort)",
            "Er kommt . ( als Antwort )",
        ),
        ("Er kommt. / Sie geht.", "Er kommt . // Sie geht ."),
        ("Das ist seine Art.", "Das ist seine Art ."),
        ("je ... desto… so...", "je … desto … so …"),
    ]);
    assert_eq!(read("...").tokens[0].kind, TokenKind::Ellipsis);
}

#[test]
fn case_hints_go_to_the_word_before() {
    for (text, form, case) in [
        ("sich (Dat.) merken", "sich", Some("Case=Dat")),
        ("sich(Dativ) merken", "sich", Some("Case=Dat")),
        ("etw. [Akk.] merken", "etw.", Some("Case=Acc")),
        ("etw.Dat merken", "etw.", Some("Case=Dat")),
        ("wegen (+Gen.) merken", "wegen", Some("Case=Gen")),
        ("an + Dat./Akk. merken", "an", Some("Case=Dat,Acc")),
        ("Erbgut [gen.] merken", "Erbgut", None),
    ] {
        assert_eq!(shown(text), format!("{form} merken"));
        let case = case.map(|case| {
            Language::default()
                .pack
                .inventory
                .features
                .parse(case)
                .unwrap()
        });
        assert_eq!(read(text).tokens[0].case, case, "{text}");
    }
    check(&[("etw.Daten", "etw. Daten"), ("(Dat.)", "")]);
}

#[test]
fn numbers_hyphens_and_apostrophes() {
    check(&[
        (
            "1,5 10.000 10-20 10–20 12:30 100%ig",
            "1,5 10.000 10-20 10–20 12:30 100%ig",
        ),
        ("1, 5% § 3", "1 , 5 % § 3"),
        ("Ein- und Ausgang - E-Mail", "Ein- und Ausgang - E-Mail"),
        ("geht's gibt’s so'n 'ne", "geht 's gibt 's so 'n 'ne"),
        ("ich hab' lass’", "ich hab lass"),
        (
            "Bell’sches Hans’ Rock'n'Roll",
            "Bell'sches Hans' Rock'n'Roll",
        ),
        ("'Hans' ‚Hans‘", "Hans Hans"),
    ]);
    assert_eq!(spans("hab' geht’s"), ["hab'", "geht", "’s"]);
}

#[test]
fn forms_are_free_of_typesetting() {
    check(&[
        ("scho\u{308}ne Gru\u{308}ße", "schöne Grüße"),
        ("\u{feff}Wör\u{ad}ter\u{200b}buch", "Wörterbuch"),
        ("a\u{a0}b\u{202f}c\td\ne", "a b c d e"),
        ("E\u{2011}Mail \u{2010}", "E-Mail -"),
    ]);
}

#[test]
fn marks_leave_the_text_and_other_stars_stay() {
    check(&[
        ("ein~ alter~ Hut*", "ein+Inflects alter+Inflects Hut+Head"),
        (
            "geht*'s Dr.~ Lehrer*in*",
            "geht+Head 's Dr.+Inflects Lehrerin+Head",
        ),
        ("Hut~* Hut*~", "Hut+Head Hut+Head"),
    ]);
    assert_eq!(
        read(" ein~ Hut* [a*] *b ~ c,* ").text,
        "ein Hut [a*] *b ~ c,*"
    );
}

#[test]
fn a_formula_guard_changes_nothing() {
    for text in ["-los sein", "+ Hans' Hut", "=gleich; Hans'", "@Hans' Hut"] {
        let guarded = format!("'{text}");
        assert_eq!(shown(&guarded), shown(text));
        assert_eq!(split_cell(&guarded).len(), split_cell(text).len());
    }
}

#[test]
fn all_caps_looks_at_tokens_only() {
    assert!(read("GROßE STRASSE [ugs.]").all_caps);
    assert!(read("ALTER HUT").all_caps);
    assert!(!read("ALTER Hut").all_caps);
    assert!(!read("123").all_caps);
}

#[test]
fn cells_part_at_free_semicolons() {
    for (cell, parts) in [
        (" a ", &["a"][..]),
        ("a; b;;c ;", &["a", "b", "c"]),
        (" ; \u{200b};", &[""]),
        ("", &[""]),
        (
            "a (b; c) [d; e]; {f; g} <h; i>",
            &["a (b; c) [d; e]", "{f; g} <h; i>"],
        ),
        (
            "„a; b“; »c; d«; \"e; f\"; 'g; h'",
            &["„a; b“", "»c; d«", "\"e; f\"", "'g; h'"],
        ),
        ("a (b; c", &["a (b", "c"]),
        ("a); (b; (c; d)", &["a)", "(b", "(c; d)"]),
        (
            "geht's; gibt's; 5\"; 6\"",
            &["geht's", "gibt's", "5\"", "6\""],
        ),
        ("a < b; c > d", &["a < b", "c > d"]),
    ] {
        assert_eq!(split_cell(cell)[..], *parts);
    }
}

/// With quadratic time or recursion, these would not finish.
#[test]
fn long_runs_of_unbalanced_signs_are_read() {
    for (unit, tokens) in [
        ("(", 0),
        ("[", 0),
        ("[{", 0),
        ("<", 1),
        (" /", 0),
        ("(a)", 1),
        ("a,", 2),
    ] {
        let text = unit.repeat(20_000) + ";";
        assert_eq!(read(&text).tokens.len(), tokens * 20_000 + 1, "{unit}");
        assert_eq!(split_cell(&text).len(), 1);
    }
}
