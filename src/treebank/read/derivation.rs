//! DELPH-IN derivations: `(root (ID NAME SCORE START END CHILD...))`, with `("word" TOKEN...)`
//! at the bottom. Rules become constituents, and a lexical entry becomes its word's lemma.

use super::block::{Sentence, blocks};
use crate::treebank::fault::{Fault, MAX_DEPTH, MAX_NODES};
use crate::treebank::tree::{TreeNode, TreeNodeId, TreeWord};

/// Whether the text begins with a derivation, perhaps after the id of its item.
pub(super) fn is_typical(text: &str) -> bool {
    let Some(inside) = without_id(text.trim_start()).strip_prefix('(') else {
        return false;
    };
    let mut parts = inside.splitn(3, '(');
    let first = parts.next().unwrap_or_default();
    let has_start_symbol = first.split_whitespace().count() == 1;
    rule_name(first).is_some() || has_start_symbol && parts.next().and_then(rule_name).is_some()
}

/// A line that is not indented starts a new derivation.
pub(super) fn sentences(text: &str) -> impl Iterator<Item = Sentence> {
    let starts = |_: &str, line: &str| line.starts_with(|c: char| c == '(' || c.is_ascii_digit());
    let filled = blocks(text, starts).filter(|block| !block.text.trim().is_empty());
    filled.zip(1usize..).map(|(block, number)| {
        let derivation = without_id(block.text);
        let id = match block.text[..block.text.len() - derivation.len()].trim() {
            "" => number.to_string(),
            id => id.to_owned(),
        };
        let nodes = read(derivation).map_err(|fault| (block.first_line, fault));
        Sentence::new(id, block.first_line, nodes)
    })
}

fn without_id(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_ascii_digit())
        .trim_start()
}

/// The name in `ID NAME SCORE START END`.
fn rule_name(heading: &str) -> Option<&str> {
    let fields: Vec<&str> = heading.split_whitespace().collect();
    let [id, name, score, start, end] = fields[..] else {
        return None;
    };
    let numbers = [id, score, start, end].map(|field| field.parse::<f64>().is_ok());
    numbers.iter().all(|&is_number| is_number).then_some(name)
}

fn read(text: &str) -> Result<Vec<TreeNode>, Fault> {
    let (mut nodes, mut open) = (Vec::<TreeNode>::new(), Vec::<TreeNodeId>::new());
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        if let Some(after) = rest.strip_prefix(')') {
            open.pop()
                .ok_or_else(|| Fault::malformed("a `)` closes no bracket"))?;
            rest = after;
        } else if let Some(terminal) = rest.strip_prefix('(').filter(|it| it.starts_with('"')) {
            let entry = open.last().filter(|&&id| id + 1 == nodes.len());
            let entry = entry.ok_or_else(|| Fault::malformed("a word has no lexical entry"))?;
            rest = read_word(terminal, &mut nodes[*entry])?;
        } else if let Some(inside) = rest.strip_prefix('(') {
            let (heading, after) = inside.split_at(inside.find(['(', ')']).unwrap_or(inside.len()));
            let node = read_rule(heading, &nodes, &open)?;
            open.push(nodes.len());
            nodes.push(node);
            rest = after;
        } else {
            return Err(Fault::malformed("text stands outside the brackets"));
        }
        rest = rest.trim_start();
    }
    if !open.is_empty() {
        return Err(Fault::malformed("a bracket is never closed"));
    }
    for node in &mut nodes {
        if let Some(at) = node.label.find('@').filter(|&at| at > 0) {
            node.label.truncate(at);
        }
    }
    Ok(nodes)
}

fn read_rule(heading: &str, nodes: &[TreeNode], open: &[TreeNodeId]) -> Result<TreeNode, Fault> {
    let parent = open.last().copied();
    if open.len() == MAX_DEPTH {
        return Err(Fault::TooDeep);
    } else if nodes.len() == MAX_NODES {
        return Err(Fault::TooLarge);
    } else if parent.map_or(!nodes.is_empty(), |id| nodes[id].word.is_some()) {
        return Err(Fault::malformed("a rule follows a word or the derivation"));
    }
    let is_start_symbol = parent.is_none() && heading.split_whitespace().count() == 1;
    let name = rule_name(heading).or(is_start_symbol.then_some(heading.trim()));
    let name = name.ok_or_else(|| {
        let heading = heading.trim();
        Fault::malformed(format!("{heading:?} should read ID NAME SCORE START END"))
    })?;
    // The extended format marks head daughters with `^`, and adds `@TYPE` to names.
    let mut node = TreeNode::inner(name.trim_start_matches('^'), "");
    node.parent = parent;
    Ok(node)
}

