//! Declines a noun by the genitive and the plural that its entry gives.

use crate::inflect::Citation;
use crate::lang::de::features::{GermanFeatures, case, gender, marker, number};
use crate::lang::de::morphology::GermanWords;
use crate::lang::de::stts;
use crate::morphology::{Features, Form, Generated, Origin, Position};

const GENITIVE_ENDINGS: [&str; 8] = ["", "s", "es", "ses", "n", "en", "ns", "ens"];
/// A noun that is not feminine and ends so can have a plural without any change.
const ENDS_OF_UNCHANGED_PLURALS: [&str; 5] = ["el", "er", "en", "lein", "e"];

/// The form by the entry, or the `usual` one where the entry says nothing about it.
pub(super) fn noun_form(
    entry: &Citation,
    at: usize,
    wanted: Features,
    usual: Generated,
) -> Generated {
    let reading = entry.reading(at);
    if entry.token(at).given_forms().is_empty()
        || !matches!(reading.tag, stts::NN | stts::NE)
        || reading.has(marker::FROM_ADJECTIVE)
        || entry.links[at].features.number() == number::PL
    {
        return usual;
    }
    let noun = GivenNoun {
        entry,
        at,
        word: entry.token(at).form(),
        is_feminine: wanted.gender() == gender::FEM,
    };
    let (genitives, plurals) = noun.genitives_and_plurals();
    let is_weak = |form: &&String| form.ends_with('n') && *form != noun.word;
    let forms: Vec<String> = match (wanted.number(), wanted.case()) {
        (number::PL, case::DAT) => plurals.iter().map(|plural| dative_of(plural)).collect(),
        (number::PL, _) => plurals.to_vec(),
        (_, case::GEN) => genitives.to_vec(),
        (_, case::NOM) => Vec::new(),
        _ => genitives.iter().filter(is_weak).cloned().collect(),
    };
    let Some(first) = forms.first() else {
        return usual;
    };
    // Among the forms that the entry allows, the usual one is best.
    let usual = usual.ok();
    let agreed = usual.as_ref().filter(|usual| forms.contains(&usual.word));
    let word = agreed.map_or(first, |usual| &usual.word).clone();
    let is_disputed = agreed.is_none() && !noun.is_listed(&word, wanted.case() | wanted.number());
    let rival = usual.filter(|usual| is_disputed && usual.origin != Origin::Guessed);
    Ok(Form {
        rival: rival.map(|usual| usual.word),
        ..Form::new(word, Origin::Listed)
    })
}

struct GivenNoun<'a> {
    entry: &'a Citation<'a>,
    at: usize,
    word: &'a str,
    is_feminine: bool,
}

impl GivenNoun<'_> {
    /// Of two forms the first is the genitive. One alone is the plural, if it can be.
    fn genitives_and_plurals(&self) -> (&[String], &[String]) {
        match self.entry.token(self.at).given_forms() {
            [first, second, ..] if self.can_be_genitive(&first.spellings[0]) => {
                (&first.spellings, &second.spellings)
            }
            [only] if self.is_no_plural(&only.spellings[0]) => {
                let is_dash = only.spellings[0] == self.word;
                (if is_dash { &[] } else { &only.spellings }, &[])
            }
            [first, ..] => (&[], &first.spellings),
            [] => (&[], &[]),
        }
    }

    fn can_be_genitive(&self, form: &str) -> bool {
        let ending = form.strip_prefix(self.word);
        ending.is_some_and(|ending| {
            GENITIVE_ENDINGS.contains(&ending) && (ending.is_empty() || !self.is_feminine)
        })
    }

    /// Some lists mean by a dash that there is no plural, and some give a genitive in its place.
    fn is_no_plural(&self, form: &str) -> bool {
        let reading = self.entry.reading(self.at);
        let plural = case::NOM | number::PL;
        let has_plural = GermanWords(&self.entry.grammar.morphology.words)
            .decline(self.word, reading, plural)
            .is_ok();
        if self.is_listed(form, plural) || !self.can_be_genitive(form) {
            return false;
        }
        match &form[self.word.len()..] {
            "" => {
                let mut ends = ENDS_OF_UNCHANGED_PLURALS.iter();
                self.is_feminine || !has_plural || !ends.any(|end| form.ends_with(end))
            }
            "s" => !has_plural,
            ending => ending.ends_with('s'),
        }
    }

    fn is_listed(&self, form: &str, cell: Features) -> bool {
        let readings = self.entry.grammar.morphology.look_up(form, Position::Inner);
        readings.iter().any(|reading| {
            reading.origin != Origin::Guessed
                && reading.word == self.entry.reading(self.at).word
                && reading.features.contains(cell)
        })
    }
}

fn dative_of(plural: &str) -> String {
    let takes_n = ["e", "el", "er"].iter().any(|end| plural.ends_with(end));
    [plural, if takes_n { "n" } else { "" }].concat()
}
