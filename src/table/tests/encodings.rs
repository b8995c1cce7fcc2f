use encoding_rs::{Encoding, ISO_8859_2, MACINTOSH, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::{read, refusal, try_read};
use crate::table::{ReadOptions, read_text};

const POLISH: &str =
    "de,pl\ngroße Tür,duże drzwi\nschöner Käse,piękny ser\nÜbel,zło\nKerze,świeca\n";
const FRENCH: &str =
    "de,fr\ngroßer Wald,grande forêt\nSchüler,élève\nsüßer Junge,garçon très doux\n";

#[track_caller]
fn assert_same(bytes: impl AsRef<[u8]>, clean: &str) {
    assert!(
        read(bytes).rows == read(clean).rows,
        "misread: {:.200}",
        clean
    );
}

fn encoded(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    let (bytes, _, had_errors) = encoding.encode(text);
    assert!(!had_errors);
    bytes.into()
}

#[test]
fn unicode_with_and_without_a_mark() {
    for text in [POLISH.to_owned(), format!("\u{feff}{POLISH}")] {
        assert_eq!(read(&text).table.name(0), "de");
        assert_same(
            text.encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<_>>(),
            POLISH,
        );
        assert_same(
            text.encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect::<Vec<_>>(),
            POLISH,
        );
    }
}

#[test]
fn code_pages_are_told_apart() {
    let cases = [
        (POLISH, WINDOWS_1250),
        (POLISH, ISO_8859_2),
        ("de,pl\nweißer Tisch,biały stół\n", WINDOWS_1250),
        ("de,pl\nBuch,książka\n", WINDOWS_1250),
        ("de,pl\nHand,ręka\nmüde sein,być zmęczonym\n", WINDOWS_1250),
        (
            "de,cs\nschöner Fluss,krásná řeka\nMensch,člověk\n",
            WINDOWS_1250,
        ),
        ("de,pl\nbergauf,pod górę\n", WINDOWS_1250),
        ("de,es\nKind,niño\nLied,canción\n", WINDOWS_1252),
        ("de,fr\nHerz,cœur\nWald,forêt\nSommer,été\n", WINDOWS_1252),
        (FRENCH, WINDOWS_1252),
        (
            "de,en\n„Grüß Gott“ sagen,it’s 5 € – no more\n",
            WINDOWS_1252,
        ),
        ("de,es\nfrüher Morgen,mañana\nMädchen,niña\n", WINDOWS_1252),
        (
            "de,en\ngroße Tür,big door\nschöner Käse,fine cheese\n",
            MACINTOSH,
        ),
    ];
    for (text, encoding) in cases {
        assert_same(encoded(text, encoding), text);
    }
}

#[test]
fn the_first_telling_letter_may_come_late() {
    let (ascii, german) = ("Haus,dom\n".repeat(300_000), "Tür,drzwi\n".repeat(60_000));
    let text = format!("de,pl\n{ascii}{german}Übel,zło\nBuch,książka\n");
    let rows = read(encoded(&text, WINDOWS_1250)).rows;
    assert_eq!(
        rows[359_999..],
        [["Tür", "drzwi"], ["Übel", "zło"], ["Buch", "książka"]]
    );
}

#[test]
fn damaged_utf8_is_reported_with_its_line() {
    let message = refusal([POLISH.as_bytes(), b"K\xe4fer,x\n"].concat());
    assert!(
        message.starts_with("line 6: the bytes here are not UTF-8"),
        "{message}"
    );
    assert!(message.contains("--encoding"));
}

#[test]
fn an_unclear_code_page_needs_the_flag() {
    let russian = encoded(
        "de,ru\nHaus,большой дом\nBaum,высокое дерево\n",
        WINDOWS_1251,
    );
    assert!(refusal(&russian).contains("--encoding"));
    let options = ReadOptions {
        encoding: Some(WINDOWS_1251),
        ..ReadOptions::default()
    };
    assert_eq!(
        try_read(&russian, &options).unwrap().rows[0],
        ["Haus", "большой дом"]
    );
    assert!(
        refusal(b"de,en\ngro\xe1e T\x81r,door\nK\x84se,cheese\n").contains("code page is unclear")
    );
}

#[test]
fn binary_data_is_refused() {
    assert!(refusal(b"ab\0\0\0\0cdefghijklmnopqrstuvwxyz").contains("binary data"));
    assert!(refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01").contains("a PNG image"));
    assert!(refusal(b"\xff\xfe\0\0d\0\0\0e\0\0\0").contains("UTF-32"));
    assert!(refusal(b"PK\x03\x04 and no more").contains("not a readable workbook"));
}

#[test]
fn a_whole_text_loses_its_mark_and_its_carriage_returns() {
    let file = tempfile::NamedTempFile::new().unwrap();
    for bytes in [&b"\xef\xbb\xbfT\xc3\xbcr\r\nb\rc"[..], b"T\xfcr\r\nb\nc"] {
        std::fs::write(&file, bytes).unwrap();
        assert_eq!(read_text(file.path()).unwrap(), "Tür\nb\nc");
    }
}
