//! Noun phrases in two genders at once: *jede\*r Nutzer\*in*, *der/die Vorsitzende*.
//!
//! The phrase is declined once in each gender, and the two forms are joined word by word.

use super::agreement::is_determiner;
use super::cells::Nominal;
use super::noun;
use super::phrase::{GermanPhrase, GermanRevision};
use crate::annotate::Class;
use crate::inflect::{Citation, Inflected, Inflection, Inherent, Reason, Request};
use crate::lang::de::features::{GermanFeatures, gender, marker, number};
use crate::morphology::{Features, Origin};
use crate::phrase::TwoGenders;

/// Joins what the entry's own sign cannot.
const SLASH: &str = "/";

pub(super) struct InclusivePhrase<'a> {
    typed: Citation<'a>,
    masculine: GermanPhrase<'a>,
    feminine: GermanPhrase<'a>,
}

fn two_genders<'a>(entry: &'a Citation, at: usize) -> Option<TwoGenders<'a>> {
    entry
        .grammar
        .pack
        .notation
        .two_genders(entry.cited.word(at))
}

/// The *die* of *der/die*
fn is_second_determiner(entry: &Citation, at: usize) -> bool {
    let notation = &entry.grammar.pack.notation;
    entry.token(at).stands_for.is_some_and(|first| {
        is_determiner(entry.tag(first))
            && notation.is_pair(entry.token(first).form(), entry.token(at).form())
    })
}

impl<'a> InclusivePhrase<'a> {
    /// There is none unless a noun of the phrase can be of both genders, and is written so.
    pub(super) fn of(typed: &Citation<'a>) -> Option<Self> {
        let is_inclusive =
            |&at: &usize| two_genders(typed, at).is_some() || is_second_determiner(typed, at);
        if typed.phrase.class() != Some(Class::Np) || !typed.marked.iter().any(is_inclusive) {
            return None;
        }
        Some(InclusivePhrase {
            masculine: in_one_gender(typed, gender::MASC)?,
            feminine: in_one_gender(typed, gender::FEM)?,
            typed: typed.clone(),
        })
    }

    /// The sign of a word, or else the first that the entry has.
    fn sign(&self, at: Option<usize>) -> &str {
        let mut words = at.iter().chain(&self.typed.marked);
        let word = words.find_map(|&at| two_genders(&self.typed, at));
        word.map(|word| word.sign)
            .filter(|sign| !sign.is_empty())
            .unwrap_or(SLASH)
    }

    fn word(&self, at: usize, [masculine, feminine]: [&str; 2], number: Features) -> String {
        let is_pair =
            self.typed.marked.contains(&(at + 1)) && is_second_determiner(&self.typed, at + 1);
        match two_genders(&self.typed, at) {
            Some(noun) if noun.names_a_person && self.typed.marked.contains(&at) => {
                let is_guess = self.typed.reading(at).origin == Origin::Guessed;
                person(noun, Some(masculine).filter(|_| !is_guess), number)
            }
            _ => joined(
                masculine,
                feminine,
                if is_pair { SLASH } else { self.sign(Some(at)) },
            ),
        }
    }
}

fn in_one_gender<'a>(typed: &Citation<'a>, gender: Features) -> Option<GermanPhrase<'a>> {
    let mut plain = typed.clone();
    for &at in &typed.marked {
        if is_second_determiner(typed, at) {
            plain.cited.remove_first(at);
            plain.marked.retain(|&word| word != at);
        } else if two_genders(typed, at).is_some() {
            plain.cited.replace(at, typed.token(at).form().to_owned());
        }
    }
    let (mut phrase, mut has_person) = (GermanPhrase::new(plain), false);
    for group in &mut phrase.groups {
        if two_genders(typed, group.noun).is_some_and(|noun| noun.names_a_person)
            || typed.reading(group.noun).has(marker::FROM_ADJECTIVE)
        {
            (group.gender, group.genders, has_person) = (gender, gender, true);
        }
    }
    has_person.then_some(phrase)
}

impl Inflection for InclusivePhrase<'_> {
    fn citation(&self) -> &Citation<'_> {
        &self.typed
    }

    fn inherent(&self) -> Inherent {
        self.feminine.inherent()
    }

    fn form(&self, request: Request) -> Result<Inflected, Reason> {
        let cell = Nominal::of(request.features);
        if !request.features.gender().is_empty() {
            return Err(Reason::SeveralWords(self.typed.phrase.text().into()));
        }
        let mut masculine = GermanRevision::new(&self.masculine);
        let mut feminine = GermanRevision::new(&self.feminine);
        noun::decline(&mut masculine, cell, request.supplies_article)?;
        noun::decline(&mut feminine, cell, request.supplies_article)?;
        for &at in &self.masculine.marked {
            let forms = [masculine.draft.word(at), feminine.draft.word(at)];
            let word = self.word(at, forms, cell.number);
            masculine.draft.replace(at, word);
        }
        let join_articles = |one: &str, other: &str| joined(one, other, self.sign(None));
        masculine.draft.merge_gaps(&feminine.draft, join_articles);
        Ok(masculine.finish())
    }
}

/// A slash or a bracket abbreviates two whole words, so it needs a masculine without an ending.
fn person(noun: TwoGenders, masculine: Option<&str>, number: Features) -> String {
    let ending = if number == number::PL { "innen" } else { "in" };
    let TwoGenders { first, sign, .. } = noun;
    match masculine.filter(|form| noun.abbreviates_two_words() && *form != first) {
        Some(masculine) => format!("{masculine}{SLASH}{first}{ending}"),
        None if sign.is_empty() => format!("{first}I{}", &ending[1..]),
        None => with_ending(first, sign, ending),
    }
}

fn joined(masculine: &str, feminine: &str, sign: &str) -> String {
    match (
        feminine.strip_prefix(masculine),
        masculine.strip_prefix(feminine),
    ) {
        (Some(""), _) => masculine.to_owned(),
        (Some(ending), _) => with_ending(masculine, sign, ending),
        (_, Some(ending)) => with_ending(feminine, sign, ending),
        _ if sign.starts_with(['/', '(']) => [masculine, SLASH, feminine].concat(),
        _ => [masculine, sign, feminine].concat(),
    }
}

fn with_ending(word: &str, sign: &str, ending: &str) -> String {
    let closing = if sign.starts_with('(') { ")" } else { "" };
    [word, sign, ending, closing].concat()
}
