//! The word lines of a sentence. Notation gets lines too, so that they spell the whole text.

use super::dependencies::Dependencies;
use super::relations::{part_of_speech, verb_form};
use crate::annotate::Annotation;
use crate::morphology::{Case, Features, Morphology, Person, Reading, Tag};
use crate::words::spell_reading;

/// A stretch of the text without spaces at its ends.
struct Piece<'a> {
    text: &'a str,
    /// `None` for notation.
    token: Option<usize>,
    /// The article in a contraction such as *im*, which is a word of its own.
    article: Option<String>,
    id: usize,
    end: usize,
}

struct Sentence<'a> {
    phrase: &'a Annotation,
    dependencies: Dependencies<'a>,
    pieces: Vec<Piece<'a>>,
}

pub(super) fn lines(phrase: &Annotation, morphology: &Morphology) -> String {
    let sentence = Sentence {
        phrase,
        dependencies: Dependencies::of(phrase),
        pieces: pieces(phrase, morphology),
    };
    let pieces = sentence.pieces.iter();
    let lines = pieces.flat_map(|piece| sentence.lines(piece));
    lines.map(|cells| line(&cells)).collect()
}

fn pieces<'a>(phrase: &'a Annotation, morphology: &Morphology) -> Vec<Piece<'a>> {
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
        let article = token.and_then(|(_, token)| {
            let reading = token.reading().filter(|r| r.tag == Tag::Apprart)?;
            let form = morphology.closed_class_form("der", Tag::Art, reading.features);
            Some(form.ok()?.word)
        });
        let words = 1 + usize::from(article.is_some());
        pieces.push(Piece {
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

/// The ten columns.
#[derive(Clone, Default)]
struct Cells<'a> {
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

fn line(cells: &Cells) -> String {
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

impl<'a> Sentence<'a> {
    fn id(&self, token: usize) -> usize {
        let piece = self.pieces.iter().find(|piece| piece.token == Some(token));
        piece.map_or(0, |piece| piece.id)
    }

    fn lines(&'a self, piece: &'a Piece) -> Vec<Cells<'a>> {
        let mut word = match piece.token {
            Some(token) => self.word(token),
            None => self.notation(piece.text),
        };
        (word.id, word.form) = (piece.id.to_string(), piece.text);
        let rest = &self.phrase.text()[piece.end..];
        let spacing = rest.starts_with(|c: char| !c.is_whitespace());
        let spacing = spacing.then_some("SpaceAfter=No");
        let Some(article) = &piece.article else {
            word.misc.extend(spacing);
            return vec![word];
        };
        let contraction = Cells {
            id: format!("{}-{}", piece.id, piece.id + 1),
            form: piece.text,
            misc: spacing.into_iter().collect(),
            ..Cells::default()
        };
        let serves_noun = word.relation == "case";
        let article = Cells {
            id: (piece.id + 1).to_string(),
            form: article,
            lemma: "der",
            upos: "DET",
            xpos: Tag::Art.name(),
            features: std::mem::take(&mut word.features),
            head: if serves_noun { &word.head } else { &word.id }.clone(),
            relation: "det",
            misc: Vec::new(),
        };
        (word.form, word.xpos) = (word.lemma, Tag::Appr.name());
        vec![contraction, word, article]
    }

    fn word(&self, index: usize) -> Cells<'a> {
        let (token, dependencies) = (&self.phrase.tokens()[index], &self.dependencies);
        let (tag, relation) = (dependencies.tag(index), dependencies.relation(index));
        let governor = dependencies.links[index].governor;
        let spelt = token.reading().map(|reading| {
            spell_reading(&Reading {
                features: self.features(index),
                ..reading.clone()
            })
        });
        let features = spelt.iter().map(String::as_str).chain(verb_form(tag));
        let features: Vec<_> = features.filter(|part| !part.is_empty()).collect();
        let marks = [
            (token.is_head(), "Mark=Head"),
            (token.inflects(), "Mark=Inflects"),
            (token.is_slot(), "Slot=Yes"),
        ];
        Cells {
            lemma: token.lemma(),
            upos: match relation {
                "aux" | "aux:pass" | "cop" => "AUX",
                _ => part_of_speech(tag),
            },
            xpos: tag.name(),
            features: features.join("|"),
            head: governor.map_or(0, |word| self.id(word)).to_string(),
            relation,
            misc: marks.iter().filter(|m| m.0).map(|m| m.1).collect(),
            ..Cells::default()
        }
    }

    /// A word's features, as far as its role and the noun that it agrees with settle them.
    fn features(&self, index: usize) -> Features {
        let (dependencies, link) = (&self.dependencies, &self.dependencies.links[index]);
        let mut features = link.features;
        if matches!(dependencies.tag(index), Tag::Appr | Tag::Appo) {
            return Features::default();
        }
        if matches!(dependencies.tag(index), Tag::Nn | Tag::Ne) {
            features.person = Person::empty();
        }
        let known = match (link.governor, dependencies.relation(index)) {
            (Some(noun), "det" | "det:poss" | "amod" | "case") => self.features(noun),
            (Some(first), "conj") => Features {
                case: self.features(first).case,
                ..Features::default()
            },
            _ => Features {
                case: match link.role {
                    "subj" => Case::NOM,
                    role => Case::from_name(&role.to_uppercase()).unwrap_or_default(),
                },
                ..Features::default()
            },
        };
        narrow(&mut features.case, known.case);
        narrow(&mut features.number, known.number);
        narrow(&mut features.gender, known.gender);
        features
    }

    fn notation(&self, text: &'a str) -> Cells<'a> {
        let is_word = text.contains(char::is_alphanumeric);
        Cells {
            lemma: text,
            upos: if is_word { "X" } else { "PUNCT" },
            xpos: if is_word { Tag::Xy } else { Tag::Punct }.name(),
            head: self.id(self.dependencies.root()).to_string(),
            relation: if is_word { "dep" } else { "punct" },
            ..Cells::default()
        }
    }
}

fn narrow<T: bitflags::Flags + Copy>(own: &mut T, known: T) {
    if own.intersects(known) {
        *own = own.intersection(known);
    }
}
