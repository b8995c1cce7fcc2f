//! Sorts the words of a noun phrase into groups that agree with one noun each.

use crate::inflect::Citation;
use crate::lang::de::features::{GermanFeatures, case, number};
use crate::lang::de::morphology::GermanWords;
use crate::lang::de::stts;
use crate::morphology::{Features, Position, Reading, Tag};

/// How a group's noun stands to the head.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Relation {
    Head,
    Conjunct,
    Apposition,
    /// It follows a slash.
    Alternative,
}

pub(super) struct Group {
    pub noun: usize,
    pub relation: Relation,
    /// Also those that never change, and a genitive in their place: *Evas Apfel*.
    pub determiners: Vec<usize>,
    /// The marked ones.
    pub adjectives: Vec<usize>,
    /// The first word of the noun's own phrase.
    pub start: usize,
    /// The genders that the entry leaves possible, and the one that is taken.
    pub genders: Features,
    pub gender: Features,
    /// The number that it was entered in.
    pub number: Features,
    /// A word that would be wrong in the other number: a numeral or a relative pronoun.
    pub counted_by: Option<usize>,
}

pub(super) fn is_determiner(tag: Tag) -> bool {
    matches!(
        tag,
        stts::ART | stts::PDAT | stts::PIAT | stts::PPOSAT | stts::PWAT
    )
}

pub(super) fn is_noun(tag: Tag) -> bool {
    matches!(tag, stts::NN | stts::NE)
}

/// The head's group comes first.
pub(super) fn groups(entry: &Citation) -> Vec<Group> {
    let Some(head) = entry.head() else {
        return Vec::new();
    };
    let leads = |&at: &usize| is_noun(entry.tag(at)) || entry.links[at].category == "NP";
    let others = entry.marked.iter().copied().filter(|&at| at != head);
    let (mut nouns, agreeing): (Vec<_>, Vec<_>) = others.partition(leads);
    nouns.insert(0, head);
    let mut groups: Vec<_> = nouns.iter().map(|&noun| group(entry, noun)).collect();
    for word in agreeing {
        let group = &mut groups[owner(entry, &nouns, word)];
        if !is_determiner(entry.tag(word)) {
            group.adjectives.push(word);
        } else if let Err(place) = group.determiners.binary_search(&word) {
            group.determiners.insert(place, word);
        }
    }
    groups
}

/// Which of the nouns a word agrees with: the one above it, or else the next.
fn owner(entry: &Citation, nouns: &[usize], word: usize) -> usize {
    let in_tree = entry.token(word).stands_for.unwrap_or(word);
    let mut above = std::iter::once(in_tree).chain(entry.governors(in_tree));
    above
        .find_map(|at| nouns.iter().position(|&noun| noun == at))
        .or_else(|| nouns.iter().position(|&noun| noun > word))
        .unwrap_or(0)
}

fn group(entry: &Citation, noun: usize) -> Group {
    let (token, link) = (entry.token(noun), &entry.links[noun]);
    let relation = match link.role {
        _ if token.is_head() => Relation::Head,
        _ if token.stands_for.is_some() || !token.is_parsed => Relation::Alternative,
        "app" | "epithet" => Relation::Apposition,
        _ => Relation::Conjunct,
    };
    let before = || entry.dependents(noun).filter(|&at| at < noun);
    let determines = |&at: &usize| {
        is_determiner(entry.tag(at))
            || matches!(entry.links[at].role, "det" | "gen")
            || is_owner(entry, at)
    };
    let is_below = |&at: &usize| entry.governors(at).any(|above| above == noun);
    let start = match relation {
        Relation::Head => entry.shown().find(|&at| entry.tag(at) != stts::KON),
        _ => (0..noun).find(is_below),
    };
    let genders = link.features.gender();
    Group {
        noun,
        relation,
        determiners: before().filter(determines).collect(),
        adjectives: Vec::new(),
        start: start.unwrap_or(noun).min(noun),
        genders,
        gender: GermanWords(&entry.grammar.morphology.words).usual_gender(
            token.form(),
            entry.reading(noun),
            genders,
        ),
        number: match link.features.number() {
            number::PL => number::PL,
            _ => number::SG,
        },
        counted_by: before()
            .find(|&at| is_quantity(entry, at))
            .or_else(|| relative_pronoun(entry, noun)),
    }
}

/// A name that can be a genitive, whatever role the parse gave it: *Goethes Werke*.
fn is_owner(entry: &Citation, at: usize) -> bool {
    let word = entry.token(at).form();
    let is_genitive = |reading: &Reading| {
        reading.tag == stts::NE && reading.features.case() == case::GEN && reading.word != word
    };
    entry.tag(at) == stts::NE
        && entry
            .grammar
            .morphology
            .look_up(word, Position::Inner)
            .iter()
            .any(is_genitive)
}

fn is_quantity(entry: &Citation, at: usize) -> bool {
    match entry.tag(at) {
        stts::CARD => true,
        stts::PIAT => !entry.marked.contains(&at),
        _ => false,
    }
}

fn relative_pronoun(entry: &Citation, noun: usize) -> Option<usize> {
    let is_relative = |&at: &usize| matches!(entry.tag(at), stts::PRELS | stts::PRELAT);
    (noun..entry.links.len()).filter(is_relative).find(|&at| {
        let mut above_clause = entry
            .governors(at)
            .skip_while(|&up| is_in_clause(entry, up));
        above_clause.next() == Some(noun)
    })
}

/// Whether the word is a clause's verb or below one.
fn is_in_clause(entry: &Citation, word: usize) -> bool {
    let mut path = std::iter::once(word).chain(entry.governors(word));
    path.any(|at| entry.links[at].category == "S")
}
