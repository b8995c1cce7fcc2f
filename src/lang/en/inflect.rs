//! English forms follow from agreement, once the entry has lost its *to* or *a* and a negation has
//! its auxiliary.

use crate::annotate::Class;
use crate::inflect::{Citation, Inflected, Inflection, Inherent, Reason, Request, by_agreement};
use crate::morphology::{Features, NoForm, Origin, Reading};

const INFINITIVE_MARKER: &str = "to";
const NEGATION: &str = "not";
const COPULA: &str = "be";
const SUPPORTING_VERB: &str = "do";

struct EnglishInflection<'a>(Citation<'a>);

pub(super) fn inflect(citation: Citation<'_>) -> Box<dyn Inflection + '_> {
    Box::new(EnglishInflection(citation))
}

impl Inflection for EnglishInflection<'_> {
    fn citation(&self) -> &Citation<'_> {
        &self.0
    }

    fn inherent(&self) -> Inherent {
        by_agreement(self.0.clone()).inherent()
    }

    fn form(&self, request: Request) -> Result<Inflected, Reason> {
        let mut entry = self.0.clone();
        if request.class == Class::Vp {
            drop_infinitive_markers(&mut entry)?;
            support_negation(&mut entry, request.features)?;
        } else {
            settle_number(&mut entry, request.features)?;
        }
        by_agreement(entry).form(request)
    }
}

/// Drops the *to* of each verb that changes.
fn drop_infinitive_markers(entry: &mut Citation) -> Result<(), Reason> {
    let is_marker = |&word: &usize| is_word(entry, word, INFINITIVE_MARKER);
    let markers: Vec<usize> = entry.shown().filter(is_marker).collect();
    for word in markers {
        let link = entry.links[word];
        let verb = link.governor.filter(|_| link.role == "marker");
        let verb = verb.unwrap_or(word + 1);
        if !may_be_verb(entry, verb) {
            continue;
        }
        if entry.marked.contains(&verb) {
            entry.cited.remove_keeping_slash(word);
        } else if entry.cited.follows_slash(word) {
            return Err(Reason::UnmarkedAlternative(entry.word(verb)));
        }
    }
    Ok(())
}

fn is_word(entry: &Citation, word: usize, form: &str) -> bool {
    entry.token(word).form().eq_ignore_ascii_case(form)
}

/// A word outside the parse is a verb if it is listed as one.
fn may_be_verb(entry: &Citation, word: usize) -> bool {
    let Some(token) = entry.phrase.tokens().get(word) else {
        return false;
    };
    let is_verb = |reading: &Reading| entry.grammar.tags()[reading.tag].upos.is_verb();
    let words = &entry.grammar.morphology.words;
    token.upos().is_verb() || !token.is_parsed && words.listed(token.form()).iter().any(is_verb)
}

/// A finite verb stands before its *not*: *is not ready*, *does not move*.
fn support_negation(entry: &mut Citation, wanted: Features) -> Result<(), Reason> {
    let is_finite = wanted.intersects(entry.grammar.layout().mask("Tense"));
    let Some(head) = entry.head().filter(|_| is_finite) else {
        return Ok(());
    };
    let is_negation = |&word: &usize| word < head && is_word(entry, word, NEGATION);
    let Some(negation) = entry.shown().find(is_negation) else {
        return Ok(());
    };
    let is_copula = entry.token(head).lemma() == COPULA;
    let lemma = if is_copula { COPULA } else { SUPPORTING_VERB };
    let auxiliary = Reading::new(lemma, entry.tag(head));
    let words = &entry.grammar.morphology.words;
    let finite = words.form_of(&auxiliary, wanted, wanted)?.word;
    let tokens = entry.phrase.tokens();
    if is_copula {
        entry.cited.replace(head, format!("{finite} {NEGATION}"));
        entry.cited.remove_first(negation);
        entry.marked.retain(|&word| word != head);
    } else {
        entry
            .cited
            .replace(negation, format!("{finite} {NEGATION}"));
        entry.marked.retain(|&word| !tokens[word].upos().is_verb());
    }
    Ok(())
}

/// A word that has the number keeps its typed variant (*an*, *formulae*), and a plural has no *a*.
fn settle_number(entry: &mut Citation, wanted: Features) -> Result<(), Reason> {
    let is_plural = entry
        .grammar
        .layout()
        .parse("Number=Plur")
        .is_ok_and(|plural| wanted.contains(plural));
    for word in std::mem::take(&mut entry.marked) {
        let (reading, words) = (entry.reading(word), &entry.grammar.morphology.words);
        let is_gerund = entry.token(word).upos().is_verb();
        if is_gerund && is_plural {
            return Err(NoForm::NoPlural(entry.word(word)).into());
        }
        if is_gerund || reading.has(wanted) && reading.origin != Origin::Guessed {
            continue;
        }
        if words.is_among("indefinite_articles", reading.lemma()) {
            entry.cited.remove_keeping_slash(word);
        } else {
            entry.marked.push(word);
        }
    }
    Ok(())
}
