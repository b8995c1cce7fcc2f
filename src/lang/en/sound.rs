//! The sound that a word begins with, which decides between *a* and *an*.

use crate::morphology::{Reading, WordStore};

/// The pack's lists of beginnings, and what each says.
const BEGINNINGS: [(&str, &str); 3] = [
    ("vowel_sound", "Sound=Vowel"),
    ("consonant_sound", "Sound=Consonant"),
    ("either_sound", EITHER),
];
const EITHER: &str = "Sound=any";

/// A determiner keeps the sound that it asks of the next word.
pub(super) fn add_first_sound(words: &WordStore, form: &str, readings: &mut [Reading]) {
    let layout = &words.inventory.features;
    let sound = layout.parse(first_sound(words, form)).unwrap_or_default();
    for reading in readings {
        reading.features = layout.complete(reading.features, sound);
    }
}

fn first_sound(words: &WordStore, form: &str) -> &'static str {
    let first_part = form.split('-').next().unwrap_or(form);
    let lower = first_part.to_lowercase();
    let is_spelt_out = !lower.contains(['a', 'e', 'i', 'o', 'u', 'y'])
        || lower.len() == 1
        || first_part.chars().skip(1).any(|sign| !sign.is_lowercase());
    let (mut longest, mut sound) = (0, EITHER);
    for (list, value) in BEGINNINGS.into_iter().filter(|_| !is_spelt_out) {
        for beginning in words.list(list) {
            if beginning.len() > longest && lower.starts_with(beginning) {
                (longest, sound) = (beginning.len(), value);
            }
        }
    }
    sound
}
