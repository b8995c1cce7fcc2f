//! Every step of a CCG derivation must be an instance of a rule.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};

use super::categories::{WrittenCategory, is_binary_step, is_unary_step};
use super::files::FileReader;
use super::listing::Listing;

struct CcgLexicon {
    ids: BTreeMap<String, String>,
    categories: Listing,
    entries: Listing,
}

pub(super) fn check(source: FileReader) -> Result<usize> {
    let categories = Listing::read(source, "templates.txt")?;
    let mut lexicon = CcgLexicon {
        ids: categories
            .texts()
            .map(|(id, text)| (text.clone(), id.clone()))
            .collect(),
        categories,
        entries: Listing::read(source, "lexicon.txt")?,
    };
    let text = source("derivations.auto")?;
    let lines: Vec<&str> = text.lines().collect();
    for pair in lines.chunks(2) {
        let id = pair[0]
            .strip_prefix("ID=")
            .and_then(|it| it.split(' ').next());
        let (id, derivation) = id
            .zip(pair.get(1))
            .context("expected a heading and a derivation")?;
        replay(derivation, &mut lexicon).with_context(|| format!("derivation {id}"))?;
    }
    lexicon.categories.finish()?;
    lexicon.entries.finish()?;
    Ok(lines.len() / 2)
}

fn replay(derivation: &str, lexicon: &mut CcgLexicon) -> Result<()> {
    let fields: Vec<&str> = derivation.split(' ').collect();
    // Each open node has its category, its number of children, and the height of the stack.
    let (mut rest, mut open, mut stack) = (&fields[..], Vec::new(), Vec::new());
    while !rest.is_empty() {
        rest = match *rest {
            ["(<L", category, _, _, word, last, ref after @ ..] => {
                ensure!(
                    last.strip_suffix(">)") == Some(category),
                    "{word} has two categories"
                );
                let id = lexicon
                    .ids
                    .get(category)
                    .with_context(|| format!("{category} is not listed"))?;
                lexicon.categories.book(id, category)?;
                lexicon.entries.book(id, word)?;
                stack.push(category);
                after
            }
            ["(<T", category, "0", "1>", ref after @ ..] => {
                open.push((category, 1, stack.len()));
                after
            }
            ["(<T", category, "0" | "1", "2>", ref after @ ..] => {
                open.push((category, 2, stack.len()));
                after
            }
            [")", ref after @ ..] => {
                let (category, count, height) = open.pop().context("a `)` closes nothing")?;
                let children = stack.split_off(height);
                let is_step = children.len() == count && is_step(&children, category)?;
                ensure!(
                    is_step,
                    "no rule makes {category} of {}",
                    children.join(" and ")
                );
                stack.push(category);
                after
            }
            _ => bail!("{:?} begins no node", rest[0]),
        };
    }
    ensure!(open.is_empty() && stack.len() == 1, "it is not one tree");
    Ok(())
}

fn is_step(children: &[&str], result: &str) -> Result<bool> {
    let result = WrittenCategory::parse(result)?;
    Ok(match *children {
        [child] => is_unary_step(&WrittenCategory::parse(child)?, &result),
        [left, right] => is_binary_step(
            &WrittenCategory::parse(left)?,
            &WrittenCategory::parse(right)?,
            &result,
        ),
        _ => false,
    })
}
