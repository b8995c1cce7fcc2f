//! TüBa-D/Z morphology codes: one letter for each feature, in an order that the tag decides.

use crate::morphology::{Case, Features, Gender, Mood, Number, Person, Tag, Tense};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Slot {
    Case,
    Number,
    Gender,
    Person,
    Mood,
    Tense,
}

/// A feature value as TüBa-D/Z, Universal Dependencies and TIGER spell it.
struct Value {
    slot: Slot,
    bits: u8,
    letter: char,
    ud: &'static str,
    tiger: &'static str,
}

macro_rules! values {
    ($($slot:ident::$value:ident $letter:literal $ud:literal $tiger:literal,)*) => {
        &[$(Value {
            slot: Slot::$slot,
            bits: $slot::$value.bits(),
            letter: $letter,
            ud: $ud,
            tiger: $tiger,
        },)*]
    };
}

const VALUES: &[Value] = values! {
    Case::NOM 'n' "Case=Nom" "Nom",
    Case::GEN 'g' "Case=Gen" "Gen",
    Case::DAT 'd' "Case=Dat" "Dat",
    Case::ACC 'a' "Case=Acc" "Acc",
    Number::SG 's' "Number=Sing" "Sg",
    Number::PL 'p' "Number=Plur" "Pl",
    Gender::MASC 'm' "Gender=Masc" "Masc",
    Gender::FEM 'f' "Gender=Fem" "Fem",
    Gender::NEUT 'n' "Gender=Neut" "Neut",
    Person::FIRST '1' "Person=1" "1",
    Person::SECOND '2' "Person=2" "2",
    Person::THIRD '3' "Person=3" "3",
    Mood::INDICATIVE 'i' "Mood=Ind" "Ind",
    Mood::SUBJUNCTIVE 'k' "Mood=Sub" "Subj",
    Tense::PRESENT 's' "Tense=Pres" "Pres",
    Tense::PAST 't' "Tense=Past" "Past",
};

fn slots(tag: Tag) -> &'static [Slot] {
    use Tag::*;
    match tag {
        Nn | Ne | Adja | Art | Apprart | Pds | Pdat | Pis | Piat | Pposs | Pposat | Prels
        | Prelat | Pws | Pwat => &[Slot::Case, Slot::Number, Slot::Gender],
        Pper | Prf => &[Slot::Case, Slot::Number, Slot::Gender, Slot::Person],
        Appr | Appo => &[Slot::Case],
        Vvfin | Vafin | Vmfin => &[Slot::Person, Slot::Number, Slot::Mood, Slot::Tense],
        Vvimp | Vaimp => &[Slot::Number],
        _ => &[],
    }
}

/// Decodes a code such as `nsf` or `3sis`.
///
/// A position that the code leaves open (`*`, or no valid letter) gets all values. Features
/// that the tag's codes do not have stay empty, as do degree and declension.
pub(crate) fn morph_features(tag: Tag, code: &str) -> Features {
    let mut features = Features::default();
    let mut letters = code.chars();
    for &slot in slots(tag) {
        let letter = letters.next();
        let bits = values_of(slot)
            .find(|value| Some(value.letter) == letter)
            .map_or(u8::MAX, |value| value.bits);
        match slot {
            Slot::Case => features.case = Case::from_bits_truncate(bits),
            Slot::Number => features.number = Number::from_bits_truncate(bits),
            Slot::Gender => features.gender = Gender::from_bits_truncate(bits),
            Slot::Person => features.person = Person::from_bits_truncate(bits),
            Slot::Mood => features.mood = Mood::from_bits_truncate(bits),
            Slot::Tense => features.tense = Tense::from_bits_truncate(bits),
        }
    }
    features
}

/// The code for UD features (`Case=Nom|Number=Sing`) or TIGER morphology (`Nom.Sg.Fem`),
/// unless they fill none of the tag's positions.
pub(super) fn morph_code(tag: Tag, source: &str) -> Option<String> {
    let parts: Vec<&str> = source.split(['|', '.']).collect();
    let letter = |&slot: &Slot| {
        values_of(slot)
            .find(|value| parts.contains(&value.ud) || parts.contains(&value.tiger))
            .map_or('*', |value| value.letter)
    };
    let code: String = slots(tag).iter().map(letter).collect();
    code.contains(|letter| letter != '*').then_some(code)
}

fn values_of(slot: Slot) -> impl Iterator<Item = &'static Value> {
    VALUES.iter().filter(move |value| value.slot == slot)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_letter_means_what_its_position_says() {
        let noun = morph_features(Tag::Nn, "nsn");
        assert_eq!(
            (noun.case, noun.number, noun.gender),
            (Case::NOM, Number::SG, Gender::NEUT)
        );
        let verb = morph_features(Tag::Vvfin, "3sks");
        assert_eq!(
            (verb.person, verb.number, verb.mood, verb.tense),
            (Person::THIRD, Number::SG, Mood::SUBJUNCTIVE, Tense::PRESENT)
        );
        assert!(verb.case.is_empty());
    }

    #[test]
    fn open_positions_allow_every_value() {
        assert_eq!(morph_features(Tag::Prf, "as*3").gender, Gender::all());
        assert_eq!(morph_features(Tag::Nn, "*").number, Number::all());
        assert_eq!(morph_features(Tag::Appr, "--").case, Case::all());
        assert_eq!(morph_features(Tag::Adv, "nsf"), Features::default());
    }

    #[test]
    fn other_spellings_become_codes() {
        let code = |tag, source| morph_code(tag, source).unwrap_or_default();
        assert_eq!(code(Tag::Vafin, "3.Sg.Past.Subj"), "3skt");
        assert_eq!(
            code(Tag::Pposat, "Case=Dat|Gender[psor]=Fem|Number=Plur"),
            "dp*"
        );
        assert_eq!(code(Tag::Adja, "Degree=Pos"), "");
    }
}
