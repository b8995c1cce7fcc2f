use rust_xlsxwriter::{Format, Workbook, Worksheet};

use super::{ods, read, refusal, zipped};
use crate::table::error::Warning;

const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn xlsx(fill: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut book = Workbook::new();
    fill(book.add_worksheet());
    book.save_to_buffer().unwrap()
}

fn cell(attributes: &str, text: &str) -> String {
    format!("<table-cell {attributes}><p>{text}</p></table-cell>")
}

fn row(cells: &[&str]) -> String {
    format!("<table-row>{}</table-row>", cells.concat())
}

#[test]
fn a_merged_term_belongs_to_each_of_its_rows() {
    let excel = xlsx(|sheet| {
        sheet
            .merge_range(0, 0, 1, 1, "Glossar", &Format::new())
            .unwrap();
        sheet.write_row(2, 0, ["de", "en"]).unwrap();
        sheet
            .merge_range(3, 0, 9, 0, "Bank", &Format::new())
            .unwrap();
        sheet.write_column(3, 1, ["bank", "bench"]).unwrap();
    });
    let open_document = ods(&[
        row(&[&cell("", "de"), &cell("", "en")]),
        row(&[&cell("number-rows-spanned='2'", "Bank"), &cell("", "bank")]),
        row(&["<covered-table-cell/>", &cell("", "bench")]),
    ]
    .concat());
    for file in [excel, open_document] {
        assert_eq!(
            read(file).sketch(),
            ["de ¦ en", "Bank ¦ bank", "Bank ¦ bench"]
        );
    }
}

#[test]
fn only_a_formula_without_a_result_keeps_its_text() {
    let cells = "<c t='inlineStr'><is><t>Haus</t></is></c><c><f>LEN(A1)</f><v>4</v></c>\
        <c t='str'><f>T(B1)</f><v></v></c><c><f>LEN(A1)</f><v></v></c>";
    let link = |kind, target| {
        format!(
            "<Relationships><Relationship Id='a' Type='{RELATIONS}/{kind}' Target='{target}'/></Relationships>"
        )
    };
    let excel = zipped(&[
        ("_rels/.rels", &link("officeDocument", "xl/workbook.xml")),
        (
            "xl/workbook.xml",
            &format!(
                "<workbook xmlns:r='{RELATIONS}'><sheets><sheet name='a' r:id='a'/></sheets></workbook>"
            ),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            &link("worksheet", "worksheets/a.xml"),
        ),
        (
            "xl/worksheets/a.xml",
            &format!("<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>"),
        ),
    ]);
    let open_document = ods(&row(&[
        &cell("", "Haus"),
        &cell("formula='of:=LEN(A1)' value-type='float' value='4'", "4,0"),
        &cell("formula='of:=T(B1)'", ""),
        "<table-cell formula='of:=LEN(A1)'/>",
    ]));
    for file in [excel, open_document] {
        assert_eq!(read(file).rows, [["Haus", "4", "", "=LEN(A1)"]]);
    }
}

#[test]
fn open_document_values_are_spelt_as_excels() {
    let cases = [
        (
            "value-type='time' time-value='PT14H30M00S'",
            "14:30",
            "14:30:00",
        ),
        (
            "value-type='time' time-value='P1DT6H05M00.4S'",
            "30:05",
            "30:05:00",
        ),
        (
            "value-type='date' date-value='2024-03-01T14:30:00'",
            "",
            "2024-03-01 14:30:00",
        ),
        (
            "value-type='date' date-value='2024-03-01T00:00:00'",
            "",
            "2024-03-01",
        ),
        ("value-type='percentage' value='0.150'", "15%", "0.15"),
        ("value-type='boolean' boolean-value='true'", "WAHR", "TRUE"),
        ("value-type='string' string-value=''", "#DIV/0!", "#DIV/0!"),
        (
            "",
            "a<s c='2'/><span>b</span></p><annotation><p>x</p></annotation><p>c",
            "a  b\nc",
        ),
    ];
    for (attributes, shown, value) in cases {
        assert_eq!(read(ods(&row(&[&cell(attributes, shown)]))).rows, [[value]]);
    }
}

#[test]
fn a_stray_cell_costs_one_row() {
    let excel = xlsx(|sheet| {
        sheet.write_column(0, 0, ["de", "Haus"]).unwrap();
        sheet.write(1_048_575, 16_383, "x").unwrap();
    });
    let open_document = ods(&[
        row(&[&cell("", "de")]),
        row(&[&cell("", "Haus")]),
        "<table-row number-rows-repeated='1048573'/>".into(),
        row(&[
            "<table-cell number-columns-repeated='16383'/>",
            &cell("", "x"),
        ]),
    ]
    .concat());
    for file in [excel, open_document] {
        let read = read(file);
        assert_eq!(
            (read.table.width(), &*read.lines),
            (1, &[2, 3, 1_048_576][..])
        );
        assert_eq!(read.rows[2][16_383], "x");
        assert_eq!(
            read.warnings,
            [Warning::LongGap(3, 1_048_575), Warning::WideRow(1_048_576)]
        );
    }
    let filled = cell("number-columns-repeated='16384'", "x");
    let everywhere = ods(&format!(
        "<table-row number-rows-repeated='1048576'>{filled}</table-row>"
    ));
    assert!(refusal(everywhere).contains("100 million filled cells"));
}

#[test]
fn a_sheet_of_notes_needs_no_flag() {
    let book = |name: &str, lines: &[&str]| {
        let mut book = Workbook::new();
        book.add_worksheet()
            .set_name(name)
            .unwrap()
            .write_column(0, 0, lines.to_vec())
            .unwrap();
        book.add_worksheet()
            .write_column(0, 0, ["de", "Haus"])
            .unwrap();
        book.save_to_buffer().unwrap()
    };
    for (name, lines) in [
        ("Read me", &["Glossar", "2024"][..]),
        ("Vorab", &["Bitte nur in die gelben Zellen schreiben."]),
    ] {
        let read = read(book(name, lines));
        assert_eq!(read.sketch(), ["de", "Haus"]);
        assert!(read.table.notices[0].contains(name));
    }
    assert!(refusal(book("Verben", &["Käse essen", "lachen"])).contains("--sheet"));
}
