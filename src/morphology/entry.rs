//! The compact form in which the dictionary, the word tables and the guesser pass readings around.

use super::{
    Case, Declension, Degree, Features, Gender, Mood, Number, Origin, Person, Reading, Tag, Tense,
};

bitflags::bitflags! {
    /// The attributes of a reading as bits. The compiled dictionary stores these values.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
    pub(super) struct Marks: u16 {
        const INVARIANT = 1;
        const FROM_ADJECTIVE = 1 << 1;
        const FROM_INFINITIVE = 1 << 2;
        const BOUND = 1 << 3;
        const PERSON_SLOT = 1 << 4;
        const THING_SLOT = 1 << 5;
        const DEFINITE = 1 << 6;
        const INDEFINITE = 1 << 7;
        const ABBREVIATION = 1 << 8;
        const PAST_PARTICIPLE = 1 << 9;
        const PRESENT_PARTICIPLE = 1 << 10;
        const GERUNDIVE = 1 << 11;
        const PREFIXED = 1 << 12;
        /// In the compiled dictionary, a form in *-e* that stands for all five adjective endings.
        const STEM = 1 << 13;
    }
}

impl Marks {
    pub const PARTICIPLE: Marks = Marks::PAST_PARTICIPLE
        .union(Marks::PRESENT_PARTICIPLE)
        .union(Marks::GERUNDIVE);

    pub fn of(reading: &Reading) -> Marks {
        let set = ATTRIBUTES
            .iter()
            .filter(|&&(_, name, value)| reading.attributes.contains(&(name, value)));
        set.map(|&(mark, ..)| mark).collect()
    }
}

/// Each mark with its name and value in the grammar.
pub(super) const ATTRIBUTES: [(Marks, &str, &str); 13] = [
    (Marks::INVARIANT, "Inflects", "no"),
    (Marks::FROM_ADJECTIVE, "Derived", "adjective"),
    (Marks::FROM_INFINITIVE, "Derived", "infinitive"),
    (Marks::BOUND, "Bound", "subject"),
    (Marks::PERSON_SLOT, "Slot", "person"),
    (Marks::THING_SLOT, "Slot", "thing"),
    (Marks::DEFINITE, "Definite", "yes"),
    (Marks::INDEFINITE, "Definite", "no"),
    (Marks::ABBREVIATION, "Abbreviation", "yes"),
    (Marks::PAST_PARTICIPLE, "Participle", "past"),
    (Marks::PRESENT_PARTICIPLE, "Participle", "present"),
    (Marks::GERUNDIVE, "Participle", "gerundive"),
    (Marks::PREFIXED, "Prefixed", "yes"),
];

/// What links a form and a lemma.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entry {
    /// The lemma when a form was looked up, the form when a lemma was.
    pub word: String,
    pub tag: Tag,
    pub features: Features,
    pub marks: Marks,
    pub weight: f32,
    pub origin: Origin,
    /// Tells apart the words that share a lemma (*Bänke*, *Banken*); the main one is 0.
    pub paradigm: u8,
    /// The bytes at the start of a guessed lemma that stand before its listed part or suffix.
    pub front: usize,
}

impl Entry {
    pub fn new(word: impl Into<String>, tag: Tag) -> Entry {
        Entry {
            word: word.into(),
            tag,
            features: Features::default(),
            marks: Marks::empty(),
            weight: 0.0,
            origin: Origin::Listed,
            paradigm: 0,
            front: 0,
        }
    }

    /// A guess that leaves every feature open.
    pub fn guess(word: impl Into<String>, tag: Tag, weight: f32) -> Entry {
        Entry::new(word, tag)
            .opened()
            .found(Origin::Guessed, weight)
    }

    pub fn with(mut self, features: Features) -> Entry {
        self.features = features;
        self
    }

    pub fn marked(mut self, marks: Marks) -> Entry {
        self.marks |= marks;
        self
    }

    pub fn weighted(mut self, weight: f32) -> Entry {
        self.weight += weight;
        self
    }

    /// Puts a first part before the lemma.
    pub fn behind(mut self, first: &str) -> Entry {
        self.word.insert_str(0, first);
        self.front += first.len();
        self
    }

    /// Records a further step that was needed to find it. The least certain step names the origin.
    pub fn found(mut self, origin: Origin, weight: f32) -> Entry {
        if origin as u8 > self.origin as u8 {
            self.origin = origin;
        }
        self.weighted(weight)
    }

