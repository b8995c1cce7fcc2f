//! An outer bound on the readings that a look-up can give, for checking rules against.

use super::entry::Entry;
use super::{Case, Declension, Degree, Features, Gender, Mood, Morphology, Number};
use super::{Origin, Person, Reading, Tag, Tense};

impl Morphology {
    /// Each value of a feature that a word can have is on one of these with its tag.
    pub(crate) fn possible_readings(&self) -> impl Iterator<Item = Reading> {
        let tables = [&self.closed_class, &self.affixes, &self.user];
        let listed = tables.into_iter().flat_map(|table| table.entries());
        let of_tags = Tag::ALL.iter().flat_map(|&tag| {
            [features_of(tag), Features::default()].map(|features| Reading {
                tag,
                lemma: String::new(),
                features,
                attributes: Vec::new(),
                weight: 0.0,
                origin: Origin::Listed,
            })
        });
        listed.cloned().map(Entry::into_reading).chain(of_tags)
    }
}

/// The features that the dictionary and the guesser give to words of a tag.
fn features_of(tag: Tag) -> Features {
    use Tag::*;
    let mut features = Features::default();
    match tag {
        Vvfin | Vafin | Vmfin | Vvimp | Vaimp => {
            (features.person, features.number) = (Person::all(), Number::all());
            (features.mood, features.tense) = (Mood::all(), Tense::all());
        }
        Vvinf | Vvizu | Vvpp | Vainf | Vapp | Vminf | Vmpp => {}
        Koui | Kous | Kon | Kokom | Itj | Comma | Stop | Punct => {}
        Prop | Pwav | Apzr | Ptkzu | Ptkneg | Ptkvz | Ptkant | Ptka => {}
        Adjd | Adv => features.degree = Degree::all(),
        Appr | Appo => features.case = Case::all(),
        _ => {
            (features.case, features.number) = (Case::all(), Number::all());
            (features.gender, features.person) = (Gender::all(), Person::all());
            (features.declension, features.degree) = (Declension::all(), Degree::all());
        }
    }
    features
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::morphology::Position;
    use crate::morphology::entry::to_bits;

    fn bits(features: Features) -> u64 {
        u64::from_le_bytes(to_bits(features))
    }

    #[test]
    fn the_bound_covers_listed_and_guessed_words() {
        let morphology = Morphology::embedded();
        let mut bounds = vec![0; Tag::ALL.len()];
        for reading in morphology.possible_readings() {
            bounds[reading.tag as usize] |= bits(reading.features);
        }
        // The Polish half of the sample is for the guesser.
        let sample = include_str!("../../lexicon-samples/de-pl.csv");
        for word in sample
            .split([' ', ',', '\n', '"'])
            .filter(|word| !word.is_empty())
        {
            for reading in morphology.lookup(word, Position::First) {
                let beyond = bits(reading.features) & !bounds[reading.tag as usize];
                assert_eq!(beyond, 0, "{word}: {reading:?}");
            }
        }
    }
}
