//! The directives that say what the class of a translation means for an entry.

use foldhash::HashMap;

use super::class::Class;
use crate::rules::ast::{Directive, Name};
use crate::rules::{Diagnostic, ParsedFile};

#[derive(Debug, Default)]
pub(super) struct PairingRules {
    /// By the class of a translation, what each class of the entry gains.
    gains: HashMap<Class, Vec<(Class, f64)>>,
    /// By the class of an entry, those that its translation cannot have.
    mismatches: HashMap<Class, Vec<Class>>,
    /// However sure the first class is, the words may be the second, with this score beside it.
    same_form: HashMap<(Class, Class), f64>,
}

impl PairingRules {
    pub(super) fn read(
        &mut self,
        file: &ParsedFile,
        directive: &Directive,
    ) -> Result<(), Diagnostic> {
        match (directive.name.text.as_str(), &directive.arguments[..]) {
            ("translation", [theirs, gains @ ..]) => {
                let gains = gains
                    .iter()
                    .map(|gain| read_gain(file, gain))
                    .collect::<Result<_, _>>()?;
                self.gains.insert(Class::read(file, theirs)?, gains);
            }
            ("translation", _) => return Err(file.usage(directive, "CLASS CLASS=SCORE…")),
            ("mismatch", [own, theirs @ ..]) => {
                let theirs = theirs
                    .iter()
                    .map(|name| Class::read(file, name))
                    .collect::<Result<_, _>>()?;
                self.mismatches.insert(Class::read(file, own)?, theirs);
            }
            ("mismatch", _) => return Err(file.usage(directive, "CLASS CLASS…")),
            ("same-form", [first, second, score]) => {
                let classes = (Class::read(file, first)?, Class::read(file, second)?);
                self.same_form
                    .insert(classes, file.number(score, -1000.0..=0.0)?);
            }
            ("same-form", _) => return Err(file.usage(directive, "CLASS CLASS SCORE")),
            _ => {}
        }
        Ok(())
    }

    pub(super) fn gain(&self, own: Class, theirs: Class) -> f64 {
        let mut gains = self.gains.get(&theirs).into_iter().flatten();
        gains
            .find(|(class, _)| *class == own)
            .map_or(0.0, |&(_, gain)| gain)
    }

    pub(super) fn is_mismatch(&self, own: Class, theirs: Class) -> bool {
        self.mismatches
            .get(&own)
            .is_some_and(|classes| classes.contains(&theirs))
    }

    pub(super) fn same_form(&self, own: Class, other: Class) -> Option<f64> {
        self.same_form.get(&(own, other)).copied()
    }
}

fn read_gain(file: &ParsedFile, argument: &Name) -> Result<(Class, f64), Diagnostic> {
    let (class, score) = argument
        .text
        .split_once('=')
        .ok_or_else(|| file.error(argument, "expected `CLASS=SCORE`".into()))?;
    let part = |text: &str| Name {
        text: text.into(),
        span: argument.span,
    };
    Ok((
        Class::read(file, &part(class))?,
        file.number(&part(score), -1000.0..=1000.0)?,
    ))
}
