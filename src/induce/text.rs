//! Scores the counted rules, cuts off the rare ones and writes the rest as rule text.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::profile::Profile;
use super::tally::{Operation, Production, RuleTally};
use super::word_counts::WordCounts;
use crate::order::Order;

/// A rule with this share of its symbol is kept however small the treebank.
const SURE_SHARE: f64 = 0.05;
const LEMMAS_PER_LINE: usize = 8;

/// An induced grammar.
pub(crate) struct Induced {
    pub text: String,
    pub rules_seen: usize,
    pub rules_kept: usize,
}

struct Scored<'a> {
    production: &'a Production<'a>,
    operation: Operation<'a>,
    count: u64,
    /// The count of all rules for the same symbol.
    total: u64,
}

pub(super) fn write(
    profile: &Profile,
    tally: &RuleTally,
    vocabulary: &WordCounts,
    trees: usize,
    cutoff: f64,
) -> Induced {
    let rules = keep(profile, tally, cutoff);
    let mut lines = vec![
        format!("# Induced by `nennform induce` from {trees} trees: {} of {} rules are kept at the cut-off {cutoff}.", rules.len(), tally.rules.len()),
        "# A score is the natural logarithm of the rule's count over the count of its left-hand symbol.".into(),
        "# To change a rule for good, name its <id> in `@disable` or `@reweight` in a file of your own.".into(),
    ];
    lines.extend(rules.iter().map(|rule| rule.text(profile)));
    lines.push("\n# Tags: symbol, treebank count, strength among the readings of an unseen word, attributes".into());
    lines.extend(tag_lines(profile, vocabulary));
    lines.push("\n# What verbs were seen to govern".into());
    for valency in profile
        .spec
        .frames
        .iter()
        .flat_map(|frames| [&frames.objects, &frames.verbs_governed])
    {
        for (value, lemmas) in valency.lemmas_by_value(tally) {
            let lemmas: Vec<_> = lemmas.into_iter().filter(|lemma| is_plain(lemma)).collect();
            let line = |lemmas: &[&str]| {
                format!("@lemma {}={value} {}", valency.attribute, lemmas.join(" "))
            };
            lines.extend(lemmas.chunks(LEMMAS_PER_LINE).map(line));
        }
    }
    lines.push("\n# Tag counts of the words that the dictionary leaves ambiguous".into());
    for (form, tags) in vocabulary.ambiguous().filter(|(form, _)| is_plain(form)) {
        let counts: Vec<_> = tags
            .iter()
            .map(|(tag, count)| format!("{}={count}", profile.pack.inventory.tags[*tag].name))
            .collect();
        lines.push(format!("@word {form} {}", counts.join(" ")));
    }
    Induced {
        text: lines.join("\n") + "\n",
        rules_seen: tally.rules.len(),
        rules_kept: rules.len(),
    }
}

/// Whether a word can stand in a directive without quotes.
fn is_plain(word: &str) -> bool {
    word.starts_with(char::is_alphanumeric)
        && !word.contains(|c: char| c.is_whitespace() || c.is_control() || "\"=".contains(c))
}

fn tag_lines(profile: &Profile, vocabulary: &WordCounts) -> Vec<String> {
    let pulls = vocabulary.pulls();
    let line = |(name, line): (&String, &String)| {
        let tag = profile.pack.inventory.tags.parse(name)?;
        let (symbol, settings) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
        let (count, pull) = (vocabulary.tag_count(tag), pulls[tag.index()].max(0.001));
        Some(
            format!("@tag {name} {symbol} count={count} pull={pull:.3} {settings}")
                .trim_end()
                .to_owned(),
        )
    };
    profile.spec.tags.iter().filter_map(line).collect()
}

