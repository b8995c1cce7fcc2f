//! TüBa-D/Z morphology codes: one letter for each feature, in an order that the tag decides.

use super::stts::Stts;
use super::tree::Tree;

#[derive(Clone, Copy, PartialEq, Eq)]
enum CodePosition {
    Case,
    Number,
    Gender,
    Person,
    Mood,
    Tense,
}

/// A feature value as TüBa-D/Z, Universal Dependencies and TIGER spell it.
struct CodedValue {
    position: CodePosition,

    letter: char,
    ud: &'static str,
    tiger: &'static str,
}

macro_rules! values {
    ($($position:ident $letter:literal $ud:literal $tiger:literal,)*) => {
        &[$(CodedValue {
            position: CodePosition::$position,

            letter: $letter,
            ud: $ud,
            tiger: $tiger,
        },)*]
    };
}

const VALUES: &[CodedValue] = values! {
    Case 'n' "Case=Nom" "Nom",
    Case 'g' "Case=Gen" "Gen",
    Case 'd' "Case=Dat" "Dat",
    Case 'a' "Case=Acc" "Acc",
    Number 's' "Number=Sing" "Sg",
    Number 'p' "Number=Plur" "Pl",
    Gender 'm' "Gender=Masc" "Masc",
    Gender 'f' "Gender=Fem" "Fem",
    Gender 'n' "Gender=Neut" "Neut",
    Person '1' "Person=1" "1",
    Person '2' "Person=2" "2",
    Person '3' "Person=3" "3",
    Mood 'i' "Mood=Ind" "Ind",
    Mood 'k' "Mood=Sub" "Subj",
    Tense 's' "Tense=Pres" "Pres",
    Tense 't' "Tense=Past" "Past",
};

fn positions(tag: Stts) -> &'static [CodePosition] {
    use Stts::*;
    match tag {
        Nn | Ne | Adja | Art | Apprart | Pds | Pdat | Pis | Piat | Pposs | Pposat | Prels
        | Prelat | Pws | Pwat => &[
            CodePosition::Case,
            CodePosition::Number,
            CodePosition::Gender,
        ],
        Pper | Prf => &[
            CodePosition::Case,
            CodePosition::Number,
            CodePosition::Gender,
            CodePosition::Person,
        ],
        Appr | Appo => &[CodePosition::Case],
        Vvfin | Vafin | Vmfin => &[
            CodePosition::Person,
            CodePosition::Number,
            CodePosition::Mood,
            CodePosition::Tense,
        ],
        Vvimp | Vaimp => &[CodePosition::Number],
        _ => &[],
    }
}

/// Spells a code such as `nsf` or `3sis` as Universal Dependencies does. A position that the code
/// leaves open (`*`, or no valid letter) is left out.
pub(crate) fn ud_features(tag: Stts, code: &str) -> String {
    let value = |(&position, letter)| values_of(position).find(|value| value.letter == letter);
    let values = positions(tag).iter().zip(code.chars()).filter_map(value);
    values.map(|value| value.ud).collect::<Vec<_>>().join("|")
}

/// A field tree with its codes spelt as Universal Dependencies does.
pub(crate) fn with_ud_features(mut tree: Tree) -> Tree {
    for node in &mut tree.nodes {
        if let Some(word) = &mut node.word {
            let coded = Stts::parse(&node.label).zip(word.morph.take());
            word.morph = coded.map(|(tag, code)| ud_features(tag, &code));
        }
    }
    tree
}

/// The code for UD features (`Case=Nom|Number=Sing`) or TIGER morphology (`Nom.Sg.Fem`),
/// unless they fill none of the tag's positions.
pub(super) fn morph_code(tag: Stts, source: &str) -> Option<String> {
    let parts: Vec<&str> = source.split(['|', '.']).collect();
    let letter = |&position: &CodePosition| {
        values_of(position)
            .find(|value| parts.contains(&value.ud) || parts.contains(&value.tiger))
            .map_or('*', |value| value.letter)
    };
    let code: String = positions(tag).iter().map(letter).collect();
    code.contains(|letter| letter != '*').then_some(code)
}

fn values_of(position: CodePosition) -> impl Iterator<Item = &'static CodedValue> {
    VALUES
        .iter()
        .filter(move |value| value.position == position)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_letter_means_what_its_position_says() {
        assert_eq!(
            ud_features(Stts::Nn, "nsn"),
            "Case=Nom|Number=Sing|Gender=Neut"
        );
        assert_eq!(
            ud_features(Stts::Vvfin, "3sks"),
            "Person=3|Number=Sing|Mood=Sub|Tense=Pres"
        );
    }

    #[test]
    fn open_positions_are_left_out() {
        assert_eq!(
            ud_features(Stts::Prf, "as*3"),
            "Case=Acc|Number=Sing|Person=3"
        );
        assert_eq!(ud_features(Stts::Appr, "--"), "");
        assert_eq!(ud_features(Stts::Adv, "nsf"), "");
    }

    #[test]
    fn other_spellings_become_codes() {
        let code = |tag, source| morph_code(tag, source).unwrap_or_default();
        assert_eq!(code(Stts::Vafin, "3.Sg.Past.Subj"), "3skt");
        assert_eq!(
            code(Stts::Pposat, "Case=Dat|Gender[psor]=Fem|Number=Plur"),
            "dp*"
        );
        assert_eq!(code(Stts::Adja, "Degree=Pos"), "");
    }
}
