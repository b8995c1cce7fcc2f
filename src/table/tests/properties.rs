use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{cells, try_read};
use crate::table::placement::CellOrigin;
use crate::table::rows::Rows;
use crate::table::split::Splitter;
use crate::table::writer::Chunk;
use crate::table::{Delimiter, Dialect, HeaderLine, ReadOptions, TableFormat};

/// Rich in all that has a meaning in a table.
const TEXT: &str = "[ab ä\"\",,;\t|\r\n]{0,60}";

fn tables() -> impl Strategy<Value = Vec<Vec<String>>> {
    vec(vec("[ab äł😀\",;\t|\r\n=]{0,6}", 1..4), 1..6)
}

fn written(table: &[Vec<String>], delimiter: u8, line_end: csv::Terminator) -> Vec<u8> {
    let mut builder = csv::WriterBuilder::new();
    builder
        .delimiter(delimiter)
        .terminator(line_end)
        .flexible(true);
    let mut writer = builder.from_writer(Vec::new());
    table
        .iter()
        .for_each(|row| writer.write_record(row).unwrap());
    writer.into_inner().unwrap()
}

fn headless(delimiter: u8) -> ReadOptions {
    let delimiter = char::from(delimiter).to_string().parse().ok();
    ReadOptions {
        delimiter,
        header: HeaderLine::Absent,
        ..ReadOptions::default()
    }
}

fn split(text: &str, is_complete: bool) -> Vec<Vec<String>> {
    let syntax = Delimiter::Byte(b',').quoted();
    let mut splitter = Splitter {
        rest: text,
        is_complete,
        syntax: &syntax,
        line: 1,
    };
    let mut rows = Rows::default();
    while !splitter.rest.is_empty() && splitter.row(&mut rows, &mut Vec::new()).is_ok() {}
    rows.iter().map(cells).collect()
}

fn workbook(table: &[Vec<String>]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write_row_matrix(0, 0, table).unwrap();
    book.save_to_buffer().unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_the_csv_crate_writes_is_read_back(
        table in tables(),
        delimiter in select(&b",;\t|"[..]),
        line_end in select(vec![csv::Terminator::CRLF, csv::Terminator::Any(b'\n')]),
        as_utf16: bool,
    ) {
        let mut bytes = written(&table, delimiter, line_end);
        if as_utf16 {
            let text = format!("\u{feff}{}", String::from_utf8(bytes).unwrap());
            bytes = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        }
        prop_assert_eq!(try_read(bytes, &headless(delimiter)).unwrap().rows, table);
    }

    #[test]
    fn rows_are_written_as_the_csv_crate_writes_them(
        table in tables(),
        delimiter in select(&b",;\t|"[..]),
        crlf: bool,
    ) {
        let dialect = Dialect { delimiter: Some(delimiter), crlf, bom: false };
        let line_end = if crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
        let mut chunk = TableFormat::Text(dialect).chunk();
        for row in &table {
            chunk.push(row.iter().map(|cell| (cell.as_str(), CellOrigin::Input)), 1);
        }
        let expected = written(&table, delimiter, line_end);
        prop_assert!(matches!(chunk, Chunk::Text(bytes, _) if bytes == expected));
    }

    #[test]
    fn no_letter_of_any_text_is_lost(text in TEXT) {
        let letters = |text: &str| text.matches(char::is_alphabetic).collect::<String>();
        let rows = try_read(&text, &headless(b',')).unwrap().rows;
        prop_assert_eq!(letters(&rows.concat().concat()), letters(&text));
    }

    #[test]
    fn rows_do_not_depend_on_where_a_read_ends(text in TEXT, cut: Index) {
        let start: String = text.chars().take(cut.index(text.len() + 1)).collect();
        prop_assert!(split(&text, true).starts_with(&split(&start, false)));
    }

    #[test]
    fn any_bytes_give_rows_or_a_message(
        start in select(vec![&b""[..], b"\xff\xfe", b"\xef\xbb\xbf", b"sep=", b"de,", b"PK\x03\x04"]),
        rest in prop_oneof![vec(any::<u8>(), 0..200), TEXT.prop_map(String::into_bytes)],
    ) {
        match try_read([start, &rest].concat(), &ReadOptions::default()) {
            Ok(read) => prop_assert!(read.lines.is_sorted_by(|a, b| a < b)),
            Err(error) => {
                let message = error.to_string();
                prop_assert!(["--", "workbook", "not a lexicon"].iter().any(|part| message.contains(part)), "{}", message);
            }
        }
    }

    #[test]
    fn a_workbook_is_read_back(table in vec(vec("[ab äł😀\"<&\n=]{1,6}", 1..4), 1..6)) {
        prop_assert_eq!(try_read(workbook(&table), &headless(b',')).unwrap().rows, table);
    }

    #[test]
    fn a_damaged_workbook_gives_rows_or_a_message(table in tables(), at: Index, byte: u8) {
        let mut bytes = workbook(&table);
        let at = 4 + at.index(bytes.len() - 4);
        bytes[at] = byte;
        if let Err(error) = try_read(bytes, &ReadOptions::default()) {
            prop_assert!(error.to_string().contains("workbook"), "{}", error);
        }
    }
}
