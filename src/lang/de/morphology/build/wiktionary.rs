//! Reads German Wiktionary's noun tables.

use csv::StringRecord;

use super::languagetool::is_word;
use super::sources::BuildError;
use crate::lang::de::features::{GermanFeatures, case, gender, marker, number};
use crate::lang::de::morphology::endings::split_ending;
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::stts;
use crate::morphology::WordLists;
use crate::morphology::{Features, Reading, Tag};
use crate::order::Order;

const SECONDARY_GENDER: f32 = -1.0;

/// A column such as `genitiv singular*` or `nominativ plural 2`.
struct FormColumn {
    index: usize,
    case: Features,
    number: Features,
    /// 1 to 4 in a numbered column, else 0.
    variant: usize,
    is_secondary: bool,
}

struct NounColumns {
    lemma: usize,
    kinds: usize,
    /// `genus`, which `genus 1` to `genus 4` follow.
    gender: usize,
    forms: Vec<FormColumn>,
}

pub(super) fn read(text: &str) -> Result<WordLists, BuildError> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let columns = NounColumns::find(reader.headers()?)?;
    let mut lexicon = WordLists::new();
    for record in reader.records() {
        let record = record?;
        let (lemma, kinds) = (&record[columns.lemma], &record[columns.kinds]);
        let is_kind = |names: &[&str]| names.iter().any(|name| kinds.contains(name));
        if !is_word(lemma) || is_kind(&["Affix", "Gebundenes", "Buchstabe", "Deklinierte"]) {
            continue;
        }
        if is_kind(&["adjektivische"]) {
            add_adjectival(&mut lexicon, lemma);
            continue;
        }
        let mut forms = if is_kind(&["Vorname", "Nachname", "Toponym", "Eigenname"]) {
            columns.name(&record)
        } else {
            columns.table(&record, stts::NN)
        };
        let known = lexicon.entry(lemma.to_owned()).or_default();
        let first_paradigm = known
            .iter()
            .map(|form| form.paradigm + 1)
            .max()
            .unwrap_or(0);
        for form in &mut forms {
            form.paradigm += first_paradigm;
            form.features
                .set(marker::ABBREVIATION, is_kind(&["Abkürzung"]));
        }
        known.append(&mut forms);
    }
    Ok(lexicon)
}

/// The tables of *Beamter* and its like are faulty, so only the stem is taken.
fn add_adjectival(lexicon: &mut WordLists, lemma: &str) {
    if let Some((stem, _)) = split_ending(lemma) {
        let lemma = format!("{stem}e");
        let entry = Reading::new(&lemma, stts::NN)
            .opened()
            .marked(marker::STEM | marker::FROM_ADJECTIVE);
        lexicon.entry(lemma).or_default().push(entry);
    }
}

impl NounColumns {
    fn find(header: &StringRecord) -> Result<NounColumns, BuildError> {
        let position = |name| {
            header
                .iter()
                .position(|own| own == name)
                .ok_or(BuildError::Column(name))
        };
        let mut forms: Vec<FormColumn> = header
            .iter()
            .enumerate()
            .filter_map(FormColumn::parse)
            .collect();
        forms.order_by_key(|column| (column.is_secondary, column.variant, column.number));
        Ok(NounColumns {
            lemma: position("lemma")?,
            kinds: position("pos")?,
            gender: position("genus")?,
            forms,
        })
    }

    fn gender(&self, record: &StringRecord, variant: usize) -> Option<Features> {
        match record.get(self.gender + variant)? {
            "m" => Some(gender::MASC),
            "f" => Some(gender::FEM),
            "n" => Some(gender::NEUT),
            _ => None,
        }
    }

    /// One paradigm for each gender of the row.
    fn table(&self, record: &StringRecord, tag: Tag) -> Vec<Reading> {
        let mut genders: Vec<Features> = Vec::new();
        for gender in (0..=4).filter_map(|variant| self.gender(record, variant)) {
            if !genders.contains(&gender) {
                genders.push(gender);
            }
        }
        if genders.is_empty() {
            genders.push(gender::ALL);
        }
        let mut forms = Vec::new();
        for (paradigm, gender) in (0..).zip(genders) {
            for column in self
                .forms
                .iter()
                .filter(|column| is_word(&record[column.index]))
            {
                // A numbered plural may be just another plural, so every gender gets it.
                let own = self
                    .gender(record, column.variant)
                    .filter(|_| column.number == number::SG);
                if own.is_some_and(|own| own != gender) {
                    continue;
                }
                let features = column.case | column.number | gender;
                let weight = if paradigm == 0 { 0.0 } else { SECONDARY_GENDER };
                let entry = Reading::new(&record[column.index], tag)
                    .with(features)
                    .opened();
                forms.push(Reading {
                    paradigm,
                    weight,
                    ..entry
                });
            }
        }
        forms
    }

    /// A name keeps its plural only if it has no singular. Many have no table at all.
    fn name(&self, record: &StringRecord) -> Vec<Reading> {
        let mut forms = self.table(record, stts::NE);
        if forms
            .iter()
            .any(|form| form.features.number() == number::SG)
        {
            forms.retain(|form| form.features.number() == number::SG);
        }
        if forms.is_empty() {
            let lemma = &record[self.lemma];
            let gender = self.gender(record, 0).unwrap_or(gender::ALL);
            let form = |word: String, case| {
                let features = case | number::SG | gender;
                Reading::new(word, stts::NE).with(features).opened()
            };
            forms.push(form(lemma.into(), case::ALL.difference(case::GEN)));
            let ending = if lemma.ends_with(['s', 'ß', 'x', 'z']) {
                ""
            } else {
                "s"
            };
            forms.push(form(format!("{lemma}{ending}"), case::GEN));
        }
        forms
    }
}

impl FormColumn {
    fn parse((index, name): (usize, &str)) -> Option<FormColumn> {
        let mut words = name.trim_end_matches('*').split(' ');
        let case = match words.next()? {
            "nominativ" => case::NOM,
            "genitiv" => case::GEN,
            "dativ" => case::DAT,
            "akkusativ" => case::ACC,
            _ => return None,
        };
        let number = if words.next()? == "singular" {
            number::SG
        } else {
            number::PL
        };
        let variant = words.next().map_or(Some(0), |word| word.parse().ok())?;
        Some(FormColumn {
            index,
            case,
            number,
            variant,
            is_secondary: name.ends_with('*'),
        })
    }
}
