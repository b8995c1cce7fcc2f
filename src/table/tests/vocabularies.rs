use super::{read, refusal, try_read};
use crate::table::ReadOptions;
use crate::table::error::Warning;

#[test]
fn anki_declares_its_delimiter_columns_and_html() {
    let notes = "Deutsch;\"<b>gro&szlig;e</b>&nbsp;T&uuml;r\";big<br>door < gate\n";
    let html = read(format!(
        "#separator:Semicolon\n#html:true\n#deck column:1\n{notes}"
    ));
    assert_eq!(
        html.sketch(),
        [
            "deck ¦ column_2 ¦ column_3",
            "Deutsch ¦ große\u{a0}Tür ¦ big\ndoor < gate"
        ]
    );
    assert!(html.table.is_detail(0) && html.lines == [4]);
    assert!(
        read("deck,column_2,column_3\nDeutsch,Haus,house\n")
            .table
            .is_detail(0)
    );
    let plain = read("#separator:tab\r\n#html:false\r\n#columns:de\ten\r\nFoto <Photo>\tphoto\r\n");
    assert_eq!(plain.sketch(), ["de ¦ en", "Foto <Photo> ¦ photo"]);
    for (start, picture) in [("#html:true\n", ""), ("", "<img src=a.png>")] {
        assert_eq!(
            read(format!("{start}<img src=a.png>\tHaus\n")).rows,
            [[picture, "Haus"]]
        );
    }
}

#[test]
fn dict_cc_names_its_languages_in_a_comment() {
    let read = read(
        "# EN-DE vocabulary database\tcompiled by dict.cc\n# License\tprivate\n\nword\tWort {n}\tnoun\t[ling.]\n\"door\"\tT&#252;r\n",
    );
    assert_eq!(
        read.sketch(),
        [
            "en ¦ de ¦ pos ¦ subject",
            "word ¦ Wort {n} ¦ noun ¦ [ling.]",
            "\"door\" ¦ Tür"
        ]
    );
    assert_eq!(read.table.title().count(), 3);
}

#[test]
fn comments_at_the_top_are_a_title() {
    let comments = "# a, b, c\n".repeat(30);
    assert_eq!(
        read(format!("{comments}Haus;dom\nTür;drzwi\n")).sketch(),
        ["Haus ¦ dom", "Tür ¦ drzwi"]
    );
    assert_eq!(
        read(format!("{comments}de;pl\nHaus;dom\n"))
            .table
            .header_line(),
        Some(31)
    );
    assert_eq!(read("#Hashtag\nHaus\n").rows.len(), 2);
}

#[test]
fn each_part_of_a_ding_line_is_a_row() {
    let entries = "Tür {f}; Tor {n} | Türen {pl} :: door; gate | doors\nHaus | Häuser :: house\n";
    let rows = [
        "Tür {f}; Tor {n} ¦ door; gate",
        "Türen {pl} ¦ doors",
        "Haus | Häuser ¦ house",
    ];
    let bare = read(entries);
    assert_eq!(bare.sketch(), rows);
    assert_eq!(
        (bare.lines, bare.warnings),
        (vec![1, 1, 2], vec![Warning::UnpairedParts(2)])
    );
    for (comment, header) in [
        ("# URL :: https://dict.tu-chemnitz.de/", "de ¦ en"),
        ("# German :: English", "# German ¦ English"),
    ] {
        let named = read(format!("# Version :: 1\n{comment}\n{entries}")).sketch();
        assert_eq!(named, [&[header][..], &rows].concat());
    }
}

#[test]
fn pairs_and_quoted_cells_are_found() {
    for text in [
        "große Tür - big door\nE-Mail – e-mail\n",
        "große Tür = big door\nE-Mail = e-mail\n",
        "'große Tür' 'big door'\nE-Mail e-mail\n",
        "\"große Tür\" \"big door\"\nE-Mail e-mail\n",
        "'große Tür'  'big door'\nE-Mail       e-mail\n",
        "'große Tür','big door'\n'E-Mail','e-mail'\n",
    ] {
        assert_eq!(
            read(text).sketch(),
            ["große Tür ¦ big door", "E-Mail ¦ e-mail"],
            "{text}"
        );
    }
    assert_eq!(
        read("de en\n'wie läuft's' hi\n'so''n Ding' thing\n").sketch(),
        ["de ¦ en", "wie läuft's ¦ hi", "so'n Ding ¦ thing"]
    );
}

#[test]
fn dashes_and_quotes_in_a_list_are_text() {
    for list in [
        "Berlin - eine Stadt\n",
        "Haus\nBaum\nja - nein\n",
        "\"Guten Tag\" sagen\nKäse essen\n",
        "'s gibt\n'n Abend\n",
    ] {
        assert_eq!(read(list).rows.concat(), list.lines().collect::<Vec<_>>());
    }
    assert!(refusal("a - b\nc - d\ne - f\ng\nh\ni\nj\n").contains("--delimiter \" - \""));
}

#[test]
fn a_delimiter_may_be_a_space_or_several_signs() {
    for (delimiter, text) in [
        ("space", "'a b' c"),
        (" ", "\"a b\" c"),
        ("  ", "a b    c"),
        ("=>", "a b=>c"),
        (" → ", "a b → c"),
        ("||", "\"a b\"||c"),
    ] {
        let options = ReadOptions {
            delimiter: Some(delimiter.parse().unwrap()),
            ..ReadOptions::default()
        };
        assert_eq!(
            try_read(text, &options).unwrap().rows,
            [["a b", "c"]],
            "{text}"
        );
    }
}
