//! Reads an annotation off an analysis.

use std::sync::{Arc, OnceLock};

use super::analysis::{Analysis, Choice};
use super::annotation::{Annotation, Parse};
use super::cases::settle_cases;
use super::cited::in_running_text;
use super::clash::relaxed_notes;
use super::class::Status;
use super::compiled::CompiledGrammar;
use super::frame::{PREFIX, frame, lost_slots_note};
use super::inflecting::inflecting_positions;
use super::slots::mark_slots;
use super::token::Token;
use super::word::Word;
use crate::morphology::{Features, Origin};
use crate::phrase::{Mark, Phrase, TokenKind};

/// The note on a phrase that came with marks.
pub(crate) const CORRECTED: &str = "corrected";

/// How to take a phrase that has a `*` but no `~`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Marking {
    /// The user named the head and leaves the rest to us.
    Partial,
    /// The user saw our marks and left none.
    Complete,
}

pub(super) fn read_off(
    grammar: &Arc<CompiledGrammar>,
    phrase: Phrase,
    words: Vec<Arc<Word>>,
    analysis: Analysis,
    marking: Marking,
    mut notes: Vec<String>,
) -> Annotation {
    let mut tokens = Token::all(&phrase, words);
    for Choice { position, terminal } in analysis.choices() {
        let token = &mut tokens[analysis.tokens[position]];
        token.reading = analysis.words[position].terminals[terminal].reading;
        token.is_parsed = true;
        if (token.word.as_ref()).is_some_and(|word| token.reading >= word.own_readings) {
            token
                .normalised
                .clone_from(&phrase.tokens[analysis.tokens[position]].twin);
        }
    }
    let (mut replay, mut features, mut complements) =
        (analysis.replay(grammar), Features::empty(), Vec::new());
    if let Some(replay) = &mut replay {
        mark_slots(grammar, &analysis, replay, &mut tokens);
        notes.extend(settle_cases(grammar, replay, &analysis, &tokens));
        if let Some(head) = replay.tree.head_word(replay.root) {
            tokens[analysis.tokens[head]].mark = Some(Mark::Head);
        }
        for position in inflecting_positions(grammar, &analysis, replay).iter() {
            tokens[analysis.tokens[position]]
                .mark
                .get_or_insert(Mark::Inflects);
        }
        features = replay
            .attributes(replay.root)
            .map(|root| grammar.features_of(root))
            .unwrap_or_default();
        complements = frame(grammar, &analysis, replay, &tokens);
    }
    let has_marks = grammar.conventions.inflects.contains_key(&analysis.class);
    mark_alternatives(&phrase, &mut tokens, has_marks);
    match analysis.status {
        Status::Relaxed => notes.extend(relaxed_notes(grammar, &analysis, &tokens)),
        Status::Partial => notes.push(unparsed_note(&tokens)),
        _ => {}
    }
    notes.extend(guessed_note(&phrase, &tokens));
    notes.extend(lost_slots_note(grammar, &tokens, &complements));
    if keep_typed_marks(&phrase, &mut tokens, marking) {
        notes.insert(0, CORRECTED.into());
    }
    let prefix = complements
        .iter()
        .find(|complement| complement.role() == PREFIX);
    let head = tokens.iter().find(|token| token.is_head());
    let mut annotation = Annotation {
        prefixed_lemma: prefix
            .zip(head)
            .map(|(prefix, head)| prefix.text().to_lowercase() + head.lemma()),
        text: tokens[0].phrase.clone(),
        class: Some(analysis.class),
        status: analysis.status,
        confidence: analysis.confidence,
        tokens,
        features,
        spelt_features: OnceLock::new(),
        frame: complements,
        notes,
        parse: replay.map(|replay| Parse {
            grammar: grammar.clone(),
            analysis,
            replay,
            tree: OnceLock::new(),
        }),
        in_running_text: None,
    };
    annotation.in_running_text = in_running_text(&annotation, &phrase.form_lists).map(Box::new);
    annotation
}

/// The last word of an alternative that was left out changes like the word that it stands for.
fn mark_alternatives(phrase: &Phrase, tokens: &mut [Token], has_marks: bool) {
    for slash in phrase.slashes.iter().filter(|slash| slash.next > 0) {
        let original = slash.next - 1;
        let Some(tag) = tokens[original].reading().map(|reading| reading.tag) else {
            continue;
        };
        let is_boundary = |token: usize| {
            token > slash.next
                && (phrase.slashes.iter().any(|s| s.next == token)
                    || phrase.brackets.iter().any(|b| b.start == token))
        };
        let left_out = (slash.next..tokens.len())
            .take_while(|&token| !tokens[token].is_parsed && !is_boundary(token));
        let Some(twin) = left_out.last() else {
            continue;
        };
        let word = &tokens[twin].word;
        let alike = word
            .iter()
            .flat_map(|word| {
                word.terminals
                    .iter()
                    .filter(|v| word.readings[v.reading].tag == tag)
            })
            .next();
        if let Some(reading) = alike.map(|terminal| terminal.reading) {
            tokens[twin].reading = reading;
            tokens[twin].stands_for = Some(tokens[original].stands_for.unwrap_or(original));
            tokens[twin].mark = tokens[original]
                .mark
                .filter(|_| has_marks)
                .map(|_| Mark::Inflects);
        }
    }
}

/// Lets the user's marks overrule ours, and says whether there were any.
fn keep_typed_marks(phrase: &Phrase, tokens: &mut [Token], marking: Marking) -> bool {
    let has = |mark| phrase.tokens.iter().any(|token| token.mark == Some(mark));
    let (has_head, has_inflecting) = (has(Mark::Head), has(Mark::Inflects));
    let is_complete = has_inflecting || has_head && marking == Marking::Complete;
    for (token, typed) in tokens.iter_mut().zip(&phrase.tokens) {
        let overruled = if token.mark == Some(Mark::Head) {
            has_head
        } else {
            is_complete
        };
        if typed.mark.is_some() || overruled {
            token.mark = typed.mark;
        }
    }
    has_head || has_inflecting
}

fn unparsed_note(tokens: &[Token]) -> String {
    let parsed: Vec<_> = tokens
        .iter()
        .filter(|token| token.is_parsed)
        .map(Token::text)
        .collect();
    if parsed.is_empty() {
        "no rule fits".into()
    } else {
        format!("annotated by the fragment: {}", parsed.join(" "))
    }
}

fn guessed_note(phrase: &Phrase, tokens: &[Token]) -> Option<String> {
    let is_guess = |token: &Token| {
        token.is_parsed
            && token
                .reading()
                .is_some_and(|reading| reading.origin == Origin::Guessed)
    };
    let words = tokens
        .iter()
        .zip(&phrase.tokens)
        .filter(|(token, typed)| typed.kind == TokenKind::Word && is_guess(token));
    let guessed: Vec<_> = words.map(|(token, _)| token.text()).collect();
    (!guessed.is_empty()).then(|| format!("guessed: {}", guessed.join(" ")))
}
