//! A phrase as it stands in a text: without its article, its infinitive marker and its open slots.

use std::ops::Range;

use super::log::Unexpressed;
use super::row::{Exporter, lost_alternatives};
use crate::annotate::{Annotation, Class, Token};
use crate::inflect::{Citation, Inflected, Inflector, Reason};
use crate::morphology::Upos;
use crate::order::Order;
use crate::pack::FormSpec;

/// Makes the forms of a phrase that has a full parse. They never have notation.
pub(super) struct PlainPhrase<'a> {
    pub inflector: Inflector<'a>,
    /// What the user should know is missing.
    pub losses: Vec<String>,
    /// The words of each open slot with its preposition, the longest first.
    slots: Vec<String>,
    /// The preposition of a slot. It goes to the end, where its object can follow.
    pub preposition: Option<String>,
    /// An object stood between the verb and its further words: *switch sth. off*.
    pub has_inner_object: bool,
    has_lost_article: bool,
}

impl<'a> PlainPhrase<'a> {
    /// With all the words that were parsed.
    pub(super) fn whole(phrase: &'a Annotation, exporter: Exporter<'a>) -> Self {
        Self::new(
            Citation::without_notation(exporter.grammar, phrase),
            exporter,
        )
    }

    pub(super) fn of(phrase: &'a Annotation, exporter: Exporter<'a>) -> Result<Self, Unexpressed> {
        let mut citation = Citation::without_notation(exporter.grammar, phrase);
        let opener = opening_word(&citation);
        if let Some(word) = opener {
            citation.links[word].governor = None;
            citation.marked.retain(|&marked| marked != word);
            citation.cited.remove_first(word);
        }
        let mut plain = Self::new(citation, exporter);
        plain.has_lost_article = opener.is_some() && phrase.class() == Some(Class::Np);
        for slot in open_slots(plain.inflector.citation()) {
            plain.drop_slot(slot)?;
        }
        plain
            .slots
            .order_by_key(|slot| std::cmp::Reverse(slot.len()));
        Ok(plain)
    }

    fn new(citation: Citation<'a>, exporter: Exporter) -> Self {
        PlainPhrase {
            losses: lost_alternatives(citation.phrase).into_iter().collect(),
            inflector: Inflector::new(exporter.inflect, citation),
            slots: Vec::new(),
            preposition: None,
            has_inner_object: false,
            has_lost_article: false,
        }
    }

    fn drop_slot(&mut self, slot: Range<usize>) -> Result<(), Unexpressed> {
        let citation = self.inflector.citation();
        let typed = citation.token(slot.start).slot_text().to_owned();
        let preposition = preposition_before(citation, &slot);
        let words = preposition.unwrap_or(slot.start)..slot.end;
        if !can_be_dropped(citation, &words) || preposition.is_some() && self.preposition.is_some()
        {
            return Err(Unexpressed::Slot(typed));
        }
        let is_last = citation.shown().all(|word| word < slot.end);
        self.has_inner_object |=
            !is_last && citation.head().is_some_and(|head| head + 1 == slot.start);
        let shown = citation.shown().filter(|word| words.contains(word));
        let shown: Vec<_> = shown.map(|word| citation.cited.word(word)).collect();
        self.slots.push(shown.join(" "));
        if let Some(word) = preposition {
            self.preposition = Some(citation.cited.word(word).into());
        }
        self.losses.push(format!("its slot {typed}"));
        Ok(())
    }

    /// The citation form. Without its article a noun phrase may change: *harter Krieg*.
    pub(super) fn cited(&self) -> String {
        let citation = self.inflector.citation();
        let head = citation.head().filter(|_| self.has_lost_article);
        let features = head
            .map(|head| citation.links[head].features)
            .unwrap_or_default();
        let mut specs = self.inflector.paradigm().unwrap_or_default().iter();
        let own = specs.find(|spec| features.contains(spec.features));
        match own.and_then(|spec| self.form(spec).ok()) {
            Some(form) => form.text,
            None => self.finished(&citation.cited.text()),
        }
    }

