//! Conjugates verb phrases.
//!
//! A finite verb goes to the front of its clause and leaves its particle where the infinitive
//! stood, so whatever followed the infinitive still follows.

use super::cells::Verbal;
use super::given_verb::GivenVerb;
use super::perfect::{auxiliary, auxiliary_form, usage};
use super::phrase::{GermanPhrase, GermanRevision};
use super::reflexive::follow_subject;
use crate::inflect::Reason;
use crate::lang::de::morphology::VerbCell;
use crate::lang::de::stts;
use crate::morphology::{Features, NoForm, capitalise, decapitalise, is_capitalised};

/// A marked verb in its new form.
struct ConjugatedVerb {
    at: usize,
    word: String,
    particle: Option<String>,
}

/// Verbs that share the words from `start` to the first of them: *etw. hegen und pflegen*.
struct VerbGroup {
    start: usize,
    verbs: Vec<ConjugatedVerb>,
}

pub(super) fn conjugate(revision: &mut GermanRevision, form: Verbal) -> Result<(), Reason> {
    let (
        entry,
        Verbal {
            cell,
            person,
            number,
        },
    ) = (revision.entry, form);
    let is_verb = |&&at: &&usize| entry.token(at).is_head() || stts::is_verb(entry.tag(at));
    let marked = entry.marked.iter().filter(is_verb);
    let verbs = marked.map(|&at| verb(revision, at, cell));
    let verbs = verbs.collect::<Result<Vec<_>, _>>()?;
    if person.is_empty() {
        for verb in verbs {
            revision.draft.replace(verb.at, verb.word);
        }
        return Ok(());
    }
    follow_subject(revision, person, number)?;
    for clause in clauses(entry, verbs)? {
        if cell == VerbCell::PastParticiple {
            add_auxiliaries(revision, clause, person, number)?;
        } else {
            front(revision, clause);
        }
    }
    Ok(())
}

/// Participles stay in their places, and share an auxiliary if they take the same one.
fn add_auxiliaries(
    revision: &mut GermanRevision,
    VerbGroup { start, verbs }: VerbGroup,
    person: Features,
    number: Features,
) -> Result<(), Reason> {
    let (entry, mut previous) = (revision.entry, None);
    for ConjugatedVerb { at, word, .. } in verbs {
        revision.draft.replace(at, word);
        let lemma = auxiliary(entry, at).lemma;
        let first = match previous.replace(lemma) {
            None => start,
            Some(shared) if shared == lemma => continue,
            Some(_) => at,
        };
        let mut auxiliary = auxiliary_form(revision, at, person, number)?;
        hand_over_capital(revision, first, &mut auxiliary);
        revision.draft.prepend(&auxiliary, first, at);
    }
    Ok(())
}

