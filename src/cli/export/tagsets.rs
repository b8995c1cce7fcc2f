//! Finds the codes that `--tagset` names.

use std::path::Path;

use crate::cli::messages::{UsageError, say};
use crate::pack::{CodedFormat, Codes, Pack, PackText, read_codes};
use crate::table::{display_name, read_text};

/// The codes for the first pack, and for the second if it has any. A name goes to the packs that
/// have it, and a file to the first.
pub(super) fn choose(
    choice: Option<&Path>,
    format: CodedFormat,
    packs: &[&Pack],
) -> anyhow::Result<Vec<Codes>> {
    let mut all = Vec::new();
    for pack in packs {
        all.push(available(pack, format)?);
    }
    let name = choice.and_then(Path::to_str);
    let is_name = all.iter().flatten().any(|(own, _)| Some(*own) == name);
    let mut chosen = Vec::new();
    if let Some(path) = choice.filter(|_| !is_name) {
        let names: Vec<&str> = all.iter().flatten().map(|(name, _)| *name).collect();
        chosen.push(from_file(path, format, packs[0], &names)?);
    }
    for (pack, mut tagsets) in packs.iter().zip(all).skip(chosen.len()) {
        let named = tagsets.iter().position(|(own, _)| Some(*own) == name);
        match &tagsets[..] {
            [] if !chosen.is_empty() => break,
 [] => return Err(UsageError(format!(
                "the {} pack has no codes for this format; give --tagset a file, or list one under `tagsets` in its pack.yaml",
                pack.names.name
            )).into()),
            [(_, default), (real, _), ..] if named.is_none() && !default.is_plain => say(format_args!(
                "writing nennform's own {} codes, which no other system shares; for the real ones give --tagset {real}",
                pack.names.name
            )),
            _ => {}
        }
        let (_, codes) = tagsets.swap_remove(named.unwrap_or(0));
        chosen.push(codes);
    }
    Ok(chosen)
}

/// The pack's tag sets for a format, the default first.
fn available(pack: &Pack, format: CodedFormat) -> anyhow::Result<Vec<(&str, Codes)>> {
    let mut tagsets = Vec::new();
    for name in pack.tagset_names() {
        if let Some(file) = pack.tagset(name)? {
            tagsets.extend(read_codes(&file, format, pack)?.map(|codes| (name, codes)));
        }
    }
    Ok(tagsets)
}

fn from_file(
    path: &Path,
    format: CodedFormat,
    pack: &Pack,
    names: &[&str],
) -> anyhow::Result<Codes> {
    let name = display_name(path);
    if !path.is_file() {
        let choices: String = names.iter().map(|name| format!("{name}, ")).collect();
        return Err(UsageError(format!(
            "--tagset: {name} is not one for this format; give {choices}or a file"
        ))
        .into());
    }
    let file = PackText {
        name,
        text: read_text(path)?.into(),
    };
    let codes = read_codes(&file, format, pack)?;
    Ok(codes.ok_or_else(|| {
        UsageError(format!(
            "--tagset: {} has no codes for this format",
            file.name
        ))
    })?)
}
