//! The cases that a word governs, as learners note them: by one letter, or with no slot before them.

use std::ops::Range;

use super::entry::EntryReader;
use super::notation::Notation;
use super::signs::{HYPHENS, is_space, skip, split_letters, word_goes_on};
use super::token::{Phrase, TokenKind, TypedToken};
use crate::morphology::{Features, Upos, is_capitalised};

/// A longer name is an ordinary noun, unless a plus or a bracket announces it.
const LONGEST_BARE_NAME: usize = 3;

/// `+ A`, `(D)`, `+ (G)`, `Acc.`
struct CaseNote {
    cases: Features,
    /// Bytes of the text: all of it, and the names alone.
    span: Range<usize>,
    names: Range<usize>,
    has_plus: bool,
    in_brackets: bool,
}

impl CaseNote {
    fn at(text: &str, start: usize, notation: &Notation) -> Option<CaseNote> {
        let signs = &text[start..];
        let names = signs.trim_start_matches(|sign| matches!(sign, '(' | '+') || is_space(sign));
        let signs = &signs[..signs.len() - names.len()];
        let (mut cases, mut rest) = case(names, notation)?;
        while let Some((other, after)) = rest.strip_prefix('/').and_then(|n| case(n, notation)) {
            (cases, rest) = (cases | other, after);
        }
        let names = start + signs.len()..text.len() - rest.len();
        for _ in signs.matches('(') {
            rest = rest.trim_start_matches(is_space).strip_prefix(')')?;
        }
        Some(CaseNote {
            cases,
            span: start..text.len() - rest.len(),
            names,
            has_plus: signs.contains('+'),
            in_brackets: signs.contains('('),
        })
    }

    fn name_length(&self, text: &str) -> usize {
        split_letters(&text[self.names.clone()]).0.len()
    }
}

fn case<'a>(text: &'a str, notation: &Notation) -> Option<(Features, &'a str)> {
    let (name, rest) = split_letters(text);
    let case = notation.case_letter(name).or(notation.case_named(name))?;
    (!word_goes_on(rest, &HYPHENS)).then(|| (case, skip(rest, &['.'])))
}

/// Gives each case to its preposition or slot, or makes it a slot of its own.
pub(super) fn read_cases(phrase: &mut Phrase, reader: EntryReader) {
    let is_name = |index: usize| {
        let form = phrase.form(index);
        let name = form.strip_suffix('.').unwrap_or(form);
        name.len() <= LONGEST_BARE_NAME
            && is_capitalised(name)
            && case(name, reader.notation).is_some()
    };
    if memchr::memchr2(b'+', b'(', phrase.text.as_bytes()).is_none()
        && !(1..phrase.tokens.len()).any(is_name)
    {
        return;
    }
    let (text, mut done, mut last_host) = (phrase.text.clone(), 0, None);
    for (start, sign) in text.char_indices() {
        let may_begin = matches!(sign, '+' | '(')
            || sign.is_uppercase() && text[..start].ends_with(char::is_whitespace);
        if may_begin
            && start >= done
            && let Some(note) = CaseNote::at(&text, start, reader.notation)
            && let Some(host) = phrase.token_from(start).checked_sub(1)
            && place(phrase, &note, host, last_host == Some(host), reader)
        {
            (done, last_host) = (note.span.end, Some(host));
        }
    }
    drop_plus_signs(phrase, last_host.is_some(), reader.notation);
}

/// Says whether it is a case at all. A host that `is_served` has had one already.
fn place(
    phrase: &mut Phrase,
    note: &CaseNote,
    host: usize,
    is_served: bool,
    reader: EntryReader,
) -> bool {
    let own = phrase.tokens_in(&note.span);
    let is_own = |token: &TypedToken| token.mark.is_none() && token.span.start >= note.span.start;
    let is_bare = !note.has_plus && !note.in_brackets;
    if !phrase.tokens[own.clone()].iter().all(is_own)
        || phrase.tokens[host].kind != TokenKind::Word
        || is_bare && note.name_length(&phrase.text) > LONGEST_BARE_NAME
        || is_bare && has_other_letters(phrase, reader.notation)
    {
        return false;
    }
    let word = phrase.form(host);
    let stands_for_case = reader.notation.is_slot(word);
    let is_own_slot = stands_for_case && is_case_slot(phrase, host, reader.notation);
    let mut slot = None;
    if !is_served && stands_for_case && !is_own_slot {
        phrase.tokens[host].case = Some(note.cases);
    } else if !is_served && is_governed_by(word, note, reader) {
        // Before its verb, a preposition needs an object to be parsed.
        let next = Some(own.end).filter(|&next| next < phrase.tokens.len());
        if next.is_some_and(|next| reader.cited_verb(phrase.form(next)).is_some()) {
            slot = case_slot(note, reader.notation.case_slots.last());
        }
        phrase.tokens[host].case = Some(note.cases);
    } else if is_served && note.has_plus || is_own_slot || is_object(phrase, note, host, reader) {
        let has_case = |form: &&String| reader.readings(form).iter().any(|own| own.has(note.cases));
        slot = case_slot(note, reader.notation.case_slots.iter().find(has_case));
        if slot.is_none() {
            return false;
        }
        if !is_served && !is_own_slot {
            phrase.tokens[host].case = None;
        }
    } else {
        return false;
    }
    phrase.replace_tokens(own, slot);
    true
}

/// Beside a letter that names no case, *A* is a letter too.
fn has_other_letters(phrase: &Phrase, notation: &Notation) -> bool {
    let mut words = (0..phrase.tokens.len()).map(|at| phrase.form(at));
    words
        .any(|word| word.len() == 1 && is_capitalised(word) && notation.case_letter(word).is_none())
}

fn is_governed_by(word: &str, note: &CaseNote, reader: EntryReader) -> bool {
    reader.readings(word).iter().any(|reading| {
        let tag = reader.tag(reading);
        (tag.is_preposition || tag.upos == Upos::Adp && note.has_plus) && reading.has(note.cases)
    })
}

/// A letter in brackets may be a region, and one after a noun a vitamin or a key.
fn is_object(phrase: &Phrase, note: &CaseNote, host: usize, reader: EntryReader) -> bool {
    let (word, is_letter) = (phrase.form(host), note.name_length(&phrase.text) == 1);
    let is_verb = !is_capitalised(word) && reader.cited_verb(word).is_some();
    if note.has_plus {
        let is_noun = reader.can_be(word, Upos::is_noun);
        let is_governor = reader.can_be(word, |upos| upos.is_verb() || upos == Upos::Adj);
        is_governor || is_noun && (!is_letter || note.in_brackets)
    } else {
        is_verb && !(is_letter && note.in_brackets)
    }
}

fn case_slot(note: &CaseNote, form: Option<&String>) -> Option<TypedToken> {
    let form = form?.clone();
    let mut slot = TypedToken::new(note.names.clone(), TokenKind::Word, Some(form));
    slot.case = Some(note.cases);
    Some(slot)
}

/// Whether the token is a slot that was typed as the name of its case.
fn is_case_slot(phrase: &Phrase, index: usize, notation: &Notation) -> bool {
    case(&phrase.text[phrase.tokens[index].span.clone()], notation).is_some()
}

/// A plus joins the complements of an entry that notes cases, or has a slot after it.
fn drop_plus_signs(phrase: &mut Phrase, has_cases: bool, notation: &Notation) {
    for next in (2..phrase.tokens.len()).rev() {
        if phrase.form(next - 1) == "+" && (has_cases || notation.is_slot(phrase.form(next))) {
            phrase.replace_tokens(next - 1..next, None);
        }
    }
}
