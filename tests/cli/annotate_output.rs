//! What `annotate` writes.

use serde_json::{Value, json};

use crate::annotated::{Annotated, COLUMNS, annotate};
use crate::support::Sandbox;

#[test]
fn the_phrases_of_one_cell_are_joined_in_order() {
    let table = annotate("de,pl\nder harte Krieg; Käse essen,x\n", &[]);
    assert_eq!(table.column("class"), ["NP; VP"]);
    assert_eq!(table.column("head"), ["Krieg; essen"]);
    assert_eq!(table.column("inflecting"), ["der harte; "]);
    assert_eq!(table.column("status"), ["ok; ok"]);
    assert_eq!(table.column("note"), [""]);
    assert_eq!(table.column("confidence")[0].len(), "0.00; 0.00".len());
}

#[test]
fn the_users_own_columns_are_never_overwritten() {
    let first = annotate("de,Note,class\nKäse essen,mine,A1\n", &[]);
    let ours = COLUMNS
        .replace("class", "nennform_class")
        .replace("note", "nennform_note");
    assert_eq!(first.header(), format!("de,Note,class,{ours}"));
    assert_eq!(first.rows[1][..4], ["Käse essen", "mine", "A1", "VP"]);
    assert_eq!(first.again(), first);

    let all = format!("de,{COLUMNS}\nHaus,a,b,c,d,e,f,g,h,i,j\n");
    for text in [
        &all,
        "de,class,head,marked,status,note\nHaus,A1,Eva,x,ok,mine\n",
    ] {
        let (input, output) = (Annotated::parse(text, b','), annotate(text, &[]));
        assert!(output.rows[1].starts_with(&input.rows[1]));
        assert_eq!(output.column("nennform_class"), ["NP"]);
        assert_eq!(output.again(), output);
    }
}

#[test]
fn a_new_cell_is_never_a_formula() {
    let cells = ["=1+1 Haus", "+49 Vorwahl", "-heit", "@SUM(A1) Haus"];
    let table = annotate(&format!("de\n{}\n", cells.join("\n")), &[]);
    assert_eq!(table.column("de"), cells);
    for (row, marked) in table.rows[1..].iter().zip(table.column("marked")) {
        assert_eq!(marked.replace(['*', '~'], ""), format!("'{}", row[0]));
        assert!(
            !row[1..]
                .iter()
                .any(|cell| cell.starts_with(['=', '+', '-', '@'])),
            "{row:?}"
        );
    }
    assert_eq!(table.again(), table);
}

#[test]
fn the_format_follows_the_flag_then_the_extension_then_the_input() {
    let sandbox = Sandbox::new();
    sandbox
        .write("in.csv", "de;pl\r\nHaus;dom\r\n")
        .write("in.tsv", "de\tpl\nHaus\tdom\n");
    let cases: [(&[&str], &str); 7] = [
        (&["in.csv", "-o", "out.csv"], "\u{feff}de;pl;class;"),
        (&["in.csv", "-o", "out.TSV"], "\u{feff}de\tpl\tclass\t"),
        (&["in.tsv", "-o", "out.csv"], "\u{feff}de,pl,class,"),
        (&["in.tsv", "-o", "out.txt"], "\u{feff}de\tpl\tclass\t"),
        (&["in.csv", "-o", "out.jsonl"], "{\"line\":2,"),
        (&["in.csv", "-o", "out.html"], "<!doctype html>"),
        (
            &["in.csv", "-o", "out.html", "--format", "csv"],
            "\u{feff}de;pl;class;",
        ),
    ];
    for (args, start) in cases {
        assert_eq!(sandbox.run(&[&["annotate"], args].concat()).ok().stdout, "");
        assert!(sandbox.read(args[2]).starts_with(start), "{args:?}");
    }
    assert_eq!(sandbox.read("out.html").matches("\r\n").count(), 2);
    assert!(
        sandbox
            .run(&["annotate", "in.csv"])
            .ok()
            .stdout
            .starts_with("de;pl;class;")
    );
    sandbox
        .run(&["annotate", "in.csv", "-o", "out.ods"])
        .exits(2)
        .says(".xlsx or .csv");
}

#[test]
fn json_lines_hold_every_cell_with_tokens_and_tree() {
    let text = "Glossar\nde,pl,pl,\ngroße Tür; Käse essen,a,b,c\n\n";
    let run = Sandbox::new()
        .pipe(&["annotate", "-", "--format", "jsonl"], text)
        .ok();
    let lines: Vec<Value> = run
        .stdout
        .lines()
        .map(|line| line.parse().unwrap())
        .collect();
    let [entry, empty] = &lines[..] else {
        panic!("{lines:?}")
    };
    let input = json!({"de": "große Tür; Käse essen", "pl": "a", "pl_3": "b", "column_4": "c"});
    assert_eq!((&entry["line"], &entry["input"]), (&json!(3), &input));
    assert_eq!(entry["title"], json!([["Glossar"]]));
    assert_eq!(
        (&entry["class"], &entry["more"][0]["class"]),
        (&json!("NP"), &json!("VP"))
    );
    assert_eq!(entry["tokens"][1]["start"], 6);
    assert!(entry["tree"]["children"].is_array());
    assert_eq!(
        (&empty["status"], &empty["title"]),
        (&json!("empty"), &Value::Null)
    );
}

#[test]
fn the_review_page_holds_no_markup_from_the_lexicon() {
    let text = "de,<b>\nHaus </script><img src=x>,<!--\n";
    let page = Sandbox::new()
        .pipe(&["annotate", "-", "--format", "html"], text)
        .ok()
        .stdout;
    assert!(page.contains(r"Haus \u003c/script>\u003cimg src=x>"));
    for absent in ["<img", "<b>", "<!--", "<link", "\nimport "] {
        assert!(!page.contains(absent), "{absent}");
    }
}

#[test]
fn the_output_is_the_same_for_any_number_of_threads() {
    let entries = ["der harte Krieg", "Käse essen", "", "harte Krieg"];
    let rows: String = (0..900)
        .map(|n| format!("{n},{}\n", entries[n % 4]))
        .collect();
    let sandbox = Sandbox::new();
    sandbox.write("in.csv", format!("id,de\n{rows}"));
    for name in ["out.xlsx", "out.html", "out.csv"] {
        let [one, three] = ["1", "3"].map(|threads| {
            sandbox
                .run(&["annotate", "in.csv", "-o", name, "--threads", threads])
                .ok();
            std::fs::read(sandbox.path(name)).unwrap()
        });
        assert!(one == three, "{name} differs");
    }
    let table = Annotated::parse(&sandbox.read("out.csv"), b',');
    assert_eq!(
        table.column("id"),
        (0..900).map(|n| n.to_string()).collect::<Vec<_>>()
    );
    sandbox
        .run(&["annotate", "in.csv", "--threads", "0"])
        .exits(2);
}

#[test]
fn a_run_closes_with_a_summary_unless_it_is_quiet() {
    let text = "de,pl\nder harte Krieg; Käse essen,x\nHaus,dom\n\n";
    let expected = "taking column 1 \"de\" as German (by its name)\n\
        3 rows annotated, 4 phrases\n  class:  NP 2, VP 1\n  status: ok 3, empty 1\n";
    assert_eq!(
        Sandbox::new().pipe(&["annotate", "-"], text).ok().stderr,
        expected
    );
    assert_eq!(
        Sandbox::new()
            .pipe(&["--quiet", "annotate", "-"], text)
            .ok()
            .stderr,
        ""
    );
}
