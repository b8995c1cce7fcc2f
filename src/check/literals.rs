//! Literals that no word of any phrase can match.

use super::findings::{FindingKind, Findings};
use super::subject::Subject;
use crate::annotate::CompiledGrammar;
use crate::morphology::Position;
use crate::phrase::{self, Notation};
use crate::rules::ParsedFile;

/// Stands beside a literal, since a sign or a clitic is read differently next to a word.
const NEIGHBOUR: &str = "xxxx";

pub(super) fn check(subject: &Subject, findings: &mut Findings) {
    // Induced rules also parse a treebank's own tokens, among which brackets and slashes are words.
    let is_from_treebank: Vec<_> = subject
        .grammar
        .files
        .iter()
        .map(ParsedFile::has_tags)
        .collect();
    for rule in subject.named_rules() {
        for name in rule.syntax.symbols.iter().map(|symbol| &symbol.name) {
            let Some(quoted) = name
                .text
                .strip_prefix('\'')
                .and_then(|rest| rest.strip_suffix('\''))
            else {
                continue;
            };
            let text = quoted.replace('~', "'");
            let fault = match text.strip_prefix('@').filter(|lemma| !lemma.is_empty()) {
                Some(lemma) => lemma_fault(subject.grammar, lemma),
                None if is_from_treebank[rule.file] => None,
                None => form_fault(&subject.grammar.pack.notation, &text),
            };
            if let Some(help) = fault {
                let message = format!("the literal {} can never match", name.text);
                findings.add_once(
                    FindingKind::Literal,
                    (rule.file, name.span),
                    message,
                    || Some(help),
                );
            }
        }
    }
}

/// Why no phrase has a token of this form.
fn form_fault(notation: &Notation, form: &str) -> Option<String> {
    let tokens = |text: &str| {
        let phrase = phrase::read(text, notation);
        (0..phrase.tokens.len())
            .map(|index| phrase.form(index).to_owned())
            .collect::<Vec<_>>()
    };
    let around = ["", NEIGHBOUR, &format!(" {NEIGHBOUR} ")];
    for before in around {
        for after in around {
            if tokens(&format!("{before}{form}{after}"))
                .iter()
                .any(|token| token == form)
            {
                return None;
            }
        }
    }
    let parts: Vec<_> = tokens(form)
        .iter()
        .map(|part| format!("'{}'", part.replace('\'', "~")))
        .collect();
    Some(match parts[..] {
        [] => "it is notation, which the parser does not see".into(),
        _ => format!(
            "a literal is one token, and this is read as {}",
            parts.join(" ")
        ),
    })
}

/// Why no word has this lemma.
fn lemma_fault(grammar: &CompiledGrammar, lemma: &str) -> Option<String> {
    let readings = grammar.morphology.look_up(lemma, Position::Inner);
    let is_lemma = readings.iter().any(|reading| reading.lemma() == lemma);
    if is_lemma && !lemma.contains(' ') || !grammar.morphology.words.forms(lemma).is_empty() {
        return None;
    }
    let other = readings
        .iter()
        .max_by(|one, other| one.weight.total_cmp(&other.weight));
    Some(
        match other
            .map(|reading| reading.lemma())
            .filter(|&other| other != lemma)
        {
            Some(other) => format!("no word has this lemma; that of {lemma} is {other}"),
            None => "no word has this lemma".into(),
        },
    )
}
