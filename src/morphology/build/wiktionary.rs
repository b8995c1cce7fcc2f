//! Reads German Wiktionary's noun tables.

use csv::StringRecord;

use super::languagetool::is_word;
use super::{BuildError, Lexicon};
use crate::morphology::endings::split_ending;
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::{Case, Features, Gender, Number, Tag};

const SECONDARY_GENDER: f32 = -1.0;

/// A column such as `genitiv singular*` or `nominativ plural 2`.
struct FormColumn {
    index: usize,
    case: Case,
    number: Number,
    /// 1 to 4 in a numbered column, else 0.
    variant: usize,
    is_secondary: bool,
}

struct Columns {
    lemma: usize,
    kinds: usize,
    /// `genus`, which `genus 1` to `genus 4` follow.
    gender: usize,
    forms: Vec<FormColumn>,
}

pub(super) fn read(text: &str) -> Result<Lexicon, BuildError> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let columns = Columns::find(reader.headers()?)?;
    let mut lexicon = Lexicon::new();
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
            columns.table(&record, Tag::Nn)
        };
        let known = lexicon.entry(lemma.to_owned()).or_default();
        let first_paradigm = known
            .iter()
            .map(|form| form.paradigm + 1)
            .max()
            .unwrap_or(0);
        for form in &mut forms {
            form.paradigm += first_paradigm;
            form.marks.set(Marks::ABBREVIATION, is_kind(&["Abkürzung"]));
        }
        known.append(&mut forms);
    }
    Ok(lexicon)
}

/// The tables of *Beamter* and its like are faulty, so only the stem is taken.
fn add_adjectival(lexicon: &mut Lexicon, lemma: &str) {
    if let Some((stem, _)) = split_ending(lemma) {
        let lemma = format!("{stem}e");
        let entry = Entry::new(&lemma, Tag::Nn)
            .opened()
            .marked(Marks::STEM | Marks::FROM_ADJECTIVE);
        lexicon.entry(lemma).or_default().push(entry);
    }
}

impl Columns {
    fn find(header: &StringRecord) -> Result<Columns, BuildError> {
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
        forms.sort_by_key(|column| (column.is_secondary, column.variant, column.number));
        Ok(Columns {
            lemma: position("lemma")?,
            kinds: position("pos")?,
            gender: position("genus")?,
            forms,
        })
    }

    fn gender(&self, record: &StringRecord, variant: usize) -> Option<Gender> {
        match record.get(self.gender + variant)? {
            "m" => Some(Gender::MASC),
            "f" => Some(Gender::FEM),
            "n" => Some(Gender::NEUT),
            _ => None,
        }
    }

    /// One paradigm for each gender of the row.
    fn table(&self, record: &StringRecord, tag: Tag) -> Vec<Entry> {
        let mut genders: Vec<Gender> = Vec::new();
        for gender in (0..=4).filter_map(|variant| self.gender(record, variant)) {
            if !genders.contains(&gender) {
                genders.push(gender);
            }
        }
        if genders.is_empty() {
            genders.push(Gender::all());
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
                    .filter(|_| column.number == Number::SG);
                if own.is_some_and(|own| own != gender) {
                    continue;
                }
                let features = Features {
                    case: column.case,
                    number: column.number,
                    gender,
                    ..Features::default()
                };
                let weight = if paradigm == 0 { 0.0 } else { SECONDARY_GENDER };
                let entry = Entry::new(&record[column.index], tag)
                    .with(features)
                    .opened();
                forms.push(Entry {
                    paradigm,
                    weight,
                    ..entry
                });
            }
        }
        forms
    }

    /// A name keeps its plural only if it has no singular. Many have no table at all.
    fn name(&self, record: &StringRecord) -> Vec<Entry> {
        let mut forms = self.table(record, Tag::Ne);
        if forms.iter().any(|form| form.features.number == Number::SG) {
            forms.retain(|form| form.features.number == Number::SG);
        }
        if forms.is_empty() {
            let lemma = &record[self.lemma];
            let gender = self.gender(record, 0).unwrap_or(Gender::all());
            let form = |word: String, case| {
                let features = Features {
                    case,
                    number: Number::SG,
                    gender,
                    ..Features::default()
                };
                Entry::new(word, Tag::Ne).with(features).opened()
            };
            forms.push(form(lemma.into(), Case::GEN.complement()));
            let ending = if lemma.ends_with(['s', 'ß', 'x', 'z']) {
                ""
            } else {
                "s"
            };
            forms.push(form(format!("{lemma}{ending}"), Case::GEN));
        }
        forms
    }
}

impl FormColumn {
    fn parse((index, name): (usize, &str)) -> Option<FormColumn> {
        let mut words = name.trim_end_matches('*').split(' ');
        let case = match words.next()? {
            "nominativ" => Case::NOM,
            "genitiv" => Case::GEN,
            "dativ" => Case::DAT,
            "akkusativ" => Case::ACC,
            _ => return None,
        };
        let number = if words.next()? == "singular" {
            Number::SG
        } else {
            Number::PL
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
