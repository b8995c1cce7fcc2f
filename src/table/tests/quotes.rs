use super::read;
use crate::table::error::Warning;

#[test]
fn quotes_that_are_no_syntax_stay_in_the_cell() {
    let cases = [
        (r#""Guten Tag" sagen,x"#, r#""Guten Tag" sagen"#),
        (r#"5" Diskette,x"#, r#"5" Diskette"#),
        (r#""er sagt ""ja"", gern",x"#, r#"er sagt "ja", gern"#),
        (r#" "ja",x"#, r#" "ja""#),
        (r#" "ja, gern" ,x"#, "ja, gern"),
        (r#""",x"#, ""),
    ];
    for (row, cell) in cases {
        let read = read(format!("de,pl\n{row}\n"));
        assert_eq!(read.rows, [[cell, "x"]]);
        assert_eq!(read.warnings, []);
    }
}

#[test]
fn an_unclosed_quote_swallows_nothing() {
    for (later, cell) in [
        ("Tür,drzwi", "Tür"),
        ("\"ja, gern\",tak", "ja, gern"),
        ("\"\",x", ""),
    ] {
        let read = read(format!("de,pl\nBaum,drzewo\n\"Haus,dom\n{later}\n"));
        assert_eq!(read.rows[1], ["\"Haus", "dom"]);
        assert_eq!(read.rows[2][0], cell);
        assert_eq!(read.warnings, [Warning::UnclosedQuote(3)]);
    }
}

#[test]
fn an_unclosed_quote_in_a_long_file_swallows_nothing() {
    let read = read(format!(
        "de,pl\n\"Haus,dom\n{}",
        "ein hoher Baum,wysokie drzewo\n".repeat(90_000)
    ));
    assert_eq!(read.rows.len(), 90_001);
    assert_eq!(read.warnings, [Warning::UnclosedQuote(2)]);
}

#[test]
fn two_stray_quotes_around_rows_are_reported() {
    let stray = read("de,pl\n\"Haus,dom\nBaum,drzewo\nDiskette 5\",dyskietka\n");
    assert_eq!(stray.warnings, [Warning::RowsInCell(2, 4)]);
    assert_eq!(
        read("de,pl\nHaus,\"dom,\nbudynek, gmach\nchata\"\n").warnings,
        []
    );
}
