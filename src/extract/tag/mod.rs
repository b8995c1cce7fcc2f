//! LTAG after Kaeshammer and Demberg, and what the other TAG variants share with it.

pub(super) mod convert;
pub(super) mod coordination;
mod decompose;
pub(super) mod derivation;
pub(super) mod derived;
pub(super) mod english;
pub(super) mod feet;
pub(super) mod write;

pub(super) use decompose::{Dependents, decompose};
pub(super) use derivation::{
    Attachment, NodeKind, TagDerivation, TagOperation, TagStep, TemplateKind, TemplateNode,
    TreeTemplate,
};

use super::corpus::{Converted, Corpus};
use super::report::{Extraction, share};

pub(super) fn extract(corpus: &Corpus, out: &mut Extraction) {
    let sentences = derive(corpus, Dependents::Substituted, out);
    let uses = write::uses(&sentences);
    let templates = write::grammar(&sentences, &uses, out);
    write::derivations(&sentences, &templates, out);
}

/// The LTAG derivations, which are also the canonical ones of PLTAG.
pub(super) fn derive(
    corpus: &Corpus,
    dependents: Dependents,
    out: &mut Extraction,
) -> Vec<Converted<TagDerivation>> {
    let sentences = corpus.convert(out, |mut tree| {
        if corpus.is_english() {
            english::convert(&mut tree, &corpus.tables.classes);
        } else {
            convert::convert(&mut tree, &corpus.tables.classes);
        }
        Ok(decompose(&tree, dependents))
    });
    let derivations = || sentences.iter().map(|sentence| &sentence.value);
    let traces: Vec<bool> = derivations().flat_map(|it| it.traces.clone()).collect();
    let local = traces.iter().filter(|&&is_local| is_local).count();
    out.figure(
        "traces in one tree with their filler",
        share(local, traces.len()),
    );
    let steps = derivations().flat_map(|derivation| &derivation.steps);
    let multiple = steps.filter(|step| step.anchors.len() > 1).count();
    out.figure("uses of multi-anchored trees", multiple);
    sentences
}
