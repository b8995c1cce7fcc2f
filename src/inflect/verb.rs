//! Conjugates verb phrases.
//!
//! A finite verb goes to the front of its clause and leaves its particle where the infinitive
//! stood, so whatever followed the infinitive still follows.

use super::reflexive::follow_subject;
use super::work::Work;
use super::{Inflector, Reason};
use crate::morphology::{NoForm, Tag, VerbCell, capitalise, decapitalise, is_capitalised};

/// After these, *lassen* means to leave or let go, and has a participle: *stehen gelassen*.
const LEFT_AS_IT_IS: [&str; 10] = [
    "bleiben", "fahren", "fallen", "gehen", "hängen", "laufen", "liegen", "sitzen", "stecken",
    "stehen",
];

/// Before *werden* these are adjectives and no passive: *bekannt geworden*.
const STATES: [&str; 8] = [
    "bekannt",
    "beliebt",
    "berühmt",
    "betrunken",
    "erwachsen",
    "gewohnt",
    "verrückt",
    "vertraut",
];

/// A marked verb in its new form.
struct Verb {
    at: usize,
    word: String,
    particle: Option<String>,
}

/// Verbs that share the words from `start` to the first of them: *etw. hegen und pflegen*.
struct Clause {
    start: usize,
    verbs: Vec<Verb>,
}

pub(super) fn conjugate(work: &mut Work, cell: VerbCell) -> Result<(), Reason> {
    let entry = work.entry;
    let is_verb = |&&at: &&usize| entry.token(at).is_head() || entry.tag(at).is_verb();
    let marked = entry.marked.iter().filter(is_verb);
    let verbs = marked.map(|&at| verb(work, at, cell));
    let verbs = verbs.collect::<Result<Vec<_>, _>>()?;
    let VerbCell::Finite(person, number, _) = cell else {
        for verb in verbs {
            work.draft.replace(verb.at, verb.word);
        }
        return Ok(());
    };
    follow_subject(work, person, number)?;
    for clause in clauses(entry, verbs)? {
        front(work, clause);
    }
    Ok(())
}

fn verb(work: &mut Work, at: usize, cell: VerbCell) -> Result<Verb, Reason> {
    let (entry, spelling) = (work.entry, work.spelling(at)?);
    if !entry.tag(at).is_verb() {
        return Err(NoForm::Unknown(entry.word(at)).into());
    }
    if cell == VerbCell::PastParticiple && keeps_infinitive(entry, at) {
        return Ok(Verb {
            at,
            word: work.draft.word(at).into(),
            particle: None,
        });
    }
    if cell == VerbCell::PastParticiple && is_passive(entry, at) {
        work.note("taken as a passive".into());
        return Ok(Verb {
            at,
            word: spelling.apply("worden"),
            particle: None,
        });
    }
    let lemma = entry.token(at).lemma();
    let has_object = entry
        .dependents(at)
        .any(|word| entry.links[word].role == "acc");
    let form_of = |lemma: &str| entry.morphology.verb_form(lemma, cell, has_object);
    let form = work.accept(at, form_of(lemma))?;
    let mut verb = Verb {
        at,
        word: spelling.apply(&form.word),
        particle: form.particle.clone(),
    };
    if !spelling.optional.is_empty() {
        // The brackets can stay where the longer verb differs from this one by its prefix alone.
        let prefix = spelling.optional.trim_matches(['(', ')', '-']);
        let long = form_of(&[prefix, lemma].concat())?;
        let place = long.word.rfind(' ').map_or(0, |space| space + 1);
        match long.particle.as_deref().map(|p| p.strip_prefix(prefix)) {
            Some(Some(rest)) => verb.particle = Some([spelling.optional, rest].concat()),
            None if long.word.replacen(prefix, "", 1) == form.word => {
                verb.word.insert_str(place, spelling.optional);
            }
            _ => return Err(Reason::SeveralWords(entry.word(at))),
        }
    }
    Ok(verb)
}

fn is_passive(entry: &Inflector, at: usize) -> bool {
    let is_participle = |before: usize| {
        entry.tag(before) == Tag::Vvpp
            && !STATES.contains(&entry.token(before).form().to_lowercase().as_str())
    };
    entry.token(at).lemma() == "werden" && at.checked_sub(1).is_some_and(is_participle)
}

