//! The supertags and the derivations as numbers, ready for counting and parsing. Nothing here is
//! a count, so one grammar serves all folds of a cross-validation.

use foldhash::HashMap;

use super::sites::{Fit, Flank, SupertagSite, offer, sites};
use super::symbols::{LtigSymbol, LtigSymbols, RESERVED};

use crate::extract::lexicon::TemplateInventory;
use crate::extract::tag::derivation::escape;
use crate::extract::tag::{NodeKind, TagDerivation, TemplateKind, TreeTemplate};

pub(super) struct Supertag {
    pub template: TreeTemplate,
    pub id: LtigSymbol,
    /// The part of speech of its anchor.
    pub tag: LtigSymbol,
    /// The label of the phrase that it adds as a sister.
    pub phrase: LtigSymbol,
    pub offer: Fit,
    pub sites: Vec<SupertagSite>,
}

/// A word of a derivation.
pub(super) struct AttachedWord {
    pub word: LtigSymbol,
    /// An index into [`LtigGrammar::supertags`].
    pub supertag: usize,
    /// For each site, the positions of the words that go there, nearest first.
    pub guests: Vec<Vec<usize>>,
    pub is_root: bool,
}

#[derive(Default)]
pub(super) struct LtigGrammar {
    pub symbols: LtigSymbols,
    pub supertags: Vec<Supertag>,
    pub sentences: Vec<Vec<AttachedWord>>,
}

impl LtigGrammar {
    pub(super) fn new(sentences: &[&TagDerivation], templates: &TemplateInventory) -> LtigGrammar {
        let mut grammar = LtigGrammar::default();
        for name in RESERVED {
            grammar.symbols.intern(name);
        }
        let mut known = HashMap::default();
        for value in sentences {
            let mut tokens = Vec::new();
            for (step, word) in value.steps.iter().zip(&value.words) {
                let supertag = *known
                    .entry(templates.id(&step.template.to_string()))
                    .or_insert_with_key(|id| grammar.add(&step.template, id));
                tokens.push(AttachedWord {
                    word: grammar.symbols.intern(&escape(word)),
                    supertag,
                    guests: grammar.guests(value, tokens.len(), supertag),
                    is_root: step.link.is_none(),
                });
            }
            grammar.sentences.push(tokens);
        }
        grammar
    }

    fn add(&mut self, template: &TreeTemplate, id: &str) -> usize {
        let (root, symbols) = (&template.root, &mut self.symbols);
        let anchor = root.at(&root.find(NodeKind::Anchor).unwrap_or_default());
        let phrase = if template.kind == TemplateKind::Modifier {
            &root.children[0]
        } else {
            root
        };
        self.supertags.push(Supertag {
            template: template.clone(),
            id: symbols.intern(id),
            tag: symbols.intern(&escape(&anchor.label)),
            phrase: symbols.intern(&escape(&phrase.label)),
            offer: offer(template, symbols),
            sites: sites(template, id, symbols),
        });
        self.supertags.len() - 1
    }

    fn guests(&self, derivation: &TagDerivation, host: usize, supertag: usize) -> Vec<Vec<usize>> {
        let links = derivation.steps.iter().enumerate();
        let links = links.filter_map(|(at, step)| Some((at, step.link.as_ref()?)));
        let links: Vec<_> = links.filter(|(_, link)| link.host == host).collect();
        let at_site = |site: &SupertagSite| {
            let here = links.iter().filter(|(_, link)| {
                (link.operation, &link.address, link.gap)
                    == (site.operation, &site.address, site.gap)
            });
            let mut guests: Vec<usize> = here.map(|(at, _)| *at).collect();
            if site.wants[Flank::Right as usize].is_none() {
                guests.reverse();
            }
            guests
        };
        self.supertags[supertag].sites.iter().map(at_site).collect()
    }
}
