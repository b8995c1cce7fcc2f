//! Mends the agreement of an entry: tries other forms of its words, and lets the parser judge them.

use super::annotation::Annotation;
use super::annotator::Annotator;
use super::class::Status;
use super::compiled::CompiledGrammar;
use super::token::Token;
use crate::morphology::{Position, Reading, capitalise, decapitalise, is_all_caps, is_capitalised};
use crate::order::Order;
use crate::rules::{Score, Symbol};

const MOST_CHANGES: usize = 3;
/// How many words from one that does not agree the mistake may be.
const REACH: usize = 3;

/// A change that gains less has not mended the parse that was found, but allowed some odd one.
const LEAST_GAIN: Score = Score::new(3.0);
/// What it costs to give up a typed letter, so that the form nearest to the typed one wins.
const LOST_LETTER: f64 = -0.3;
/// A form that weighs less is colloquial or dated.
const STANDARD_FORM: f32 = -1.0;

/// An entry with one word changed.
struct Mended {
    entry: Annotation,
    score: Score,
}

impl Annotator {
    /// The entry with its agreement mended, if its status is [`Status::Relaxed`] and other forms of
    /// up to three of its words give a phrase of the same class that the grammar accepts.
    ///
    /// ```
    /// let mut annotator = nennform::Grammar::german().annotator();
    /// let entry = annotator.annotate("der kalter Krieg");
    /// assert_eq!(annotator.suggest(&entry).as_deref(), Some("der kalte Krieg"));
    /// ```
    pub fn suggest(&mut self, entry: &Annotation) -> Option<String> {
        let mut mended = self.best_change(entry)?;
        for _ in 1..MOST_CHANGES {
            if mended.status() == Status::Relaxed {
                mended = self.best_change(&mended)?;
            }
        }
        (mended.status() == Status::Ok).then(|| mended.text().to_owned())
    }

    /// A word is the likelier mistake the less `@relax` asks for it.
    fn best_change(&mut self, entry: &Annotation) -> Option<Annotation> {
        let parse = entry
            .parse
            .as_ref()
            .filter(|_| entry.status() == Status::Relaxed)?;
        let (grammar, analysis) = (self.grammar.clone(), &parse.analysis);
        let relaxed: Vec<usize> = (analysis.relaxed_choices())
            .map(|choice| choice.position)
            .collect();
        let mut best: Option<Mended> = None;
        for choice in analysis.choices() {
            let symbol = analysis.words[choice.position].terminals[choice.terminal].symbol;
            let is_near = (relaxed.iter()).any(|&at| at.abs_diff(choice.position) <= REACH);
            let Some(&(price, _)) = grammar.conventions.relax.get(&symbol).filter(|_| is_near)
            else {
                continue;
            };
            let at = analysis.tokens[choice.position];
            let token = &entry.tokens[at];
            for form in other_forms(&grammar, token) {
                let Some(mut mended) = self.with_form(entry, at, &form) else {
                    continue;
                };
                let kept = form
                    .chars()
                    .zip(token.text().chars())
                    .take_while(|(new, old)| new == old);
                let lost = token.text().chars().count() - kept.count();
                mended.score = mended.score + price + Score::new(LOST_LETTER * lost as f64);
                if best.as_ref().is_none_or(|best| mended.score > best.score) {
                    best = Some(mended);
                }
            }
        }
        best.map(|best| best.entry)
    }

    fn symbol_of(&self, token: &Token) -> Option<Symbol> {
        self.grammar.lexical.symbol_of(token.reading()?.tag)
    }

    /// There is none unless the change keeps the word, the class and the head, and mends the parse.
    fn with_form(&mut self, entry: &Annotation, at: usize, form: &str) -> Option<Mended> {
        let (old, mut text) = (&entry.tokens[at], entry.text().to_owned());
        text.replace_range(old.span(), form);
        let mended = self.annotate(&text);
        let (new, score) = (
            mended.tokens.get(at)?,
            mended.parse.as_ref()?.analysis.score,
        );
        let passes_for = self.grammar.conventions.relax_tags.get(old.tag());
        // Some tag sets give the forms of one word different tags, which then share a symbol.
        let is_same_word = new.lemma() == old.lemma()
            && (new.tag() == old.tag()
                || self.symbol_of(new) == self.symbol_of(old)
                || passes_for.is_some_and(|(_, tag)| tag == new.tag()));
        let head = |entry: &Annotation| entry.tokens.iter().position(Token::is_head);
        let is_mended = is_same_word
            && (mended.class(), head(&mended)) == (entry.class(), head(entry))
            && score >= entry.parse.as_ref()?.analysis.score + LEAST_GAIN;
        is_mended.then_some(Mended {
            entry: mended,
            score,
        })
    }
}

/// The forms of a word that differ from it in agreement alone, spelt with its capitals.
fn other_forms(grammar: &CompiledGrammar, token: &Token) -> Vec<String> {
    let typed = token.text();
    let Some(own) = token
        .reading()
        .filter(|_| typed == token.form() && !token.is_slot())
    else {
        return Vec::new();
    };
    let as_typed = |form: String| match typed {
        _ if is_all_caps(typed) => form.to_uppercase(),
        _ if is_capitalised(typed) => capitalise(&form).into(),
        _ => decapitalise(&form).into(),
    };
    let mut forms: Vec<String> = Vec::new();
    for form in candidates(grammar, typed, own).into_iter().map(as_typed) {
        if form != typed
            && form.starts_with(char::is_alphabetic)
            && !forms.contains(&form)
            && is_form_of(grammar, &form, own)
        {
            forms.push(form);
        }
    }
    forms
}

/// The listed forms of the lemma, and their stems and the typed one with each of the pack's endings.
fn candidates(grammar: &CompiledGrammar, typed: &str, own: &Reading) -> Vec<String> {
    let words = &grammar.morphology.words;
    let tables = words.inventory.endings.values().flatten();
    let mut endings: Vec<&str> = tables.map(|ending| ending.text.as_str()).collect();
    endings.sort_unstable();
    endings.dedup();
    let mut listed = words.forms(own.lemma());
    listed.retain(|form| is_alike(grammar, form, own));
    let mut bases: Vec<&str> = listed.iter().map(|form| form.word.as_str()).collect();
    bases.order_by_key(|base| base.len());
    bases.push(typed);
    let mut candidates = Vec::new();
    for base in bases {
        candidates.push(base.to_owned());
        for stem in endings
            .iter()
            .filter_map(|ending| base.strip_suffix(ending))
        {
            candidates.extend(endings.iter().map(|ending| [stem, ending].concat()));
        }
    }
    candidates
}

fn is_form_of(grammar: &CompiledGrammar, form: &str, own: &Reading) -> bool {
    let readings = grammar.morphology.look_up(form, Position::First);
    readings.iter().any(|reading| {
        reading.word == own.word
            && reading.origin <= own.origin
            && reading.weight > own.weight + STANDARD_FORM
            && is_alike(grammar, reading, own)
    })
}

/// Whether two readings have the same part of speech, and differ in nothing that does not agree.
fn is_alike(grammar: &CompiledGrammar, one: &Reading, other: &Reading) -> bool {
    let (layout, agreement) = (grammar.layout(), grammar.pack.agreement);
    let ignored = agreement.attributes | agreement.subject | layout.markers();
    let (first, second) = (
        one.features.difference(ignored),
        other.features.difference(ignored),
    );
    grammar.tags()[one.tag].upos == grammar.tags()[other.tag].upos
        && !(one.features ^ other.features).intersects(layout.mask("Polarity"))
        && layout.unify(first, second).is_some()
}
