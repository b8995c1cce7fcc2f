//! Categories and the rules that combine them.

use anyhow::{Context, Result, ensure};

const PUNCTUATION: [&str; 7] = [",", ".", ";", ":", "pct", "LRB", "RRB"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Atom<'a> {
    name: &'a str,
    feature: Option<&'a str>,
}

/// A target and its arguments, each with its slash, the innermost first.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct WrittenCategory<'a> {
    target: Atom<'a>,
    arguments: Vec<(char, WrittenCategory<'a>)>,
    /// Whether it ends in `[conj]`.
    is_conjunct: bool,
}

impl<'a> WrittenCategory<'a> {
    pub(super) fn parse(text: &'a str) -> Result<WrittenCategory<'a>> {
        let plain = text.strip_suffix("[conj]");
        let mut rest = plain.unwrap_or(text);
        let category =
            Self::functor(&mut rest).with_context(|| format!("{text} is no category"))?;
        ensure!(rest.is_empty(), "{text} is no category");
        Ok(WrittenCategory {
            is_conjunct: plain.is_some(),
            ..category
        })
    }

    fn functor(rest: &mut &'a str) -> Option<WrittenCategory<'a>> {
        let mut category = Self::operand(rest)?;
        while let Some(slash) = rest.chars().next().filter(|it| matches!(it, '/' | '\\')) {
            *rest = &rest[1..];
            category.arguments.push((slash, Self::operand(rest)?));
        }
        Some(category)
    }

    fn operand(rest: &mut &'a str) -> Option<WrittenCategory<'a>> {
        if let Some(inside) = rest.strip_prefix('(') {
            *rest = inside;
            let category = Self::functor(rest)?;
            *rest = rest.strip_prefix(')')?;
            return Some(category);
        }
        let (atom, after) = rest.split_at(rest.find(['(', ')', '/', '\\']).unwrap_or(rest.len()));
        *rest = after;
        let (name, feature) = match atom.split_once('[') {
            Some((name, feature)) => (name, Some(feature.strip_suffix(']')?)),
            None => (atom, None),
        };
        let target = Atom { name, feature };
        (!name.is_empty()).then_some(WrittenCategory {
            target,
            arguments: Vec::new(),
            is_conjunct: false,
        })
    }

    /// With its innermost arguments only.
    fn inner(&self, count: usize) -> WrittenCategory<'a> {
        WrittenCategory {
            target: self.target,
            arguments: self.arguments[..count].to_vec(),
            is_conjunct: false,
        }
    }

    /// Result, slash and outermost argument.
    fn split(&self) -> Option<(WrittenCategory<'a>, char, &WrittenCategory<'a>)> {
        let (slash, argument) = self.arguments.last()?;
        Some((self.inner(self.arguments.len() - 1), *slash, argument))
    }

    /// An atom without a feature accepts any.
    fn accepts(&self, other: &WrittenCategory) -> bool {
        let (own, found) = (self.target, other.target);
        let mut arguments = self.arguments.iter().zip(&other.arguments);
        own.name == found.name
            && (own.feature.is_none() || own.feature == found.feature)
            && self.arguments.len() == other.arguments.len()
            && arguments.all(|(own, found)| own.0 == found.0 && own.1.accepts(&found.1))
    }

    fn is(&self, pattern: &str) -> bool {
        WrittenCategory::parse(pattern).is_ok_and(|pattern| pattern.accepts(self))
    }

    fn is_punctuation(&self) -> bool {
        self.arguments.is_empty() && PUNCTUATION.contains(&self.target.name)
    }
}

pub(super) fn is_binary_step(
    left: &WrittenCategory,
    right: &WrittenCategory,
    result: &WrittenCategory,
) -> bool {
    let is_like_right =
        |it: &WrittenCategory| it.target == right.target && it.arguments == right.arguments;
    match (left.is_conjunct, right.is_conjunct, result.is_conjunct) {
        (false, false, true) => (left.is("conj") || left.is_punctuation()) && is_like_right(result),
        (false, true, false) => left == result && is_like_right(left),
        (false, false, false) => {
            left.is_punctuation() && right == result
                || right.is_punctuation() && left == result
                || composes(left, '/', right, result)
                || composes(right, '\\', left, result)
        }
        _ => false,
    }
}

/// Composition of any degree, harmonic or crossed; degree 0 is application. A modifier hands on
/// the features of what it modifies.
fn composes(
    functor: &WrittenCategory,
    slash: char,
    other: &WrittenCategory,
    result: &WrittenCategory,
) -> bool {
    let Some((yielded, own_slash, wanted)) = functor.split() else {
        return false;
    };
    let Some(passed_on) = other.arguments.get(wanted.arguments.len()..) else {
        return false;
    };
    let found = other.inner(wanted.arguments.len());
    let fits = own_slash == slash && wanted.accepts(&found);
    let mut expected = if yielded == *wanted { found } else { yielded };
    expected.arguments.extend_from_slice(passed_on);
    fits && expected == *result
}

pub(super) fn is_unary_step(child: &WrittenCategory, result: &WrittenCategory) -> bool {
    let is_bare_noun = (child.target.name, result.target.name) == ("N", "NP")
        && child.arguments == result.arguments;
    let changes_type = result.split().is_some_and(|(yielded, slash, wanted)| {
        let is_fronted = result.is("S[dcl]/S[v1]");
        let is_modifier =
            (yielded == *wanted || is_fronted) && (child.is("NP") || child.target.name == "S");
        let is_raised = wanted
            .split()
            .is_some_and(|(inner, inner_slash, argument)| {
                let is_german_topic = yielded.is("S[dcl]") && inner.is("S[v1]");
                let is_topic = slash == '/'
                    && (is_german_topic || inner == yielded && inner.target.name == "S");
                argument == child && (is_topic || inner == yielded && inner_slash != slash)
            });
        is_modifier || is_raised
    });
    let is_nominalised = child.target.name == "S" && (result.is("NP") || result.is("N"));
    !child.is_conjunct && !result.is_conjunct && (is_bare_noun || is_nominalised || changes_type)
}
