//! The word lines of a sentence. Notation gets lines too, so that they spell the whole text.

use super::dependencies::DependencyTree;
use crate::annotate::{Annotation, CompiledGrammar, Token};
use crate::morphology::{Features, Upos};

/// A stretch of the text without spaces at its ends.
struct Stretch<'a> {
    text: &'a str,
    /// `None` for notation.
    token: Option<usize>,
    /// The article in a contraction , which is a word of its own.
    article: Option<String>,
    id: usize,
    end: usize,
}

struct WordLines<'a> {
    grammar: &'a CompiledGrammar,
    phrase: &'a Annotation,
    dependencies: DependencyTree<'a>,
    pieces: Vec<Stretch<'a>>,
}

pub(super) fn lines(phrase: &Annotation, grammar: &CompiledGrammar) -> String {
    let sentence = WordLines {
        grammar,
        phrase,
        dependencies: DependencyTree::of(phrase, grammar),
        pieces: pieces(phrase, grammar),
    };
    let pieces = sentence.pieces.iter();
    let lines = pieces.flat_map(|piece| sentence.lines(piece));
    lines.map(|cells| line(&cells)).collect()
}

fn pieces<'a>(phrase: &'a Annotation, grammar: &CompiledGrammar) -> Vec<Stretch<'a>> {
    let text = phrase.text();
    let (mut pieces, mut id, mut end) = (Vec::new(), 1, 0);
    let mut tokens = phrase.tokens().iter().enumerate().peekable();
    while let Some(skipped) = text[end..].find(|c: char| !c.is_whitespace()) {
        let start = end + skipped;
        let token = tokens.next_if(|(_, token)| token.span().start <= start);
        let limit = tokens.peek().map_or(text.len(), |next| next.1.span().start);
        end = match token {
            Some((_, token)) => token.span().end.max(start),
            None => (text[start..limit].find(char::is_whitespace)).map_or(limit, |at| start + at),
        };
        let article = token.and_then(|(_, token)| contracted_article(token, grammar));
        let words = 1 + usize::from(article.is_some());
        pieces.push(Stretch {
            text: &text[start..end],
            token: token.map(|(index, _)| index),
            article,
            id,
            end,
        });
        id += words;
    }
    pieces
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
    Some(article?.word)
}

/// The ten columns.
#[derive(Clone, Default)]
struct ConlluLine<'a> {
    id: String,
    form: &'a str,
    lemma: &'a str,
    upos: &'a str,
    xpos: &'a str,
    features: String,
    head: String,
    relation: &'a str,
    misc: Vec<&'a str>,
}

fn line(cells: &ConlluLine) -> String {
    let misc = cells.misc.join("|");
    let columns = [
        &cells.id,
        cells.form,
        cells.lemma,
        cells.upos,
        cells.xpos,
        &cells.features,
        &cells.head,
        cells.relation,
        "",
        &misc,
    ];
    let columns = columns.map(|cell| if cell.is_empty() { "_" } else { cell });
    columns.join("\t") + "\n"
}

impl<'a> WordLines<'a> {
    fn id(&self, token: usize) -> usize {
        let piece = self.pieces.iter().find(|piece| piece.token == Some(token));
        piece.map_or(0, |piece| piece.id)
    }

    fn lines(&'a self, piece: &'a Stretch) -> Vec<ConlluLine<'a>> {
        let mut word = match piece.token {
            Some(token) => self.word(token),
            None => self.notation(piece.text),
        };
        (word.id, word.form) = (piece.id.to_string(), piece.text);
        let rest = &self.phrase.text()[piece.end..];
        let spacing = rest.starts_with(|c: char| !c.is_whitespace());
        let spacing = spacing.then_some("SpaceAfter=No");
        let (Some(article), Some(tags)) =
            (&piece.article, &self.grammar.pack.dependencies.contraction)
        else {
            word.misc.extend(spacing);
            return vec![word];
        };
        let contraction = ConlluLine {
            id: format!("{}-{}", piece.id, piece.id + 1),
            form: piece.text,
            misc: spacing.into_iter().collect(),
            ..ConlluLine::default()
        };
        let serves_noun = word.relation == "case";
        let article = ConlluLine {
            id: (piece.id + 1).to_string(),
            form: article,
            lemma: &tags.lemma,
            upos: "DET",
            xpos: self.grammar.tags()[tags.article].name,
            features: std::mem::take(&mut word.features),
            head: if serves_noun { &word.head } else { &word.id }.clone(),
            relation: "det",
            misc: Vec::new(),
        };
        (word.form, word.xpos) = (word.lemma, self.grammar.tags()[tags.adposition].name);
        vec![contraction, word, article]
    }

    fn word(&self, index: usize) -> ConlluLine<'a> {
        let (token, dependencies) = (&self.phrase.tokens()[index], &self.dependencies);
        let (relation, governor) = (
            dependencies.relation(index),
            dependencies.links[index].governor,
        );
        let implied = token.tag_info().map(|tag| tag.implied).unwrap_or_default();
        let marks = [
            (token.is_head(), "Mark=Head"),
            (token.inflects(), "Mark=Inflects"),
            (token.is_slot(), "Slot=Yes"),
        ];
        ConlluLine {
            lemma: token.lemma(),
            upos: match (relation, token.upos()) {
                ("aux" | "aux:pass" | "cop", _) => Upos::Aux,
                (_, Upos::Aux) => Upos::Verb,
                (_, upos) => upos,
            }
            .name(),
            xpos: token.tag(),
            features: self
                .grammar
                .layout()
                .spell_ud(self.features(index) | implied),
            head: governor.map_or(0, |word| self.id(word)).to_string(),
            relation,
            misc: marks
                .into_iter()
                .filter_map(|(applies, mark)| applies.then_some(mark))
                .collect(),
            ..ConlluLine::default()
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

    fn notation(&self, text: &'a str) -> ConlluLine<'a> {
        let tags = &self.grammar.pack.dependencies.notation;
        let is_word = text.contains(char::is_alphanumeric);
        ConlluLine {
            lemma: text,
            upos: if is_word { "X" } else { "PUNCT" },
            xpos: if is_word { &tags.word } else { &tags.sign },
            head: self.id(self.dependencies.root()).to_string(),
            relation: if is_word { "dep" } else { "punct" },
            ..ConlluLine::default()
        }
    }
}
