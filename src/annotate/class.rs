//! The phrase classes, and how well a phrase was understood.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::rules::ast::Name;
use crate::rules::{Diagnostic, ParsedFile};

/// What kind of phrase an entry is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Class {
    /// A noun phrase: *der harte Krieg*.
    Np,
    /// A verb phrase in the infinitive: *reinen Wein einschenken*.
    Vp,
    /// An adjective or participle phrase: *endlich getraut*.
    Ap,
    /// A sentence: *das Buch kann ich nirgendwo bekommen*.
    S,
    /// A prepositional phrase: *im Stehen*.
    Pp,
    /// An adverb phrase: *ganz oben*.
    Advp,
    /// Anything else, such as an interjection.
    Other,
}

/// How an annotation came about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Status {
    /// The grammar accepts the phrase.
    Ok,
    /// Agreement had to be broken; the notes say where.
    Relaxed,
    /// Only fragments of the phrase could be parsed.
    Partial,
    /// There are no words.
    Empty,
    /// The phrase is over the limits on length or parsing work.
    TooLong,
}

macro_rules! spelt {
    ($type:ident: $($variant:ident = $name:literal),*) => {
        impl $type {
            /// Every value, in the order of reports.
            pub const ALL: &[$type] = &[$($type::$variant),*];

            /// The spelling in output files.
            pub fn as_str(self) -> &'static str {
                match self { $($type::$variant => $name),* }
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.pad(self.as_str())
            }
        }

        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.as_str())
            }
        }
    };
}

spelt!(Class: Np = "NP", Vp = "VP", Ap = "AP", S = "S", Pp = "PP", Advp = "ADVP", Other = "OTHER");
spelt!(Status: Ok = "ok", Relaxed = "relaxed", Partial = "partial", Empty = "empty", TooLong = "too-long");

impl Class {
    /// The class that an argument of a directive names.
    pub(super) fn read(file: &ParsedFile, name: &Name) -> Result<Class, Diagnostic> {
        let known: Vec<_> = Class::ALL.iter().map(|class| class.as_str()).collect();
        Class::parse(&name.text)
            .ok_or_else(|| file.error(name, format!("expected a class: {}", known.join(", "))))
    }

    pub(crate) fn parse(name: &str) -> Option<Class> {
        Class::ALL
            .iter()
            .copied()
            .find(|class| class.as_str() == name)
    }
}