/// Turns a lexical entry into the word below it, and returns the text after that word.
fn read_word<'a>(text: &'a str, entry: &mut TreeNode) -> Result<&'a str, Fault> {
    if entry.word.is_some() {
        return Err(Fault::malformed("a lexical entry has two words"));
    }
    let unclosed = || Fault::malformed("a word is never closed");
    let (form, mut rest) = quoted(text).ok_or_else(unclosed)?;
    let mut tag = None;
    loop {
        rest = &rest[rest.find(['"', ')']).ok_or_else(unclosed)?..];
        if rest.starts_with(')') {
            break;
        }
        let (token, after) = quoted(rest).ok_or_else(unclosed)?;
        (tag, rest) = (tagger_tag(token).or(tag), after);
    }
    let name = std::mem::take(&mut entry.label);
    let (name, lexical_type) = name.split_once('@').unwrap_or((&name, ""));
    // A lexical type begins with its part of speech: `v_np_le`.
    let by_type = lexical_type.split('_').next().filter(|it| !it.is_empty());
    entry.label = tag.or(by_type).unwrap_or(name).to_owned();
    entry.word = Some(TreeWord::new(&unescape(form), Some(name), None));
    Ok(&rest[1..])
}

/// The inside of the string at the start of the text, and what follows it.
fn quoted(text: &str) -> Option<(&str, &str)> {
    let (bytes, mut at) = (text.as_bytes(), 1);
    loop {
        at += memchr::memchr2(b'"', b'\\', bytes.get(at..)?)?;
        if bytes[at] == b'"' {
            return Some((&text[1..at], &text[at + 1..]));
        }
        at += 2;
    }
}

/// The tag that the tagger gave a token: `+TAG \"NN\"` in its feature structure.
fn tagger_tag(token: &str) -> Option<&str> {
    let (_, rest) = token.split_once("+TAG \\\"")?;
    let (tag, _) = rest.split_once("\\\"")?;
    Some(tag).filter(|it| !it.is_empty())
}

fn unescape(text: &str) -> String {
    let (mut plain, mut characters) = (String::new(), text.chars());
    while let Some(character) = characters.next() {
        match character {
            '\\' => plain.extend(characters.next()),
            _ => plain.push(character),
        }
    }
    plain
}

#[cfg(test)]
mod tests {
    use crate::treebank::{Treebank, brackets};

    fn read(text: &str) -> Vec<Result<String, String>> {
        let treebank = Treebank::new(text.into()).unwrap();
        let trees = treebank.sentences().map(|sentence| sentence.tree);
        let spelled = trees.map(|tree| tree.and_then(|tree| brackets(&tree)));
        spelled.map(|it| it.map_err(|it| it.to_string())).collect()
    }

    #[test]
    fn a_word_has_its_taggers_tag_or_its_type_or_its_entry() {
        let derivation = r#"(root_strict
  (1 sb-hd_mc_c 0.5 0 3
    (2 we 0 0 1 ("we" 7 "token [ +TAGS *null* +TAG \"PRP\" +CARG \":)\" ]"))
    (3 ^hd-cmp_u_c -1.5 1 3 (4 meet_v1@v_np_le 0 1 2 ("meet")) (5 kim 0 2 3 ("\"kim\"" 2 3)))))"#;
        let tree = read(derivation).remove(0).unwrap();
        for part in ["sb-hd_mc_c", "(hd-cmp_u_c", "(PRP", "(v", "(kim", "\"kim\""] {
            assert!(tree.contains(part), "{tree}");
        }
    }

    #[test]
    fn a_broken_derivation_costs_no_other() {
        let sound = "(1 np_frg_c 0 0 1 (2 kim 0 0 1 (\"kim\")))\n";
        for (broken, cause) in [
            ("(1 np_frg_c 0 0 1 (2 kim 0 0 1 (\"kim\"))", "never closed"),
            ("(1 np_frg_c 0 0 1 (2 kim 0 0 1 (\"kim\\", "never closed"),
            ("(1 np_frg_c 0 0 1 (kim (\"kim\")))", "ID NAME SCORE"),
            ("(1 kim 0 0 1 (\"kim\") (\"kim\"))", "two words"),
        ] {
            let trees = read(&format!("{sound}{broken}\n{sound}"));
            assert!(trees[0].is_ok() && trees[2].is_ok(), "{trees:?}");
            assert!(trees[1].as_ref().unwrap_err().contains(cause), "{trees:?}");
        }
    }
}
