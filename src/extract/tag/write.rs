//! The files of the TAG variants.

use super::derivation::{TagDerivation, TagStep, TemplateKind, escape};
use crate::extract::corpus::Converted;
use crate::extract::lexicon::{self, TemplateInventory, Use};
use crate::extract::report::Extraction;

pub(crate) fn uses(sentences: &[Converted<TagDerivation>]) -> Vec<Vec<Use>> {
    let of_sentence = |Converted { value, .. }: &Converted<TagDerivation>| {
        let of_step = |step: &TagStep| Use {
            template: step.template.to_string(),
            words: step
                .anchors
                .iter()
                .map(|&at| escape(&value.words[at]))
                .collect(),
        };
        value.steps.iter().map(of_step).collect()
    };
    sentences.iter().map(of_sentence).collect()
}

/// Writes the converted trees, the templates and the lexicon.
pub(crate) fn grammar<'a>(
    sentences: &[Converted<TagDerivation>],
    uses: &'a [Vec<Use>],
    out: &mut Extraction,
) -> TemplateInventory<'a> {
    let line = |it: &Converted<TagDerivation>| format!("{} {}\n", it.number, it.value.tree);
    out.file("trees.txt", sentences.iter().map(line).collect());
    let templates = lexicon::write(uses, out);
    for kind in TemplateKind::ALL.map(TemplateKind::name) {
        let of_kind = templates
            .counts
            .iter()
            .filter(|(text, _)| text.starts_with(kind));
        out.figure(format!("{kind} templates"), of_kind.count());
    }
    templates
}

pub(crate) fn derivations(
    sentences: &[Converted<TagDerivation>],
    templates: &TemplateInventory,
    out: &mut Extraction,
) {
    let mut text = String::new();
    for sentence in sentences {
        text += &heading(sentence);
        for (number, step) in (1..).zip(&sentence.value.steps) {
            let link = step
                .link
                .as_ref()
                .map_or("start -".into(), ToString::to_string);
            let entry = entry(step, &sentence.value, templates);
            text += &format!("{number} {link} {entry}\n");
        }
    }
    out.file("derivations.txt", text);
}

pub(crate) fn heading<T>(sentence: &Converted<T>) -> String {
    format!("# {} {}\n", sentence.number, sentence.id)
}

/// `TEMPLATE POSITION=WORD...`
pub(crate) fn entry(
    step: &TagStep,
    derivation: &TagDerivation,
    templates: &TemplateInventory,
) -> String {
    let anchor = |&at: &usize| format!(" {}={}", at + 1, escape(&derivation.words[at]));
    let anchors: String = step.anchors.iter().map(anchor).collect();
    templates.id(&step.template.to_string()) + &anchors
}
