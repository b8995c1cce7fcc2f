//! PoliMorf has no frequencies, so this says which of its words and forms are the rarer ones.

use crate::morphology::{Features, Reading, Upos, WordStore, shift};
use crate::order::Order;

/// A noun's genders, from the one that it most likely has.
const GENDERS: [&str; 9] = ["f", "m3", "n1", "n2", "m1", "m2", "p1", "p2", "p3"];
const LATER_GENDER: f32 = -0.7;
const NAME: f32 = -1.0;
/// *uczucia* is rather the plural of *uczucie* than a word with no singular.
const PLURAL_ONLY: f32 = -0.5;
/// *chory* is seldom the noun where it can be the adjective.
const ADJECTIVAL_NOUN: f32 = -1.5;
/// A noun that fits every case: *profesor* for a woman, or the name of a letter.
const UNCHANGING_HOMOGRAPH: f32 = -3.0;
const LONGEST_LETTER_NAME: usize = 2;
/// A form that shares its place in the paradigm with a more usual one.
const VARIANT: f32 = -0.5;
/// Such a form is in a paradigm of its own, so that `inflect` names it as a rival.
const FIRST_VARIANT_PARADIGM: u8 = 16;

/// One of the words that share a lemma.
pub(super) struct SourceWord {
    pub lemma: String,
    kind: String,
    pub forms: Vec<Reading>,
}

impl SourceWord {
    pub(super) fn new(lemma: &str, kind: &str, forms: Vec<Reading>) -> SourceWord {
        SourceWord {
            lemma: lemma.into(),
            kind: kind.into(),
            forms,
        }
    }

    fn is_unchanging(&self) -> bool {
        self.forms.iter().all(|form| form.word == self.lemma)
    }

    /// Other nouns have *-ami* in the instrumental plural.
    fn declines_as_adjective(&self) -> bool {
        let mut words = self.forms.iter().map(|form| &form.word);
        words.any(|word| word.ends_with("ymi") || word.ends_with("imi"))
    }

    fn mark(&mut self, marker: Features) {
        for form in &mut self.forms {
            form.features |= marker;
        }
    }
}

pub(super) struct Weigher<'a> {
    words: &'a WordStore,
    unchanging: Features,
    adjectival: Features,
}

impl<'a> Weigher<'a> {
    pub(super) fn new(words: &'a WordStore) -> Result<Weigher<'a>, String> {
        let layout = &words.inventory.features;
        Ok(Weigher {
            words,
            unchanging: layout.parse("Inflects=no")?,
            adjectival: layout.parse("Derived=adjective")?,
        })
    }

    /// Weighs the words of one lemma against each other.
    pub(super) fn weigh(&self, lexemes: &mut [SourceWord]) {
        lexemes.order_by_key(|lexeme| self.noun_rank(lexeme));
        let mut nouns = 0;
        for lexeme in lexemes {
            if GENDERS.contains(&lexeme.kind.as_str()) {
                self.weigh_noun(lexeme, nouns);
                nouns += 1;
            } else if lexeme.kind == "adj" && lexeme.is_unchanging() {
                lexeme.mark(self.unchanging);
            }
            self.demote_variants(lexeme);
        }
    }

    fn noun_rank(&self, lexeme: &SourceWord) -> (bool, bool, Option<usize>) {
        let is_usual = match lexeme.kind.as_str() {
            "m1" => self.words.is_among("usually_persons", &lexeme.lemma),
            "m2" => self.words.is_among("usually_animals", &lexeme.lemma),
            _ => false,
        };
        let gender = GENDERS.iter().position(|gender| *gender == lexeme.kind);
        (lexeme.is_unchanging(), !is_usual, gender)
    }

    fn weigh_noun(&self, noun: &mut SourceWord, earlier: u8) {
        let mut weight = LATER_GENDER * f32::from(earlier);
        if self.words.inventory.tags[noun.forms[0].tag].upos == Upos::Propn {
            weight += NAME;
        }
        if noun.kind.starts_with('p') {
            weight += PLURAL_ONLY;
        }
        if noun.is_unchanging() {
            noun.mark(self.unchanging);
            if earlier > 0 || noun.lemma.chars().count() <= LONGEST_LETTER_NAME {
                weight += UNCHANGING_HOMOGRAPH;
            }
        } else if noun.declines_as_adjective() {
            noun.mark(self.adjectival);
            weight += ADJECTIVAL_NOUN;
        }
        shift(&mut noun.forms, weight);
        for form in &mut noun.forms {
            form.paradigm = earlier;
        }
    }

    fn demote_variants(&self, SourceWord { lemma, forms, .. }: &mut SourceWord) {
        let layout = &self.words.inventory.features;
        let mut variants = Vec::new();
        for (index, form) in forms.iter().enumerate() {
            let is_preferred = |other: &Reading| {
                other.tag == form.tag
                    && other.weight == form.weight
                    && layout.unify(other.features, form.features).is_some()
                    && layout.masks_of(other.features) == layout.masks_of(form.features)
                    && self.usualness(&other.word, lemma) > self.usualness(&form.word, lemma)
            };
            variants.extend(forms.iter().any(is_preferred).then_some(index));
        }
        for index in variants {
            forms[index].weight += VARIANT;
            forms[index].paradigm += FIRST_VARIANT_PARADIGM;
        }
    }

    /// A stem that changes is that of the native word: *lwa*, not *lewa*. The word itself breaks a tie.
    fn usualness<'w>(&self, word: &'w str, lemma: &str) -> (bool, bool, usize, &'w str) {
        let rarer = self.words.list("rarer_endings");
        let is_rarer = rarer.iter().any(|ending| word.ends_with(ending));
        (
            !is_rarer,
            !word.starts_with(lemma),
            word.chars().count(),
            word,
        )
    }
}
