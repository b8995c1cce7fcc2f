//! `--min`: the least that a figure may be.

use std::str::FromStr;

use super::lexicon::Classes;
use super::report::Measures;

const NAMES: [&str; 10] = [
    "overall",
    "head",
    "inflecting",
    "lemma",
    "frame",
    "status",
    "form",
    "rows",
    "brackets",
    "fields",
];

/// `97` or `NAME=97`
#[derive(Clone, Debug)]
pub(crate) struct Threshold {
    name: String,
    percent: f64,
}

impl FromStr for Threshold {
    type Err = String;

    fn from_str(text: &str) -> Result<Threshold, String> {
        let (name, number) = text.split_once('=').unwrap_or((NAMES[0], text));
        let name = match Classes::parse(name) {
            Some(classes) => classes.to_string(),
            None if NAMES.contains(&name.trim()) => name.trim().to_owned(),
            None => return Err(format!("name a class or one of {}", NAMES.join(", "))),
        };
        let percent = number.trim().trim_end_matches('%').parse().ok();
        let percent = percent.filter(|percent| (0.0..=100.0).contains(percent));
        let percent = percent.ok_or("expected a percentage from 0 to 100")?;
        Ok(Threshold { name, percent })
    }
}

impl Threshold {
    /// Why the report misses this threshold, if it does.
    pub(crate) fn miss(&self, report: &impl Measures) -> Option<String> {
        let Threshold { name, percent } = self;
        match report.measure(name) {
            None => Some(format!("nothing was scored for {name}")),
            Some(measured) if measured < *percent => {
                // Rounded down, so that a near miss does not print as the threshold itself.
                let shown = (measured * 100.0 + 1e-9).floor() / 100.0;
                Some(format!(
                    "{name} is {shown}%, below the minimum of {percent}%"
                ))
            }
            Some(_) => None,
        }
    }
}
