//! Inflectional features. Each is a set of values, and the empty set means "does not apply".

macro_rules! value_set {
    ($name:ident: $($value:ident = $bit:literal),*) => {
        bitflags::bitflags! {
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
            pub(crate) struct $name: u8 { $(const $value = $bit;)* }
        }
    };
}

value_set!(Case: NOM = 1, GEN = 2, DAT = 4, ACC = 8);
value_set!(Number: SG = 1, PL = 2);
value_set!(Gender: MASC = 1, FEM = 2, NEUT = 4);
value_set!(Person: FIRST = 1, SECOND = 2, THIRD = 4);
value_set!(Declension: STRONG = 1, WEAK = 2, MIXED = 4);
value_set!(Degree: POSITIVE = 1, COMPARATIVE = 2, SUPERLATIVE = 4);
value_set!(Mood: INDICATIVE = 1, SUBJUNCTIVE = 2);
value_set!(Tense: PRESENT = 1, PAST = 2);

/// A product of value sets: every combination of the values is a valid analysis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Features {
    /// For an adposition, the cases that it governs.
    pub case: Case,
    pub number: Number,
    pub gender: Gender,
    pub person: Person,
    /// For a determiner, the declensions that it allows on the adjectives after it.
    pub declension: Declension,
    pub degree: Degree,
    pub mood: Mood,
    pub tense: Tense,
}