fn verb(
    revision: &mut GermanRevision,
    at: usize,
    cell: VerbCell,
) -> Result<ConjugatedVerb, Reason> {
    let (entry, spelling) = (revision.entry, revision.spelling(at)?);
    if !stts::is_verb(entry.tag(at)) {
        return Err(NoForm::Unknown(entry.word(at)).into());
    }
    if cell == VerbCell::PastParticiple && keeps_infinitive(entry, at) {
        return Ok(ConjugatedVerb {
            at,
            word: revision.draft.word(at).into(),
            particle: None,
        });
    }
    if cell == VerbCell::PastParticiple && is_passive(entry, at) {
        revision.note("taken as a passive".into());
        return Ok(ConjugatedVerb {
            at,
            word: spelling.apply("worden"),
            particle: None,
        });
    }
    let lemma = entry.token(at).lemma();
    let usage = usage(entry, at);
    let form_of = |lemma: &str| entry.words.verb_form(lemma, cell, usage);
    let given = GivenVerb::of(entry, at, usage).filter(|_| spelling.optional.is_empty());
    let form = revision.accept(
        at,
        given.map_or_else(|| form_of(lemma), |verb| verb.form(cell)),
    )?;
    let mut verb = ConjugatedVerb {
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

fn is_passive(entry: &GermanPhrase, at: usize) -> bool {
    let is_participle = |before: usize| {
        entry.tag(before) == stts::VVPP
            && !entry
                .words
                .is_among("states", &entry.token(before).form().to_lowercase())
    };
    entry.token(at).lemma() == "werden" && at.checked_sub(1).is_some_and(is_participle)
}

/// After an infinitive, a modal verb or a causative *lassen* has no participle:
/// *hat nicht leiden können*, *hat sich operieren lassen*.
fn keeps_infinitive(entry: &GermanPhrase, at: usize) -> bool {
    let is_infinitive =
        |&at: &usize| matches!(entry.tag(at), stts::VVINF | stts::VAINF | stts::VMINF);
    let Some(before) = at.checked_sub(1).filter(is_infinitive) else {
        return false;
    };
    let is_causative = entry.token(at).lemma() == "lassen"
        && !entry
            .words
            .is_among("left_as_it_is", entry.token(before).lemma());
    (entry.tag(at) == stts::VMINF || is_causative) && !entry.cited.follows_slash(at)
}

fn clauses(entry: &GermanPhrase, verbs: Vec<ConjugatedVerb>) -> Result<Vec<VerbGroup>, Reason> {
    let mut clauses: Vec<VerbGroup> = Vec::new();
    let mut previous = None;
    for verb in verbs {
        let start = match previous.replace(verb.at) {
            None => entry.shown().next().unwrap_or(0).min(verb.at),
            Some(previous) => start_of_conjunct(entry, previous, verb.at)
                .ok_or_else(|| Reason::Unconnected(entry.word(verb.at)))?,
        };
        let is_next = |last: &ConjugatedVerb| start == verb.at && verb.at - last.at <= 2;
        match clauses.last_mut() {
            Some(clause) if clause.verbs.last().is_some_and(is_next) => clause.verbs.push(verb),
            _ => clauses.push(VerbGroup {
                start,
                verbs: vec![verb],
            }),
        }
    }
    Ok(clauses)
}

/// The word after the first conjunction, comma or slash between two verbs.
fn start_of_conjunct(entry: &GermanPhrase, previous: usize, verb: usize) -> Option<usize> {
    let connects = |at| matches!(entry.tag(at), stts::KON | stts::COMMA);
    let mut between = entry.shown().filter(|&at| at > previous && at <= verb);
    between.find(|&at| !connects(at) && (connects(at - 1) || entry.cited.follows_slash(at)))
}

fn front(revision: &mut GermanRevision, VerbGroup { start, mut verbs }: VerbGroup) {
    let (first, last) = (verbs[0].at, verbs[verbs.len() - 1].at);
    if start < first {
        hand_over_capital(revision, start, &mut verbs[0].word);
    }
    if verbs.iter().all(|verb| verb.particle.is_none()) {
        for verb in verbs {
            revision.draft.replace(verb.at, verb.word);
        }
        if start < first {
            let words = revision.draft.cut(first, last);
            revision.draft.prepend(&words, start, first);
        }
        return;
    }
    complete_particles(revision, start, first);
    // Particles cannot be gathered at the end, so each further verb repeats the shared words.
    let shared = revision.draft.copy(start..first);
    for ConjugatedVerb { at, word, particle } in verbs {
        let particle = particle.unwrap_or_default();
        if at != first {
            let clause = format!("{word} {shared}{particle}");
            revision.draft.replace(at, clause.trim_end().into());
            revision.draft.widen_slash(at);
            continue;
        }
        revision.draft.prepend(&word, start, first);
        if particle.is_empty() {
            revision.draft.remove_last(at);
        } else {
            revision.draft.replace(at, particle);
        }
    }
}

/// Moves the capital of the first word to the verb that is put before it.
fn hand_over_capital(revision: &mut GermanRevision, first: usize, verb: &mut String) {
    if has_initial_capital(revision, first) {
        let word = decapitalise(revision.draft.word(first));
        revision.draft.replace(first, word.into());
        *verb = capitalise(verb).into();
    }
}

/// Whether a word has its capital only because the entry starts with it.
fn has_initial_capital(revision: &GermanRevision, at: usize) -> bool {
    let word = revision.draft.word(at);
    is_capitalised(word)
        && word.ends_with(|last: char| !last.is_uppercase())
        && revision
            .entry
            .token(at)
            .lemma()
            .starts_with(char::is_lowercase)
}

/// *ein- und ausgehen* becomes *geht ein und aus*.
fn complete_particles(revision: &mut GermanRevision, start: usize, verb: usize) {
    let entry = revision.entry;
    let is_part = |&at: &usize| matches!(entry.tag(at), stts::TRUNC | stts::KON | stts::COMMA);
    for at in (start..verb).rev().take_while(is_part) {
        let word = revision.draft.word(at).trim_end_matches('-').to_owned();
        revision.draft.replace(at, word);
    }
}
