//! Attribute vectors: every attribute is a bit set in a few machine words, so unifying is an AND.

use compact_str::{CompactString, CompactStringExt};
use foldhash::HashMap;
use smallvec::{SmallVec, smallvec};

/// A set of values of one attribute, one bit each.
pub(crate) type Value = u64;

/// The value `any`.
pub(crate) const ANY: Value = Value::MAX;
/// The value `false`, which is also that of an attribute that was never set.
pub(crate) const UNSET: Value = 0;
/// Stands for every value that no rule names. It also keeps `any` apart from a full set.
const UNNAMED: Value = 1;
/// How many values attributes that meet in an equation can have between them.
pub(crate) const MAX_VALUES: usize = 63;

/// All attributes of an edge.
pub(crate) type Attributes = SmallVec<[u64; 3]>;

/// Copies to the start of a slice. For the lengths that grammars have, it is several times as fast
/// as a general copy.
#[inline(always)]
pub(crate) fn copy_into(target: &mut [u64], attributes: &[u64]) {
    match (attributes, target) {
        (&[a, b, c], [first, second, third, ..]) => (*first, *second, *third) = (a, b, c),
        (&[a, b], [first, second, ..]) => (*first, *second) = (a, b),
        (_, target) => target[..attributes.len()].copy_from_slice(attributes),
    }
}

/// Where one attribute lies in an attribute vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    word: u32,
    shift: u32,
    mask: u64,
    index: u32,
}

impl Field {
    /// Its word in the vector.
    pub(crate) fn word(self) -> usize {
        self.word as usize
    }

    /// Its lowest bit in that word.
    pub(super) fn shift(self) -> u32 {
        self.shift
    }

    /// The bits that a value has in that word.
    pub(crate) fn in_place(self, value: Value) -> u64 {
        (value & self.mask) << self.shift
    }

    #[inline]
    pub(crate) fn get(self, attributes: &[u64]) -> Value {
        let bits = attributes[self.word as usize] >> self.shift & self.mask;
        if bits == self.mask { ANY } else { bits }
    }

    #[inline]
    pub(crate) fn set(self, attributes: &mut [u64], value: Value) {
        let word = &mut attributes[self.word as usize];
        *word = *word & !(self.mask << self.shift) | (value & self.mask) << self.shift;
    }
}

/// The attributes of a grammar and the values that each can take.
#[derive(Debug, Default)]
pub(crate) struct Schema {
    attributes: Vec<Attribute>,
    by_name: HashMap<&'static str, Field>,
    words: usize,
}

#[derive(Debug)]
struct Attribute {
    name: &'static str,
    field: Field,
    values: Vec<&'static str>,
}

impl Schema {
    /// Lays out attributes, each with at most [`MAX_VALUES`] values.
    pub(super) fn new(attributes: Vec<(&'static str, Vec<&'static str>)>) -> Schema {
        let mut schema = Schema::default();
        let (mut word, mut shift) = (0, 0);
        for (index, (name, values)) in (0..).zip(attributes) {
            // At least two bits, or the one unnamed value would read as `any`.
            let width = values.len().max(1) as u32 + 1;
            if shift + width > u64::BITS {
                (word, shift) = (word + 1, 0);
            }
            let field = Field {
                word,
                shift,
                mask: ANY >> (u64::BITS - width),
                index,
            };
            shift += width;
            schema.by_name.insert(name, field);
            schema.attributes.push(Attribute {
                name,
                field,
                values,
            });
        }
        schema.words = word as usize + 1;
        schema
    }

    /// The length of an attribute vector.
    pub(crate) fn words(&self) -> usize {
        self.words
    }

    /// A vector in which nothing is set.
    pub(crate) fn empty(&self) -> Attributes {
        smallvec![0; self.words]
    }

    pub(crate) fn field(&self, name: &str) -> Option<Field> {
        self.by_name.get(name).copied()
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = Field> {
        self.attributes.iter().map(|attribute| attribute.field)
    }

    pub(crate) fn name(&self, field: Field) -> &'static str {
        self.attributes[field.index as usize].name
    }

    /// The set of the named values.
    pub(crate) fn value<'a>(
        &self,
        field: Field,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Value {
        let values = &self.attributes[field.index as usize].values;
        let bit = |name| {
            values
                .iter()
                .position(|&known| known == name)
                .map_or(UNNAMED, |i| 2 << i)
        };
        names.into_iter().map(bit).fold(UNSET, |set, bit| set | bit)
    }

    /// The names in a set of values.
    pub(crate) fn names(&self, field: Field, value: Value) -> impl Iterator<Item = &'static str> {
        let values = self.attributes[field.index as usize]
            .values
            .iter()
            .enumerate();
        values
            .filter(move |(i, _)| value & 2 << i != 0)
            .map(|(_, &name)| name)
    }

    /// A value as a rule would spell it.
    pub(crate) fn spell(&self, field: Field, value: Value) -> CompactString {
        match value {
            ANY => "any".into(),
            UNSET => "false".into(),
            UNNAMED => "other".into(),
            _ => self.names(field, value).join_compact("|"),
        }
    }

    /// The attributes that are set, as `C=nom|acc Num=sg`.
    pub(crate) fn describe(&self, attributes: &[u64]) -> String {
        let set = self
            .attributes
            .iter()
            .filter_map(|Attribute { name, field, .. }| {
                let value = field.get(attributes);
                (value != UNSET).then(|| format!("{name}={}", self.spell(*field, value)))
            });
        set.collect::<Vec<_>>().join(" ")
    }
}
