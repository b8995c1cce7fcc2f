//! Turns LanguageTool's adjectives and participles into predicative forms and attributive stems.

use super::Lexicon;
use super::languagetool::{ByLemma, Row};
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::spelling::is_capitalised;
use crate::morphology::{Degree, Tag};

/// Most comparatives look like a positive in *-er*, which is the likelier reading.
const COMPARATIVE: f32 = -1.0;
const COMPARED_PARTICIPLE: f32 = -3.0;

/// Needs the verbs in the lexicon, whose participles it adds as adjectives.
pub(super) fn add(lexicon: &mut Lexicon, adjectives: &ByLemma) {
    for (lemma, rows) in adjectives {
        let marks = rows
            .iter()
            .map(participle_mark)
            .find(|marks| !marks.is_empty());
        let forms = lexicon.entry(lemma.clone()).or_default();
        // A verb knows best what its participle is, and whether it has a separable prefix.
        let from_verb = forms
            .iter()
            .find(|form| form.tag == Tag::Adjd)
            .map(|form| form.marks);
        let marks = from_verb.or(marks).unwrap_or_default();
        // *Wiener* is only ever attributive, whatever the rows say.
        let is_sound = |form: &Entry| !is_capitalised(&form.word) || form.tag == Tag::Adja;
        forms.extend(rows.iter().map(|row| entry(row, marks)).filter(is_sound));
    }
}

/// Adds a participle's own adjective forms.
pub(super) fn add_participle(lexicon: &mut Lexicon, participle: &str, marks: Marks) {
    let forms = lexicon.entry(participle.to_owned()).or_default();
    if !marks.contains(Marks::GERUNDIVE) {
        forms.push(Entry::new(participle, Tag::Adjd).opened().marked(marks));
    }
    forms.push(
        Entry::new(format!("{participle}e"), Tag::Adja)
            .opened()
            .marked(marks | Marks::STEM),
    );
}

fn participle_mark(row: &Row) -> Marks {
    row.values(&[
        ("PA1", Marks::PRESENT_PARTICIPLE),
        ("PA2", Marks::PAST_PARTICIPLE),
    ])
}

fn entry(row: &Row, marks: Marks) -> Entry {
    let mut entry = match (row.has("PRD"), row.form.ends_with('e')) {
        (true, _) => Entry::new(&row.form, Tag::Adjd),
        (false, true) => Entry::new(&row.form, Tag::Adja).marked(Marks::STEM),
        (false, false) => Entry::new(&row.form, Tag::Adja).marked(Marks::INVARIANT),
    };
    entry.features.degree =
        row.values(&[("KOM", Degree::COMPARATIVE), ("SUP", Degree::SUPERLATIVE)]);
    let weight = match entry.features.degree {
        degree if degree.is_empty() => 0.0,
        _ if !participle_mark(row).is_empty() => COMPARED_PARTICIPLE,
        Degree::COMPARATIVE if entry.tag == Tag::Adjd => COMPARATIVE,
        _ => 0.0,
    };
    entry.opened().marked(marks).weighted(weight)
}
