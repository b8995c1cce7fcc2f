use super::{cells, read, refusal, try_read};
use crate::table::{HeaderLine, ReadOptions};

#[test]
fn delimiters_are_told_from_punctuation() {
    let cases = [
        ("de;pl\nja, gern, danke;tak, chętnie\n", Some(b';')),
        ("de,pl\nHaus; Heim; Bau,dom; budynek\n", Some(b',')),
        ("de, pl\nHaus, dom\n", Some(b',')),
        (
            "Haus;dom\nja, gern;tak, chętnie\n1,5 Liter;1,5 litra\n",
            Some(b';'),
        ),
        ("Haus,Heim\tdom\nBaum,Strauch\tdrzewo\n", Some(b'\t')),
        ("Haus | dom\nBaum | drzewo\n", Some(b'|')),
        ("Haus,dom\nBaum\nTür,drzwi,x\n", Some(b',')),
        ("sep=;\nHaus,Heim;dom\n", Some(b';')),
        ("\"sep=|\"\r\nHaus|dom\r\n", Some(b'|')),
        ("Haus\nja, gern\nHeim; Bau\n1,5 Liter\n", None),
        ("wer rastet, der rostet\n", None),
        ("de\nja, gern\nnein, danke\nach, so\n", None),
        ("", None),
    ];
    for (text, delimiter) in cases {
        assert_eq!(read(text).table.dialect.delimiter, delimiter, "{text:?}");
    }
}

#[test]
fn an_unclear_delimiter_needs_the_flag() {
    for text in [
        "Haus, dom\nBaum, drzewo\nTür, drzwi\n",
        "Haus,Heim;dom\nBaum,Busch;drzewo\n",
    ] {
        assert!(refusal(text).contains("--delimiter"), "{text:?}");
    }
    let options = ReadOptions {
        delimiter: "none".parse().ok(),
        ..ReadOptions::default()
    };
    assert_eq!(
        try_read("Haus,Heim;dom\n", &options).unwrap().rows,
        [["Haus,Heim;dom"]]
    );
}

#[test]
fn headers_are_told_from_titles_and_entries() {
    let cases = [
        (" DE , Pl \nHaus,dom\n", Some(1)),
        ("Mein Wörterbuch\n\nDeutsch,Polnisch\nHaus,dom\n", Some(3)),
        (
            "Deutsch-Polnisch,\n,\nStichwort,Übersetzung\nHaus,dom\n",
            Some(3),
        ),
        ("Glossar, Stand 2024\nde,pl\nHaus,dom\n", Some(2)),
        ("Glossar\nde\nHaus\n", Some(2)),
        ("sep=;\nterm_de;term_pl\nHaus;dom\n", Some(2)),
        ("Lfd,Vokabel\n1,Haus\n2,Baum\n", Some(1)),
        ("phrase\nHaus\n", Some(1)),
        ("Haus,dom\nDeutsch,niemiecki\n", None),
        ("Deutsch,niemiecki\nHaus,dom\n", None),
        ("de facto,faktycznie\nHaus,dom\n", None),
        ("Beispiel,przykład\nHaus,dom\n", None),
        ("1,Wort,word\n2,Haus,house\n", None),
        ("Haus\nWort\n", None),
        ("Haus,maison\nvon,de\n", None),
        ("de,Wort\nde,Haus\n", None),
        ("id,lang,term\n1,de,Wort\n2,de,Haus\n", Some(1)),
        ("de,pl\nHaus,dom\nde,pl\nBaum,drzewo\n", Some(1)),
    ];
    for (text, line) in cases {
        assert_eq!(
            read(text).table.header().map(|row| row.line()),
            line,
            "{text:?}"
        );
    }
}

#[test]
fn flags_settle_the_header() {
    let text = "Liste\nVokabel,Gegenstück\nHaus,dom\n";
    let by_name = ReadOptions {
        column: Some("vokabel".into()),
        ..ReadOptions::default()
    };
    let header = HeaderLine::At(2.try_into().unwrap());
    for options in [
        by_name,
        ReadOptions {
            header,
            ..ReadOptions::default()
        },
    ] {
        let read = try_read(text, &options).unwrap();
        assert_eq!(
            read.table.title().map(cells).collect::<Vec<_>>(),
            [["Liste"]]
        );
        assert_eq!(read.rows, [["Haus", "dom"]]);
    }
    let options = ReadOptions {
        header: HeaderLine::Absent,
        ..ReadOptions::default()
    };
    assert_eq!(try_read("de,pl\n", &options).unwrap().rows, [["de", "pl"]]);
}

#[test]
fn lines_are_counted_with_every_kind_of_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        let read = read("de,pl\n\"a\nb\",c\n\nd,e".replace('\n', ending));
        assert_eq!(
            read.rows,
            [vec![&format!("a{ending}b"), "c"], vec![""], vec!["d", "e"]]
        );
        assert_eq!(read.lines, [2, 4, 5]);
    }
}

#[test]
fn cells_and_rows_have_limits() {
    let largest = "x".repeat(1 << 20);
    assert!(read(format!("de,pl\n\"{largest}\",{largest}\n")).rows == [[&*largest, &*largest]]);
    for cell in [format!("{largest}x"), format!("\"{largest}x\"")] {
        let message = refusal(format!("de,pl\na,b\n{cell},c\n"));
        assert_eq!(message, "line 3: a cell is larger than the limit of 1 MB");
    }
    for row in [",".repeat(16_384), [&*largest; 9].join(",")] {
        assert!(
            refusal(format!("de,pl\n{row}\n")).starts_with("line 2: the row is beyond the limit")
        );
    }
}