    /// Gives a value to each feature that the tag needs and that is still empty.
    pub fn opened(mut self) -> Entry {
        let defaults = to_bits(default_features(self.tag));
        let mut bits = to_bits(self.features);
        for (value, default) in bits.iter_mut().zip(defaults) {
            if *value == 0 {
                *value = default;
            }
        }
        self.features = from_bits(bits);
        self
    }

    pub fn is_noun(&self) -> bool {
        matches!(self.tag, Tag::Nn | Tag::Ne)
    }

    pub fn is_adjective(&self) -> bool {
        matches!(self.tag, Tag::Adja | Tag::Adjd)
    }

    pub fn is_verb(&self) -> bool {
        self.tag.is_verb()
    }

    pub fn is_finite(&self) -> bool {
        matches!(self.tag, Tag::Vvfin | Tag::Vafin | Tag::Vmfin)
    }

    pub fn is_infinitive(&self) -> bool {
        matches!(self.tag, Tag::Vvinf | Tag::Vainf | Tag::Vminf)
    }

    pub fn is_past_participle(&self) -> bool {
        matches!(self.tag, Tag::Vvpp | Tag::Vapp | Tag::Vmpp)
    }

    pub fn is_determiner(&self) -> bool {
        use Tag::*;
        matches!(self.tag, Art | Pdat | Piat | Pposat | Prelat | Pwat)
    }

    pub fn into_reading(self) -> Reading {
        let attributes = ATTRIBUTES
            .iter()
            .filter(|(mark, ..)| self.marks.contains(*mark))
            .map(|&(_, name, value)| (name, value))
            .collect();
        Reading {
            tag: self.tag,
            lemma: self.word,
            features: self.features,
            attributes,
            weight: self.weight.min(0.0),
            origin: self.origin,
        }
    }
}

fn default_features(tag: Tag) -> Features {
    use Tag::*;
    let mut features = Features::default();
    let agreeing = Features {
        case: Case::all(),
        number: Number::all(),
        gender: Gender::all(),
        declension: Declension::all(),
        ..features
    };
    match tag {
        Nn | Ne | Pds | Pis | Pper | Pposs | Prels | Prf | Pws => {
            features = agreeing;
            features.person = Person::THIRD;
        }
        Adja | Art | Pdat | Piat | Pposat | Prelat | Pwat | Apprart | Card => features = agreeing,
        Appr | Appo => features.case = Case::all(),
        Vvfin | Vafin | Vmfin => {
            features.person = Person::all();
            features.number = Number::all();
            features.mood = Mood::INDICATIVE;
            features.tense = Tense::PRESENT;
        }
        Vvimp | Vaimp => features.number = Number::all(),
        _ => {}
    }
    if matches!(tag, Adja | Adjd) {
        features.degree = Degree::POSITIVE;
    }
    features
}

/// The value sets in the order of their fields.
pub(super) fn to_bits(features: Features) -> [u8; 8] {
    [
        features.case.bits(),
        features.number.bits(),
        features.gender.bits(),
        features.person.bits(),
        features.declension.bits(),
        features.degree.bits(),
        features.mood.bits(),
        features.tense.bits(),
    ]
}

pub(super) fn from_bits(bits: [u8; 8]) -> Features {
    Features {
        case: Case::from_bits_truncate(bits[0]),
        number: Number::from_bits_truncate(bits[1]),
        gender: Gender::from_bits_truncate(bits[2]),
        person: Person::from_bits_truncate(bits[3]),
        declension: Declension::from_bits_truncate(bits[4]),
        degree: Degree::from_bits_truncate(bits[5]),
        mood: Mood::from_bits_truncate(bits[6]),
        tense: Tense::from_bits_truncate(bits[7]),
    }
}

/// The values that both allow, where an empty set allows all. `None` if they clash.
pub(super) fn unify(first: Features, second: Features) -> Option<Features> {
    let mut bits = to_bits(first);
    for (own, other) in bits.iter_mut().zip(to_bits(second)) {
        *own = match (*own, other) {
            (0, values) | (values, 0) => values,
            _ if *own & other == 0 => return None,
            _ => *own & other,
        };
    }
    Some(from_bits(bits))
}
