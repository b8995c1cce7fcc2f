//! Words in a verb phrase that follow its subject: *sich* and *sein*.

use super::work::Work;
use super::{Inflector, Reason};
use crate::morphology::{Case, Number, Person, Tag};

/// These take a dative although they have no other object: *sich widersprechen*.
const DATIVE_VERBS: [&str; 11] = [
    "ähneln",
    "gefallen",
    "genügen",
    "helfen",
    "misstrauen",
    "nützen",
    "schaden",
    "sein",
    "wehtun",
    "werden",
    "widersprechen",
];
/// And these where a clause is their object: *sich vorstellen, dass*.
const DATIVE_BEFORE_CLAUSE: [&str; 12] = [
    "anmaßen",
    "ausmalen",
    "denken",
    "einbilden",
    "erlauben",
    "merken",
    "sagen",
    "vornehmen",
    "vorstellen",
    "wünschen",
    "zutrauen",
    "überlegen",
];
/// In the accusative these mostly say how long, and are no object: *sich eine Stunde ausruhen*.
const DURATIONS: [&str; 8] = [
    "Abend", "Jahr", "Minute", "Monat", "Nacht", "Stunde", "Tag", "Woche",
];
/// Where a preposition takes either case, these verbs say that nothing moves: *an sich haben*.
const VERBS_OF_PLACE: [&str; 9] = [
    "arbeiten", "behalten", "bergen", "fühlen", "haben", "ruhen", "spüren", "tragen", "zweifeln",
];
/// And these that something does: *hinter sich bringen*.
const VERBS_OF_DIRECTION: [&str; 7] = [
    "bringen", "greifen", "legen", "nehmen", "stellen", "werfen", "ziehen",
];
/// With any other verb, these prepositions mostly take the dative.
const PREPOSITIONS_OF_PLACE: [&str; 5] = ["hinter", "neben", "unter", "vor", "zwischen"];

pub(super) fn follow_subject(
    work: &mut Work,
    person: Person,
    number: Number,
) -> Result<(), Reason> {
    let entry = work.entry;
    // In *seine/ihre Meinung* the alternatives are those of the third person.
    let is_own = |&&at: &&usize| entry.token(at).stands_for.is_none();
    for &word in entry.marked.iter().filter(is_own) {
        let form = match entry.tag(word) {
            Tag::Prf | Tag::Pper => {
                let (case, is_guess) = case(entry, word);
                if is_guess && number == Number::SG && person != Person::THIRD {
                    work.note(format!("guessed: the case of {}", entry.word(word)));
                }
                entry.morphology.reflexive_form(person, number, case)
            }
            Tag::Pposat => {
                let noun = entry.links[word].features;
                entry.morphology.possessive_form(person, number, noun)
            }
            _ => continue,
        };
        work.put(word, form)?;
    }
    if person != Person::THIRD {
        note_unmarked(work);
    }
    Ok(())
}

/// In *versuchen, sich zu beruhigen* the pronoun follows the subject, but after *jdn. bitten* not.
fn note_unmarked(work: &mut Work) {
    let entry = work.entry;
    for at in entry.shown().filter(|at| !entry.marked.contains(at)) {
        let is_his = entry.tag(at) == Tag::Pposat && entry.token(at).lemma() == "sein";
        if is_his || entry.tag(at) == Tag::Prf {
            work.note(format!("{} has no mark and stays", entry.word(at)));
        }
    }
}

/// The case of a reflexive pronoun, and whether it is a guess.
fn case(entry: &Inflector, word: usize) -> (Case, bool) {
    let link = &entry.links[word];
    if matches!(link.features.case, Case::DAT | Case::ACC) {
        return (link.features.case, false);
    }
    let Some(governor) = link.governor else {
        return (Case::ACC, true);
    };
    if matches!(entry.tag(governor), Tag::Appr | Tag::Appo) {
        let next = entry.phrase.tokens().get(word + 1);
        // *vor sich hin*
        let is_aimed = entry.token(governor).lemma() == "vor"
            && next.is_some_and(|next| next.form().starts_with("hin"));
        return if is_aimed {
            (Case::ACC, false)
        } else {
            case_after(entry, governor)
        };
    }
    let is_other_object = |at: usize| at != word && entry.links[at].role == "acc";
    let innermost = entry
        .dependents(governor)
        .find(|&at| at > word && at < governor && entry.tag(at).is_verb());
    let verb = entry.token(innermost.unwrap_or(governor)).lemma();
    let has_clause = entry
        .shown()
        .any(|at| at > governor && entry.tag(at) == Tag::Comma);
    let takes_dative =
        DATIVE_VERBS.contains(&verb) || has_clause && DATIVE_BEFORE_CLAUSE.contains(&verb);
    let is_duration = |at: usize| DURATIONS.contains(&entry.token(at).lemma());
    let mut objects = entry
        .dependents(governor)
        .filter(|&at| is_other_object(at))
        .peekable();
    if !takes_dative && objects.peek().is_some() && objects.all(is_duration) {
        return (Case::ACC, true);
    }
    if link.role == "dat" || takes_dative || entry.dependents(governor).any(is_other_object) {
        (Case::DAT, false)
    } else {
        (Case::ACC, link.role != "acc")
    }
}

fn case_after(entry: &Inflector, preposition: usize) -> (Case, bool) {
    let cases = entry.links[preposition].features.case;
    if !cases.contains(Case::DAT | Case::ACC) {
        let is_accusative = cases.contains(Case::ACC);
        return (if is_accusative { Case::ACC } else { Case::DAT }, false);
    }
    let lemma = |at: usize| entry.token(at).lemma();
    let verb = entry
        .governors(preposition)
        .find(|&at| entry.tag(at).is_verb());
    let verb = verb.map_or("", lemma);
    let is_place = VERBS_OF_PLACE.contains(&verb)
        || PREPOSITIONS_OF_PLACE.contains(&lemma(preposition))
            && !VERBS_OF_DIRECTION.contains(&verb);
    (if is_place { Case::DAT } else { Case::ACC }, true)
}
