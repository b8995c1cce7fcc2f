//! A gold sentence, and our parse of its plain words.

use super::structure::{Structure, StructureReader};
use crate::annotate::{Annotator, Marking, Status};
use crate::induce::{Profile, shape};
use crate::phrase::{self, Phrase};
use crate::treebank::field_labels::innermost_field;
use crate::treebank::{FieldToken, Tree};

pub(crate) struct GoldSentence {
    /// What the parser gets: the forms, without quotes.
    phrase: Phrase,
    /// For each token of the phrase, the number of its word; punctuation has none.
    words: Vec<Option<usize>>,
    pub(super) gold: Structure,
    /// A file of fields has no brackets to score.
    pub(super) has_brackets: bool,
}

impl GoldSentence {
    pub(crate) fn from_tree(tree: &Tree, profile: &Profile) -> GoldSentence {
        let tokens = tree.nodes.iter().map_while(|node| {
            let word = node.word.as_ref()?;
            Some((word.form.as_str(), node.label.as_str()))
        });
        let (mut sentence, words) = GoldSentence::new(&tokens.collect::<Vec<_>>(), profile);
        let reader = StructureReader {
            words: &words,
            profile: Some(profile),
        };
        sentence.gold = reader.read(&shape(tree, profile));
        sentence.has_brackets = true;
        sentence
    }

    pub(crate) fn from_fields(tokens: &[FieldToken], profile: &Profile) -> GoldSentence {
        let tagged = tokens.iter().map(|token| (&*token.form, &*token.tag));
        let (mut sentence, words) = GoldSentence::new(&tagged.collect::<Vec<_>>(), profile);
        let field = |(token, word): (_, Option<usize>)| Some((word?, innermost_field(token)));
        sentence.gold.fields = tokens.iter().zip(words).filter_map(field).collect();
        sentence
    }

    /// Takes forms with their tags, and also gives the number of each as a word.
    /// The tags only say what is scored; the parser does not see them.
    fn new(tokens: &[(&str, &str)], profile: &Profile) -> (GoldSentence, Vec<Option<usize>>) {
        let mut numbers = 0..;
        let (mut forms, mut words, mut all) = (Vec::new(), Vec::new(), Vec::new());
        for &(form, tag) in tokens {
            let is_passed = !profile.ignores(form);
            let is_word = is_passed && !profile.is_punctuation(tag);
            let word = is_word.then(|| numbers.next()).flatten();
            all.push(word);
            if is_passed {
                forms.push(form);
                words.push(word);
            }
        }
        let sentence = GoldSentence {
            phrase: phrase::from_forms(&forms),
            words,
            gold: Structure::default(),
            has_brackets: false,
        };
        (sentence, all)
    }

    pub(super) fn word_count(&self) -> usize {
        self.words.iter().flatten().count()
    }

    /// The structure of our parse. Fragments are no parse.
    pub(super) fn parse(&self, annotator: &mut Annotator) -> (Status, Option<Structure>) {
        let annotation = annotator.annotate_phrase(self.phrase.clone(), None, Marking::Partial);
        let status = annotation.status();
        let reader = StructureReader {
            words: &self.words,
            profile: None,
        };
        let tree = annotation.tree().filter(|_| status != Status::Partial);
        let structure = tree.map(|tree| reader.read(std::slice::from_ref(tree)));
        (status, structure)
    }

    /// The sentence, with square brackets around each run of the words that `is_shown` picks.
    pub(super) fn highlighted(&self, is_shown: impl Fn(usize) -> bool) -> String {
        let tokens: Vec<_> = self.words.iter().enumerate().collect();
        let shown = |word: &Option<usize>| word.is_some_and(&is_shown);
        let runs = tokens.chunk_by(|one, next| shown(one.1) == shown(next.1));
        let spell = |run: &[(usize, &Option<usize>)]| {
            let forms: Vec<_> = run.iter().map(|token| self.phrase.form(token.0)).collect();
            if shown(run[0].1) {
                format!("[{}]", forms.join(" "))
            } else {
                forms.join(" ")
            }
        };
        runs.map(spell).collect::<Vec<_>>().join(" ")
    }
}
