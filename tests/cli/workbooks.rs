//! `annotate` reads .xlsx and .ods, and writes .xlsx.

use std::io::{Cursor, Write};

use calamine::{Data, Reader, Xlsx};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use zip::write::SimpleFileOptions;

use crate::annotated::{Annotated, annotate};
use crate::support::Sandbox;

type Sheet<'a> = (&'a str, &'a [[&'a str; 2]]);

const NOUNS: Sheet = ("Nomen", &[["de", "pl"], ["eine große Tür", "duże drzwi"]]);
const VERBS: Sheet = ("Verben", &[["de", "pl"], ["Käse essen", "jeść ser"]]);

fn xlsx(sheets: &[Sheet]) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, rows) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        sheet.write_row_matrix(0, 0, rows.iter().copied()).unwrap();
    }
    book.save_to_buffer().unwrap()
}

fn ods(sheets: &[Sheet]) -> Vec<u8> {
    let cell = |text| {
        format!(
            r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#
        )
    };
    let row = |cells: &[&str; 2]| {
        format!(
            "<table:table-row>{}{}</table:table-row>",
            cell(cells[0].to_owned()),
            cell(cells[1].to_owned())
        )
    };
    let table = |(name, rows): &Sheet| {
        let rows: String = rows.iter().map(row).collect();
        format!(r#"<table:table table:name="{name}">{rows}</table:table>"#)
    };
    let tables: String = sheets.iter().map(table).collect();
    let parts = [
        (
            "mimetype",
            "application/vnd.oasis.opendocument.spreadsheet".to_owned(),
        ),
        ("META-INF/manifest.xml", "<manifest:manifest/>".to_owned()),
        (
            "content.xml",
            format!("<office:document-content>{tables}</office:document-content>"),
        ),
    ];
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_sheet_gives_the_same_table_as_csv() {
    let expected = annotate("de,pl\nKäse essen,jeść ser\n", &[]);
    for save in [xlsx, ods] {
        let sandbox = Sandbox::new();
        let only = sandbox.pipe(&["annotate", "-"], save(&[("Leer", &[]), VERBS]));
        assert_eq!(
            Annotated::parse(&only.ok().says("sheet \"Verben\"").stdout, b','),
            expected
        );
        sandbox.write("book", save(&[NOUNS, VERBS]));
        for choice in ["verben", "2"] {
            let run = sandbox.run(&["annotate", "book", "--sheet", choice]).ok();
            assert_eq!(Annotated::parse(&run.stdout, b','), expected);
        }
        for flags in [
            &["annotate", "book"][..],
            &["annotate", "book", "--sheet", "3"],
        ] {
            sandbox
                .run(flags)
                .exits(2)
                .says("--sheet")
                .says("\"Nomen\" (1), \"Verben\" (2)");
        }
    }
}

#[test]
fn numbers_and_dates_become_text_and_columns_keep_their_numbers() {
    let mut book = Workbook::new();
    let (date, as_date) = (
        ExcelDateTime::from_ymd(2024, 3, 1).unwrap(),
        Format::new().set_num_format("dd.mm.yyyy"),
    );
    let sheet = book
        .add_worksheet()
        .write_row(0, 1, ["de", "a", "b", "c", "d"])
        .unwrap();
    sheet
        .write(1, 1, "Haus")
        .unwrap()
        .write_row(1, 2, [7.0, 2.5])
        .unwrap()
        .write(1, 4, true)
        .unwrap();
    sheet
        .write_datetime_with_format(1, 5, date, &as_date)
        .unwrap();
    let run = Sandbox::new().pipe(
        &["annotate", "-", "--column", "2"],
        book.save_to_buffer().unwrap(),
    );
    assert!(
        run.ok()
            .stdout
            .contains("\n,Haus,7,2.5,TRUE,2024-03-01,NP,")
    );
}

#[test]
fn every_written_cell_is_a_string_and_the_workbook_can_be_refreshed() {
    let (sandbox, text) = (
        Sandbox::new(),
        "de,id\n=1+1 Haus,007\nKäse essen,_x0041_\u{1}\n",
    );
    sandbox
        .pipe(&["annotate", "-", "-o", "out.xlsx"], text)
        .ok();
    sandbox
        .run(&["annotate", "out.xlsx", "-o", "out.xlsx"])
        .ok()
        .says("refreshing");

    let mut book: Xlsx<_> = calamine::open_workbook(sandbox.path("out.xlsx")).unwrap();
    let cells = book.worksheet_range("Sheet1").unwrap();
    assert!(
        cells
            .used_cells()
            .all(|(_, _, cell)| matches!(cell, Data::String(_)))
    );
    assert!(book.worksheet_formula("Sheet1").unwrap().is_empty());
    assert_eq!([&cells[(1, 0)], &cells[(1, 1)]], ["=1+1 Haus", "007"]);
    let back = sandbox.run(&["annotate", "out.xlsx"]).ok().stdout;
    assert_eq!(Annotated::parse(&back, b','), annotate(text, &[]));
}

#[test]
fn a_workbook_is_not_replaced_by_less() {
    let sandbox = Sandbox::new();
    for (name, bytes, call) in [
        (
            "in.xlsx",
            xlsx(&[NOUNS, VERBS]),
            &["annotate", "--format", "csv"][..],
        ),
        ("in.xlsx", xlsx(&[NOUNS, VERBS]), &["inflect"]),
        ("in.ods", ods(&[NOUNS]), &["annotate", "--format", "xlsx"]),
    ] {
        sandbox.write(name, &bytes);
        let args = [call, &[name, "--sheet", "1", "-o", name]].concat();
        sandbox
            .run(&args)
            .exits(2)
            .says("cannot replace without loss");
        assert!(std::fs::read(sandbox.path(name)).unwrap() == bytes);
    }
    sandbox.write("plain.xlsx", xlsx(&[NOUNS]));
    sandbox
        .run(&["inflect", "plain.xlsx", "-o", "plain.xlsx"])
        .ok();
    assert!(
        sandbox
            .run(&["annotate", "plain.xlsx"])
            .ok()
            .stdout
            .contains("großen Türen")
    );
}

#[test]
fn a_cell_that_is_too_long_for_excel_is_refused() {
    let (sandbox, text) = (
        Sandbox::new(),
        format!("de,pl\nHaus,{}\n", "x".repeat(40_000)),
    );
    let run = sandbox.pipe(&["annotate", "-", "-o", "out.xlsx"], text);
    run.exits(1)
        .says("line 2: .xlsx holds at most 32,767 characters");
    assert!(!sandbox.path("out.xlsx").exists());
}
