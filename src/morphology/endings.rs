//! The endings of German adjectives and determiners.

use super::entry::{Entry, unify};
use super::{Case, Declension, Features, Gender, Number};

/// An ending and one product of the values that it expresses.
pub(super) struct Ending(pub &'static str, Case, Number, Gender, Declension);

const NOM: Case = Case::NOM;
const GEN: Case = Case::GEN;
const DAT: Case = Case::DAT;
const ACC: Case = Case::ACC;
const DIRECT: Case = NOM.union(ACC);
const OBLIQUE: Case = GEN.union(DAT);
const SG: Number = Number::SG;
const PL: Number = Number::PL;
const MASC: Gender = Gender::MASC;
const FEM: Gender = Gender::FEM;
const NEUT: Gender = Gender::NEUT;
const NOT_FEM: Gender = MASC.union(NEUT);
const GENDERS: Gender = Gender::all();
const STRONG: Declension = Declension::STRONG;
const WEAK: Declension = Declension::WEAK;
const NOT_WEAK: Declension = STRONG.union(Declension::MIXED);
const NOT_STRONG: Declension = WEAK.union(Declension::MIXED);
const ANY: Declension = Declension::all();

pub(super) const ADJECTIVE: &[Ending] = &[
    Ending("e", DIRECT, SG, FEM, ANY),
    Ending("e", DIRECT, SG, NEUT, WEAK),
    Ending("e", NOM, SG, MASC, WEAK),
    Ending("e", DIRECT, PL, GENDERS, STRONG),
    Ending("er", NOM, SG, MASC, NOT_WEAK),
    Ending("er", OBLIQUE, SG, FEM, STRONG),
    Ending("er", GEN, PL, GENDERS, STRONG),
    Ending("es", DIRECT, SG, NEUT, NOT_WEAK),
    Ending("em", DAT, SG, NOT_FEM, STRONG),
    Ending("en", Case::all(), PL, GENDERS, NOT_STRONG),
    Ending("en", OBLIQUE, SG, GENDERS, NOT_STRONG),
    Ending("en", ACC, SG, MASC, ANY),
    Ending("en", DAT, PL, GENDERS, STRONG),
    Ending("en", GEN, SG, NOT_FEM, STRONG),
];

/// As in *dieser*.
pub(super) const PRONOUN: [&[Ending]; 2] = [&own_cells("er", "es"), DETERMINER];
/// As in *kein*.
pub(super) const ARTICLE: [&[Ending]; 2] = [&own_cells("", ""), DETERMINER];

/// The cells in which *dieser* and *kein* differ.
const fn own_cells(masculine: &'static str, neuter: &'static str) -> [Ending; 2] {
    [
        Ending(masculine, NOM, SG, MASC, ANY),
        Ending(neuter, DIRECT, SG, NEUT, ANY),
    ]
}

/// The cells that they share.
const DETERMINER: &[Ending] = &[
    Ending("e", DIRECT, SG, FEM, ANY),
    Ending("e", DIRECT, PL, GENDERS, ANY),
    Ending("er", OBLIQUE, SG, FEM, ANY),
    Ending("er", GEN, PL, GENDERS, ANY),
    Ending("es", GEN, SG, NOT_FEM, ANY),
    Ending("em", DAT, SG, NOT_FEM, ANY),
    Ending("en", ACC, SG, MASC, ANY),
    Ending("en", DAT, PL, GENDERS, ANY),
];

impl Ending {
    /// Narrows features to the values of this ending, if it has any of them.
    pub fn narrow(&self, features: Features) -> Option<Features> {
        let own = Features {
            case: self.1,
            number: self.2,
            gender: self.3,
            declension: self.4,
            ..Features::default()
        };
        unify(features, own)
    }
}

/// Cuts a word into a stem and what looks like an adjective ending.
pub(super) fn split_ending(word: &str) -> Option<(&str, &str)> {
    let length = match word.as_bytes() {
        [_, .., b'e', b'm' | b'n' | b'r' | b's'] => 2,
        [_, .., b'e'] => 1,
        _ => return None,
    };
    Some(word.split_at(word.len() - length))
}

/// The readings that an adjective stem has with one ending.
pub(super) fn decline<'a>(stem: &'a Entry, ending: &'a str) -> impl Iterator<Item = Entry> + 'a {
    ADJECTIVE
        .iter()
        .filter(move |row| row.0 == ending)
        .filter_map(|row| Some(stem.clone().with(row.narrow(stem.features)?)))
}
