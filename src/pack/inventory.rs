//! Lays out the tags, features and endings that a manifest declares.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::error::{At, Misfit};
use crate::morphology::WordList;
use crate::morphology::{
    Ending, Feature, FeatureSet, FeatureValue, Features, Inventory, TagInfo, TagSet, Upos,
};
use crate::rules::label;

/// Stands for "none" where a name is expected.
pub(super) const NOTHING: &str = "_";

/// The markers that the core itself sets or reads. A pack has them without declaring them.
const CORE_MARKERS: [(&str, &str); 4] = [
    ("Inflects", "no"),
    ("Slot", "person thing"),
    ("Echo", "yes"),
    ("Raised", "yes"),
];

/// What rules call the commonest features and values, unless a pack says otherwise. The universal
/// start rules and profile rely on these names.
const USUAL_NAMES: [(&str, &str); 7] = [
    ("Case", "C"),
    ("Number", "Num"),
    ("Gender", "Gen"),
    ("Person", "P"),
    ("VerbForm", "Form"),
    ("Sing", "sg"),
    ("Plur", "pl"),
];

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WrittenFeature {
    name: String,
    values: WordList,
    attribute: Option<String>,
    ud: Option<String>,
    #[serde(default)]
    in_rules: BTreeMap<String, String>,
    #[serde(default)]
    in_ud: BTreeMap<String, String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WrittenTag {
    name: String,
    /// It can be left out where the name is one.
    upos: Option<Upos>,
    #[serde(default)]
    defaults: String,
    #[serde(default)]
    implies: String,
    #[serde(default)]
    aliases: WordList,
    capital: Option<bool>,
    preposition: Option<bool>,
}

pub(super) fn inventory(
    features: &[WrittenFeature],
    markers: &[WrittenFeature],
    tags: &[WrittenTag],
    endings: &BTreeMap<String, Vec<String>>,
) -> Result<Inventory, Misfit> {
    let features = feature_set(features, markers)?;
    let mut tables = BTreeMap::new();
    for name in endings.keys() {
        tables.insert(name.clone(), ending_table(name, endings, &features, true)?);
    }
    let slots = features
        .with_attribute("Slot")
        .map(|slot| slot.mask)
        .unwrap_or_default();
    Ok(Inventory {
        tags: tag_set(tags, &features)?,
        slots,
        features,
        endings: tables,
    })
}

fn feature_set(
    features: &[WrittenFeature],
    markers: &[WrittenFeature],
) -> Result<FeatureSet, Misfit> {
    let mut layout = FeatureSet::default();
    for (key, list) in [("features", features), ("markers", markers)] {
        for written in list {
            let feature = written.feature(key == "markers");
            feature
                .and_then(|feature| layout.add(feature))
                .at(&[key, &written.name])?;
        }
    }
    for (name, values) in CORE_MARKERS {
        if layout.with_attribute(name).is_none() {
            let written = WrittenFeature {
                name: name.into(),
                values: values.to_owned().into(),
                ..Default::default()
            };
            written
                .feature(true)
                .and_then(|marker| layout.add(marker))
                .at(&["features"])?;
        }
    }
    Ok(layout)
}

impl WrittenFeature {
    fn feature(&self, is_marker: bool) -> Result<Feature, String> {
        let name = self.name.as_str();
        let attribute = self
            .attribute
            .as_deref()
            .or(usual_name(name))
            .unwrap_or(name);
        if attribute != NOTHING && !is_name(attribute, char::is_uppercase)
            || ["Class", "Wanted"].contains(&attribute)
        {
            return Err(format!(
                "`{attribute}` cannot be the name of an attribute in rules"
            ));
        }
        if let Some(stray) = self
            .in_rules
            .keys()
            .chain(self.in_ud.keys())
            .find(|value| !self.values.has(value))
        {
            return Err(format!("`{stray}` is not among the values of {name}"));
        }
        let mut values: Vec<FeatureValue> = Vec::new();
        for value in self.values.iter().map(|value| self.value(value)) {
            if !is_name(value.in_rules, char::is_alphanumeric)
                || ["any", "false"].contains(&value.in_rules)
            {
                return Err(format!("`{}` cannot be a value in rules", value.in_rules));
            } else if values
                .iter()
                .any(|other| other.in_rules == value.in_rules || other.name == value.name)
            {
                return Err(format!("{name} has the value `{}` twice", value.name));
            }
            values.push(value);
        }
        let ud = self
            .ud
            .as_deref()
            .unwrap_or(if is_marker { NOTHING } else { name });
        let unless_nothing = |name| (name != NOTHING).then(|| label(name));
        Ok(Feature {
            name: label(name),
            attribute: unless_nothing(attribute),
            ud: unless_nothing(ud),
            is_marker,
            values,
            mask: Features::empty(),
        })
    }

    fn value(&self, name: &str) -> FeatureValue {
        let in_rules = self
            .in_rules
            .get(name)
            .map(String::as_str)
            .or(usual_name(name));
        FeatureValue {
            name: label(name),
            in_rules: label(in_rules.unwrap_or(&name.to_lowercase())),
            in_ud: label(self.in_ud.get(name).map_or(name, String::as_str)),
        }
    }
}

fn usual_name(name: &str) -> Option<&'static str> {
    USUAL_NAMES
        .iter()
        .find(|(own, _)| *own == name)
        .map(|&(_, usual)| usual)
}

