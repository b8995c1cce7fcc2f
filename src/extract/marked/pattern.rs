//! The patterns and rules that the tables are written in.

use serde::Deserialize;

use super::tree::MarkedNode;

/// Alternatives parted by spaces, each `LABEL`, `LABEL:FUNCTION` or `:FUNCTION`.
#[derive(Debug, Default, Deserialize)]
#[serde(from = "String")]
pub(crate) struct NodePatterns(Vec<(String, String)>);

impl From<String> for NodePatterns {
    fn from(text: String) -> NodePatterns {
        let parse = |pattern: &str| match pattern.split_once(':') {
            Some(("", function)) if !function.is_empty() => ("*".into(), function.into()),
            Some((label, function)) if !function.is_empty() => (label.into(), function.into()),
            _ => (pattern.into(), "*".into()),
        };
        NodePatterns(text.split_whitespace().map(parse).collect())
    }
}

impl NodePatterns {
    pub(crate) fn matches(&self, node: &MarkedNode) -> bool {
        let fits = |(label, function): &(String, String)| {
            glob(label, &node.label) && glob(function, &node.function)
        };
        self.0.iter().any(fits)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// For a list of words, which is in lower case.
    pub(crate) fn has_word(&self, word: &str) -> bool {
        let word = word.to_lowercase();
        self.0.iter().any(|(pattern, _)| glob(pattern, &word))
    }
}

/// `PARENT|PARENT first|last|all CHILD CHILD`
#[derive(Debug, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct ChildRule {
    parents: Vec<String>,
    pick: Pick,
    children: NodePatterns,
}

#[derive(Clone, Copy, Debug)]
enum Pick {
    First,
    Last,
    All,
}

impl TryFrom<String> for ChildRule {
    type Error = String;

    fn try_from(text: String) -> Result<ChildRule, String> {
        let fault = || format!("the rule {text:?} should read PARENT first|last|all CHILD...");
        let words: Vec<&str> = text.split_whitespace().collect();
        let [parents, pick, _, ..] = words[..] else {
            return Err(fault());
        };
        let pick = match pick {
            "first" => Pick::First,
            "last" => Pick::Last,
            "all" => Pick::All,
            _ => return Err(fault()),
        };
        Ok(ChildRule {
            parents: parents.split('|').map(str::to_owned).collect(),
            pick,
            children: words[2..].join(" ").into(),
        })
    }
}

impl ChildRule {
    /// Whether it picks by position alone in any phrase, which is what the default does.
    pub(super) fn is_catch_all(&self) -> bool {
        let is_any = |(label, function): &(String, String)| label == "*" && function == "*";
        self.parents.iter().any(|it| it == "*") && self.children.0.iter().any(is_any)
    }

    /// The indices of the children that the rule picks.
    pub(super) fn select(&self, parent: &MarkedNode, children: &[&MarkedNode]) -> Vec<usize> {
        if !self.parents.iter().any(|label| glob(label, &parent.label)) {
            return Vec::new();
        }
        let mut found = (0..children.len()).filter(|&at| self.children.matches(children[at]));
        match self.pick {
            Pick::First => found.next().into_iter().collect(),
            Pick::Last => found.next_back().into_iter().collect(),
            Pick::All => found.collect(),
        }
    }
}

/// `*` stands for any characters.
fn glob(pattern: &str, text: &str) -> bool {
    let Some((start, pattern)) = pattern.split_once('*') else {
        return pattern == text;
    };
    let (middle, end) = pattern.rsplit_once('*').unwrap_or(("", pattern));
    let inside = text.strip_prefix(start);
    let inside = inside.and_then(|rest| rest.strip_suffix(end));
    let skip = |rest, part| Some(str::split_once(rest, part)?.1);
    inside.is_some_and(|inside| middle.split('*').try_fold(inside, skip).is_some())
}

#[cfg(test)]
mod tests {
    use super::glob;

    #[test]
    fn a_star_stands_for_any_characters() {
        for (pattern, text) in [("*", ""), ("V*FIN", "VVFIN"), ("*PRD*", "LOC-PRD-TPC")] {
            assert!(glob(pattern, text), "{pattern} {text}");
        }
        for (pattern, text) in [("V", "VP"), ("AB*BA", "ABA"), ("*A*B*", "BA")] {
            assert!(!glob(pattern, text), "{pattern} {text}");
        }
    }
}