    /// The words after the last one that changes, from a space on.
    pub(super) fn tail(&self) -> String {
        let (front, tail) = self.inflector.citation().front_and_tail();
        let whole = self.finished(&[front.as_str(), &tail].concat());
        let tail = whole.strip_prefix(&self.without_slots(&front));
        tail.unwrap_or_default().into()
    }

    /// The form that would follow the spec's article.
    pub(super) fn form(&self, spec: &FormSpec) -> Result<Inflected, Reason> {
        let mut form = self.inflector.form_after_article(spec)?;
        form.text = self.finished(&form.text);
        Ok(form)
    }

    fn finished(&self, form: &str) -> String {
        let mut form = self.without_slots(form);
        if let Some(preposition) = &self.preposition {
            form.extend([" ", preposition]);
        }
        form
    }

    fn without_slots(&self, form: &str) -> String {
        let mut form = format!(" {form}");
        for slot in &self.slots {
            let spaced = format!(" {slot}");
            let mut ends = form
                .match_indices(&spaced)
                .map(|(start, _)| start + spaced.len());
            if let Some(end) = ends.find(|&end| !form[end..].starts_with(char::is_alphanumeric)) {
                form.replace_range(end - spaced.len()..end, "");
            }
        }
        form.trim_start().into()
    }
}

/// The article of a noun phrase or the marker of an infinitive, if the entry begins with it.
fn opening_word(citation: &Citation) -> Option<usize> {
    let word = citation.shown().next()?;
    let (token, words) = (citation.token(word), &citation.grammar.pack.dependencies);
    let is_opener = match (citation.phrase.class()?, token.upos()) {
        (Class::Np, Upos::Det) => {
            words.articles.has(token.lemma()) && citation.links[word].governor == citation.head()
        }
        (Class::Vp, Upos::Part) => words.relation_of(citation.tag(word)) == "mark",
        _ => false,
    };
    (is_opener && !token.is_head()).then_some(word)
}

/// The tokens of each slot. One that is spelt out as a word counts only if it is a whole complement.
fn open_slots(citation: &Citation) -> Vec<Range<usize>> {
    let mut slots: Vec<Range<usize>> = Vec::new();
    for word in citation.shown() {
        let token = citation.token(word);
        let is_word = citation
            .grammar
            .pack
            .notation
            .is_slot_word(token.slot_text());
        if !token.is_slot() || is_word && !is_open_complement(citation.phrase, token) {
            continue;
        }
        match slots.last_mut() {
            Some(last)
                if last.end == word
                    && token.slot_text() != token.text()
                    && citation.token(last.start).slot_text() == token.slot_text() =>
            {
                last.end += 1
            }
            _ => slots.push(word..word + 1),
        }
    }
    slots
}

fn is_open_complement(phrase: &Annotation, token: &Token) -> bool {
    let mut complements = phrase.frame().iter();
    !token.inflects()
        && complements.any(|part| part.is_open() && part.text().ends_with(token.text()))
}

fn preposition_before(citation: &Citation, slot: &Range<usize>) -> Option<usize> {
    let before = citation.shown().rfind(|&word| word < slot.start)?;
    let governs = slot
        .clone()
        .any(|word| citation.links[word].governor == Some(before));
    let serves = citation.links[before]
        .governor
        .is_some_and(|word| slot.contains(&word));
    (citation.token(before).upos() == Upos::Adp && (governs || serves)).then_some(before)
}

/// Whether the phrase is whole without these words. It is not without a possessor or a conjunct.
fn can_be_dropped(citation: &Citation, words: &Range<usize>) -> bool {
    let is_phrase = !matches!(citation.phrase.class(), Some(Class::S | Class::Other));
    let has_others = citation.shown().any(|word| !words.contains(&word));
    let is_needed = |word: usize| {
        let link = &citation.links[word];
        let is_possessor = link
            .governor
            .is_some_and(|noun| noun >= words.end && citation.token(noun).upos().is_noun());
        is_possessor && citation.token(words.start).upos() != Upos::Adp
            || link.role == "conj"
            || citation
                .dependents(word)
                .any(|below| !words.contains(&below))
    };
    is_phrase && has_others && !words.clone().any(is_needed)
}
