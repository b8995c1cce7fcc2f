//! Declines noun phrases.

use super::agreement::{Group, Relation, is_determiner, is_noun};
use super::work::Work;
use super::{Article, Inflector, Nominal, Reason};
use crate::morphology::{Declension, Features, Gender, Number, Position, Reading, Tag};

/// Determiners that follow an article like adjectives: *die vielen Leute*.
const ADJECTIVAL: [&str; 4] = ["viel", "wenig", "beide", "meist"];

pub(super) fn decline(work: &mut Work, cell: Nominal, supplies: bool) -> Result<(), Reason> {
    let entry = work.entry;
    let head = &entry.groups[0];
    let mut shared = Declension::STRONG;
    for group in &entry.groups {
        check_alternative(entry, group)?;
        let is_bare = group.determiners.is_empty();
        let follows_head = match group.relation {
            Relation::Head => false,
            Relation::Alternative => is_bare,
            Relation::Conjunct => is_bare && !head.determiners.is_empty(),
            // What is measured or named stays as it is: *zwei Glas Wein*, *der Stadt Bonn*.
            Relation::Apposition if is_bare && group.adjectives.is_empty() => continue,
            Relation::Apposition => false,
        };
        let mut wanted = features(work, group, cell)?;
        wanted.declension = match cell.article {
            _ if follows_head => shared,
            _ if group.relation == Relation::Apposition => own_determiners(work, group, wanted)?,
            Article::Own => own_determiners(work, group, wanted)?,
            article if supplies => supply_article(work, group, article, wanted)?,
            article => article.declension(wanted.number),
        };
        if group.relation == Relation::Head {
            shared = wanted.declension;
        }
        for &word in group.adjectives.iter().chain([&group.noun]) {
            work.decline(word, wanted)?;
        }
    }
    Ok(())
}

/// In *alter Hut / kalter Kaffee* only the last word of the alternative gets a mark.
fn check_alternative(entry: &Inflector, group: &Group) -> Result<(), Reason> {
    let Some(before) = group.noun.checked_sub(1) else {
        return Ok(());
    };
    let (token, tag) = (entry.token(before), entry.tag(before));
    let is_left_out = group.relation == Relation::Alternative
        && !entry.cited.follows_slash(group.noun)
        && !token.inflects()
        && (tag == Tag::Adja || is_determiner(tag));
    if is_left_out {
        return Err(Reason::UnmarkedAlternative(entry.word(before)));
    }
    Ok(())
}

/// The case, number and gender that a group takes.
fn features(work: &mut Work, group: &Group, cell: Nominal) -> Result<Features, Reason> {
    let entry = work.entry;
    // *Land und Leute* keeps its mixed numbers, and *Tassen heißer Tee* its singular.
    let is_measured = group.relation == Relation::Apposition && group.determiners.is_empty();
    let keeps_number = is_measured || cell.number == entry.groups[0].number;
    let number = if keeps_number {
        group.number
    } else {
        cell.number
    };
    if let Some(word) = group.counted_by.filter(|_| number != group.number) {
        return Err(Reason::FixedNumber(entry.word(word)));
    }
    let mut genders = group.gender;
    if group.relation == Relation::Head && !cell.gender.is_empty() {
        let attributes = &entry.reading(group.noun).attributes;
        if !genders.contains(cell.gender) && !attributes.contains(&("Derived", "adjective")) {
            return Err(Reason::OtherGender(entry.word(group.noun)));
        }
        genders = cell.gender;
    }
    let gender = genders.iter().next().unwrap_or(Gender::MASC);
    let is_alone = group.determiners.is_empty() && group.adjectives.is_empty();
    let shows_gender = number == Number::SG && !(is_alone && cell.article == Article::Own);
    if gender != genders && shows_gender {
        let name = match gender {
            Gender::FEM => "feminine",
            _ => "masculine",
        };
        work.note(format!("{} is taken as {name}", entry.word(group.noun)));
    }
    Ok(Features {
        case: cell.case,
        number,
        gender,
        ..Features::default()
    })
}

/// Declines the entry's determiners, and returns the declension that they ask for.
fn own_determiners(work: &mut Work, group: &Group, wanted: Features) -> Result<Declension, Reason> {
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
fn supply_article(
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
        work.draft.prepend(&form?.word, group.start, group.noun);
    }
    Ok(declension)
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
