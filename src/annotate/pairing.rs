//! Lets the two sides of an entry settle each other's doubts, and says whether they fit.

use super::analysis::{Demand, TEMPERATURE};
use super::annotation::Annotation;
use super::annotator::Annotator;
use super::class::{Class, Status};
use super::read_off::Marking;

/// Translations often change the class, so a parse of this confidence stays.
const SURE: f32 = 0.95;
const SETTLED: &str = "class settled by the translation";

/// Whether the two sides of an entry can be the same kind of phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pairing {
    Ok,
    Mismatch,
}

impl Pairing {
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Pairing::Ok => "ok",
            Pairing::Mismatch => "mismatch",
        }
    }
}

/// The phrases of one cell, with what annotated them.
pub(crate) struct PairedSide<'a> {
    pub annotator: &'a mut Annotator,
    pub phrases: &'a mut [Annotation],
    pub part_of_speech: Option<&'a str>,
}

/// The side that is less sure gives way first. There is no verdict if one side has no class.
pub(crate) fn pair<'a>(
    mut entry: PairedSide<'a>,
    mut translation: PairedSide<'a>,
) -> Option<Pairing> {
    let (first, second) = if entry.certainty() <= translation.certainty() {
        (&mut entry, &mut translation)
    } else {
        (&mut translation, &mut entry)
    };
    first.weigh(second.phrases);
    second.weigh(first.phrases);
    let mut verdict = None;
    for own in entry.phrases.iter().filter(|phrase| phrase.class.is_some()) {
        for theirs in translation
            .phrases
            .iter()
            .filter(|phrase| phrase.class.is_some())
        {
            let classes = known_class(own).zip(known_class(theirs));
            if !classes.is_some_and(|(own, theirs)| {
                entry.annotator.grammar.pairing.is_mismatch(own, theirs)
            }) {
                return Some(Pairing::Ok);
            }
            verdict = Some(Pairing::Mismatch);
        }
    }
    verdict
}

/// The class of a fragment says too little about the whole phrase.
fn known_class(phrase: &Annotation) -> Option<Class> {
    phrase
        .class
        .filter(|_| phrase.status != Status::Partial || phrase.is_reviewed())
}

fn certainty(phrase: &Annotation) -> f32 {
    if phrase.is_reviewed() {
        1.0
    } else {
        phrase.confidence
    }
}

impl PairedSide<'_> {
    fn certainty(&self) -> f32 {
        self.phrases.iter().map(certainty).fold(0.0, f32::max)
    }

    fn weigh(&mut self, others: &[Annotation]) {
        let gains: Vec<(Class, f64)> = Class::ALL
            .iter()
            .map(|&class| (class, self.gain(class, others)))
            .collect();
        for index in 0..self.phrases.len() {
            if let Some(better) = self.reconsidered(index, &gains) {
                self.phrases[index] = better;
            }
        }
    }

    /// What a class gains from the phrases of the other side, each by how sure it is.
    /// The square makes little of a toss-up.
    fn gain(&self, class: Class, others: &[Annotation]) -> f64 {
        let mut total = 0.0;
        for other in others {
            let gain = known_class(other).map_or(0.0, |theirs| {
                self.annotator.grammar.pairing.gain(class, theirs)
            });
            total += gain * f64::from(certainty(other)).powi(2);
        }
        total / others.len().max(1) as f64
    }

    /// A parse in another class that wins once the gains are counted.
    fn reconsidered(&mut self, index: usize, gains: &[(Class, f64)]) -> Option<Annotation> {
        let own = &self.phrases[index];
        let (class, score) = (
            own.class.filter(|_| !own.is_reviewed())?,
            own.parse.as_ref()?.analysis.score,
        );
        let &(_, own_gain) = gains.iter().find(|(other, _)| *other == class)?;
        let (mut best, mut lead) = (None, 0.0);
        for &(other, gain) in gains.iter().filter(|(_, gain)| *gain > own_gain) {
            let same_form = self.annotator.grammar.pairing.same_form(class, other);
            let is_open =
                own.confidence < SURE || same_form.is_some_and(|score| score + gain > own_gain);
            if !is_open
                || self
                    .annotator
                    .is_constrained(own.text(), self.part_of_speech)
            {
                continue;
            }
            let rival = self
                .annotator
                .annotate_in_class(own.text(), other, Marking::Partial);
            let Some(rival) = rival else {
                continue;
            };
            let behind = (rival.parse.as_ref()?.analysis.score - score).nats();
            let margin = same_form.map_or(behind, |score| behind.max(score)) + gain - own_gain;
            if margin > lead {
                (best, lead) = (Some(rival), margin);
            }
        }
        let mut best = best?;
        best.confidence = best
            .confidence
            .min((1.0 + (-lead / TEMPERATURE).exp()).recip() as f32);
        best.notes.push(SETTLED.into());
        Some(best)
    }
}

impl Annotator {
    /// Whether a tag or a part of speech says what the phrase is.
    fn is_constrained(&mut self, text: &str, part_of_speech: Option<&str>) -> bool {
        let phrase = self.grammar.read_entry(text);
        let words = self.look_up(&phrase);
        self.demand(&phrase, &words, part_of_speech).0 != Demand::default()
    }
}
