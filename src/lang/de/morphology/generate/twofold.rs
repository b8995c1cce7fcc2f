//! Verbs that are strong in one meaning and weak in another. The dictionary has one of the two.

use super::cell::VerbCell;
use super::moods::with_subjunctive_ending;
use crate::lang::de::features::{number, person, tense};
use crate::morphology::{Form, Origin};

/// The stem of the infinitive, that of the strong past, its subjunctive, and the strong participle.
const TWOFOLD: [[&str; 4]; 4] = [
    ["häng", "hing", "hinge", "gehangen"],
    ["schaff", "schuf", "schüfe", "geschaffen"],
    ["schleif", "schliff", "schliffe", "geschliffen"],
    ["wieg", "wog", "wöge", "gewogen"],
];
/// With an object, this one is weak: *hängte das Bild an die Wand*.
const WEAK_WITH_OBJECT: &str = "häng";
/// After these particles it is twofold as well: *hing vom Wetter ab*.
const PARTICLES: [&str; 7] = [
    "ab", "durch", "herab", "heraus", "herum", "herunter", "zusammen",
];

/// The likelier past form of such a verb, with the other as its rival.
pub(super) fn past_form(infinitive: &str, cell: VerbCell, has_object: bool) -> Option<Form> {
    let stem = infinitive.strip_suffix("en")?;
    let particle = stem
        .strip_suffix(WEAK_WITH_OBJECT)
        .filter(|particle| PARTICLES.contains(particle))
        .unwrap_or("");
    let stem = &stem[particle.len()..];
    let [_, past, subjunctive, participle] = TWOFOLD.into_iter().find(|verb| verb[0] == stem)?;
    let (mut usual, mut other) = match cell {
        VerbCell::PastParticiple => (participle.to_owned(), format!("ge{stem}t")),
        VerbCell::Finite(person, number, tense::PAST) => {
            let (strong, weak) = match (person, number) {
                (person::SECOND, number::SG) => ("st", "test"),
                (person::SECOND, _) => ("t", "tet"),
                (_, number::SG) => ("", "te"),
                _ => ("en", "ten"),
            };
            ([past, strong].concat(), [stem, weak].concat())
        }
        VerbCell::Subjunctive(person, number, tense::PAST) => (
            with_subjunctive_ending(subjunctive, person, number),
            with_subjunctive_ending(&format!("{stem}te"), person, number),
        ),
        _ => return None,
    };
    if has_object && stem == WEAK_WITH_OBJECT {
        std::mem::swap(&mut usual, &mut other);
    }
    if cell == VerbCell::PastParticiple {
        usual.insert_str(0, particle);
        other.insert_str(0, particle);
    }
    let is_stranded = !particle.is_empty() && cell != VerbCell::PastParticiple;
    if is_stranded {
        other = format!("{other} {particle}");
    }
    Some(Form {
        particle: is_stranded.then(|| particle.into()),
        rival: Some(other),
        ..Form::new(usual, Origin::Listed)
    })
}
