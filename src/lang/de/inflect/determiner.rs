//! The determiners of a noun phrase, and the declension that they ask for.

use super::agreement::{Group, is_noun};
use super::cells::Article;
use super::phrase::{GermanPhrase, GermanRevision};
use crate::inflect::Reason;
use crate::lang::de::features::{GermanFeatures, declension, number};
use crate::lang::de::stts;
use crate::morphology::{Features, Position, Reading, is_all_caps};

const LONGEST_ACRONYM: usize = 3;

/// Conjuncts share a determiner only where its form fits both: *die Damen und Herren*, but
/// *die Dame und der Herr*.
pub(super) fn share_determiner(
    revision: &mut GermanRevision,
    group: &Group,
    article: Article,
    [of_head, wanted]: [Features; 2],
) -> Result<Features, Reason> {
    let entry = revision.entry;
    let agrees = of_head.number() == wanted.number()
        && (wanted.number() == number::PL || of_head.gender() == wanted.gender());
    let first = entry.groups[0].determiners[0];
    if agrees || !entry.marked.contains(&first) {
        return Ok(of_head.declension());
    }
    let Reading {
        word: lemma, tag, ..
    } = entry.reading(first);
    match article {
        Article::Own if is_article(entry, first, "ein") => {
            supply_article(revision, group, Article::Indefinite, wanted)
        }
        Article::Own => {
            let form = entry.words.closed_class_form(lemma, *tag, wanted)?;
            revision.draft.prepend(&form.word, group.start, group.noun);
            Ok(of_head.declension())
        }
        article => supply_article(revision, group, article, wanted),
    }
}

/// Declines the entry's determiners, and returns the declension that they ask for.
pub(super) fn own_determiners(
    revision: &mut GermanRevision,
    group: &Group,
    wanted: Features,
) -> Result<Features, Reason> {
    let (entry, mut declension) = (revision.entry, declension::STRONG);
    for &word in &group.determiners {
        if !entry.marked.contains(&word) {
            declension = preferred(entry.reading(word).features.declension());
        } else if declension != declension::STRONG && is_adjectival(entry, word) {
            decline_as_adjective(revision, word, declension, wanted)?;
        } else if wanted.number() == number::PL && is_article(entry, word, "ein") {
            revision.draft.remove_first(word);
        } else {
            revision.decline(word, wanted)?;
            declension = imposed(revision, word, wanted.number());
        }
    }
    Ok(declension)
}

/// Puts the article in place of the entry's, or before the group.
pub(super) fn supply_article(
    revision: &mut GermanRevision,
    group: &Group,
    article: Article,
    wanted: Features,
) -> Result<Features, Reason> {
    let (entry, declension) = (revision.entry, article.declension(wanted.number()));
    if !is_noun(entry.tag(group.noun)) && entry.tag(group.noun) != stts::ADJA {
        return Err(Reason::NoArticle(entry.word(group.noun)));
    }
    let lemma = match declension {
        declension::WEAK => Some("der"),
        declension::MIXED => Some("ein"),
        _ => None,
    };
    let mut new = lemma.map(|lemma| entry.words.closed_class_form(lemma, stts::ART, wanted));
    for &word in &group.determiners {
        if entry.tag(word) == stts::ART {
            match new.take() {
                Some(form) => revision.put(word, form)?,
                None => revision.draft.remove_first(word),
            }
        } else if is_adjectival(entry, word) && declension != declension::MIXED {
            decline_as_adjective(revision, word, declension, wanted)?;
        } else {
            return Err(Reason::NoArticle(entry.word(word)));
        }
    }
    if let Some(form) = new {
        let mut word = form?.word;
        if revision.spelling(group.noun)?.is_shouted && is_all_capitals(entry, group.noun) {
            word = word.to_uppercase();
        }
        revision.draft.prepend(&word, group.start, group.noun);
    }
    Ok(declension)
}

/// A short word in capitals may be an acronym, so others must show that the entry is in capitals.
fn is_all_capitals(entry: &GermanPhrase, noun: usize) -> bool {
    let words: String = entry.shown().map(|at| entry.token(at).form()).collect();
    let is_alone = words == entry.token(noun).form();
    is_all_caps(&words) && !(is_alone && words.chars().count() <= LONGEST_ACRONYM)
}

fn is_article(entry: &GermanPhrase, word: usize, lemma: &str) -> bool {
    entry.tag(word) == stts::ART && entry.reading(word).word == lemma
}

fn is_adjectival(entry: &GermanPhrase, word: usize) -> bool {
    entry.marked.contains(&word)
        && entry
            .words
            .is_among("adjectival_determiners", entry.token(word).lemma())
}

fn decline_as_adjective(
    revision: &mut GermanRevision,
    word: usize,
    declension: Features,
    wanted: Features,
) -> Result<(), Reason> {
    if wanted.number() == number::SG && revision.entry.token(word).lemma() == "beide" {
        return Err(Reason::FixedNumber(revision.entry.word(word)));
    }
    let reading = Reading {
        tag: stts::ADJA,
        ..revision.entry.reading(word).clone()
    };
    let wanted = wanted.replacing(declension::ALL, declension);
    revision.decline_as(word, &reading, wanted)
}

/// The declension after a determiner in its new form, which may depend on the number.
fn imposed(revision: &GermanRevision, word: usize, number: Features) -> Features {
    let (cited, new) = (revision.entry.reading(word), revision.draft.word(word));
    if cited.tag == stts::ART || number == cited.features.number() {
        return preferred(cited.features.declension());
    }
    let readings = revision
        .entry
        .grammar
        .morphology
        .look_up(new, Position::First);
    let is_same = |other: &&Reading| {
        (other.tag, &other.word) == (cited.tag, &cited.word)
            && other.features.number().contains(number)
    };
    preferred(
        readings
            .iter()
            .find(is_same)
            .unwrap_or(cited)
            .features
            .declension(),
    )
}

fn preferred(allowed: Features) -> Features {
    match allowed {
        declension::MIXED => allowed,
        _ if allowed.contains(declension::WEAK) && allowed != declension::ALL => declension::WEAK,
        _ => declension::STRONG,
    }
}
