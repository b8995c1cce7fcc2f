//! Gold classes, and the labels that stand for them.

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

use crate::annotate::Class;
use crate::table::normalised;

/// The classes that count as right: one, or several as in `PP|ADVP`. Never empty.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Classes(Vec<Class>);

impl Classes {
    pub(crate) fn parse(text: &str) -> Option<Classes> {
        let class = |name: &str| Class::parse(&name.trim().to_uppercase());
        let mut classes: Vec<_> = text.split('|').map(class).collect::<Option<_>>()?;
        classes.sort();
        classes.dedup();
        Some(Classes(classes))
    }

    pub(super) fn accepts(&self, found: Option<Class>) -> bool {
        found.is_some_and(|class| self.0.contains(&class))
    }

    /// The one class that a row counts for in recall.
    pub(super) fn nearest(&self, found: Option<Class>) -> Class {
        found.filter(|_| self.accepts(found)).unwrap_or(self.0[0])
    }
}

impl fmt::Display for Classes {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let names: Vec<_> = self.0.iter().map(|class| class.as_str()).collect();
        f.write_str(&names.join("|"))
    }
}

impl Serialize for Classes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// `noun=NP`, or `idiom=` for a label whose rows get no gold class.
#[derive(Clone, Debug)]
pub(crate) struct LabelMapping {
    pub(super) label: String,
    pub(super) classes: Option<Classes>,
}

impl FromStr for LabelMapping {
    type Err = String;

    fn from_str(text: &str) -> Result<LabelMapping, String> {
        let (label, classes) = text.rsplit_once('=').ok_or("expected LABEL=CLASS")?;
        let classes = match classes.trim() {
            "" => None,
            names => Some(Classes::parse(names).ok_or_else(|| {
                format!(
                    "the classes are {}",
                    Class::ALL
                        .iter()
                        .map(|class| class.as_str())
                        .collect::<Vec<_>>()
                        .join(", ")
                )
            })?),
        };
        let label = normalised(label.trim());
        Ok(LabelMapping { label, classes })
    }
}
