//! From .xlsx to .xlsx, the new columns go into the user's own workbook.

use std::collections::BTreeMap;
use std::io::{Cursor, read_to_string};
use std::process::Command;

use calamine::{Reader, Xlsx};
use rust_xlsxwriter::{Format, Note, Table, TableColumn, Url, Workbook, Worksheet};

use crate::annotated::{Annotated, COLUMNS};
use crate::support::Sandbox;

const SHEET: &str = "xl/worksheets/sheet1.xml";
const IN_PLACE: [&str; 4] = ["annotate", "in.xlsx", "-o", "in.xlsx"];

/// A glossary in A1:B4 with whatever `decorate` adds, and a second sheet.
fn glossary(decorate: impl FnOnce(&mut Worksheet)) -> Sandbox {
    let mut book = Workbook::new();
    let rows = [
        ["de", "en"],
        ["große Tür", "big door"],
        ["Käse essen", "eat cheese"],
        ["alter Hut", "old hat"],
    ];
    decorate(book.add_worksheet().write_row_matrix(0, 0, rows).unwrap());
    book.add_worksheet()
        .set_name("Read me")
        .unwrap()
        .write_formula(0, 0, "=Sheet1!A2")
        .unwrap();
    let sandbox = Sandbox::new();
    sandbox.write("in.xlsx", book.save_to_buffer().unwrap());
    sandbox
}

fn format_richly(sheet: &mut Worksheet) {
    sheet
        .write_with_format(1, 0, "große Tür", &Format::new().set_font_strikethrough())
        .unwrap();
    sheet.insert_note(1, 1, &Note::new("check")).unwrap();
    sheet
        .write_url(2, 1, Url::new("https://example.org").set_text("eat cheese"))
        .unwrap();
    sheet
        .merge_range(1, 2, 2, 2, "Alltag", &Format::new())
        .unwrap();
    sheet.write_formula(3, 2, "=LEN(A4)").unwrap();
    sheet
        .set_row_hidden(3)
        .unwrap()
        .set_column_width(0, 40)
        .unwrap();
}

fn parts(sandbox: &Sandbox) -> BTreeMap<String, String> {
    let bytes = std::fs::read(sandbox.path("in.xlsx")).unwrap();
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut parts = BTreeMap::new();
    for index in 0..archive.len() {
        let part = archive.by_index(index).unwrap();
        parts.insert(
            String::from_utf8_lossy(part.name_raw()).into(),
            read_to_string(part).unwrap(),
        );
    }
    parts
}

fn values(sandbox: &Sandbox) -> Annotated {
    let mut book: Xlsx<_> = calamine::open_workbook(sandbox.path("in.xlsx")).unwrap();
    let cells = book.worksheet_range("Sheet1").unwrap();
    Annotated {
        rows: cells
            .rows()
            .map(|row| row.iter().map(ToString::to_string).collect())
            .collect(),
    }
}

#[test]
fn all_else_in_the_workbook_stays() {
    let sandbox = glossary(format_richly);
    let mut before = parts(&sandbox);
    sandbox.run(&IN_PLACE).ok();
    let mut after = parts(&sandbox);
    let (old, new) = (before.remove(SHEET).unwrap(), after.remove(SHEET).unwrap());
    assert_eq!(before, after);
    let is_ours = |tag: &&str| tag.starts_with("dimension") || tag.contains("spans=");
    let mut kept = new.split('<');
    for tag in old.split('<').filter(|tag| !is_ours(tag)) {
        assert!(kept.any(|other| other == tag), "{tag} is not in {new}");
    }
    assert!(new.contains(r#"<row r="4" hidden="1">"#), "{new}");
    let table = values(&sandbox);
    assert_eq!(table.header(), format!("de,en,,{COLUMNS}"));
    assert_eq!(table.column("head"), ["Tür", "essen", "Hut"]);

    sandbox.run(&IN_PLACE).ok().says("refreshing");
    assert_eq!(parts(&sandbox)[SHEET], new);
    sandbox
        .run(&["inflect", "in.xlsx", "--form", "nom.pl", "-o", "in.xlsx"])
        .ok();
    assert_eq!(values(&sandbox).column("form")[0], "große Türen");
}

#[test]
fn filters_and_tables_take_in_the_new_columns_and_these_are_visible() {
    let filtered = glossary(|sheet| {
        sheet
            .autofilter(0, 0, 3, 1)
            .unwrap()
            .set_column_range_hidden(2, 99)
            .unwrap();
    });
    filtered.run(&IN_PLACE).ok();
    let sheet = &parts(&filtered)[SHEET];
    assert!(sheet.contains(r#"<autoFilter ref="A1:L4"/>"#), "{sheet}");
    assert!(sheet.contains(r#"<cols><col min="3" max="12" width="22" customWidth="1"/><col "#));
    assert!(sheet.contains(r#"<col min="13" max="100" "#), "{sheet}");

    let with_table = glossary(|sheet| {
        let columns = ["de", "en"].map(|name| TableColumn::new().set_header(name));
        sheet
            .add_table(0, 0, 3, 1, &Table::new().set_columns(&columns))
            .unwrap();
    });
    with_table.run(&IN_PLACE).ok();
    let table = &parts(&with_table)["xl/tables/table1.xml"];
    assert_eq!(table.matches(r#"ref="A1:L4""#).count(), 2);
    assert!(
        table.contains(r#"count="12""#)
            && table.contains(r#"<tableColumn id="12" name="note"/></"#)
    );
}

#[test]
fn a_sheet_without_a_header_keeps_its_rows_in_place() {
    let sandbox = glossary(|sheet| {
        sheet.write_row(0, 0, ["rotes Haus", "red house"]).unwrap();
    });
    sandbox
        .run(&IN_PLACE)
        .ok()
        .says("the new columns get no names");
    assert_eq!(
        values(&sandbox).rows[0][..4],
        ["rotes Haus", "red house", "NP", "Haus"]
    );
}

#[test]
fn a_formula_in_one_of_our_columns_stops_the_run() {
    let sandbox = glossary(|sheet| {
        sheet.write_row(0, 2, COLUMNS.split(',')).unwrap();
        sheet
            .write_column(1, 10, ["ok"; 3])
            .unwrap()
            .write_formula(2, 11, "=A3")
            .unwrap();
    });
    let before = parts(&sandbox);
    sandbox.run(&IN_PLACE).exits(1).says("cell L3");
    assert_eq!(parts(&sandbox), before);
}

#[test]
#[ignore = "needs LibreOffice, which .ci/office installs"]
fn libreoffice_shows_the_formatting_and_the_new_cells() {
    let sandbox = glossary(format_richly);
    sandbox
        .run(&[&IN_PLACE[..], &["--translation", "en"]].concat())
        .ok();
    let profile = format!(
        "-env:UserInstallation=file://{}",
        sandbox.path("profile").display()
    );
    let converted = Command::new("soffice")
        .args([&profile, "--headless", "--convert-to", "fods", "in.xlsx"])
        .current_dir(sandbox.path(""))
        .output()
        .unwrap();
    assert!(converted.status.success(), "{converted:?}");
    let opened = sandbox.read("in.fods");
    for expected in [
        r#"style:text-line-through-style="solid""#,
        "<office:annotation",
        r#"xlink:href="https://example.org"#,
        r#"table:number-rows-spanned="2""#,
        r#"table:visibility="collapse""#,
        r#"table:formula="of:=LEN([.A4])""#,
        r#"table:name="Read me""#,
        "<text:p>große~ Tür*</text:p>",
        "<text:p>big door*</text:p>",
    ] {
        assert!(opened.contains(expected), "{expected}");
    }
}
