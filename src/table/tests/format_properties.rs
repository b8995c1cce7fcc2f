//! Any pairs of terms come back from every format, and no damage to a file causes a panic.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use quick_xml::escape::escape;
use serde_json::json;

use super::{ods, try_read};
use crate::table::ReadOptions;

/// Rich in what some format must escape.
const TERM: &str = "[aä]( ?[ał😀<>&\"'\\\\#=,{]){0,6}";

struct PairFormat {
    start: &'static str,
    entry: fn(&str, &str) -> String,
    end: &'static str,
}

const FORMATS: [PairFormat; 9] = [
    PairFormat {
        start: "<martif>",
        entry: |a, b| {
            format!(
                "<termEntry><langSet xml:lang='de'><tig><term>{}</term></tig></langSet>\n\
             <langSet xml:lang='en'><ntig><termGrp><term>{}</term></termGrp></ntig></langSet></termEntry>",
                escape(a),
                escape(b)
            )
        },
        end: "</martif>",
    },
    PairFormat {
        start: "<tmx>",
        entry: |a, b| {
            format!(
                "<tu><tuv lang='de'><seg>{}</seg></tuv><tuv lang='en'><seg>{}</seg></tuv></tu>",
                escape(a),
                escape(b)
            )
        },
        end: "</tmx>",
    },
    PairFormat {
        start: "<dictionary><section>",
        entry: |a, b| {
            format!(
                "<e><p><l>{}<s n='n'/></l><r>{}</r></p></e>",
                escape(a).replace(' ', "<b/>"),
                escape(b)
            )
        },
        end: "</section></dictionary>",
    },
    PairFormat {
        start: "",
        entry: |a, b| format!("msgid {}\nmsgstr \"\"\n{}\n", json!(a), json!(b)),
        end: "",
    },
    PairFormat {
        start: "",
        entry: |a, b| json!({"de": a, "en": b}).to_string(),
        end: "",
    },
    PairFormat {
        start: "# URL :: dict.tu-chemnitz.de\n",
        entry: |a, b| format!("{a} :: {b}"),
        end: "",
    },
    PairFormat {
        start: "#separator:tab\n#html:true\n",
        entry: |a, b| format!("<i>{}</i>\t{}", escape(a), escape(b)),
        end: "",
    },
    PairFormat {
        start: "# DE-EN vocabulary database\tcompiled by dict.cc\n",
        entry: |a, b| format!("{a}\t{b}"),
        end: "",
    },
    PairFormat {
        start: "#separator:space\n",
        entry: |a, b| format!("'{}' '{}'", a.replace('\'', "''"), b.replace('\'', "''")),
        end: "",
    },
];

fn pairs() -> impl Strategy<Value = Vec<[String; 2]>> {
    vec([TERM, TERM], 1..5)
}

fn file(format: &PairFormat, pairs: &[[String; 2]]) -> String {
    let entries: String = pairs
        .iter()
        .map(|[a, b]| (format.entry)(a, b) + "\n")
        .collect();
    [format.start, &entries, format.end].concat()
}

fn ods_rows(pairs: &[[String; 2]]) -> String {
    let cell = |text: &String| {
        format!(
            "<table-cell><p>{}</p></table-cell>",
            escape(text).replace(' ', "<s/>")
        )
    };
    pairs
        .iter()
        .map(|[a, b]| format!("<table-row>{}{}</table-row>", cell(a), cell(b)))
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_format_gives_back_any_terms(pairs in pairs(), ending in select(vec!["\n", "\r\n", "\r"])) {
        let options = ReadOptions::default();
        let texts = FORMATS.iter().map(|format| file(format, &pairs).replace('\n', ending).into_bytes());
        for bytes in texts.chain([ods(&ods_rows(&pairs))]) {
            let rows = try_read(&bytes, &options).unwrap().rows;
            let terms: Vec<&[String]> = rows.iter().map(|row| &row[..2]).collect();
            prop_assert_eq!(terms, &pairs[..], "{}", String::from_utf8_lossy(&bytes));
        }
    }

    #[test]
    fn a_damaged_file_gives_rows_or_a_message(
        pairs in pairs(),
        damages in vec((any::<Index>(), 0..4usize, "[<>/&\"'\\\\\n:|#x7ä]?"), 1..4),
    ) {
        let options = ReadOptions::default();
        let damaged = |text: String| {
            let mut letters: Vec<char> = text.chars().collect();
            for (place, length, piece) in &damages {
                let start = place.index(letters.len() + 1);
                letters.splice(start..letters.len().min(start + length), piece.chars());
            }
            String::from_iter(letters)
        };
        let texts = FORMATS.iter().map(|format| damaged(file(format, &pairs)).into_bytes());
        for bytes in texts.chain([ods(&damaged(ods_rows(&pairs)))]) {
            match try_read(&bytes, &options) {
                Ok(read) => prop_assert!(read.lines.is_sorted()),
                Err(error) => {
                    let message = error.to_string();
                    let causes = ["line ", "not a lexicon", "--delimiter"];
                    prop_assert!(causes.iter().any(|cause| message.contains(cause)), "{}", message);
                }
            }
        }
    }
}
