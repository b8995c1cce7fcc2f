//! Words in a verb phrase that follow its subject: *sich* and *sein*.

use super::phrase::{GermanPhrase, GermanRevision};
use crate::inflect::Reason;
use crate::lang::de::features::{GermanFeatures, case, number, person};
use crate::lang::de::stts;
use crate::morphology::Features;

pub(super) fn follow_subject(
    revision: &mut GermanRevision,
    person: Features,
    number: Features,
) -> Result<(), Reason> {
    let entry = revision.entry;
    // In *seine/ihre Meinung* the alternatives are those of the third person.
    let is_own = |&&at: &&usize| entry.token(at).stands_for.is_none();
    for &word in entry.marked.iter().filter(is_own) {
        let form = match entry.tag(word) {
            stts::PRF | stts::PPER => {
                let (case, is_guess) = case(entry, word);
                if is_guess && number == number::SG && person != person::THIRD {
                    revision.note(format!("guessed: the case of {}", entry.word(word)));
                }
                entry.words.reflexive_form(person, number, case)
            }
            stts::PPOSAT => {
                let noun = entry.links[word].features;
                entry.words.possessive_form(person, number, noun)
            }
            _ => continue,
        };
        revision.put(word, form)?;
    }
    if person != person::THIRD {
        note_unmarked(revision);
    }
    Ok(())
}

/// In *versuchen, sich zu beruhigen* the pronoun follows the subject, but after *jdn. bitten* not.
fn note_unmarked(revision: &mut GermanRevision) {
    let entry = revision.entry;
    for at in entry.shown().filter(|at| !entry.marked.contains(at)) {
        let is_his = entry.tag(at) == stts::PPOSAT && entry.token(at).lemma() == "sein";
        if is_his || entry.tag(at) == stts::PRF {
            revision.note(format!("{} has no mark and stays", entry.word(at)));
        }
    }
}

/// The case that the parse gives a reflexive pronoun, or else the likelier one as a guess.
fn case(entry: &GermanPhrase, word: usize) -> (Features, bool) {
    let link = &entry.links[word];
    let preposition = link
        .governor
        .filter(|&above| matches!(entry.tag(above), stts::APPR | stts::APPO));
    let governed = match (preposition, link.role) {
        (Some(preposition), _) => entry.links[preposition].features.case(),
        (None, "dat") => case::DAT,
        (None, "acc") => case::ACC,
        (None, _) => case::ALL,
    };
    let own = link.features.case();
    if let Some(settled) = [own, governed & (case::DAT | case::ACC)]
        .into_iter()
        .find(|&case| matches!(case, case::DAT | case::ACC))
    {
        return (settled, false);
    }
    let is_place = preposition.is_some_and(|at| {
        entry
            .words
            .is_among("prepositions_of_place", entry.token(at).lemma())
    });
    (
        if is_place || !governed.contains(case::ACC) {
            case::DAT
        } else {
            case::ACC
        },
        true,
    )
}
