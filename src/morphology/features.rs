//! Features as one packed word, and the layout that a pack gives it.

use crate::order::Order;
use crate::rules::{Declaration, did_you_mean};

bitflags::bitflags! {
    /// A set of values for each feature, of which every combination is a valid analysis. A feature
    /// without values does not apply.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
    pub(crate) struct Features: u64 {
        const _ = !0;
    }
}

impl Features {
    /// Puts `values` in place of the present ones of the features in `mask`.
    pub(crate) fn replacing(self, mask: Features, values: Features) -> Features {
        self.difference(mask) | (values & mask)
    }

    pub(crate) fn assign(&mut self, mask: Features, values: Features) {
        *self = self.replacing(mask, values);
    }

    /// Each value by itself, in the order of the pack.
    pub(crate) fn values(self) -> impl Iterator<Item = Features> {
        let mut rest = self.bits();
        std::iter::from_fn(move || {
            let lowest = rest & rest.wrapping_neg();
            rest ^= lowest;
            (lowest != 0).then(|| Features::from_bits_retain(lowest))
        })
    }

    pub(crate) fn count(self) -> u32 {
        self.bits().count_ones()
    }

    /// The position of the first value in the word.
    pub(crate) fn offset(self) -> u32 {
        self.bits().trailing_zeros()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Feature {
    /// As word tables spell it.
    pub name: &'static str,
    /// As rules spell it, if they can see it.
    pub attribute: Option<&'static str>,
    /// As Universal Dependencies spells it, if it is part of the `features` column.
    pub ud: Option<&'static str>,
    /// It holds for a word in all its forms, so it is never unified or merged.
    pub is_marker: bool,
    pub values: Vec<FeatureValue>,
    /// All its values. [`FeatureSet::add`] sets it.
    pub mask: Features,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FeatureValue {
    pub name: &'static str,
    pub in_rules: &'static str,
    pub in_ud: &'static str,
}

impl Feature {
    /// Each value with its bit.
    pub(crate) fn bits(&self) -> impl Iterator<Item = (Features, &FeatureValue)> {
        self.mask.values().zip(&self.values)
    }

    /// The value that has this name in word tables or in rules.
    pub(crate) fn value(&self, name: &str) -> Result<Features, String> {
        let is_it = |value: &FeatureValue| {
            value.name.eq_ignore_ascii_case(name) || value.in_rules.eq_ignore_ascii_case(name)
        };
        if let Some((bit, _)) = self.bits().find(|(_, value)| is_it(value)) {
            return Ok(bit);
        }
        let known: Vec<_> = self.values.iter().map(|value| value.name).collect();
        let (feature, known) = (self.name, known.join(", "));
        Err(format!(
            "`{name}` is not a value of {feature}, which has {known}"
        ))
    }

    /// The value among `features`, if there is just one.
    pub(crate) fn only_value(&self, features: Features) -> Option<&FeatureValue> {
        let own = features & self.mask;
        self.bits()
            .find(|(bit, _)| *bit == own)
            .map(|(_, value)| value)
    }
}

/// The features of a pack, laid out in the order in which it declares them.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct FeatureSet {
    features: Vec<Feature>,
    /// The masks of those that are no markers.
    inflectional: Vec<Features>,
    markers: Features,
    /// Indices of the features that Universal Dependencies has, with their values, all in
    /// its alphabetical order.
    in_ud: Vec<(usize, Vec<(Features, &'static str)>)>,
}

impl FeatureSet {
    /// Lays out one more feature.
    pub(crate) fn add(&mut self, mut feature: Feature) -> Result<(), String> {
        let used: usize = self.features.iter().map(|known| known.values.len()).sum();
        let width = feature.values.len();
        if width == 0 || width > 32 {
            return Err(format!("{} must have 1 to 32 values", feature.name));
        } else if used + width > u64::BITS as usize {
            return Err("a pack's features and markers may have 64 values in all".into());
        }
        let is_taken = |name| self.named(name).is_some() || self.with_attribute(name).is_some();
        if let Some(name) = [Some(feature.name), feature.attribute]
            .into_iter()
            .flatten()
            .find(|name| is_taken(name))
        {
            return Err(format!("two features are called {name}"));
        }
        feature.mask = Features::from_bits_retain(((1 << width) - 1) << used);
        if feature.is_marker {
            self.markers |= feature.mask;
        } else {
            self.inflectional.push(feature.mask);
        }
        let mut in_ud: Vec<_> = feature
            .bits()
            .map(|(bit, value)| (bit, value.in_ud))
            .collect();
        in_ud.order_by_key(|&(_, value)| value);
        self.in_ud
            .extend(feature.ud.map(|_| (self.features.len(), in_ud)));
        self.features.push(feature);
        self.in_ud
            .order_by_key(|&(index, _)| self.features[index].ud.map(str::to_lowercase));
        Ok(())
    }

    pub(crate) fn all(&self) -> &[Feature] {
        &self.features
    }

    pub(crate) fn markers(&self) -> Features {
        self.markers
    }

    /// The masks of the features that are no markers.
    pub(crate) fn inflectional(&self) -> &[Features] {
        &self.inflectional
    }

    pub(crate) fn named(&self, name: &str) -> Option<&Feature> {
        self.features
            .iter()
            .find(|feature| feature.name.eq_ignore_ascii_case(name))
    }

    pub(crate) fn with_attribute(&self, attribute: &str) -> Option<&Feature> {
        self.features
            .iter()
            .find(|feature| feature.attribute == Some(attribute))
    }

    /// All values of a feature; none if the pack lacks it.
    pub(crate) fn mask(&self, name: &str) -> Features {
        self.named(name)
            .map_or(Features::empty(), |feature| feature.mask)
    }

    /// The feature of this name, or a message that lists those that there are.
    pub(crate) fn require(&self, name: &str) -> Result<&Feature, String> {
        self.named(name).ok_or_else(|| {
            let names: Vec<_> = self.features.iter().map(|feature| feature.name).collect();
            let help = did_you_mean(name, names.iter().copied());
            let help = help.unwrap_or_else(|| format!("the features are {}", names.join(", ")));
            format!("`{name}` is not a feature; {help}")
        })
    }

    /// Reads `Case=Nom,Acc|Number=Sing`. The value `any` stands for all of a feature's.
    pub(crate) fn parse(&self, text: &str) -> Result<Features, String> {
        let mut features = Features::empty();
        for pair in text.split('|').filter(|pair| !pair.is_empty()) {
            let no_value = || format!("expected a feature such as `Gender=Fem`, found `{pair}`");
            let (name, values) = pair.split_once('=').ok_or_else(no_value)?;
            let feature = self.require(name.trim())?;
            for value in values.split(',').map(str::trim) {
                features |= if value == "any" {
                    feature.mask
                } else {
                    feature.value(value)?
                };
            }
        }
        Ok(features)
    }

    /// Reads a treebank's FEATS column, and passes over what the pack lacks.
    pub(crate) fn read_ud(&self, text: &str) -> Features {
        let mut features = Features::empty();
        for (name, values) in text.split('|').filter_map(|pair| pair.split_once('=')) {
            for feature in self
                .features
                .iter()
                .filter(|feature| feature.ud == Some(name))
            {
                let is_named =
                    |value: &FeatureValue| values.split(',').any(|named| named == value.in_ud);
                features.extend(
                    feature
                        .bits()
                        .filter(|(_, value)| is_named(value))
                        .map(|(bit, _)| bit),
                );
            }
        }
        features
    }

    /// Spells features as Universal Dependencies does, without those that could have any value.
    pub(crate) fn spell_ud(&self, features: Features) -> String {
        let mut text = String::new();
        self.append_ud(features, &mut text);
        text
    }

    pub(crate) fn append_ud(&self, features: Features, text: &mut String) {
        let start = text.len();
        for (index, values) in &self.in_ud {
            let feature = &self.features[*index];
            let own = features & feature.mask;
            if own.is_empty() || own == feature.mask && !own.bits().is_power_of_two() {
                continue;
            }
            if text.len() > start {
                text.push('|');
            }
            text.push_str(feature.ud.unwrap_or_default());
            let mut last = None;
            for &(bit, value) in values {
                if own.contains(bit) && last != Some(value) {
                    text.push(if last.is_none() { '=' } else { ',' });
                    text.push_str(value);
                    last = Some(value);
                }
            }
        }
    }

    /// Spells features as the settings of a directive, such as `C=nom|acc`.
    pub(crate) fn spell_for_rules(&self, features: Features) -> Vec<String> {
        let mut settings = Vec::new();
        for feature in self
            .features
            .iter()
            .filter(|feature| feature.mask.intersects(features))
        {
            let present = feature.bits().filter(|(bit, _)| features.contains(*bit));
            let values: Vec<_> = present.map(|(_, value)| value.in_rules).collect();
            settings.extend(
                feature
                    .attribute
                    .map(|name| format!("{name}={}", values.join("|"))),
            );
        }
        settings
    }

    /// The values that both allow, where a feature without values allows all. `None` if they clash.
    pub(crate) fn unify(&self, first: Features, second: Features) -> Option<Features> {
        let mut unified = first | second;
        for &mask in &self.inflectional {
            if first.intersects(mask) && second.intersects(mask) {
                unified = unified.replacing(mask, first & second);
                if !unified.intersects(mask) {
                    return None;
                }
            }
        }
        Some(unified)
    }

    /// All values of each feature of which `features` has some.
    pub(crate) fn masks_of(&self, features: Features) -> Features {
        let mut masks = Features::empty();
        for feature in &self.features {
            if feature.mask.intersects(features) {
                masks |= feature.mask;
            }
        }
        masks
    }

    /// Takes each feature that `features` lacks from `defaults`.
    pub(crate) fn complete(&self, features: Features, defaults: Features) -> Features {
        features | defaults.difference(self.masks_of(features))
    }

    /// Narrows each feature to the `known` values, unless that would leave it none.
    pub(crate) fn narrow(&self, mut features: Features, known: Features) -> Features {
        for &mask in &self.inflectional {
            if (features & known).intersects(mask) {
                features = features.replacing(mask, features & known);
            }
        }
        features
    }

    /// The attributes that words bring into the rules: features, then markers, each by name.
    pub(crate) fn declarations(&self) -> Vec<Declaration<'static>> {
        let mut features: Vec<_> = self.features.iter().collect();
        features.order_by_key(|feature| (feature.is_marker, feature.name));
        let declare = |feature: &Feature| {
            let values = feature.values.iter().map(|value| value.in_rules);
            Some((feature.attribute?, values.collect()))
        };
        features.into_iter().filter_map(declare).collect()
    }
}
