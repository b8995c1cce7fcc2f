//! The finite forms of a verb without prefix, in each mood. Most subjunctives and all imperatives
//! follow from a few listed forms.

use crate::lang::de::features::{mood, number, person, tense};
use crate::lang::de::morphology::conjugation::{RegularVerb, is_vowel};
use crate::lang::de::morphology::reading::GermanReading;
use crate::morphology::{Features, Reading};

/// The one verb whose present subjunctive and imperative are irregular.
const TO_BE: &str = "sein";
/// It changes its vowel in the present, but not in the imperative.
const TO_BECOME: &str = "werden";

pub(super) struct Conjugation<'a> {
    pub infinitive: &'a Reading,
    pub forms: &'a [Reading],
}

impl Conjugation<'_> {
    /// The first finite form that has all these values.
    pub(super) fn listed(&self, wanted: Features) -> Option<&str> {
        let mut finite = self.forms.iter().filter(|form| form.is_finite());
        let form = finite.find(|form| form.features.contains(wanted))?;
        Some(&form.word)
    }

    pub(super) fn subjunctive(
        &self,
        person: Features,
        number: Features,
        tense: Features,
    ) -> Option<String> {
        let infinitive = &self.infinitive.word;
        if tense == tense::PAST {
            return Some(with_subjunctive_ending(
                &self.past_subjunctive()?,
                person,
                number,
            ));
        }
        Some(match (person, number) {
            (person::SECOND, number::SG) if infinitive == TO_BE => "seist".to_owned(),
            (_, number::SG) if infinitive == TO_BE => self.stem().to_owned(),
            // *sammeln* has no other ending, but *tun* has *tuen*.
            (person::FIRST | person::THIRD, number::PL) if self.is_regular_in_shape() => {
                infinitive.to_string()
            }
            _ => with_subjunctive_ending(&self.stem_with_e(), person, number),
        })
    }

    /// Its first person singular.
    fn past_subjunctive(&self) -> Option<String> {
        let cell = person::FIRST | number::SG | tense::PAST;
        if let Some(listed) = self.listed(cell | mood::SUBJUNCTIVE) {
            return Some(listed.to_owned());
        }
        let past = self.listed(cell | mood::INDICATIVE)?;
        Some(subjunctive_from_past(&self.infinitive.word, past))
    }

    pub(super) fn imperative(&self, number: Features) -> Option<String> {
        let present = mood::INDICATIVE | tense::PRESENT;
        if number == number::PL {
            return self
                .listed(present | person::SECOND | number::PL)
                .map(String::from);
        }
        let (stem, third) = (
            self.stem(),
            self.listed(present | person::THIRD | number::SG)?,
        );
        if !self.infinitive.word.ends_with(TO_BECOME) && has_i(third) && !has_i(stem) {
            // *gib* and *lies*, but *tritt*
            let bare = third.strip_suffix('t').filter(|_| !stem.ends_with('t'));
            return Some(bare.unwrap_or(third).to_owned());
        }
        let is_strong = self
            .forms
            .iter()
            .any(|form| form.is_past_participle() && form.word.ends_with('n'));
        let needs_e = RegularVerb::new(&self.infinitive.word).is_some_and(|verb| verb.needs_e());
        let keeps_bare = is_strong && !needs_e || self.infinitive.word == TO_BE;
        Some(if keeps_bare {
            stem.to_owned()
        } else {
            self.stem_with_e()
        })
    }

    fn is_regular_in_shape(&self) -> bool {
        RegularVerb::new(&self.infinitive.word).is_some()
    }

    fn stem(&self) -> &str {
        let infinitive = &self.infinitive.word;
        infinitive
            .strip_suffix("en")
            .or(infinitive.strip_suffix('n'))
            .unwrap_or(infinitive)
    }

    fn stem_with_e(&self) -> String {
        let regular = RegularVerb::new(&self.infinitive.word);
        regular.map_or_else(|| format!("{}e", self.stem()), |verb| verb.first_person())
    }
}

/// The first person singular of the past subjunctive, from that of the indicative.
pub(in crate::lang::de) fn subjunctive_from_past(infinitive: &str, past: &str) -> String {
    match past.strip_suffix("te") {
        None => with_umlaut(past) + "e",
        Some(stem) if infinitive.ends_with(&[stem, "en"].concat()) => past.to_owned(),
        Some(stem) if stem.ends_with("ach") => with_umlaut(stem) + "te",
        // *sandte* and *kannte* go back to the vowel of their infinitive.
        Some(_) => past.replace("andte", "endete").replace("annte", "ennte"),
    }
}

/// Adds the ending to the first person singular.
pub(super) fn with_subjunctive_ending(first: &str, person: Features, number: Features) -> String {
    let ending = match (person, number) {
        (person::SECOND, number::SG) => "st",
        (person::SECOND, _) => "t",
        (_, number::SG) => "",
        _ => "n",
    };
    [first, ending].concat()
}

/// Whether the last syllable has an *i*.
fn has_i(word: &str) -> bool {
    let up_to_vowel = word.trim_end_matches(|letter| !is_vowel(letter));
    up_to_vowel.ends_with('i') || up_to_vowel.ends_with("ie")
}

fn with_umlaut(past: &str) -> String {
    let (up_to_vowel, coda) =
        past.split_at(past.trim_end_matches(|letter| !is_vowel(letter)).len());
    for (plain, umlaut) in [("a", "ä"), ("o", "ö"), ("u", "ü")] {
        if let Some(onset) = up_to_vowel.strip_suffix(plain) {
            return [onset, umlaut, coda].concat();
        }
    }
    past.to_owned()
}
