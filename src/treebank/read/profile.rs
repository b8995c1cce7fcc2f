//! [incr tsdb()] profiles: folders with a file for each table, whose fields `@` parts.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};

use flate2::read::MultiGzDecoder;
use foldhash::HashSet;

const SCHEMA: &str = "relations";

/// The file with the derivations, if the folder is a profile.
pub(crate) fn results_in(folder: &Path) -> Option<PathBuf> {
    table(folder, "result").filter(|_| folder.join(SCHEMA).is_file())
}

/// Whether the file is the table of results of a profile.
pub(crate) fn is_results(path: &Path) -> bool {
    path.parent().and_then(results_in).as_deref() == Some(path)
}

/// The preferred derivation of each item, or else its first, as `ID DERIVATION`. The lines of
/// other results are left blank, so that line numbers stay those of the table.
pub(crate) fn derivations(results: &Path, most_bytes: u64) -> io::Result<Vec<u8>> {
    let folder = results.parent().unwrap_or(Path::new(""));
    let schema = std::fs::read_to_string(folder.join(SCHEMA))?;
    let preferred = preferences(folder, &schema)?;
    let item = column(&schema, "result", "parse-id")?;
    let result = column(&schema, "result", "result-id")?;
    let derivation = column(&schema, "result", "derivation")?;
    let (mut text, mut seen) = (String::new(), HashSet::default());
    for (number, line) in (1..).zip(open(results)?.lines()) {
        let line = line?;
        let fields: Vec<&str> = line.split('@').collect();
        if let [Some(&item), Some(&result), Some(&derivation)] =
            [item, result, derivation].map(|at| fields.get(at))
        {
            let is_wanted = preferred.get(item).is_none_or(|it| it == result);
            if is_wanted && seen.insert(item.to_owned()) {
                text += item;
                text.push(' ');
                unescape(derivation, &mut text);
            }
        } else if !line.trim().is_empty() {
            return Err(io::Error::other(format!(
                "line {number} has too few fields"
            )));
        }
        text.push('\n');
        if text.len() as u64 > most_bytes {
            return Err(io::Error::other("the profile is too large; split it"));
        }
    }
    Ok(text.into_bytes())
}

/// The result that the annotators chose last for each item.
fn preferences(folder: &Path, schema: &str) -> io::Result<BTreeMap<String, String>> {
    let mut preferred = BTreeMap::new();
    let Some(path) = table(folder, "preference") else {
        return Ok(preferred);
    };
    let item = column(schema, "preference", "parse-id")?;
    let result = column(schema, "preference", "result-id")?;
    for line in open(&path)?.lines() {
        let line = line?;
        let fields: Vec<&str> = line.split('@').collect();
        if let (Some(&item), Some(&result)) = (fields.get(item), fields.get(result)) {
            preferred.insert(item.to_owned(), result.to_owned());
        }
    }
    Ok(preferred)
}

fn table(folder: &Path, name: &str) -> Option<PathBuf> {
    let paths = [folder.join(name), folder.join(format!("{name}.gz"))];
    // Profiles keep an empty file beside a compressed table.
    let has_rows = |path: &PathBuf| path.metadata().is_ok_and(|it| it.is_file() && it.len() > 0);
    paths.into_iter().find(has_rows)
}

fn open(path: &Path) -> io::Result<Box<dyn BufRead>> {
    let file = File::open(path)?;
    if path.extension().is_some_and(|it| it == "gz") {
        Ok(Box::new(BufReader::new(MultiGzDecoder::new(file))))
    } else {
        Ok(Box::new(BufReader::new(file)))
    }
}

/// The schema has `TABLE:`, and below it an indented line for each field.
fn column(schema: &str, table: &str, field: &str) -> io::Result<usize> {
    let lines = schema
        .lines()
        .map(|line| line.split('#').next().unwrap_or_default());
    let below = lines.skip_while(|line| line.trim_end().strip_suffix(':') != Some(table));
    let fields = below
        .skip(1)
        .take_while(|line| line.starts_with([' ', '\t']));
    let mut names = fields.filter_map(|line| line.split_whitespace().next());
    let missing = || io::Error::other(format!("`{SCHEMA}` gives `{table}` no field `{field}`"));
    names.position(|name| name == field).ok_or_else(missing)
}

fn unescape(field: &str, text: &mut String) {
    let mut rest = field;
    while let Some((before, after)) = rest.split_once('\\') {
        *text += before;
        let mut characters = after.chars();
        match characters.next() {
            Some('s') => text.push('@'),
            Some('n') => text.push(' '),
            other => text.extend(other),
        }
        rest = characters.as_str();
    }
    *text += rest;
}
