//! The answers that a parse should give, for callers that judge parses one by one.

use super::answers::{Aspect, accepts, comparable};
use super::classes::Classes;
use super::gold::{GoldColumns, GoldError};
use super::row::{Gold, ScoredRow};
use crate::annotate::Annotation;
use crate::table::Row;

/// A phrase's gold answers, as far as a parse decides them.
pub(crate) struct GoldTarget(Gold);

impl GoldColumns<'_> {
    /// Gives nothing for a row without such an answer.
    pub(crate) fn target(&self, row: Row) -> Result<Option<GoldTarget>, GoldError> {
        let mut gold = self.gold(row)?;
        gold.texts.remove(&Aspect::Form);
        Ok((gold.class.is_some() || !gold.texts.is_empty()).then_some(GoldTarget(gold)))
    }
}

impl GoldTarget {
    /// Asks for the class and the marks that an annotation has, if it has a class.
    pub(crate) fn like(annotation: &Annotation) -> Option<GoldTarget> {
        let marks =
            [Aspect::Head, Aspect::Inflecting].map(|aspect| (aspect, aspect.read(annotation)));
        Some(GoldTarget(Gold {
            class: Some(Classes::parse(annotation.class()?.as_str())?),
            texts: marks.into(),
            spec: None,
        }))
    }

    /// Asks for the frame too, so that nothing that matters in the annotation may change.
    pub(crate) fn keeping(annotation: &Annotation) -> Option<GoldTarget> {
        let GoldTarget(mut gold) = GoldTarget::like(annotation)?;
        gold.texts
            .insert(Aspect::Frame, Aspect::Frame.read(annotation));
        Some(GoldTarget(gold))
    }

    /// The index of the token that should be the head. Of a repeated word it is the first.
    pub(crate) fn head_in(&self, annotation: &Annotation) -> Option<usize> {
        let head = self.0.texts.get(&Aspect::Head)?;
        let mut tokens = annotation.tokens().iter();
        tokens.position(|token| accepts(head, &comparable([token.text()])))
    }

    pub(crate) fn asks_only_for_class(&self) -> bool {
        self.0.texts.is_empty()
    }

    pub(crate) fn score(&self, line: u64, annotation: Annotation) -> ScoredRow {
        let phrase = annotation.text().to_owned();
        ScoredRow::new(line, phrase, self.0.clone(), annotation, |_| String::new())
    }
}

impl ScoredRow {
    pub(crate) fn is_all_right(&self) -> bool {
        self.wrong.is_empty()
    }
}
