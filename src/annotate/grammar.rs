//! The handle on a loaded grammar.

use std::fmt;
use std::sync::Arc;

use rayon::prelude::*;

use super::annotation::Annotation;
use super::annotator::Annotator;
use super::compiled::CompiledGrammar;

/// A compiled grammar with its dictionary. It is immutable, cheap to clone and can be shared
/// between threads.
#[derive(Clone)]
pub struct Grammar(pub(crate) Arc<CompiledGrammar>);

impl Grammar {
    /// A worker for one thread. It gets faster with use, so keep it.
    pub fn annotator(&self) -> Annotator {
        Annotator::new(self.0.clone())
    }

    /// Annotates many phrases on all cores, and keeps their order.
    pub fn annotate_all<Text: AsRef<str> + Sync>(&self, phrases: &[Text]) -> Vec<Annotation> {
        // Few and long runs, because each starts with a cold annotator.
        let run = phrases.len().div_ceil(rayon::current_num_threads()).max(64);
        let annotate =
            |annotator: &mut Annotator, phrase: &Text| annotator.annotate(phrase.as_ref());
        phrases
            .par_iter()
            .with_min_len(run / 2)
            .map_init(|| self.annotator(), annotate)
            .collect()
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, formatter)
    }
}
