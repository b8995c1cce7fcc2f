//! The names of forms: `dat.pl.def`, `3.sg.pres`, `participle`.

use std::fmt;
use std::str::FromStr;

use crate::morphology::{Case, Declension, Gender, Number, Person, Tense, VerbCell};

const CASES: [(&str, Case); 4] = [
    ("nom", Case::NOM),
    ("gen", Case::GEN),
    ("dat", Case::DAT),
    ("acc", Case::ACC),
];
const NUMBERS: [(&str, Number); 2] = [("sg", Number::SG), ("pl", Number::PL)];
const GENDERS: [(&str, Gender); 3] = [
    ("masc", Gender::MASC),
    ("fem", Gender::FEM),
    ("neut", Gender::NEUT),
];
const ARTICLES: [(&str, Article); 2] = [("def", Article::Definite), ("indef", Article::Indefinite)];
const PERSONS: [(&str, Person); 3] = [
    ("1", Person::FIRST),
    ("2", Person::SECOND),
    ("3", Person::THIRD),
];
const TENSES: [(&str, Tense); 2] = [("pres", Tense::PRESENT), ("past", Tense::PAST)];

const USAGE: &str = "give CASE.NUMBER[.GENDER][.def|.indef] (nom|gen|dat|acc, sg|pl, \
    masc|fem|neut), PERSON.NUMBER.TENSE (1|2|3, sg|pl, pres|past), participle or zu";

/// A form to ask of a phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spec {
    Nominal(Nominal),
    Verbal(VerbCell),
}

/// A form of a noun phrase or an adjective phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Nominal {
    pub case: Case,
    pub number: Number,
    /// Empty unless it was named.
    pub gender: Gender,
    pub article: Article,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Article {
    /// Whatever the entry has, which may be none.
    Own,
    Definite,
    Indefinite,
}

impl Article {
    /// The declension that follows it, where the entry has no determiner of its own.
    pub(super) fn declension(self, number: Number) -> Declension {
        match self {
            Article::Definite => Declension::WEAK,
            Article::Indefinite if number == Number::SG => Declension::MIXED,
            Article::Indefinite | Article::Own => Declension::STRONG,
        }
    }
}

impl Spec {
    pub(super) fn of_nouns() -> Vec<Spec> {
        Spec::nominal(&NUMBERS.map(|(_, number)| (number, Gender::empty())))
    }

    pub(super) fn of_adjectives() -> Vec<Spec> {
        let [masculine, feminine, neuter] = GENDERS.map(|(_, gender)| (Number::SG, gender));
        Spec::nominal(&[masculine, feminine, neuter, (Number::PL, Gender::empty())])
    }

    fn nominal(columns: &[(Number, Gender)]) -> Vec<Spec> {
        let mut specs = Vec::new();
        for article in [Article::Own, Article::Definite, Article::Indefinite] {
            for &(number, gender) in columns {
                specs.extend(CASES.map(|(_, case)| {
                    Spec::Nominal(Nominal {
                        case,
                        number,
                        gender,
                        article,
                    })
                }));
            }
        }
        specs
    }

    pub(super) fn of_verbs() -> Vec<Spec> {
        let mut cells = Vec::new();
        for (_, tense) in TENSES {
            for (_, number) in NUMBERS {
                cells.extend(PERSONS.map(|(_, person)| VerbCell::Finite(person, number, tense)));
            }
        }
        cells.extend([VerbCell::PastParticiple, VerbCell::ZuInfinitive]);
        cells.into_iter().map(Spec::Verbal).collect()
    }

    fn parse(text: &str) -> Option<Spec> {
        let parts: Vec<&str> = text.split('.').collect();
        let cell = match parts[..] {
            ["participle"] => VerbCell::PastParticiple,
            ["zu"] => VerbCell::ZuInfinitive,
            [person, number, tense] if value(&PERSONS, person).is_some() => VerbCell::Finite(
                value(&PERSONS, person)?,
                value(&NUMBERS, number)?,
                value(&TENSES, tense)?,
            ),
            [case, number, ref rest @ ..] => {
                let gender = rest.first().and_then(|name| value(&GENDERS, name));
                let article = match rest[usize::from(gender.is_some())..] {
                    [] => Article::Own,
                    [name] => value(&ARTICLES, name)?,
                    _ => return None,
                };
                return Some(Spec::Nominal(Nominal {
                    case: value(&CASES, case)?,
                    number: value(&NUMBERS, number)?,
                    gender: gender.unwrap_or_default(),
                    article,
                }));
            }
            _ => return None,
        };
        Some(Spec::Verbal(cell))
    }
}

impl FromStr for Spec {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Spec, Self::Err> {
        Spec::parse(&text.to_ascii_lowercase()).ok_or(USAGE)
    }
}

impl fmt::Display for Spec {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = match *self {
            Spec::Nominal(cell) => vec![
                name(&CASES, cell.case),
                name(&NUMBERS, cell.number),
                name(&GENDERS, cell.gender),
                name(&ARTICLES, cell.article),
            ],
            Spec::Verbal(VerbCell::Finite(person, number, tense)) => vec![
                name(&PERSONS, person),
                name(&NUMBERS, number),
                name(&TENSES, tense),
            ],
            Spec::Verbal(VerbCell::PastParticiple) => vec![Some("participle")],
            Spec::Verbal(VerbCell::ZuInfinitive) => vec![Some("zu")],
        };
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        formatter.write_str(&parts.join("."))
    }
}

fn value<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|row| row.0 == name).map(|row| row.1)
}

fn name<T: PartialEq>(table: &[(&'static str, T)], value: T) -> Option<&'static str> {
    table.iter().find(|row| row.1 == value).map(|row| row.0)
}