/// After an infinitive, a modal verb or a causative *lassen* has no participle:
/// *hat nicht leiden können*, *hat sich operieren lassen*.
fn keeps_infinitive(entry: &Inflector, at: usize) -> bool {
    let is_infinitive = |&at: &usize| matches!(entry.tag(at), Tag::Vvinf | Tag::Vainf | Tag::Vminf);
    let Some(before) = at.checked_sub(1).filter(is_infinitive) else {
        return false;
    };
    let is_causative = entry.token(at).lemma() == "lassen"
        && !LEFT_AS_IT_IS.contains(&entry.token(before).lemma());
    (entry.tag(at) == Tag::Vminf || is_causative) && !entry.cited.follows_slash(at)
}

fn clauses(entry: &Inflector, verbs: Vec<Verb>) -> Result<Vec<Clause>, Reason> {
    let mut clauses: Vec<Clause> = Vec::new();
    let mut previous = None;
    for verb in verbs {
        let start = match previous.replace(verb.at) {
            None => entry.shown().next().unwrap_or(0).min(verb.at),
            Some(previous) => start_of_conjunct(entry, previous, verb.at)
                .ok_or_else(|| Reason::Unconnected(entry.word(verb.at)))?,
        };
        let is_next = |last: &Verb| start == verb.at && verb.at - last.at <= 2;
        match clauses.last_mut() {
            Some(clause) if clause.verbs.last().is_some_and(is_next) => clause.verbs.push(verb),
            _ => clauses.push(Clause {
                start,
                verbs: vec![verb],
            }),
        }
    }
    Ok(clauses)
}

/// The word after the first conjunction, comma or slash between two verbs.
fn start_of_conjunct(entry: &Inflector, previous: usize, verb: usize) -> Option<usize> {
    let connects = |at| matches!(entry.tag(at), Tag::Kon | Tag::Comma);
    let mut between = entry.shown().filter(|&at| at > previous && at <= verb);
    between.find(|&at| !connects(at) && (connects(at - 1) || entry.cited.follows_slash(at)))
}

fn front(work: &mut Work, Clause { start, mut verbs }: Clause) {
    let (first, last) = (verbs[0].at, verbs[verbs.len() - 1].at);
    if start < first && has_initial_capital(work, start) {
        let word = decapitalise(work.draft.word(start));
        work.draft.replace(start, word);
        verbs[0].word = capitalise(&verbs[0].word);
    }
    if verbs.iter().all(|verb| verb.particle.is_none()) {
        for verb in verbs {
            work.draft.replace(verb.at, verb.word);
        }
        if start < first {
            let words = work.draft.cut(first, last);
            work.draft.prepend(&words, start, first);
        }
        return;
    }
    complete_particles(work, start, first);
    // Particles cannot be gathered at the end, so each further verb repeats the shared words.
    let shared = work.draft.copy(start..first);
    for Verb { at, word, particle } in verbs {
        let particle = particle.unwrap_or_default();
        if at != first {
            let clause = format!("{word} {shared}{particle}");
            work.draft.replace(at, clause.trim_end().into());
            work.draft.widen_slash(at);
            continue;
        }
        work.draft.prepend(&word, start, first);
        if particle.is_empty() {
            work.draft.remove_last(at);
        } else {
            work.draft.replace(at, particle);
        }
    }
}

/// Whether a word has its capital only because the entry starts with it.
fn has_initial_capital(work: &Work, at: usize) -> bool {
    let word = work.draft.word(at);
    is_capitalised(word)
        && word.ends_with(|last: char| !last.is_uppercase())
        && work.entry.token(at).lemma().starts_with(char::is_lowercase)
}

/// *ein- und ausgehen* becomes *geht ein und aus*.
fn complete_particles(work: &mut Work, start: usize, verb: usize) {
    let entry = work.entry;
    let is_part = |&at: &usize| matches!(entry.tag(at), Tag::Trunc | Tag::Kon | Tag::Comma);
    for at in (start..verb).rev().take_while(is_part) {
        let word = work.draft.word(at).trim_end_matches('-').to_owned();
        work.draft.replace(at, word);
    }
}
