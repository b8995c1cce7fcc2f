//! The treebank arguments that several commands share, and the loading behind them.

use std::collections::BTreeMap;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::messages;
use crate::lang::Language;
use crate::order::Order;
use crate::table::display_name;
use crate::treebank::{Fault, FileError, Tree, Treebank, profile};

const MAX_FILE_BYTES: u64 = 2 << 30;

#[derive(clap::Args)]
pub(super) struct TreebankArgs {
    /// Treebank files or folders of them; `-` is standard input
    ///
    /// NEGRA export, TIGER-XML, TüBa-D/Z ExportXML, Penn brackets, CoNLL-U and DELPH-IN
    /// derivations or profiles are told apart by their content.
    #[arg(value_name = "TREEBANK", required = true)]
    pub paths: Vec<PathBuf>,

    /// Stop at the first broken or unconvertible tree instead of skipping it
    #[arg(long)]
    pub strict: bool,
}

/// Displays as the closing line: `N trees read, M skipped`, with the counts by reason.
#[derive(Default)]
pub(super) struct Summary {
    /// The trees that were used; skipped ones are not among them.
    pub read: usize,
    skipped: BTreeMap<&'static str, usize>,
}

impl TreebankArgs {
    /// All trees with the phrases that induction needs.
    pub(super) fn phrase_trees(&self, language: &Language) -> anyhow::Result<(Vec<Tree>, Summary)> {
        let mut trees = Vec::new();
        let summary = self.for_each(
            |tree| language.to_phrases(tree),
            |tree| {
                trees.push(tree);
                Ok(())
            },
        )?;
        Ok((trees, summary))
    }

    /// Passes each raw tree through `prepare` to `consume`, and holds one file at a time.
    /// A tree that is broken or that `prepare` refuses is reported and skipped.
    pub(super) fn for_each<T>(
        &self,
        mut prepare: impl FnMut(Tree) -> Result<T, Fault>,
        mut consume: impl FnMut(T) -> anyhow::Result<()>,
    ) -> anyhow::Result<Summary> {
        let mut summary = Summary::default();
        self.for_each_file(|path, treebank| {
            self.read_trees(path, treebank, &mut summary, &mut prepare, &mut consume)
        })?;
        ensure!(summary.read > 0, "found no usable tree: {summary}");
        Ok(summary)
    }

    pub(super) fn for_each_file(
        &self,
        mut consume: impl FnMut(&Path, &Treebank) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        for source in self.sources()? {
            if let Some(treebank) = source.open()? {
                consume(&source.path, &treebank)?;
            }
        }
        Ok(())
    }

    /// Does for one file what [`Self::for_each`] does for all.
    pub(super) fn read_trees<T>(
        &self,
        path: &Path,
        treebank: &Treebank,
        summary: &mut Summary,
        mut prepare: impl FnMut(Tree) -> Result<T, Fault>,
        mut consume: impl FnMut(T) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        for sentence in treebank.sentences() {
            let report = |fault: &Fault| {
                let (file, id) = (display_name(path), sentence.id.escape_debug());
                format!("{file}:{}: sentence {id}: {fault}", sentence.line)
            };
            for fault in &sentence.dropped_edges {
                ensure!(!self.strict, report(fault));
                messages::warn(format_args!(
                    "{}; this secondary edge is dropped",
                    report(fault)
                ));
            }
            match sentence.tree.and_then(&mut prepare) {
                Ok(tree) => {
                    consume(tree)?;
                    summary.read += 1;
                }
                Err(fault) => {
                    ensure!(!self.strict, report(&fault));
                    messages::warn(format_args!("{}; skipped", report(&fault)));
                    *summary.skipped.entry(fault.reason()).or_default() += 1;
                }
            }
        }
        Ok(())
    }

    fn sources(&self) -> anyhow::Result<Vec<TreebankFile>> {
        let mut sources = Vec::new();
        for path in &self.paths {
            if path.is_dir() {
                let before = sources.len();
                add_folder(path, &mut sources)
                    .with_context(|| format!("cannot list {}", path.display()))?;
                ensure!(sources.len() > before, "{} holds no files", path.display());
            } else {
                sources.push(TreebankFile {
                    path: path.clone(),
                    is_named: true,
                });
            }
        }
        Ok(sources)
    }
}

struct TreebankFile {
    path: PathBuf,
    /// Whether the user named this very file. A folder may also hold a licence or a README.
    is_named: bool,
}

/// Adds the files below a folder in the order of their names, leaving out hidden ones.
fn add_folder(folder: &Path, sources: &mut Vec<TreebankFile>) -> io::Result<()> {
    if let Some(path) = profile::results_in(folder) {
        sources.push(TreebankFile {
            path,
            is_named: true,
        });
        return Ok(());
    }
    let mut entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    entries.retain(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    entries.order_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let path = entry.path();
        // Links to folders are not followed, since they can form a loop.
        if entry.file_type()?.is_dir() {
            add_folder(&path, sources)?;
        } else if path.is_file() {
            sources.push(TreebankFile {
                path,
                is_named: false,
            });
        }
    }
    Ok(())
}

impl TreebankFile {
    fn open(&self) -> anyhow::Result<Option<Treebank>> {
        let name = display_name(&self.path);
        let bytes = self
            .bytes()
            .with_context(|| format!("cannot read {name}"))?;
        match Treebank::new(bytes) {
            Ok(treebank) => Ok(Some(treebank)),
            Err(FileError::UnknownFormat) if !self.is_named => {
                messages::say(format_args!("ignoring {name}, which is not a treebank"));
                Ok(None)
            }
            Err(error) => bail!("{name}: {error}"),
        }
    }

    fn bytes(&self) -> anyhow::Result<Vec<u8>> {
        if profile::is_results(&self.path) {
            return Ok(profile::derivations(&self.path, MAX_FILE_BYTES)?);
        }
        let too_large = "a treebank file may have 2 GiB at most; split it";
        let (reader, size): (Box<dyn Read>, u64) = if self.path == Path::new("-") {
            (Box::new(io::stdin()), 0)
        } else {
            let file = File::open(&self.path)?;
            let size = file.metadata()?.len();
            (Box::new(file), size)
        };
        ensure!(size <= MAX_FILE_BYTES, too_large);
        let mut bytes = Vec::with_capacity(size as usize);
        let length = reader.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
        ensure!(length as u64 <= MAX_FILE_BYTES, too_large);
        Ok(bytes)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let skipped: usize = self.skipped.values().sum();
        write!(f, "{} trees read, {skipped} skipped", self.read)?;
        if skipped > 0 {
            let count = |(reason, count)| format!("{reason}: {count}");
            let counts: Vec<String> = self.skipped.iter().map(count).collect();
            write!(f, " ({})", counts.join(", "))?;
        }
        Ok(())
    }
}
