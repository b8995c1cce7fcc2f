//! What can be reweighted, how often a parse uses it, and the rule text that does so.

use std::collections::BTreeMap;

use crate::annotate::Annotation;
use crate::chart::DerivationStep;
use crate::morphology::Origin;
use crate::order::Order;
use crate::rules::as_argument;

/// A change below this is left out.
const SMALLEST_CHANGE: f64 = 0.05;

/// What one directive can reweight, in the order of the written file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Knob {
    Rule(String),
    Tag(&'static str),
    Guess(&'static str),
    Word { lemma: String, tag: &'static str },
}

/// How often each knob counts in a score.
pub(super) type Uses = BTreeMap<Knob, i32>;

/// What is added to the old weights.
#[derive(Default, PartialEq)]
pub(super) struct Adjustments(BTreeMap<Knob, f64>);

/// The knobs of an annotation's derivation. A rule has one only if `@reweight` can name it.
pub(super) fn uses(annotation: &Annotation) -> Uses {
    let mut uses = Uses::new();
    let Some(parse) = &annotation.parse else {
        return uses;
    };
    let mut count = |knob| *uses.entry(knob).or_default() += 1;
    for &step in parse
        .analysis
        .derivation
        .iter()
        .flat_map(|derivation| &derivation.steps)
    {
        match step {
            DerivationStep::Rule(index) => {
                let id = &parse.grammar.rules().rules[index as usize].id;
                if let Some(id) = id.as_ref().filter(|id| !id.ends_with('*')) {
                    count(Knob::Rule(id.clone()));
                }
            }
            DerivationStep::Word { position, reading } => {
                let word = &parse.analysis.words[position as usize];
                let reading = &word.readings[word.terminals[reading as usize].reading];
                let tag = parse.grammar.tags()[reading.tag].name;
                count(Knob::Tag(tag));
                count(Knob::Word {
                    lemma: reading.lemma().to_owned(),
                    tag,
                });
                if reading.origin == Origin::Guessed {
                    count(Knob::Guess(tag));
                }
            }
        }
    }
    uses
}

impl Knob {
    fn directive(&self) -> String {
        match self {
            Knob::Rule(id) => format!("@reweight {}", as_argument(id)),
            Knob::Tag(tag) => format!("@reweight-tag {}", as_argument(tag)),
            Knob::Guess(tag) => format!("@reweight-guess {}", as_argument(tag)),
            Knob::Word { lemma, tag } => {
                format!("@reweight-word {} {}", as_argument(lemma), as_argument(tag))
            }
        }
    }

    fn heading(&self) -> &'static str {
        match self {
            Knob::Rule(_) => "Rules",
            Knob::Tag(_) => "All words of a tag",
            Knob::Guess(_) => "Guessed words of a tag",
            Knob::Word { .. } => "Single words",
        }
    }
}

impl Adjustments {
    /// Rounds the weights as they will be written.
    pub(super) fn new(weights: impl IntoIterator<Item = (Knob, f64)>) -> Adjustments {
        let large = weights
            .into_iter()
            .filter(|(_, weight)| weight.abs() >= SMALLEST_CHANGE);
        Adjustments(
            large
                .map(|(knob, weight)| (knob, (weight * 100.0).round() / 100.0))
                .collect(),
        )
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// What they add to the score of a parse.
    pub(super) fn total(&self, uses: &Uses) -> f64 {
        let weighted = uses
            .iter()
            .filter_map(|(knob, &count)| Some(self.0.get(knob)? * f64::from(count)));
        weighted.sum()
    }

    /// One paragraph for each kind of knob, with the largest changes first.
    pub(super) fn rule_text(&self) -> String {
        let mut all: Vec<_> = self.0.iter().collect();
        let mut text = String::new();
        for kind in all.chunk_by_mut(|(one, _), (other, _)| one.heading() == other.heading()) {
            kind.order_by(|(_, one), (_, other)| other.abs().total_cmp(&one.abs()));
            let (first, _) = kind[0];
            text += &format!("\n# {}\n", first.heading());
            for (knob, weight) in kind {
                text += &format!("{} {weight:+.2}\n", knob.directive());
            }
        }
        text
    }
}
