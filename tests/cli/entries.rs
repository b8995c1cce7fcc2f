//! What a whole column says about its entries, and `--suggest`.

use crate::support::Sandbox;

fn column(table: &str, name: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    let at = reader.headers().unwrap().iter().position(|own| own == name);
    let rows = reader.records();
    rows.map(|row| row.unwrap()[at.unwrap()].to_owned())
        .collect()
}

#[test]
fn a_capital_is_no_evidence_where_every_entry_has_one() {
    let classes = |last: &str| {
        let list = format!("de,id\nAbbrechen,1\nSenden an,2\nKosten,3\n{last},4\n");
        column(
            &Sandbox::new().pipe(&["annotate", "-"], list).ok().stdout,
            "class",
        )
    };
    assert_eq!(classes("Neu laden"), ["VP", "VP", "NP", "VP"]);
    assert_eq!(classes("neu laden"), ["NP", "NP", "NP", "VP"]);
}

#[test]
fn suggestions_are_one_more_column_which_a_later_run_refreshes() {
    let sandbox = Sandbox::new();
    let list = "de,id\nkalt Krieg; Frieden,1\nder kalte Krieg,2\n";
    let first = sandbox
        .pipe(&["annotate", "-", "--suggest"], list)
        .ok()
        .stdout;
    assert!(first.lines().next().unwrap().ends_with(",note,suggestion"));
    assert_eq!(column(&first, "suggestion"), ["kalter Krieg; Frieden", ""]);

    let mended = first.replacen("kalt Krieg", "kalter Krieg", 1);
    let second = sandbox
        .pipe(&["annotate", "-", "--suggest"], mended)
        .ok()
        .stdout;
    assert_eq!(second.lines().next(), first.lines().next());
    assert_eq!(column(&second, "suggestion"), ["", ""]);
}

#[test]
fn a_column_of_the_users_own_suggestions_is_kept() {
    let list = "de,suggestion\nkalt Krieg,mine\n";
    let run = Sandbox::new()
        .pipe(&["annotate", "-", "--suggest"], list)
        .ok();
    assert_eq!(column(&run.stdout, "suggestion"), ["mine"]);
    assert_eq!(column(&run.stdout, "nennform_suggestion"), ["kalter Krieg"]);
}

#[test]
fn exports_have_the_entry_as_running_text_has_it() {
    let list = "de,en\n\"Säure, fette\",fatty acid\n\"Bank, -en\",bank\nNutzer*in,user\n";
    let run = Sandbox::new()
        .pipe(
            &["export", "-", "--to", "glossary", "--translation", "en"],
            list,
        )
        .ok();
    assert_eq!(
        run.stdout,
        "fette Säure\tfatty acid\nBank\tbank\nNutzer*in\tuser\n"
    );
}
