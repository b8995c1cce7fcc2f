//! The words of a sentence. Notation gets words too, so that they spell the whole text.

use super::dependencies::DependencyTree;
use super::sentence::{ExportedWord, UdTree};
use crate::annotate::{Annotation, CompiledGrammar, Token};
use crate::morphology::{Features, Tag, Upos};

struct WordReader<'a> {
    grammar: &'a CompiledGrammar,
    phrase: &'a Annotation,
    dependencies: DependencyTree<'a>,
    words: Vec<ExportedWord<'a>>,
    /// The first word of each token.
    places: Vec<usize>,
    /// The words whose head is still the index of a token.
    unplaced: Vec<usize>,
}

pub(super) fn tree<'a>(phrase: &'a Annotation, grammar: &'a CompiledGrammar) -> UdTree<'a> {
    let mut reader = WordReader {
        grammar,
        phrase,
        dependencies: DependencyTree::of(phrase, grammar),
        words: Vec::new(),
        places: Vec::new(),
        unplaced: Vec::new(),
    };
    let mut end = 0;
    for (index, token) in phrase.tokens().iter().enumerate() {
        reader.add_notation(end, token.span().start);
        reader.add_token(index);
        end = token.span().end;
    }
    reader.add_notation(end, phrase.text().len());
    let WordReader {
        mut words,
        places,
        unplaced,
        ..
    } = reader;
    for word in unplaced {
        words[word].head = words[word].head.map(|token| places[token]);
    }
    UdTree { words }
}

fn contracted_article(token: &Token, grammar: &CompiledGrammar) -> Option<String> {
    let contraction = grammar.pack.dependencies.contraction.as_ref()?;
    let features = token
        .reading()
        .filter(|reading| reading.tag == contraction.tag)?
        .features;
    let mut articles = grammar
        .morphology
        .words
        .forms(&contraction.lemma)
        .into_iter();
    let article = articles.find(|form| {
        form.tag == contraction.article && grammar.layout().unify(form.features, features).is_some()
    });
    Some(article?.word.into())
}

impl<'a> WordReader<'a> {
    fn push_unplaced(&mut self, word: ExportedWord<'a>) {
        self.unplaced.push(self.words.len());
        self.words.push(word);
    }

    fn is_glued(&self, end: usize) -> bool {
        self.phrase.text()[end..].starts_with(|next: char| !next.is_whitespace())
    }

    fn add_notation(&mut self, start: usize, end: usize) {
        let (gap, tags) = (
            &self.phrase.text()[start..end],
            &self.grammar.pack.dependencies.notation,
        );
        let mut pieces = gap.split_whitespace().peekable();
        while let Some(text) = pieces.next() {
            let is_word = text.contains(char::is_alphanumeric);
            let (upos, relation) = if is_word {
                (Upos::X, "dep")
            } else {
                (Upos::Punct, "punct")
            };
            self.push_unplaced(ExportedWord {
                xpos: if is_word { &tags.word } else { &tags.sign },
                head: Some(self.dependencies.root()),
                is_glued: pieces.peek().is_none() && gap.ends_with(text) && self.is_glued(end),
                ..ExportedWord::new(text, upos, relation)
            });
        }
    }

    fn add_token(&mut self, index: usize) {
        let (token, first) = (&self.phrase.tokens()[index], self.words.len());
        let mut word = self.word(index);
        self.places.push(first);
        if let Some(article) = contracted_article(token, self.grammar) {
            return self.add_contraction(word, token, article);
        }
        // No word may hold a space, so the parts of *z. B.* are words of their own.
        let mut parts = token.text().split_whitespace();
        word.form = parts.next().unwrap_or_default().into();
        let mut lemmas = word.lemma.split_whitespace();
        word.lemma = lemmas.next().unwrap_or_default();
        let (upos, xpos, is_glued) = (word.upos, word.xpos, std::mem::take(&mut word.is_glued));
        let is_function_word = matches!(word.universal(), "case" | "mark" | "cc" | "aux" | "cop");
        self.push_unplaced(word);
        for part in parts {
            self.words.push(ExportedWord {
                lemma: lemmas.next().unwrap_or(part),
                xpos,
                head: Some(first),
                ..ExportedWord::new(part, upos, if is_function_word { "fixed" } else { "flat" })
            });
        }
        let last = self.words.len() - 1;
        self.words[last].is_glued = is_glued;
    }