fn is_name(text: &str, may_begin: fn(char) -> bool) -> bool {
    text.starts_with(may_begin)
        && text
            .chars()
            .all(|sign| sign.is_alphanumeric() || "-_".contains(sign))
}

/// A pack that declares no tags has those of Universal Dependencies.
fn tag_set(written: &[WrittenTag], layout: &FeatureSet) -> Result<TagSet, Misfit> {
    let mut tags = TagSet::default();
    for tag in written {
        tag.info(layout)
            .and_then(|info| tags.add(info, &tag.aliases))
            .at(&["tags", &tag.name])?;
    }
    for &upos in Upos::ALL.iter().filter(|_| written.is_empty()) {
        tags.add(plain_tag(upos.name(), upos), &[]).at(&["tags"])?;
    }
    Ok(tags)
}

fn plain_tag(name: &'static str, upos: Upos) -> TagInfo {
    TagInfo {
        name,
        upos,
        defaults: Features::empty(),
        implied: Features::empty(),
        has_capital: upos == Upos::Propn,
        is_preposition: name == Upos::Adp.name(),
    }
}

impl WrittenTag {
    fn info(&self, layout: &FeatureSet) -> Result<TagInfo, String> {
        let name = &self.name;
        if name.is_empty()
            || name.contains(|sign: char| sign.is_whitespace() || "=\"#".contains(sign))
        {
            return Err(format!("`{name}` cannot be the name of a tag"));
        }
        let upos = self.upos.or(Upos::parse(name));
        let upos = upos.ok_or_else(|| format!("the tag {name} needs a `upos`, such as NOUN"))?;
        let plain = plain_tag(label(name), upos);
        Ok(TagInfo {
            defaults: layout.parse(&self.defaults)?,
            implied: layout.parse(&self.implies)?,
            has_capital: self.capital.unwrap_or(plain.has_capital),
            is_preposition: self.preposition.unwrap_or(plain.is_preposition),
            ..plain
        })
    }
}

/// A row is an ending with its features, or the name of a table that itself includes none.
fn ending_table(
    name: &str,
    tables: &BTreeMap<String, Vec<String>>,
    layout: &FeatureSet,
    may_include: bool,
) -> Result<Vec<Ending>, Misfit> {
    let mut endings = Vec::new();
    for row in &tables[name] {
        let path = ["endings", name, row];
        match row.split_whitespace().collect::<Vec<_>>()[..] {
            [included] if may_include && tables.contains_key(included) => {
                endings.extend(ending_table(included, tables, layout, false)?);
            }
            [text, features] => endings.push(Ending {
                text: if text == NOTHING { "" } else { text }.into(),
                features: layout.parse(features).at(&path)?,
            }),
            _ => {
                return Err(
                    "expected an ending and its features, or the name of a plain table".to_owned(),
                )
                .at(&path);
            }
        }
    }
    Ok(endings)
}
