//! Declines noun phrases.

use super::agreement::{Group, Relation, is_determiner};
use super::determiner::{own_determiners, share_determiner, supply_article};
use super::work::Work;
use super::{Article, Inflector, Nominal, Reason};
use crate::morphology::{Declension, Features, Gender, Number, Tag};

pub(super) fn decline(work: &mut Work, cell: Nominal, supplies: bool) -> Result<(), Reason> {
    let entry = work.entry;
    let mut of_head = Features::default();
    for group in &entry.groups {
        check_alternative(entry, group)?;
        note_unknown_attribute(work, group);
        let is_bare = group.determiners.is_empty();
        let mut wanted = features(work, group, cell)?;
        wanted.declension = match (group.relation, cell.article) {
            (Relation::Apposition, Article::Own) => own_determiners(work, group, wanted)?,
            (Relation::Apposition, _) if is_bare => Declension::STRONG,
            // An epithet has the only article of its name: *Karl der Große*.
            (Relation::Apposition, _) => return Err(Reason::NoArticle(entry.word(group.noun))),
            (Relation::Alternative, _) if is_bare => of_head.declension,
            (Relation::Conjunct, article) if is_bare && entry.has_determiner() => {
                share_determiner(work, group, article, [of_head, wanted])?
            }
            (_, Article::Own) => own_determiners(work, group, wanted)?,
            (_, article) if supplies => supply_article(work, group, article, wanted)?,
            (_, article) => article.declension(wanted.number),
        };
        if group.relation == Relation::Head {
            of_head = wanted;
        }
        for &word in group.adjectives.iter().chain([&group.noun]) {
            work.decline(word, wanted)?;
        }
    }
    Ok(())
}

/// An unknown word before the noun may be an adjective that was taken for a foreign word.
fn note_unknown_attribute(work: &mut Work, group: &Group) {
    let entry = work.entry;
    for at in entry.dependents(group.noun).filter(|&at| at < group.noun) {
        let is_lower_case = entry.token(at).form().starts_with(char::is_lowercase);
        if entry.tag(at) == Tag::Fm && is_lower_case && !entry.marked.contains(&at) {
            work.note(format!("{} has no mark and stays", entry.word(at)));
        }
    }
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
    // *Land und Leute* keeps its mixed numbers.
    let number = if cell.number == entry.groups[0].number {
        group.number
    } else {
        cell.number
    };
    if let Some(word) = group.counted_by.filter(|_| number != group.number) {
        return Err(Reason::FixedNumber(entry.word(word)));
    }
    let wanted = Features {
        case: cell.case,
        number,
        gender: group.gender,
        ..Features::default()
    };
    if group.relation == Relation::Head && !cell.gender.is_empty() {
        let attributes = &entry.reading(group.noun).attributes;
        if !group.genders.contains(cell.gender) && !attributes.contains(&("Derived", "adjective")) {
            return Err(Reason::OtherGender(entry.word(group.noun)));
        }
        return Ok(Features {
            gender: cell.gender,
            ..wanted
        });
    }
    if gender_matters(entry, group, cell.article, wanted) {
        let name = match group.gender {
            Gender::FEM => "feminine",
            Gender::NEUT => "neuter",
            _ => "masculine",
        };
        work.note(format!("{} is taken as {name}", entry.word(group.noun)));
    }
    Ok(wanted)
}

/// Whether another gender is possible and would give another form.
fn gender_matters(entry: &Inflector, group: &Group, article: Article, wanted: Features) -> bool {
    let is_alone = group.determiners.is_empty() && group.adjectives.is_empty();
    let others_agree = wanted.number == Number::SG && !(is_alone && article == Article::Own);
    let noun = |gender| {
        let (word, reading) = (entry.token(group.noun).form(), entry.reading(group.noun));
        let form = entry
            .morphology
            .decline(word, reading, Features { gender, ..wanted });
        form.ok().map(|form| form.word)
    };
    let differs = |other| noun(other).is_some_and(|form| Some(form) != noun(group.gender));
    let mut others = group.genders.difference(group.gender).iter();
    others.any(|other| others_agree || differs(other))
}
