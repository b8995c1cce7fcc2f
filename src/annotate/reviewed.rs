//! Annotations that obey a reviewer: in their marks, their class or both.

use super::annotation::Annotation;
use super::annotator::Annotator;
use super::class::Class;
use super::read_off::{CORRECTED, Marking, read_off};
use super::selection::Selector;

pub(crate) const CORRECTED_CLASS: &str = "corrected class";
/// The note on a phrase whose class and marks a reviewer found right.
pub(crate) const CONFIRMED: &str = "confirmed";

/// What a reviewer said about one phrase.
pub(crate) struct Review {
    /// The phrase with all its marks.
    pub marked: Option<String>,
    pub class: Option<Class>,
    pub is_confirmed: bool,
}

impl Annotation {
    pub(crate) fn has_corrected_marks(&self) -> bool {
        self.notes.iter().any(|note| note == CORRECTED)
    }

    /// Whether its marks or its class are a person's.
    pub(crate) fn is_reviewed(&self) -> bool {
        self.notes
            .iter()
            .any(|note| [CORRECTED, CORRECTED_CLASS, CONFIRMED].contains(&note.as_str()))
    }
}

impl Annotator {
    /// The best whole parse in one class. The text must be one that has a class.
    pub(super) fn annotate_in_class(
        &mut self,
        text: &str,
        class: Class,
        marking: Marking,
    ) -> Option<Annotation> {
        let phrase = self.grammar.read_entry(text);
        let words = self.look_up(&phrase);
        let (mut demand, offered) = self.demand(&phrase, &words, None);
        demand.classes = vec![class];
        let analysis = Selector::new(&self.grammar, &mut self.parser, &demand, &phrase, &offered)
            .whole(None)
            .ok()??;
        Some(read_off(
            &self.grammar,
            phrase,
            words,
            analysis,
            marking,
            Vec::new(),
        ))
    }

    /// Changes what the grammar says about a phrase as far as a review asks for.
    pub(crate) fn apply_review(
        &mut self,
        phrase: &mut Annotation,
        review: &Review,
        part_of_speech: Option<&str>,
    ) {
        let is_confirmed_as_it_is = review.is_confirmed
            && review
                .marked
                .as_ref()
                .is_none_or(|marked| *marked == phrase.marked());
        let typed = phrase.has_corrected_marks().then(|| phrase.marked());
        let marked = review.marked.as_ref().or(typed.as_ref());
        if let Some(marked) = review.marked.as_ref().filter(|_| !is_confirmed_as_it_is) {
            *phrase = self.annotate_as(marked, part_of_speech, Marking::Complete);
        }
        if let Some(class) = review
            .class
            .filter(|&class| phrase.class.is_some_and(|own| own != class))
        {
            let text = marked.map_or(phrase.text(), String::as_str).to_owned();
            match self.annotate_in_class(&text, class, Marking::Complete) {
                Some(parsed) => *phrase = parsed,
                None => {
                    phrase.class = Some(class);
                    phrase.notes.push(format!("no parse has the class {class}"));
                }
            }
        }
        if review.is_confirmed {
            phrase.notes.retain(|note| note != CORRECTED);
            phrase.notes.insert(0, CONFIRMED.into());
        } else if review.class.is_some() {
            phrase.notes.insert(0, CORRECTED_CLASS.into());
        }
    }
}
