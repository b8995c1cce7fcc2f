//! Says what kind of phrase a lexicon entry is, which word is its head and which words inflect.
//! Grammars and dictionaries for German, English and Polish are embedded.
//!
//! # One phrase
//!
//! A [`Grammar`] is loaded once. An [`Annotator`] does the work for one thread.
//!
//! ```
//! use nennform::{Class, Grammar};
//!
//! let mut annotator = Grammar::german().annotator();
//! let annotation = annotator.annotate("ein mit einem Rahmen umgebener Text");
//!
//! assert_eq!(annotation.class(), Some(Class::Np));
//! assert_eq!(annotation.marked(), "ein~ mit einem Rahmen umgebener~ Text*");
//! assert_eq!(annotation.features(), "Case=Nom|Gender=Masc|Number=Sing");
//! ```
//!
//! Annotating never fails. [`Annotation::status`] and [`Annotation::confidence`] say how far to
//! trust the result, and the notes say why.
//!
//! ```
//! # use nennform::{Grammar, Status};
//! let annotation = Grammar::german().annotator().annotate("kalte Krieg");
//!
//! assert_eq!(annotation.status(), Status::Relaxed);
//! assert_eq!(annotation.notes(), ["kalte and Krieg clash in declension"]);
//! ```
//!
//! # Many phrases
//!
//! ```
//! # use nennform::Grammar;
//! let annotations = Grammar::german().annotate_all(&["jdm. reinen Wein einschenken", "endlich getraut"]);
//!
//! let heads: Vec<_> = annotations.iter().filter_map(|a| a.head()).map(|head| head.text()).collect();
//! assert_eq!(heads, ["einschenken", "getraut"]);
//! assert_eq!(annotations[0].frame()[0].to_string(), "dat:open(jdm.)");
//! ```
//!
//! # Rules of your own
//!
//! ```
//! # use nennform::{Class, Grammar};
//! let rules = "phrase = 'Tag' 'und' 'Nacht'*\n  Class := \"ADVP\", setscore 0";
//! let grammar = Grammar::builder().rules("idioms.tgbg", rules).build()?;
//!
//! assert_eq!(grammar.annotator().annotate("Tag und Nacht").class(), Some(Class::Advp));
//! # Ok::<(), nennform::Error>(())
//! ```
//!
//! # Other languages
//!
//! A language is a pack, embedded or a folder of data, as `docs/packs.md` describes.
//!
//! ```
//! # use nennform::Grammar;
//! let english = Grammar::builder().pack("en").build()?;
//! let dutch = Grammar::builder().pack("tests/fixtures/packs/nl").build()?;
//!
//! assert_eq!(english.annotator().annotate("to lose one's keys").marked(), "to lose* one's~ keys");
//! assert_eq!(dutch.annotator().annotate("de rode kaart").marked(), "de~ rode~ kaart*");
//! # Ok::<(), nennform::Error>(())
//! ```
#![deny(missing_docs)]
#![forbid(unsafe_code)]

mod annotate;
mod builder;
mod bytes;
mod chart;
mod check;
#[doc(hidden)]
pub mod cli;
mod eval;
mod explain;
mod export;
mod extract;
mod induce;
mod inflect;
mod lang;
mod lexicon;
mod morphology;
mod order;
mod pack;
mod phrase;
mod review;
mod rules;
mod table;
mod treebank;
mod tune;

pub use annotate::{
    Annotation, Annotator, Class, Complement, Error, ErrorKind, Grammar, Node, Status, Token,
};
pub use builder::GrammarBuilder;
