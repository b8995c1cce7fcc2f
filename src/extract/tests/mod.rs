//! Extraction from small treebanks. Each extraction here is also replayed by the checker.

mod ccg;
mod corruption;
mod english_ccg;
mod english_spinal;
mod english_tag;
mod fit;
mod ltag;
mod ltig;
mod penn;
mod pltag;
mod properties;
pub(super) mod sentences;
mod spinal;

use std::collections::BTreeMap;

use anyhow::Context;

use super::check::check_files;
use super::{Corpus, Formalism, extract};
use crate::treebank::{Tree, Treebank};

#[derive(Clone)]
struct Files {
    formalism: Formalism,
    texts: BTreeMap<&'static str, String>,
    statistics: String,
    warnings: Vec<String>,
}

impl Files {
    #[track_caller]
    fn of(formalism: Formalism, sentences: &[&str]) -> Files {
        Files::of_corpus(formalism, &corpus(sentences))
    }

    /// From Penn trees, as they are.
    #[track_caller]
    fn english(formalism: Formalism, sentences: &[&str]) -> Files {
        let corpus = Corpus::new(read(&sentences.join("\n")), None).unwrap();
        let files = Files::of_corpus(formalism, &corpus);
        assert_eq!(files.texts["failures.txt"], "");
        files
    }

    #[track_caller]
    fn of_corpus(formalism: Formalism, corpus: &Corpus) -> Files {
        let extraction = extract(corpus, formalism, super::FOLDS);
        let files = Files {
            formalism,
            texts: extraction.files.into_iter().collect(),
            statistics: extraction.statistics,
            warnings: extraction.warnings,
        };
        assert_eq!(
            files.check(),
            Ok(extraction.converted),
            "{:#?}",
            files.texts
        );
        files
    }

    fn check(&self) -> Result<usize, String> {
        let source = |name: &str| self.texts.get(name).cloned().context("no such file");
        check_files(self.formalism.name(), &source).map_err(|error| format!("{error:#}"))
    }

    /// The texts after id and count.
    fn listed(&self, name: &str) -> Vec<&str> {
        let lines = self.texts[name].lines();
        lines
            .filter_map(|line| line.splitn(3, ' ').last())
            .collect()
    }

    /// Asserts the one template of some words.
    #[track_caller]
    fn has(&self, words: &str, template: &str) -> &Files {
        let id = |line: &str| line.split(' ').next().map(str::to_owned);
        let rows = |name| self.texts[name].lines().map(id).zip(self.listed(name));
        let entries = rows("lexicon.txt").filter(|(_, text)| *text == words);
        let found = entries.filter_map(|(id, _)| rows("templates.txt").find(|it| it.0 == id));
        let found: Vec<&str> = found.map(|(_, text)| text).collect();
        assert_eq!(found, [template], "{words}: {:#?}", self.texts);
        self
    }

    #[track_caller]
    fn reports(&self, line: &str) -> &Files {
        assert!(
            self.statistics.lines().any(|it| it == line),
            "{}",
            self.statistics
        );
        self
    }
}

fn read(text: &str) -> Vec<Tree> {
    let treebank = Treebank::new(text.into()).unwrap();
    treebank.sentences().map(|it| it.tree.unwrap()).collect()
}

pub(super) fn corpus(sentences: &[&str]) -> Corpus {
    let export: String = sentences.iter().map(|it| export(&read(it)[0])).collect();
    Corpus::new(read(&export), None).unwrap()
}

/// Lets brackets express more: the word `2=Buch` is moved to place 2, the edge `SB^2` is shared
/// by the second S to close, and `Buch/Acc` has morphology.
fn export(tree: &Tree) -> String {
    let number = |id: usize| 500 + id - tree.word_count();
    let clauses = (0..tree.nodes.len()).filter(|&id| tree.nodes[id].label == "S");
    let clauses: Vec<usize> = clauses.map(number).collect();
    let (mut lines, mut moved) = (Vec::new(), BTreeMap::new());
    for (id, node) in tree.nodes.iter().enumerate() {
        let name = node
            .word
            .as_ref()
            .map_or_else(|| format!("#{}", number(id)), |it| it.form.clone());
        let (place, name) = name.split_once('=').unwrap_or(("", &name));
        let (name, morph) = name.split_once('/').unwrap_or((name, "--"));
        let mut edges = node.edge.split('^');
        let (edge, parent) = (edges.next().unwrap(), node.parent.map_or(0, number));
        let mut line = format!("{name} {} {morph} {edge} {parent}", node.label);
        line.extend(
            edges.map(|it| format!(" {edge} {}", clauses[it.parse::<usize>().unwrap() - 1])),
        );
        match place.parse::<usize>() {
            Ok(place) => drop(moved.insert(place, line)),
            Err(_) => lines.push(line),
        }
    }
    for (place, line) in moved {
        lines.insert(place - 1, line);
    }
    format!("#BOS 1\n{}\n#EOS 1\n", lines.join("\n"))
}
