//! The English lexicon as NLTK's `ccg.lexicon.fromstring` reads it.

use std::collections::BTreeSet;

use crate::extract::lexicon::Use;

const HEADING: &str = ":- S, NP, N, PP, conj\n";

pub(super) fn lexicon(uses: &[Vec<Use>]) -> String {
    let mut lines = BTreeSet::new();
    for Use { template, words } in uses.iter().flatten() {
        // NLTK's sentence is an S without a feature.
        let template = template.replace("S[dcl]", "S");
        for word in words.iter().filter(|word| can_be_written(word)) {
            lines.extend(
                categories(&template)
                    .into_iter()
                    .map(|it| format!("{word} => {it}\n")),
            );
        }
    }
    HEADING.to_owned() + &lines.into_iter().collect::<String>()
}

/// NLTK has no rules for conjunctions, punctuation and `N ⇒ NP`, so categories do their work.
fn categories(category: &str) -> Vec<&str> {
    const CONJUNCTION: &str = r"(var\.,var)/.,var";
    const MARKS: [&str; 2] = [r"var\.,var", "var/.,var"];
    match category {
        "conj" => vec![CONJUNCTION],
        "," | ";" | ":" => vec![CONJUNCTION, MARKS[0], MARKS[1]],
        "." | "LRB" | "RRB" => MARKS.to_vec(),
        "N" => vec!["N", "NP"],
        "N/N" => vec!["N/N", "NP/N"],
        // NLTK has no atoms for punctuation, which only a misplaced mark would ask for.
        _ if category.contains([',', ';', ':', '.']) || category.contains("RB") => Vec::new(),
        _ => vec![category],
    }
}

/// The format has no way to escape its own signs.
fn can_be_written(word: &str) -> bool {
    let has_sign = ["#", "::", "=>", "->", ":-"]
        .iter()
        .any(|sign| word.contains(sign));
    !has_sign && !word.ends_with(['-', '=']) && !word.contains(char::is_whitespace)
}
