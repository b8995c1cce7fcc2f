//! The files with counts, which the derivations must use up exactly.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};

use super::files::FileReader;

/// The lines `ID COUNT TEXT` of one file.
pub(super) struct Listing {
    name: &'static str,
    texts: BTreeMap<String, String>,
    unused: BTreeMap<(String, String), usize>,
}

impl Listing {
    pub(super) fn read(source: FileReader, name: &'static str) -> Result<Listing> {
        let (mut texts, mut unused) = (BTreeMap::new(), BTreeMap::new());
        for (number, line) in (1..).zip(source(name)?.lines()) {
            let place = || format!("{name}:{number}");
            let [id, count, text] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else {
                bail!("{}: expected an id, a count and a text", place());
            };
            texts.insert(id.to_owned(), text.to_owned());
            let earlier = unused.insert(
                (id.to_owned(), text.to_owned()),
                count.parse().with_context(place)?,
            );
            ensure!(earlier.is_none(), "{}: the line is there twice", place());
        }
        Ok(Listing {
            name,
            texts,
            unused,
        })
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = (&String, &String)> {
        self.texts.iter()
    }

    /// Books one use of an id that has a single text, and returns that.
    pub(super) fn take(&mut self, id: &str) -> Result<String> {
        let text = self
            .texts
            .get(id)
            .with_context(|| format!("{} has no {id}", self.name))?
            .clone();
        self.book(id, &text)?;
        Ok(text)
    }

    pub(super) fn book(&mut self, id: &str, text: &str) -> Result<()> {
        match self.unused.get_mut(&(id.to_owned(), text.to_owned())) {
            Some(0) => bail!("{} counts too few of {id} {text}", self.name),
            Some(count) => *count -= 1,
            None => bail!("{} has no {id} {text}", self.name),
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Result<()> {
        match self.unused.iter().find(|(_, count)| **count > 0) {
            Some(((id, text), _)) => bail!("{} counts too many of {id} {text}", self.name),
            None => Ok(()),
        }
    }
}