    fn add_contraction(&mut self, mut word: ExportedWord<'a>, token: &'a Token, form: String) {
        let Some(tags) = &self.grammar.pack.dependencies.contraction else {
            return;
        };
        let mut article = ExportedWord {
            form,
            xpos: self.grammar.tags()[tags.article].name,
            features: std::mem::take(&mut word.features),
            head: word.head,
            ..ExportedWord::new(&tags.lemma, Upos::Det, "det")
        };
        article
            .features
            .extend(self.added_features(tags.article, &tags.lemma));
        (word.form, word.xpos) = (word.lemma.into(), self.grammar.tags()[tags.adposition].name);
        word.contraction = Some(token.text());
        let serves_noun = word.relation == "case";
        self.push_unplaced(word);
        if serves_noun {
            self.push_unplaced(article);
        } else {
            article.head = Some(self.words.len() - 1);
            self.words.push(article);
        }
    }

    fn added_features(&self, tag: Tag, lemma: &str) -> Vec<String> {
        let added = self.grammar.pack.dependencies.added_features(tag, lemma);
        added.map(String::from).collect()
    }

    fn word(&self, index: usize) -> ExportedWord<'a> {
        let (token, relation) = (
            &self.phrase.tokens()[index],
            self.dependencies.relation(index),
        );
        let upos = match (relation, token.upos()) {
            ("aux" | "aux:pass" | "cop", _) => Upos::Aux,
            (_, Upos::Aux) => Upos::Verb,
            (_, upos) => upos,
        };
        let implied = token.tag_info().map(|tag| tag.implied).unwrap_or_default();
        let own = self
            .grammar
            .layout()
            .spell_ud(self.features(index) | implied);
        let mut features: Vec<String> = own.split_terminator('|').map(String::from).collect();
        if let Some(reading) = token.reading() {
            features.extend(self.added_features(reading.tag, token.lemma()));
        }
        let marks = [
            token.is_head().then_some("Mark=Head"),
            token.inflects().then_some("Mark=Inflects"),
            token.is_slot().then_some("Slot=Yes"),
        ];
        ExportedWord {
            lemma: token.lemma(),
            xpos: token.tag(),
            features,
            head: self.dependencies.links[index].governor,
            marks: marks.into_iter().flatten().collect(),
            is_glued: self.is_glued(token.span().end),
            ..ExportedWord::new(token.text(), upos, relation)
        }
    }

    /// A word's features, as far as its role and the noun that it agrees with settle them.
    fn features(&self, index: usize) -> Features {
        let (layout, token) = (self.grammar.layout(), &self.phrase.tokens()[index]);
        let link = &self.dependencies.links[index];
        let contraction = self.grammar.pack.dependencies.contraction.as_ref();
        let has_article = contraction
            .zip(token.reading())
            .is_some_and(|(contraction, reading)| contraction.tag == reading.tag);
        let features = match token.upos() {
            Upos::Adp if !has_article => return Features::empty(),
            Upos::Noun | Upos::Propn => link.features.difference(layout.mask("Person")),
            _ => link.features,
        };
        let known = match (link.governor, self.dependencies.relation(index)) {
            (Some(noun), "det" | "det:poss" | "amod" | "case") => {
                self.features(noun) & self.grammar.pack.agreement.attributes
            }
            (Some(first), "conj") => self.features(first) & layout.mask("Case"),
            _ => {
                let name = if link.role == "subj" {
                    "nom"
                } else {
                    link.role
                };
                layout
                    .named("Case")
                    .and_then(|case| case.value(name).ok())
                    .unwrap_or_default()
            }
        };
        layout.narrow(features, known)
    }
}
