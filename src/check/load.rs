//! Loads the files to be checked as part of a grammar, and finds all that stops them.

use std::path::Path;
use std::sync::Arc;

use foldhash::HashSet;

use crate::annotate::CompiledGrammar;
use crate::morphology::Morphology;
use crate::pack::Pack;
use crate::rules::ast::{Directive, Rule, RuleFile};
use crate::rules::{Diagnostic, ParsedFile, Source};

/// The search for further errors in a file stops at this many.
const MAX_ERRORS: usize = 50;

/// What rule files are compiled with.
pub(super) struct Loader<'a> {
    pub pack: &'a Arc<Pack>,
    pub morphology: &'a Morphology,
}

impl Loader<'_> {
    /// The grammar, and the indices of the `named` files in it.
    pub(super) fn load(
        &self,
        base: Result<Vec<ParsedFile>, Diagnostic>,
        named: &[Source],
    ) -> Result<(CompiledGrammar, Vec<usize>), Vec<Diagnostic>> {
        let (mut own, mut errors) = (Vec::new(), Vec::new());
        for source in named {
            let (rest, faults) = ParsedFile::parse_past_errors(source, MAX_ERRORS);
            own.extend(rest);
            errors.extend(faults);
        }
        if errors.is_empty() {
            let merged = base.map(|base| merged(base, &own));
            match merged.and_then(|(files, indices)| Ok((self.compile(files)?, indices))) {
                Ok(loaded) => return Ok(loaded),
                Err(error) => errors.push(error),
            }
        }
        let further: Vec<_> = own.iter().flat_map(|file| errors_in(file, self)).collect();
        errors.retain(|error| !further.contains(error));
        errors.extend(further);
        Err(errors)
    }

    fn compile(&self, files: Vec<ParsedFile>) -> Result<CompiledGrammar, Diagnostic> {
        CompiledGrammar::compile(self.pack.clone(), self.morphology.clone(), files)
    }
}

/// Puts each named file in the place of the one that it is a version of, or else at the end.
fn merged(mut files: Vec<ParsedFile>, named: &[ParsedFile]) -> (Vec<ParsedFile>, Vec<usize>) {
    let mut indices = Vec::new();
    for file in named {
        let is_replaced = |&index: &usize| {
            let known = &files[index].source;
            let may_differ = !indices.contains(&index);
            known.name == file.source.name || may_differ && is_version_of(&file.source, known)
        };
        let index = (0..files.len()).rfind(is_replaced).unwrap_or(files.len());
        files.splice(index..files.len().min(index + 1), [file.clone()]);
        indices.push(index);
    }
    indices.sort_unstable();
    indices.dedup();
    (files, indices)
}

/// It has the same file name, and lies in the same folders or has kept most of the lines.
fn is_version_of(file: &Source, known: &Source) -> bool {
    let (path, known_path) = (Path::new(&file.name), Path::new(&known.name));
    if path.file_name() != known_path.file_name() {
        return false;
    }
    let is_in_place = || {
        let in_folders = known_path.components().count() > 1;
        in_folders && std::path::absolute(path).is_ok_and(|path| path.ends_with(known_path))
    };
    let (own, theirs) = (lines(file), lines(known));
    2 * own.intersection(&theirs).count() > theirs.len() || is_in_place()
}

fn lines(source: &Source) -> HashSet<&str> {
    let lines = source.text.lines().map(str::trim);
    lines.filter(|line| !line.is_empty()).collect()
}

/// Compiling stops at the first error, so the others are found by compiling parts of the file.
fn errors_in(file: &ParsedFile, loader: &Loader) -> Vec<Diagnostic> {
    let compile = |rules: &[Rule], directives: &[Directive]| {
        let part = ParsedFile {
            source: file.source.clone(),
            syntax: RuleFile {
                rules: rules.to_vec(),
                directives: directives.to_vec(),
            },
        };
        loader.compile(vec![part]).err()
    };
    let mut errors = Vec::new();
    bisect(
        &file.syntax.directives,
        &|part| compile(&[], part),
        &mut errors,
    );
    bisect(&file.syntax.rules, &|part| compile(part, &[]), &mut errors);
    errors
}

fn bisect<T>(
    items: &[T],
    compile: &dyn Fn(&[T]) -> Option<Diagnostic>,
    errors: &mut Vec<Diagnostic>,
) {
    if errors.len() >= MAX_ERRORS {
        return;
    }
    match compile(items) {
        Some(_) if items.len() > 1 => {
            let (first, second) = items.split_at(items.len() / 2);
            bisect(first, compile, errors);
            bisect(second, compile, errors);
        }
        error => errors.extend(error),
    }
}
