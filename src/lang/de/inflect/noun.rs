//! Declines noun phrases.

use super::agreement::{Group, Relation, is_determiner};
use super::cells::{Article, Nominal};
use super::determiner::{own_determiners, share_determiner, supply_article};
use super::phrase::{GermanPhrase, GermanRevision};
use crate::inflect::Reason;
use crate::lang::de::features::{GermanFeatures, case, declension, gender, marker, number};
use crate::lang::de::stts;
use crate::morphology::Features;

pub(super) fn decline(
    revision: &mut GermanRevision,
    cell: Nominal,
    supplies: bool,
) -> Result<(), Reason> {
    let entry = revision.entry;
    let mut of_head = Features::empty();
    for group in &entry.groups {
        check_alternative(entry, group)?;
        note_unknown_attribute(revision, group);
        let is_bare = group.determiners.is_empty();
        let mut wanted = features(revision, group, cell)?;
        wanted |= match (group.relation, cell.article) {
            (Relation::Apposition, Article::Own) => own_determiners(revision, group, wanted)?,
            (Relation::Apposition, _) if is_bare => declension::STRONG,
            // An epithet has the only article of its name: *Karl der Große*.
            (Relation::Apposition, _) => return Err(Reason::NoArticle(entry.word(group.noun))),
            (Relation::Alternative, _) if is_bare => of_head.declension(),
            (Relation::Conjunct, article) if is_bare && entry.has_determiner() => {
                share_determiner(revision, group, article, [of_head, wanted])?
            }
            (_, Article::Own) => own_determiners(revision, group, wanted)?,
            (_, article) if supplies => supply_article(revision, group, article, wanted)?,
            (_, article) => article.declension(wanted.number()),
        };
        if group.relation == Relation::Head {
            of_head = wanted;
        }
        for &word in group.adjectives.iter().chain([&group.noun]) {
            revision.decline(word, wanted)?;
        }
        if is_bare && cell.article == Article::Own && wanted.contains(case::GEN | number::SG) {
            mark_bare_genitive(revision, group);
        }
    }
    Ok(())
}

/// A name that takes no *-s* and has nothing before it shows its genitive by an apostrophe: *Paris’*.
fn mark_bare_genitive(revision: &mut GermanRevision, group: &Group) {
    let (entry, word) = (revision.entry, revision.draft.word(group.noun));
    let is_alone = entry.groups.len() == 1 && group.adjectives.is_empty();
    let has_sibilant = entry.grammar.pack.notation.takes_genitive_apostrophe(word);
    let is_name = entry.tag(group.noun) == stts::NE
        || entry
            .words
            .forms(word)
            .iter()
            .any(|form| form.tag == stts::NE);
    if is_name
        && is_alone
        && has_sibilant
        && group.gender != gender::FEM
        && word == entry.token(group.noun).lemma()
    {
        let marked = format!("{word}’");
        revision.draft.replace(group.noun, marked);
    }
}

/// An unknown word before the noun may be an adjective that was taken for a foreign word.
fn note_unknown_attribute(revision: &mut GermanRevision, group: &Group) {
    let entry = revision.entry;
    for at in entry.dependents(group.noun).filter(|&at| at < group.noun) {
        let is_lower_case = entry.token(at).form().starts_with(char::is_lowercase);
        if entry.tag(at) == stts::FM && is_lower_case && !entry.marked.contains(&at) {
            revision.note(format!("{} has no mark and stays", entry.word(at)));
        }
    }
}

/// In *alter Hut / kalter Kaffee* only the last word of the alternative gets a mark.
fn check_alternative(entry: &GermanPhrase, group: &Group) -> Result<(), Reason> {
    let Some(before) = group.noun.checked_sub(1) else {
        return Ok(());
    };
    let (token, tag) = (entry.token(before), entry.tag(before));
    let is_left_out = group.relation == Relation::Alternative
        && !entry.cited.follows_slash(group.noun)
        && !token.inflects()
        && (tag == stts::ADJA || is_determiner(tag));
    if is_left_out {
        return Err(Reason::UnmarkedAlternative(entry.word(before)));
    }
    Ok(())
}

/// The case, number and gender that a group takes.
fn features(
    revision: &mut GermanRevision,
    group: &Group,
    cell: Nominal,
) -> Result<Features, Reason> {
    let entry = revision.entry;
    // *Land und Leute* keeps its mixed numbers.
    let number = if cell.number == entry.groups[0].number {
        group.number
    } else {
        cell.number
    };
    if let Some(word) = group.counted_by.filter(|_| number != group.number) {
        return Err(Reason::FixedNumber(entry.word(word)));
    }
    let wanted = cell.case | number | group.gender;
    if group.relation == Relation::Head && !cell.gender.is_empty() {
        let is_adjectival = entry.reading(group.noun).has(marker::FROM_ADJECTIVE);
        if !group.genders.contains(cell.gender) && !is_adjectival {
            return Err(Reason::OtherGender(entry.word(group.noun)));
        }
        return Ok(wanted.replacing(gender::ALL, cell.gender));
    }
    if gender_matters(entry, group, cell.article, wanted) {
        let name = match group.gender {
            gender::FEM => "feminine",
            gender::NEUT => "neuter",
            _ => "masculine",
        };
        revision.note(format!("{} is taken as {name}", entry.word(group.noun)));
    }
    Ok(wanted)
}

/// Whether another gender is possible and would give another form.
fn gender_matters(entry: &GermanPhrase, group: &Group, article: Article, wanted: Features) -> bool {
    let is_alone = group.determiners.is_empty() && group.adjectives.is_empty();
    let others_agree = wanted.number() == number::SG && !(is_alone && article == Article::Own);
    let noun = |gender| {
        let (word, reading) = (entry.token(group.noun).form(), entry.reading(group.noun));
        let form = entry
            .words
            .decline(word, reading, wanted.replacing(gender::ALL, gender));
        form.ok().map(|form| form.word)
    };
    let differs = |other| noun(other).is_some_and(|form| Some(form) != noun(group.gender));
    let mut others = group.genders.difference(group.gender).values();
    others.any(|other| others_agree || differs(other))
}
