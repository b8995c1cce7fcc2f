//! Stochastic LTIG after Neumann and Crysmann, with Chiang's model.

mod convert;
mod evaluate;
mod grammar;
mod model;
mod parser;
mod sites;
mod states;

use super::corpus::Corpus;
use super::report::Extraction;
use super::tag::{Dependents, decompose, write};
use grammar::Grammar;
use model::Model;

pub(super) fn extract(corpus: &Corpus, cross_validate: bool, out: &mut Extraction) {
    let sentences = corpus.convert(out, |mut tree| {
        convert::convert(&mut tree, &corpus.tables.classes);
        Ok(decompose(&tree, Dependents::Substituted))
    });
    let uses = write::uses(&sentences);
    let templates = write::grammar(&sentences, &uses, out);
    write::derivations(&sentences, &templates, out);
    let grammar = Grammar::new(&sentences, &templates);
    let model = Model::train(&grammar, grammar.sentences.iter());
    out.file("probabilities.txt", model.lines());
    if cross_validate {
        evaluate::cross_validate(&grammar, &sentences, out);
    }
}
