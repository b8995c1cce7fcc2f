//! Annotating an annotated file refreshes it and keeps what a reviewer corrected.

use crate::annotated::{Annotated, annotate};

fn annotated() -> Annotated {
    annotate(
        "de,pl\nder harte Krieg,a\neine große Tür; ein altes Haus,b\n",
        &[],
    )
}

/// Asserts that the marks are taken and noted, and that a further run changes nothing.
#[track_caller]
fn assert_kept(edited: &Annotated, row: usize) -> Annotated {
    let refreshed = edited.again();
    assert_eq!(refreshed.column("marked"), edited.column("marked"));
    assert!(refreshed.column("note")[row - 1].contains("corrected"));
    assert_eq!(refreshed.again(), refreshed);
    refreshed
}

#[test]
fn marks_typed_into_the_phrase_are_kept() {
    let table = annotate("de\nder harte~ Krieg*\neine große Tür*\n", &[]);
    assert_eq!(
        table.column("marked"),
        ["der harte~ Krieg*", "eine~ große~ Tür*"]
    );
    assert_eq!(table.column("note"), ["corrected", "corrected"]);
    assert_eq!(table.again(), table);
}

#[test]
fn an_edited_marked_cell_is_kept() {
    for (marked, inflecting) in [("der harte~ Krieg*", "harte"), ("der harte Krieg*", "")] {
        let mut table = annotated();
        table.set(1, "marked", marked);
        assert_eq!(assert_kept(&table, 1).column("inflecting")[0], inflecting);
    }
}

#[test]
fn only_the_edited_phrase_of_a_cell_counts_as_corrected() {
    let mut table = annotated();
    table.set(2, "marked", "eine~ große~ Tür*; ein altes~ Haus*");
    assert_eq!(assert_kept(&table, 2).column("note"), ["", "; corrected"]);
}

#[test]
fn a_head_that_was_moved_in_both_cells_is_kept() {
    let mut table = annotate("de\nKäse essen\n", &[]);
    table.set(1, "marked", "Käse* essen");
    table.set(1, "head", "Käse");
    assert_eq!(assert_kept(&table, 1).column("head"), ["Käse"]);
}

#[test]
fn what_older_rules_wrote_is_refreshed_unless_it_is_noted_as_corrected() {
    let mut table = annotated();
    for (column, value) in [
        ("class", "S"),
        ("marked", "der harte~ Krieg*"),
        ("inflecting", "harte"),
    ] {
        table.set(1, column, value);
    }
    assert_eq!(table.again(), annotated());
    table.set(1, "note", "corrected");
    assert_eq!(assert_kept(&table, 1).column("class")[0], "NP");
}

#[test]
fn a_correction_ends_when_the_phrase_changes_or_the_cell_is_cleared() {
    let mut table = annotated();
    table.set(1, "marked", "der harte Krieg*");
    let (mut reworded, mut cleared) = (table.again(), table.again());
    reworded.set(1, "de", "der lange Krieg");
    assert_eq!(reworded.again().column("marked")[0], "der~ lange~ Krieg*");
    cleared.set(1, "marked", "");
    assert_eq!(cleared.again(), annotated());
}

#[test]
fn columns_and_rows_that_were_added_since_stay_in_place() {
    let mut table = annotated();
    let after_marked = table.position("marked") + 1;
    for (row, cell) in table.rows.iter_mut().zip(["checked", "yes", "no"]) {
        row.insert(after_marked, cell.into());
        row.push(cell.replace("checked", "note"));
    }
    assert_eq!(table.again(), table);
    table.rows.push(vec!["Käse essen".into()]);
    assert_eq!(table.again().column("class"), ["NP", "NP; NP", "VP"]);
}

#[test]
fn a_deleted_column_comes_back_once() {
    for name in ["class", "head", "frame", "note"] {
        let mut table = annotated();
        let column = table.position(name);
        table
            .rows
            .iter_mut()
            .for_each(|row| drop(row.remove(column)));
        let refreshed = table.again();
        assert_eq!(refreshed.rows[0].len(), 12);
        assert_eq!(
            refreshed.column(&format!("nennform_{name}")),
            annotated().column(name)
        );
        assert_eq!(refreshed.again(), refreshed);
    }
}

#[test]
fn an_edited_class_is_kept_and_the_marks_follow_it() {
    let mut table = annotate("de\nmit Blumen umgeben\n", &[]);
    let other = if table.column("class") == ["AP"] {
        "VP"
    } else {
        "AP"
    };
    table.set(1, "class", &other.to_lowercase());
    let refreshed = table.again();
    assert_eq!(refreshed.column("class"), [other]);
    assert_eq!(refreshed.column("note"), ["corrected class"]);
    assert_ne!(refreshed.column("features"), table.column("features"));
    assert_eq!(refreshed.again(), refreshed);
}

#[test]
fn a_class_that_no_parse_has_is_kept_with_a_note() {
    let mut table = annotated();
    table.set(1, "class", "PP");
    let refreshed = table.again();
    assert_eq!(refreshed.column("class")[0], "PP");
    assert_eq!(
        refreshed.column("note")[0],
        "corrected class, no parse has the class PP"
    );
    assert_eq!(refreshed.again(), refreshed);
}

#[test]
fn a_confirmed_row_stays_as_it_is_under_other_rules() {
    let mut table = annotate("de\nTag und Nacht\nTag und Nacht\n", &[]);
    table.set(1, "note", "Confirmed");
    let sandbox = crate::support::Sandbox::new();
    sandbox.write(
        "mine.tgbg",
        "phrase = 'Tag' 'und' 'Nacht'*\n  Class := \"ADVP\", setscore 5",
    );
    let refreshed = table.again_with(&["--rules", sandbox.path("mine.tgbg").to_str().unwrap()]);
    assert_eq!(refreshed.column("class"), ["NP", "ADVP"]);
    assert_eq!(
        refreshed.column("marked"),
        ["Tag* und Nacht~", "Tag und Nacht*"]
    );
    assert_eq!(refreshed.column("note"), ["confirmed", ""]);
}

#[test]
fn a_corrected_class_leaves_the_listed_forms_out_of_the_parse() {
    let mut table = annotate("de\nvergessen, vergaß, hat vergessen\n", &[]);
    table.set(1, "class", "AP");
    let refreshed = table.again();
    assert_eq!(refreshed.column("note"), ["corrected class"]);
    assert_eq!(
        refreshed.column("marked"),
        ["vergessen*, vergaß, hat vergessen"]
    );
}
