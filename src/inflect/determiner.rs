//! The determiners of a noun phrase, and the declension that they ask for.

use super::agreement::{Group, is_noun};
use super::work::Work;
use super::{Article, Inflector, Reason};
use crate::morphology::{Declension, Features, Number, Position, Reading, Tag, is_all_caps};

/// Determiners that follow an article like adjectives: *die vielen Leute*.
const ADJECTIVAL: [&str; 4] = ["viel", "wenig", "beide", "meist"];
const LONGEST_ACRONYM: usize = 3;

/// Conjuncts share a determiner only where its form fits both: *die Damen und Herren*, but
/// *die Dame und der Herr*.
pub(super) fn share_determiner(
    work: &mut Work,
    group: &Group,
    article: Article,
    [of_head, wanted]: [Features; 2],
) -> Result<Declension, Reason> {
    let entry = work.entry;
    let agrees = of_head.number == wanted.number
        && (wanted.number == Number::PL || of_head.gender == wanted.gender);
    let first = entry.groups[0].determiners[0];
    if agrees || !entry.marked.contains(&first) {
        return Ok(of_head.declension);
    }
    let Reading { lemma, tag, .. } = entry.reading(first);
    match article {
        Article::Own if is_article(entry, first, "ein") => {
            supply_article(work, group, Article::Indefinite, wanted)
        }
        Article::Own => {
            let form = entry.morphology.closed_class_form(lemma, *tag, wanted)?;
            work.draft.prepend(&form.word, group.start, group.noun);
            Ok(of_head.declension)
        }
        article => supply_article(work, group, article, wanted),
    }
}

/// Declines the entry's determiners, and returns the declension that they ask for.
pub(super) fn own_determiners(
    work: &mut Work,
    group: &Group,
    wanted: Features,
) -> Result<Declension, Reason> {
    let (entry, mut declension) = (work.entry, Declension::STRONG);
    for &word in &group.determiners {
        if !entry.marked.contains(&word) {
            declension = preferred(entry.reading(word).features.declension);
        } else if declension != Declension::STRONG && is_adjectival(entry, word) {
            decline_as_adjective(work, word, declension, wanted)?;
        } else if wanted.number == Number::PL && is_article(entry, word, "ein") {
            work.draft.remove_first(word);
        } else {
            work.decline(word, wanted)?;
            declension = imposed(work, word, wanted.number);
        }
    }
    Ok(declension)
}

/// Puts the article in place of the entry's, or before the group.
pub(super) fn supply_article(
    work: &mut Work,
    group: &Group,
    article: Article,
    wanted: Features,
) -> Result<Declension, Reason> {
    let (entry, declension) = (work.entry, article.declension(wanted.number));
    if !is_noun(entry.tag(group.noun)) && entry.tag(group.noun) != Tag::Adja {
        return Err(Reason::NoArticle(entry.word(group.noun)));
    }
    let lemma = match declension {
        Declension::WEAK => Some("der"),
        Declension::MIXED => Some("ein"),
        _ => None,
    };
    let mut new = lemma.map(|lemma| entry.morphology.closed_class_form(lemma, Tag::Art, wanted));
    for &word in &group.determiners {
        if entry.tag(word) == Tag::Art {
            match new.take() {
                Some(form) => work.put(word, form)?,
                None => work.draft.remove_first(word),
            }
        } else if is_adjectival(entry, word) && declension != Declension::MIXED {
            decline_as_adjective(work, word, declension, wanted)?;
        } else {
            return Err(Reason::NoArticle(entry.word(word)));
        }
    }
    if let Some(form) = new {
        let mut word = form?.word;
        if work.spelling(group.noun)?.is_shouted && is_all_capitals(entry, group.noun) {
            word = word.to_uppercase();
        }
        work.draft.prepend(&word, group.start, group.noun);
    }
    Ok(declension)
}

/// A short word in capitals may be an acronym, so others must show that the entry is in capitals.
fn is_all_capitals(entry: &Inflector, noun: usize) -> bool {
    let words: String = entry.shown().map(|at| entry.token(at).form()).collect();
    let is_alone = words == entry.token(noun).form();
    is_all_caps(&words) && !(is_alone && words.chars().count() <= LONGEST_ACRONYM)
}

fn is_article(entry: &Inflector, word: usize, lemma: &str) -> bool {
    entry.tag(word) == Tag::Art && entry.reading(word).lemma == lemma
}

fn is_adjectival(entry: &Inflector, word: usize) -> bool {
    entry.marked.contains(&word) && ADJECTIVAL.contains(&entry.token(word).lemma())
}

fn decline_as_adjective(
    work: &mut Work,
    word: usize,
    declension: Declension,
    wanted: Features,
) -> Result<(), Reason> {
    if wanted.number == Number::SG && work.entry.token(word).lemma() == "beide" {
        return Err(Reason::FixedNumber(work.entry.word(word)));
    }
    let reading = Reading {
        tag: Tag::Adja,
        ..work.entry.reading(word).clone()
    };
    let wanted = Features {
        declension,
        ..wanted
    };
    work.decline_as(word, &reading, wanted)
}

/// The declension after a determiner in its new form, which may depend on the number.
fn imposed(work: &Work, word: usize, number: Number) -> Declension {
    let (cited, new) = (work.entry.reading(word), work.draft.word(word));
    if cited.tag == Tag::Art || number == cited.features.number {
        return preferred(cited.features.declension);
    }
    let readings = work.entry.morphology.lookup(new, Position::First);
    let is_same = |other: &&Reading| {
        (other.tag, &other.lemma) == (cited.tag, &cited.lemma)
            && other.features.number.contains(number)
    };
    preferred(
        readings
            .iter()
            .find(is_same)
            .unwrap_or(cited)
            .features
            .declension,
    )
}

fn preferred(allowed: Declension) -> Declension {
    match allowed {
        Declension::MIXED => allowed,
        _ if allowed.contains(Declension::WEAK) && !allowed.is_all() => Declension::WEAK,
        _ => Declension::STRONG,
    }
}
