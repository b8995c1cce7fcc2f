//! PLTAG after Kaeshammer and Demberg: the LTAG, prediction trees and incremental derivations.

mod connection;
mod prediction;

use super::corpus::Corpus;
use super::lexicon::{TemplateInventory, by_frequency, coverage};
use super::report::{Extraction, share};
use super::tag::{self, Dependents, TagDerivation, write};
use connection::Increment;

pub(super) fn extract(corpus: &Corpus, out: &mut Extraction) {
    let dependents = if corpus.is_english() {
        Dependents::Incremental
    } else {
        Dependents::Substituted
    };
    let sentences = tag::derive(corpus, dependents, out);
    let uses = write::uses(&sentences);
    let canonical = write::grammar(&sentences, &uses, out);
    let increments: Vec<_> = sentences
        .iter()
        .map(|it| connection::increments(&it.value))
        .collect();
    let all = || increments.iter().flatten();
    let predicted = all().flat_map(|increment| &increment.predicted);
    let inventories = Inventories {
        canonical,
        single: TemplateInventory::new('p', predicted.map(|(_, text)| text.as_str())),
        combined: TemplateInventory::new('c', all().filter_map(|it| it.combined.as_deref())),
    };
    let mut text = String::new();
    for (sentence, increments) in sentences.iter().zip(&increments) {
        text += &write::heading(sentence);
        for (position, increment) in increments.iter().enumerate() {
            text += &inventories.lines(&sentence.value, position, increment);
        }
    }
    out.file("derivations.txt", text);
    out.file("predictions.txt", inventories.single.lines());
    out.file("combined.txt", inventories.combined.lines());

    out.figure("prediction trees", inventories.single.counts.len());
    out.figure(
        "pre-combined prediction trees",
        inventories.combined.counts.len(),
    );
    let sizes = || all().map(|it| it.predicted.len()).filter(|&size| size > 0);
    out.figure(
        "words that need a prediction",
        share(sizes().count(), all().count()),
    );
    for (size, count) in by_frequency(sizes()) {
        out.figure(
            format!("predictions of size {size}"),
            share(count, sizes().count()),
        );
    }
    let known = coverage(
        &increments,
        |it| &it.combined,
        |it| it.combined.iter().len(),
    );
    out.figure("held-out predictions with a known tree", known);
}

struct Inventories<'a> {
    canonical: TemplateInventory<'a>,
    single: TemplateInventory<'a>,
    combined: TemplateInventory<'a>,
}

impl Inventories<'_> {
    fn lines(&self, derivation: &TagDerivation, position: usize, increment: &Increment) -> String {
        let mut text = String::new();
        for (step, prediction) in &increment.predicted {
            text += &format!("predict {} {}\n", step + 1, self.single.id(prediction));
        }
        if let Some(step) = increment.canonical {
            let action = if increment.verifies { "verify" } else { "add" };
            let entry = write::entry(&derivation.steps[step], derivation, &self.canonical);
            text += &format!("{action} {} {entry}\n", step + 1);
        }
        for &step in &increment.linked {
            if let Some(link) = &derivation.steps[step].link {
                text += &format!("link {} {link}\n", step + 1);
            }
        }
        let combined = increment.combined.as_ref();
        let combined = combined.map_or("-".into(), |it| self.combined.id(it));
        text + &format!("read {} {combined}\n", position + 1)
    }
}