/// The rules that reach the cut-off and can still be used without those that do not.
fn keep<'a>(profile: &Profile, tally: &'a RuleTally<'a>, cutoff: f64) -> Vec<Scored<'a>> {
    let mut totals: BTreeMap<&str, u64> = BTreeMap::new();
    for (production, operations) in &tally.rules {
        *totals.entry(production.left).or_default() += operations.values().sum::<u64>();
    }
    let scored = tally.rules.iter().filter_map(|(production, operations)| {
        let (&operation, _) = operations.iter().max_by_key(|(_, count)| **count)?;
        Some(Scored {
            production,
            operation,
            count: operations.values().sum(),
            total: totals[production.left],
        })
    });
    let idle = |rule: &Scored| matches!(rule.production.children[..], [only] if only.symbol == rule.production.left);
    let is_attested = |rule: &Scored| {
        cutoff == 0.0 || rule.count >= profile.spec.min_count || rule.probability() >= SURE_SHARE
    };
    let wanted = |rule: &Scored| {
        !idle(rule)
            && !profile
                .spec
                .discard
                .iter()
                .any(|symbol| symbol == rule.production.left)
    };
    let mut rules: Vec<_> = scored
        .filter(|rule| rule.probability() >= cutoff && is_attested(rule) && wanted(rule))
        .collect();

    let mut productive: BTreeSet<&str> = profile
        .tags
        .values()
        .map(|(symbol, _)| symbol.as_str())
        .collect();
    let usable =
        |rule: &Scored, productive: &BTreeSet<&str>| {
            rule.production.children.len() <= crate::rules::MAX_RULE_LENGTH
                && rule.production.children.iter().all(|child| {
                    child.symbol.starts_with('\'') || productive.contains(child.symbol)
                })
        };
    while let Some(rule) = rules
        .iter()
        .find(|rule| !productive.contains(rule.production.left) && usable(rule, &productive))
    {
        productive.insert(rule.production.left);
    }
    rules.retain(|rule| usable(rule, &productive));
    rules.order_by_key(|rule| (rule.production.left, Reverse(rule.count), rule.production));
    rules
}

impl Scored<'_> {
    fn probability(&self) -> f64 {
        self.count as f64 / self.total as f64
    }

    fn text(&self, profile: &Profile) -> String {
        let Production {
            left,
            children,
            head,
            templates,
        } = self.production;
        let star = |index| if *head == Some(index) { "*" } else { "" };
        let right: Vec<_> = children
            .iter()
            .enumerate()
            .map(|(i, child)| format!("{}{}", child.symbol, star(i)))
            .collect();
        let id: Vec<_> = (0..children.len())
            .map(|i| format!("{}{}", children[i].symbol, self.role(i)))
            .collect();
        let mut text = format!(
            "\n# {} of {}\n{left} = {} <{left}={}>{}\n",
            self.count,
            self.total,
            right.join(" "),
            id.join("+"),
            self.recipe()
        );
        for &(template, child) in templates {
            let child = child
                .map(|child| self.mention(child, '[', ']') + ".")
                .unwrap_or_default();
            text += &format!(
                "  {},\n",
                profile.spec.templates[template]
                    .equations
                    .join(", ")
                    .replace("child.", &child)
            );
        }
        text + &format!("  setscore {:.4}", self.probability().ln())
    }

    fn role(&self, child: usize) -> String {
        self.production.children[child]
            .role
            .map(|role| format!(":{role}"))
            .unwrap_or_default()
    }

    /// How a recipe or expression names a child: repeated symbols are numbered.
    fn mention(&self, child: usize, open: char, close: char) -> String {
        let children = &self.production.children;
        let symbol = children[child].symbol;
        match children[..child]
            .iter()
            .filter(|earlier| earlier.symbol == symbol)
            .count()
        {
            0 => symbol.into(),
            number => format!("{symbol}{open}{number}{close}"),
        }
    }

    fn recipe(&self) -> String {
        let all = 0..self.production.children.len();
        let part = |child| self.mention(child, '{', '}') + &self.role(child);
        let (root, parts): (_, Vec<_>) = match (self.operation, self.production.head) {
            (Operation::Create(category), _) => (category.into(), all.map(part).collect()),
            (Operation::AttachToHead, Some(head)) if all.len() > 1 => {
                let sided = |child| {
                    if child < head {
                        part(child) + "+"
                    } else {
                        format!("+{}", part(child))
                    }
                };
                (
                    self.mention(head, '{', '}'),
                    all.filter(|&child| child != head).map(sided).collect(),
                )
            }
            _ => return String::new(),
        };
        format!(" %{root}[{}]%", parts.join(", "))
    }
}
