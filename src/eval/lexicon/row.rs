//! One row with its gold answers and ours.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};

use super::answers::{Aspect, accepts};
use super::classes::Classes;
use crate::annotate::{Annotation, Class, Status};
use crate::eval::layout::one_line;
use crate::eval::share::rounded;

/// What one row should come out as. Whatever is missing is not scored.
#[derive(Clone, Debug)]
pub(super) struct Gold {
    pub class: Option<Classes>,
    pub texts: BTreeMap<Aspect, String>,
    /// Which form is wanted, if one is scored.
    pub spec: Option<String>,
}

impl Serialize for Gold {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut cells = serializer.serialize_map(None)?;
        cells.serialize_entry("class", &self.class)?;
        for aspect in Aspect::TEXTS {
            let text = self.texts.get(&aspect);
            if text.is_some() || aspect <= Aspect::Inflecting {
                cells.serialize_entry(&aspect, &text)?;
            }
        }
        if let Some(spec) = &self.spec {
            cells.serialize_entry("spec", spec)?;
        }
        cells.end()
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct ScoredRow {
    line: u64,
    pub(super) phrase: String,
    pub(super) gold: Gold,
    pub(super) class: Option<Class>,
    /// The marks, and the further answers that are scored.
    #[serde(flatten)]
    found: BTreeMap<Aspect, String>,
    marked: String,
    pub(super) confidence: f64,
    pub(super) status: Status,
    pub(super) wrong: Vec<Aspect>,
}

impl ScoredRow {
    /// `make_form` is called only if a form is scored.
    pub(super) fn new(
        line: u64,
        phrase: String,
        gold: Gold,
        annotation: Annotation,
        make_form: impl FnOnce(Annotation) -> String,
    ) -> ScoredRow {
        let mut found = BTreeMap::new();
        for aspect in Aspect::TEXTS {
            let is_shown = aspect <= Aspect::Inflecting || gold.texts.contains_key(&aspect);
            if is_shown && aspect != Aspect::Status {
                found.insert(aspect, aspect.read(&annotation));
            }
        }
        let mut row = ScoredRow {
            line,
            phrase,
            gold,
            class: annotation.class(),
            found,
            marked: annotation.marked(),
            confidence: rounded(annotation.confidence().into()),
            status: annotation.status(),
            wrong: Vec::new(),
        };
        if let Some(form) = row.found.get_mut(&Aspect::Form) {
            *form = make_form(annotation);
        }
        let aspects = [Aspect::Class].into_iter().chain(Aspect::TEXTS);
        row.wrong = aspects
            .filter(|&aspect| row.is_right(aspect) == Some(false))
            .collect();
        row
    }

    /// Gives nothing where the row has no gold answer. An unparsed phrase can have only its
    /// status right.
    pub(super) fn is_right(&self, aspect: Aspect) -> Option<bool> {
        if aspect == Aspect::Class {
            return Some(self.gold.class.as_ref()?.accepts(self.class));
        }
        let gold = self.gold.texts.get(&aspect)?;
        Some(match aspect {
            Aspect::Status => accepts(gold, self.status.as_str()),
            _ => self.class.is_some() && accepts(gold, &self.found[&aspect]),
        })
    }

    fn expected(&self, aspect: Aspect) -> String {
        let name = match (&self.gold.spec, aspect) {
            (Some(spec), Aspect::Form) => spec,
            _ => aspect.name(),
        };
        let gold = self.gold.texts.get(&aspect).map_or("", String::as_str);
        match aspect {
            Aspect::Class => self.gold.class.iter().map(ToString::to_string).collect(),
            Aspect::Head | Aspect::Inflecting if gold.is_empty() => format!("no {name} word"),
            Aspect::Head | Aspect::Inflecting | Aspect::Status => format!("{name} {gold}"),
            _ => {
                let found = &self.found[&aspect];
                format!("{name} {} (found {})", or_none(gold), or_none(found))
            }
        }
    }
}

fn or_none(text: &str) -> &str {
    if text.is_empty() { "none" } else { text }
}

/// `line 7: NP  kalter Krieg*  (ok, 0.98)  expected inflecting kalter`
impl fmt::Display for ScoredRow {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let class = self.class.map_or("no class", Class::as_str);
        let (line, marked) = (self.line, one_line(&self.marked));
        let (status, confidence) = (self.status, self.confidence);
        write!(
            f,
            "line {line}: {class}  {marked}  ({status}, {confidence:.2})"
        )?;
        let expected = self.wrong.iter().map(|&aspect| self.expected(aspect));
        match &expected.collect::<Vec<_>>()[..] {
            [] => Ok(()),
            expected => write!(f, "  expected {}", one_line(&expected.join(", "))),
        }
    }
}
