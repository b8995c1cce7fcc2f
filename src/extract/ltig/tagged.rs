//! Parses new sentences, given as `word/TAG`, with an extracted LTIG.

use std::path::Path;

use anyhow::Context;

use super::grammar::LtigGrammar;
use super::model::{Anchor, LtigModel};
use super::parser::parse_all;
use super::stored;
use super::symbols::UNKNOWN;
use crate::extract::lexicon::TemplateInventory;
use crate::extract::tag::derivation::escape;
use crate::extract::tag::derived::derive_whole;

/// The chart grows with the cube of this.
const MAX_WORDS: usize = 100;

pub(crate) struct TaggedParser {
    grammar: LtigGrammar,
}

/// Why a line has no tree.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Unparsed {
    #[error("{0:?} should read word/TAG")]
    Untagged(String),
    #[error("the grammar has no tag {0:?}")]
    UnknownTag(String),
    #[error("the sentence has more than {MAX_WORDS} words")]
    TooLong,
    #[error("the grammar has no parse for these tags")]
    NoParse,
}

struct TaggedSentence {
    words: Vec<String>,
    anchors: Vec<Anchor>,
}

impl TaggedParser {
    /// From the folder that `extract --formalism ltig` wrote.
    pub(crate) fn load(folder: &Path) -> anyhow::Result<TaggedParser> {
        let templates_path = folder.join("ltig-templates.txt");
        let derivations_path = folder.join("ltig-derivations.txt");
        let (listed, steps) = (read(&templates_path)?, read(&derivations_path)?);
        let templates =
            stored::templates(&listed).with_context(|| templates_path.display().to_string())?;
        let derivations = stored::derivations(&steps, &templates)
            .with_context(|| derivations_path.display().to_string())?;
        let texts: Vec<String> = templates.values().map(ToString::to_string).collect();
        let inventory = TemplateInventory::new('t', texts.iter().map(String::as_str));
        let derivations: Vec<_> = derivations.iter().collect();
        let grammar = LtigGrammar::new(&derivations, &inventory);
        Ok(TaggedParser { grammar })
    }

    /// A tree in brackets for each line.
    pub(crate) fn parse(&self, lines: &[&str]) -> Vec<Result<String, Unparsed>> {
        let model = LtigModel::train(&self.grammar, self.grammar.sentences.iter());
        let sentences: Vec<_> = lines.iter().map(|it| self.sentence(it, &model)).collect();
        let anchors = sentences.iter().flatten().map(|it| it.anchors.clone());
        let mut parses = parse_all(&model, &anchors.collect::<Vec<_>>()).into_iter();
        let tree = |sentence: Result<TaggedSentence, Unparsed>| {
            let words = sentence?.words;
            let steps = parses.next().flatten().ok_or(Unparsed::NoParse)?;
            Ok(derive_whole(&steps).with_words(&words))
        };
        sentences.into_iter().map(tree).collect()
    }

    fn sentence(&self, line: &str, model: &LtigModel) -> Result<TaggedSentence, Unparsed> {
        let (mut words, mut anchors) = (Vec::new(), Vec::new());
        for token in line.split_ascii_whitespace() {
            let parts = token.rsplit_once('/');
            let parts = parts.filter(|(word, tag)| !word.is_empty() && !tag.is_empty());
            let (word, tag) = parts.ok_or_else(|| Unparsed::Untagged(token.to_owned()))?;
            anchors.push(self.anchor(word, tag, model)?);
            words.push(word.to_owned());
        }
        if words.len() > MAX_WORDS {
            return Err(Unparsed::TooLong);
        }
        Ok(TaggedSentence { words, anchors })
    }

    /// Some treebanks have their words in lower case.
    fn anchor(&self, word: &str, tag: &str, model: &LtigModel) -> Result<Anchor, Unparsed> {
        let symbols = &self.grammar.symbols;
        let known = symbols.find(&escape(tag)).filter(|&it| model.has_tag(it));
        let tag = known.ok_or_else(|| Unparsed::UnknownTag(tag.to_owned()))?;
        let spellings = [escape(word), escape(&word.to_lowercase())];
        let words = spellings.iter().filter_map(|it| symbols.find(it));
        let mut anchors = words.map(|word| model.anchor_of(word, tag));
        let frequent = anchors.find(|anchor| anchor.word != UNKNOWN);
        Ok(frequent.unwrap_or(Anchor { word: UNKNOWN, tag }))
    }
}

fn read(path: &Path) -> anyhow::Result<String> {
    std::fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}
