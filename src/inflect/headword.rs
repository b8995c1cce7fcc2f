//! A phrase as a lexicon has it, in which a slash may part whole phrases:
//! *alter Hut / kalter Kaffee*. Each of those is parsed and inflected by itself.

use super::citation::Citation;
use super::close_call::in_class_of;
use super::inflector::{Inflect, Inflector};
use super::reason::Reason;
use super::revision::Inflected;
use crate::annotate::{Annotation, Annotator, Class, CompiledGrammar, Marking, Status, Token};
use crate::morphology::Origin;
use crate::pack::FormSpec;
use crate::phrase::{Phrase, Slash};

pub(crate) struct Headword {
    parts: Vec<Annotation>,
    /// The slash, with its spaces, before each part but the first.
    joints: Vec<String>,
    note: Option<&'static str>,
}

/// Makes the forms of an [`Headword`].
pub(crate) struct Forms<'a> {
    entry: &'a Headword,
    parts: Vec<Inflector<'a>>,
}

impl Headword {
    /// An entry that changes just where the phrase has marks.
    pub(crate) fn as_marked(phrase: Annotation) -> Headword {
        Headword {
            parts: vec![phrase],
            joints: Vec::new(),
            note: None,
        }
    }

    /// `wanted` is the form that will be asked for, if it may settle the class.
    pub(crate) fn new(
        annotator: &mut Annotator,
        phrase: Annotation,
        wanted: Option<&FormSpec>,
    ) -> Headword {
        // *mit einem Stempel versehen* is a participle or an infinitive.
        if wanted.is_some_and(|spec| {
            annotator
                .grammar
                .pack
                .forms
                .allows(Class::Vp.as_str(), spec)
        }) && phrase.class() == Some(Class::Ap)
        {
            let verb = annotator.annotate_as(phrase.text(), Some("verb"), Marking::Partial);
            let head = |phrase: &Annotation| phrase.head().map(Token::span);
            let reading = verb.head().and_then(Token::reading);
            let is_known = reading.is_some_and(|reading| reading.origin != Origin::Guessed);
            if is_known && is_sound(&verb, Class::Vp) && head(&verb) == head(&phrase) {
                return Headword {
                    note: Some("taken as a verb phrase"),
                    ..Headword::as_marked(verb)
                };
            }
        }
        if let Some((rival, note)) = wanted.and_then(|spec| in_class_of(annotator, &phrase, spec)) {
            return Headword {
                note: Some(note),
                ..Headword::as_marked(rival)
            };
        }
        split(annotator, &phrase).unwrap_or_else(|| Headword::as_marked(phrase))
    }

    pub(crate) fn forms<'a>(&'a self, grammar: &'a CompiledGrammar, inflect: Inflect) -> Forms<'a> {
        let inflector = |part| Inflector::new(inflect, Citation::as_typed(grammar, part));
        Forms {
            entry: self,
            parts: self.parts.iter().map(inflector).collect(),
        }
    }
}

impl Forms<'_> {
    pub(crate) fn paradigm(&self) -> Result<&[FormSpec], Reason> {
        self.parts[0].paradigm()
    }

    pub(crate) fn form(&self, spec: &FormSpec) -> Result<Inflected, Reason> {
        let mut whole = self.parts[0].form(spec)?;
        whole.notes.extend(self.entry.note.map(String::from));
        for (joint, part) in self.entry.joints.iter().zip(&self.parts[1..]) {
            let Inflected { text, mut notes } = part.form(spec)?;
            whole.text.extend([joint.as_str(), &text]);
            notes.retain(|note| !whole.notes.contains(note));
            whole.notes.append(&mut notes);
        }
        Ok(whole)
    }
}

/// Cuts at the slashes, if that leaves parallel phrases of the whole one's class.
fn split(annotator: &mut Annotator, whole: &Annotation) -> Option<Headword> {
    let (text, class) = (whole.text(), whole.class()?);
    if !text.contains(['/', ',']) || !matches!(class, Class::Np | Class::Vp | Class::Ap) {
        return None;
    }
    let notation = annotator.grammar.read_entry(text);
    let slashes = slashes_before_phrases(whole, &notation);
    let (mut pieces, mut joints, mut start) = (Vec::new(), Vec::new(), 0);
    for slash in &slashes {
        let gap =
            whole.tokens()[slash.next - 1].span().end..whole.tokens()[slash.next].span().start;
        let list = notation
            .form_lists
            .iter()
            .find(|list| gap.contains(&list.start));
        let from = list.map_or(gap.start, |list| list.end.min(gap.end));
        let (end, next, joint) = match text[from..gap.end].rfind('/') {
            Some(sign) => {
                let end = text[..from + sign].trim_end().len();
                let next = text.len() - text[from + sign + 1..].trim_start().len();
                (end, next, &text[end..next])
            }
            // After a list of forms, the next entry needs no slash.
            None => (list.map(|_| from)?, gap.end, " / "),
        };
        pieces.push(&text[start..end]);
        joints.push(joint.to_owned());
        start = next;
    }
    if pieces.is_empty() {
        return None;
    }
    pieces.push(&text[start..]);
    let parts: Vec<_> = pieces.iter().map(|text| annotator.annotate(text)).collect();
    // In *Rat geben / guten Zuspruch* or *Blick auf das Meer / die Berge* they are not parallel.
    let is_parallel = |(slash, pair): (&Slash, &[Annotation])| {
        ends_in_mark(&pair[0]) || slash.spaced && !ends_in_mark(&pair[1])
    };
    let is_split = parts.iter().all(|part| is_sound(part, class))
        && slashes.iter().zip(parts.windows(2)).all(is_parallel);
    is_split.then_some(Headword {
        parts,
        joints,
        note: None,
    })
}

/// Those after the head and outside brackets that are followed by more than one word.
fn slashes_before_phrases(whole: &Annotation, notation: &Phrase) -> Vec<Slash> {
    let tokens = whole.tokens();
    let head = tokens.iter().position(Token::is_head);
    let Some(head) = head.filter(|_| notation.tokens.len() == tokens.len()) else {
        return Vec::new();
    };
    let is_outside = |at: &usize| !notation.brackets.iter().any(|part| part.contains(at));
    let starts = notation.slashes.iter().map(|slash| slash.next);
    let ends = starts.skip(1).chain([tokens.len()]);
    let is_before_phrase = |&(slash, end): &(&Slash, usize)| {
        // An adjective before the slash may have been parsed as an adverb.
        (slash.next > head || whole.class() == Some(Class::Ap) && slash.spaced && slash.next > 1)
            && is_outside(&slash.next)
            && ((slash.next..end).filter(is_outside).count() > 1 && !tokens[slash.next].inflects()
                || !tokens[slash.next - 1].given_forms().is_empty())
    };
    let slashes = notation.slashes.iter().zip(ends).filter(is_before_phrase);
    slashes.map(|(slash, _)| *slash).collect()
}

/// Whether it can stand alone as a citation form of the class.
fn is_sound(phrase: &Annotation, class: Class) -> bool {
    let has_cases = phrase
        .parse
        .as_ref()
        .is_some_and(|parse| parse.grammar.layout().named("Case").is_some());
    phrase.status() == Status::Ok
        && phrase.class() == Some(class)
        && (class != Class::Np || !has_cases || phrase.features().contains("Nom"))
}

fn ends_in_mark(phrase: &Annotation) -> bool {
    let last = phrase.tokens().iter().rfind(|token| token.is_parsed);
    last.is_some_and(|last| last.is_head() || last.inflects())
}
