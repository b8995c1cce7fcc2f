//! A phrase as full-form dictionaries see it: a lemma, a part of speech and coded forms.

use super::log::Unexpressed;
use super::plain::PlainPhrase;
use super::row::{Exporter, is_parsed};
use crate::annotate::{Annotation, Class};
use crate::inflect::Reason;
use crate::morphology::{Features, Upos};
use crate::pack::{CodedFormat, Codes, EntryDirection, FormCell, PartOfSpeech, WordCodes};

pub(super) struct Lexeme {
    /// The phrase as it was typed.
    pub typed: String,
    pub lemma: String,
    /// The end of the lemma that every form ends in too, from a space on. It may be empty.
    pub tail: String,
    /// What the finite forms of a separable verb leave behind: *Kontakt auf*.
    pub rest: String,
    pub part_of_speech: PartOfSpeech,
    /// The codes that all forms share.
    pub codes: Vec<&'static str>,
    pub forms: Vec<CodedForm>,
    /// The features that it was entered with.
    pub cited: Features,
    /// Its objects may stand between the verb and the tail.
    pub is_discontinuous: bool,
    pub notes: Vec<String>,
    pub losses: Vec<String>,
}

pub(super) struct CodedForm {
    pub text: String,
    pub codes: Vec<&'static str>,
    /// Those of its spec; the citation form has none.
    pub features: Features,
    pub is_finite: bool,
    pub direction: EntryDirection,
}

/// A form whose codes still depend on the other forms.
struct UncodedForm<'a> {
    cell: &'a FormCell,
    features: Features,
    text: String,
}

pub(super) fn part_of_speech(phrase: &Annotation) -> Result<PartOfSpeech, Unexpressed> {
    let (Some(class), Some(head), true) = (phrase.class(), phrase.head(), is_parsed(phrase)) else {
        return Err(Unexpressed::Unparsed);
    };
    match (class, head.upos()) {
        (Class::Np, Upos::Noun | Upos::X) => Ok(PartOfSpeech::Noun),
        (Class::Np, Upos::Propn) => Ok(PartOfSpeech::Name),
        (Class::Np, _) => Err(Unexpressed::NoNoun(head.text().into())),
        (Class::Vp, _) => Ok(PartOfSpeech::Verb),
        (Class::Ap, _) => Ok(PartOfSpeech::Adjective),
        (Class::Pp | Class::Advp, _) => Ok(PartOfSpeech::Adverb),
        (Class::Other, Upos::Intj) => Ok(PartOfSpeech::Interjection),
        _ => Err(Unexpressed::Class(class)),
    }
}

impl Lexeme {
    pub(super) fn of(
        phrase: &Annotation,
        exporter: Exporter,
        codes: &Codes,
    ) -> Result<Lexeme, Unexpressed> {
        Self::of_kind(part_of_speech(phrase)?, phrase, exporter, codes)
    }

    pub(super) fn of_kind(
        kind: PartOfSpeech,
        phrase: &Annotation,
        exporter: Exporter,
        codes: &Codes,
    ) -> Result<Lexeme, Unexpressed> {
        let plain = if codes.is_plain {
            PlainPhrase::of(phrase, exporter)?
        } else {
            PlainPhrase::whole(phrase, exporter)
        };
        let head = phrase.lemma().unwrap_or_default();
        let found = [kind, kind.general()]
            .into_iter()
            .find_map(|kind| Some((kind, codes.word(kind, head)?)));
        let (kind, word) =
            found.ok_or(Unexpressed::Class(phrase.class().unwrap_or(Class::Other)))?;
        let cited = cited_features(&plain);
        let mut lexeme = Lexeme {
            typed: phrase.text().into(),
            lemma: plain.cited(),
            tail: plain.tail(),
            rest: String::new(),
            part_of_speech: kind,
            codes: word.lexical(cited),
            forms: Vec::new(),
            cited,
            is_discontinuous: plain.has_inner_object && plain.preposition.is_none(),
            notes: Vec::new(),
            losses: plain.losses.clone(),
        };
        lexeme.add_forms(&plain, word, codes)?;
        if codes.is_plain && kind.general() == PartOfSpeech::Noun {
            // Other systems know a noun by its singular, however it was entered.
            lexeme.lemma = lexeme.forms[0].text.clone();
        }
        let ends_all = lexeme
            .forms
            .iter()
            .all(|form| form.text.ends_with(&lexeme.tail));
        let inflects = lexeme.forms.iter().any(|form| !form.features.is_empty());
        if !(ends_all && inflects && lexeme.tail.starts_with(' ')) {
            lexeme.tail.clear();
        }
        if kind.general() == PartOfSpeech::Verb && plain.tail().is_empty() && has_free_rest(&plain)
        {
            lexeme.rest = lexeme.shared_end_of_finite_forms();
        }
        Ok(lexeme)
    }

