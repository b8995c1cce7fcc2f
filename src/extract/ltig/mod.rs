//! Stochastic LTIG after Neumann and Crysmann, with Chiang's model.

mod convert;
mod evaluate;
mod grammar;
mod model;
mod parser;
mod sites;
mod states;
mod stored;
mod symbols;
mod tagged;

use super::corpus::{Converted, Corpus};
use super::report::Extraction;
use super::tag::{Dependents, TagDerivation, decompose, write};
use grammar::LtigGrammar;
use model::LtigModel;
pub(crate) use tagged::TaggedParser;

/// `folds` is the number of tenths to parse with the grammar of the others.
pub(super) fn extract(corpus: &Corpus, folds: usize, out: &mut Extraction) {
    let sentences = derive(corpus, out);
    let uses = write::uses(&sentences);
    let templates = write::grammar(&sentences, &uses, out);
    write::derivations(&sentences, &templates, out);
    let derivations: Vec<_> = sentences.iter().map(|it| &it.value).collect();
    let grammar = LtigGrammar::new(&derivations, &templates);
    let model = LtigModel::train(&grammar, grammar.sentences.iter());
    out.file("probabilities.txt", model.lines());
    if folds > 0 {
        evaluate::cross_validate(&grammar, &sentences, folds, out);
    }
}

fn derive(corpus: &Corpus, out: &mut Extraction) -> Vec<Converted<TagDerivation>> {
    corpus.convert(out, |mut tree| {
        convert::convert(&mut tree, &corpus.tables.classes);
        Ok(decompose(&tree, Dependents::Substituted))
    })
}

#[cfg(test)]
mod tests {
    use super::symbols::{START, STOP};
    use super::*;
    use crate::extract::tests::corpus;
    use crate::extract::tests::sentences::*;

    #[test]
    fn the_choices_at_each_site_sum_to_one() {
        let corpus = corpus(&[SIMPLE, PERFECT, LIST, CONTROL, RELATIVE, SIMPLE, SIMPLE]);
        let out = &mut Extraction::default();
        let sentences = derive(&corpus, out);
        let uses = write::uses(&sentences);
        let derivations: Vec<_> = sentences.iter().map(|it| &it.value).collect();
        let grammar = LtigGrammar::new(&derivations, &write::grammar(&sentences, &uses, out));
        let model = LtigModel::train(&grammar, grammar.sentences.iter());
        let sites = grammar.sentences.iter().flatten().flat_map(|token| {
            let sites = grammar.supertags[token.supertag].sites.iter();
            sites.map(|site| model.at_site(site, START, model.anchor(token)))
        });
        for choices in sites.chain([model.at_start()]) {
            let outcomes = grammar.supertags.iter().map(|it| it.id).chain([STOP]);
            let sum: f32 = outcomes.map(|it| choices.probability(it)).sum();
            assert!((sum - 1.0).abs() < 1e-4, "{sum}");
        }
    }
}
