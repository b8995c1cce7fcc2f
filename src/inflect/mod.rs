//! Inflected forms of annotated phrases, as described in `docs/inflection.md`.
//!
//! The marks say which words change and the tree says what they agree with. Their new forms are
//! spliced into the typed text.

mod by_agreement;
mod citation;
mod close_call;
mod draft;
mod headword;
mod inflector;
mod reason;
mod revision;
mod spelling;

pub(crate) use by_agreement::by_agreement;
pub(crate) use citation::Citation;
pub(crate) use headword::{Forms, Headword};
pub(crate) use inflector::{Inflect, Inflection, Inflector, Inherent, Request};
pub(crate) use reason::Reason;
pub(crate) use revision::{Inflected, Revision};
