//! Reads LanguageTool's rows and sorts the useful ones by word class.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashSet;

use super::sources::{BuildError, Sources};
use crate::lang::cfsa;
use crate::lang::de::stts;
use crate::morphology::{Tag, is_capitalised};

/// A form with its Morphy tag, such as `SUB:NOM:SIN:MAS`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct MorphyRow {
    pub form: String,
    tag: String,
}

impl MorphyRow {
    /// The order of a tag's fields varies, so they are asked for by name.
    pub fn has(&self, field: &str) -> bool {
        self.tag.split(':').any(|own| own == field)
    }

    /// The union of the values whose fields the tag has.
    pub fn values<T: FromIterator<T> + Copy>(&self, fields: &[(&str, T)]) -> T {
        fields
            .iter()
            .filter(|(field, _)| self.has(field))
            .map(|&(_, value)| value)
            .collect()
    }
}

pub(super) type ByLemma = BTreeMap<String, BTreeSet<MorphyRow>>;

#[derive(Default)]
pub(super) struct MorphyRows {
    pub nouns: ByLemma,
    pub verbs: ByLemma,
    pub adjectives: ByLemma,
    pub uninflected: BTreeSet<(String, Tag)>,
}

pub(super) fn read(sources: &Sources) -> Result<MorphyRows, BuildError> {
    let removed: HashSet<[&str; 3]> = text_rows(sources.removed).collect();
    let mut rows = MorphyRows::default();
    cfsa::for_each(sources.automaton, &mut |bytes| {
        if let Some((form, lemma, tag)) = decode(bytes)
            && !removed.contains(&[form, &lemma, tag])
        {
            rows.add(form, &lemma, tag);
        }
    })
    .ok_or(BuildError::Automaton)?;
    for [form, lemma, tag] in text_rows(sources.added).filter(|row| !removed.contains(row)) {
        rows.add(form, lemma, tag);
    }
    Ok(rows)
}

fn text_rows(text: &str) -> impl Iterator<Item = [&str; 3]> {
    text.lines().filter_map(|line| {
        let mut cells = line.split('#').next()?.split('\t').map(str::trim);
        Some([cells.next()?, cells.next()?, cells.next()?])
    })
}

/// A row is `form_Xsuffix_tag`, where X counts from `A` the bytes to cut off the form.
fn decode(bytes: &[u8]) -> Option<(&str, String, &str)> {
    let mut cells = bytes.splitn(3, |&byte| byte == b'_');
    let (form, edit, tag) = (cells.next()?, cells.next()?, cells.next()?);
    let (cut, suffix) = edit.split_first()?;
    let kept = form.len().checked_sub(cut.checked_sub(b'A')?.into())?;
    let lemma = String::from_utf8([&form[..kept], suffix].concat()).ok()?;
    Some((str::from_utf8(form).ok()?, lemma, str::from_utf8(tag).ok()?))
}

pub(super) fn is_word(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && !text.ends_with('-')
        && text
            .chars()
            .all(|letter| letter.is_alphanumeric() || letter == '-')
}

impl MorphyRows {
    fn add(&mut self, form: &str, lemma: &str, tag: &str) {
        let class = tag.split(':').next().unwrap_or_default();
        let table = match class {
            // Nominalised adjectives and infinitives are derived at look-up.
            "SUB" if tag.ends_with(":ADJ") || tag.ends_with(":INF") => return,
            "SUB" | "EIG" => &mut self.nouns,
            "VER" if !is_capitalised(form) && !is_capitalised(lemma) => &mut self.verbs,
            // One attributive form gives the stem for all the others.
            "ADJ" | "PA1" | "PA2" if tag.contains(":PRD") || is_stem_row(tag) => {
                &mut self.adjectives
            }
            "ADV" | "INJ" if is_word(form) && !is_capitalised(form) => {
                let tag = if class == "ADV" { stts::ADV } else { stts::ITJ };
                self.uninflected.insert((form.to_owned(), tag));
                return;
            }
            _ => return,
        };
        if is_word(form) && is_word(lemma) {
            let row = MorphyRow {
                form: form.into(),
                tag: tag.into(),
            };
            table.entry(lemma.to_owned()).or_default().insert(row);
        }
    }
}

fn is_stem_row(tag: &str) -> bool {
    tag.contains(":NOM:SIN:FEM") && tag.contains(":SOL")
}
