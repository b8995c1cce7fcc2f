//! The features of the German pack as constants. A test holds them against `rules/de/pack.yaml`.

use crate::morphology::Features;

/// A module for each feature, with its values from this bit on.
macro_rules! features {
    ($($feature:ident: $($value:ident = $bit:literal $name:literal),*;)*) => {
        $(pub(super) mod $feature {
            use crate::morphology::Features;
            $(pub const $value: Features = Features::from_bits_retain(1 << $bit);)*
            pub const ALL: Features = Features::empty()$(.union($value))*;
        })*

        #[cfg(test)]
        pub(super) const NAMED: &[(Features, &str)] = &[$($(($feature::$value, $name),)*)*];
    };
}

features! {
    case: NOM = 0 "Case=Nom", GEN = 1 "Case=Gen", DAT = 2 "Case=Dat", ACC = 3 "Case=Acc";
    number: SG = 4 "Number=Sing", PL = 5 "Number=Plur";
    gender: MASC = 6 "Gender=Masc", FEM = 7 "Gender=Fem", NEUT = 8 "Gender=Neut";
    person: FIRST = 9 "Person=1", SECOND = 10 "Person=2", THIRD = 11 "Person=3";
    declension: STRONG = 12 "Declension=Strong", WEAK = 13 "Declension=Weak", MIXED = 14 "Declension=Mixed";
    degree: POSITIVE = 15 "Degree=Pos", COMPARATIVE = 16 "Degree=Cmp", SUPERLATIVE = 17 "Degree=Sup";
    mood: INDICATIVE = 18 "Mood=Ind", SUBJUNCTIVE = 19 "Mood=Sub", IMPERATIVE = 20 "Mood=Imp";
    tense: PRESENT = 21 "Tense=Pres", PAST = 22 "Tense=Past";
    verb_form: ZU = 26 "VerbForm=Zu", PARTICIPLE = 27 "VerbForm=Part";
    marker:
        INVARIANT = 28 "Inflects=no",
        FROM_ADJECTIVE = 29 "Derived=adjective",
        FROM_INFINITIVE = 30 "Derived=infinitive",
        BOUND = 31 "Bound=subject",
        PERSON_SLOT = 32 "Slot=person",
        THING_SLOT = 33 "Slot=thing",
        DEFINITE = 34 "Definite=yes",
        INDEFINITE = 35 "Definite=no",
        ABBREVIATION = 36 "Abbreviation=yes",
        PAST_PARTICIPLE = 37 "Participle=past",
        PRESENT_PARTICIPLE = 38 "Participle=present",
        GERUNDIVE = 39 "Participle=gerundive",
        PREFIXED = 40 "Prefixed=yes",
        STEM = 41 "Stem=yes";
}

pub(super) const ANY_PARTICIPLE: Features = marker::PAST_PARTICIPLE
    .union(marker::PRESENT_PARTICIPLE)
    .union(marker::GERUNDIVE);

macro_rules! accessors {
    ($($method:ident: $feature:ident),*) => {
        /// The values of one feature.
        pub(super) trait GermanFeatures {
            $(fn $method(self) -> Features;)*
        }

        impl GermanFeatures for Features {
            $(fn $method(self) -> Features {
                self & $feature::ALL
            })*
        }
    };
}

accessors!(case: case, number: number, gender: gender, person: person, declension: declension, degree: degree, mood: mood, tense: tense, markers: marker);