    fn add_forms(
        &mut self,
        plain: &PlainPhrase,
        word: &WordCodes,
        codes: &Codes,
    ) -> Result<(), Reason> {
        let grammar = plain.inflector.citation().grammar;
        let (layout, article) = (grammar.layout(), grammar.pack.forms.article);
        let forms = self.uncoded_forms(plain, word)?;
        let any_depends = forms.iter().any(|form| depends_on(article, form, &forms));
        let inherent =
            self.cited & (layout.mask("Gender") | layout.mask("Degree") | layout.mask("Aspect"));
        for form in &forms {
            let names_article = match codes.format {
                CodedFormat::Apertium => any_depends,
                CodedFormat::Delaf => depends_on(article, form, &forms),
            };
            let omitted = if names_article {
                Features::empty()
            } else {
                article
            };
            self.add(CodedForm {
                text: form.text.clone(),
                codes: form
                    .cell
                    .spell(layout.complete(form.features, inherent), omitted),
                features: form.features,
                is_finite: form.features.intersects(layout.mask("Tense")),
                direction: form.cell.direction,
            });
        }
        Ok(())
    }

    fn uncoded_forms<'a>(
        &mut self,
        plain: &PlainPhrase,
        word: &'a WordCodes,
    ) -> Result<Vec<UncodedForm<'a>>, Reason> {
        let article = plain.inflector.citation().grammar.pack.forms.article;
        let has_determiner = plain.inflector.inherent().has_determiner;
        // Before a noun, an adjective has no place for the preposition of its slot.
        let is_adjective = self.part_of_speech == PartOfSpeech::Adjective;
        let is_predicative = is_adjective && plain.preposition.is_some();
        let (mut forms, mut missing) = (Vec::new(), None);
        for cell in &word.cells {
            let features = cell
                .spec
                .as_ref()
                .map(|spec| spec.features)
                .unwrap_or_default();
            let text = match &cell.spec {
                None => self.lemma.clone(),
                Some(_) if is_predicative || has_determiner && features.intersects(article) => {
                    continue;
                }
                Some(spec) => match plain.form(spec) {
                    Ok(form) => {
                        self.add_notes(form.notes);
                        form.text
                    }
                    Err(reason) => {
                        missing = missing.or(Some(reason));
                        continue;
                    }
                },
            };
            forms.push(UncodedForm {
                cell,
                features,
                text,
            });
        }
        // Many adjectives are never attributive, but a noun or verb must inflect.
        let inflects = forms.iter().any(|form| !form.features.is_empty());
        match missing {
            Some(reason) if !inflects && !is_adjective => Err(reason),
            _ if forms.is_empty() => Err(missing.unwrap_or(Reason::Empty)),
            _ => Ok(forms),
        }
    }

    fn add_notes(&mut self, notes: Vec<String>) {
        for note in notes {
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
    }

    /// Of several forms with the same codes, only the first is generated.
    fn add(&mut self, mut form: CodedForm) {
        for other in self.forms.iter().filter(|other| other.codes == form.codes) {
            if other.text == form.text || form.direction == EntryDirection::Generation {
                return;
            }
            form.direction = EntryDirection::Analysis;
        }
        self.forms.push(form);
    }

    /// The words that all finite forms end in, after the verb and whatever follows the subject.
    fn shared_end_of_finite_forms(&self) -> String {
        let mut finite = self.forms.iter().filter(|form| form.is_finite);
        let Some(first) = finite.next().filter(|form| !form.text.contains(',')) else {
            return String::new();
        };
        let mut ends = first
            .text
            .match_indices(' ')
            .map(|(space, _)| &first.text[space..]);
        let shared = ends.find(|end| finite.clone().all(|form| form.text.ends_with(end)));
        shared.unwrap_or_default().trim_start().into()
    }

    /// The lemma or a form, without the tail.
    pub(super) fn front<'a>(&self, form: &'a str) -> &'a str {
        form.strip_suffix(&self.tail).unwrap_or(form)
    }
}

/// The head's features. Only a noun has a gender, and in the plural that may be unknown.
fn cited_features(plain: &PlainPhrase) -> Features {
    let (citation, inherent) = (plain.inflector.citation(), plain.inflector.inherent());
    let genders = citation.grammar.layout().mask("Gender");
    let is_open = inherent.genders == genders && citation.phrase.features().contains("Number=Plur");
    let gender = if is_open {
        Features::empty()
    } else {
        inherent.gender
    };
    let of_head = citation.head().map(|head| citation.links[head].features);
    of_head.unwrap_or_default().replacing(genders, gender)
}

/// Whether nothing but the verb and its own reflexive pronoun changes.
fn has_free_rest(plain: &PlainPhrase) -> bool {
    let citation = plain.inflector.citation();
    citation.marked.iter().all(|&word| {
        let token = citation.token(word);
        token.is_head()
            || token.upos() == Upos::Pron && citation.links[word].governor == citation.head()
    })
}

/// Whether the same cell has another form after some article.
fn depends_on(article: Features, form: &UncodedForm, all: &[UncodedForm]) -> bool {
    let bare = form.features.difference(article);
    all.iter()
        .any(|other| other.features.difference(article) == bare && other.text != form.text)
}
