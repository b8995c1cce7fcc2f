//! The frame: the complements that the head governs.

use std::fmt;

use serde::Serialize;

use super::analysis::Analysis;
use super::compiled::CompiledGrammar;
use super::token::Token;
use crate::chart::{NodeId, Replay};

use crate::morphology::Feature;
use crate::rules::UNSET;

/// The role of an object whose case is read from its attributes.
pub(super) const OBJECT: &str = "obj";
/// The role of a separated verb prefix, which belongs to the lemma.
pub(super) const PREFIX: &str = "prefix";

/// Something that the head governs. It is displayed as in the `frame` column, such as
/// `dat:open(jdm.)` or `in+dat:fixed(im Regen)`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Complement {
    role: &'static str,
    preposition: Option<String>,
    case: Option<String>,
    open: bool,
    text: String,
    /// The indices of its tokens.
    #[serde(skip)]
    tokens: Vec<usize>,
}

impl Complement {
    /// Its role in the tree, such as `acc`, `dat`, `pred`, `pp` or `clause`.
    pub fn role(&self) -> &str {
        self.role
    }

    /// The lemma of its preposition.
    pub fn preposition(&self) -> Option<&str> {
        self.preposition.as_deref()
    }

    /// Its case, or the cases that the phrase leaves possible, as in `dat|acc`.
    pub fn case(&self) -> Option<&str> {
        self.case.as_deref()
    }

    /// Whether it is a slot to be filled, and not a fixed part of the phrase.
    pub fn is_open(&self) -> bool {
        self.open
    }

    /// Its words.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// `dat`, `in+dat` or `clause`
    pub(crate) fn label(&self) -> String {
        self.label_parts().concat()
    }

    fn label_parts(&self) -> [&str; 3] {
        match (&self.preposition, &self.case) {
            (Some(preposition), Some(case)) => [preposition, "+", case],
            (Some(label), None) | (None, Some(label)) => [label, "", ""],
            (None, None) => [self.role, "", ""],
        }
    }
}

impl fmt::Display for Complement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.open { ":open(" } else { ":fixed(" };
        let mut parts = self
            .label_parts()
            .into_iter()
            .chain([kind, &self.text, ")"]);
        parts.try_for_each(|part| formatter.write_str(part))
    }
}

/// The complements in the order of the words. An open slot inside a fixed complement follows it.
pub(super) fn frame(
    grammar: &CompiledGrammar,
    analysis: &Analysis,
    replay: &Replay,
    tokens: &[Token],
) -> Vec<Complement> {
    let has_slots = tokens.iter().any(Token::is_slot);
    let mut reader = FrameReader {
        grammar,
        analysis,
        replay,
        tokens,
        has_slots,
        found: Vec::new(),
    };
    reader.collect(replay.root, Depth::Governed);
    reader.found.sort_by_key(|complement| complement.tokens[0]);
    reader.found
}

/// Names the slots that were typed and that the frame does not show.
pub(super) fn lost_slots_note(
    grammar: &CompiledGrammar,
    tokens: &[Token],
    frame: &[Complement],
) -> Option<String> {
    let mut lost = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let has_it = |complement: &Complement| complement.tokens.contains(&index);
        if token.mark.is_none() && is_typed_slot(grammar, token) && !frame.iter().any(has_it) {
            lost.push(token.text());
        }
    }
    (!lost.is_empty()).then(|| format!("not in the frame: {}", lost.join(" ")))
}

/// A word outside the parse counts if it can be nothing else.
fn is_typed_slot(grammar: &CompiledGrammar, token: &Token) -> bool {
    let slots = grammar.pack.inventory.slots;
    if token.is_parsed {
        return token.reading().is_some_and(|reading| reading.has(slots));
    }
    token
        .word
        .as_ref()
        .is_some_and(|word| word.readings.iter().all(|reading| reading.has(slots)))
}

struct FrameReader<'a> {
    grammar: &'a CompiledGrammar,
    analysis: &'a Analysis,
    replay: &'a Replay,
    tokens: &'a [Token],
    has_slots: bool,
    found: Vec<Complement>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Depth {
    /// The node's children depend on the phrase's head.
    Governed,
    /// The node is inside a dependent, where only open slots count.
    Nested,
}

impl FrameReader<'_> {
    fn collect(&mut self, node: NodeId, depth: Depth) {
        let (conventions, tree) = (&self.grammar.conventions, &self.replay.tree);
        let head = tree
            .head_child(node)
            .filter(|_| !conventions.fields.contains(tree[node].label));
        for &child in &tree[node].children {
            let role = tree[child]
                .role()
                .filter(|role| conventions.frame.contains(role));
            let is_open = role.is_some() && self.is_open(child);
            if let Some(role) = role.filter(|_| is_open || depth == Depth::Governed) {
                let complement = self.complement(node, child, role);
                self.found.extend(complement);
            }
            let is_transparent = role.is_none()
                && (Some(child) == head || conventions.fields.contains(tree[child].label));
            if is_transparent {
                self.collect(child, depth);
            } else if self.has_slots && !is_open {
                self.collect(child, Depth::Nested);
            }
        }
    }

    fn token(&self, position: usize) -> &Token {
        &self.tokens[self.analysis.tokens[position]]
    }

    fn complement(&self, parent: NodeId, node: NodeId, role: &'static str) -> Option<Complement> {
        let (adpositions, tree) = (&self.grammar.conventions.adpositions, &self.replay.tree);
        let mut positions = tree.words(node);
        positions.sort_unstable();
        positions.first()?;
        let is_adpositional = adpositions.contains(tree[node].label);
        let adposition = tree.head_word(node).filter(|_| is_adpositional);
        let case = if is_adpositional {
            self.case(node)
        } else if role == OBJECT && adpositions.contains(tree[parent].label) {
            // The adposition has narrowed the cases of its object.
            self.case(parent)
        } else if self
            .cases()
            .is_some_and(|cases| cases.values.iter().any(|case| case.in_rules == role))
        {
            Some(role.to_owned())
        } else {
            self.case(node).filter(|_| role == OBJECT)
        };
        let tokens = self.with_alternatives(&positions);
        Some(Complement {
            role,
            preposition: adposition.map(|position| self.token(position).lemma().to_owned()),
            case,
            open: self.is_open(node),
            text: self.text(&tokens),
            tokens,
        })
    }

    /// Whether a node has the attribute `Slot`, or is an adposition whose object has.
    fn is_open(&self, node: NodeId) -> bool {
        let (conventions, tree) = (&self.grammar.conventions, &self.replay.tree);
        let is_slot = |node| {
            self.replay
                .attributes(node)
                .is_some_and(|attributes| conventions.slot.get(attributes) != UNSET)
        };
        let mut objects = tree[node]
            .children
            .iter()
            .filter(|&&child| tree[child].role() == Some(OBJECT));
        is_slot(node)
            || conventions.adpositions.contains(tree[node].label)
                && objects.any(|&object| is_slot(object))
    }

    /// The tokens at these positions, each slot with those that slashes join to it: *jdn./etw.*
    fn with_alternatives(&self, positions: &[usize]) -> Vec<usize> {
        let mut indices = Vec::with_capacity(positions.len());
        for &position in positions {
            let first = self.analysis.tokens[position];
            let further = (first + 1..self.tokens.len()).take_while(|&at| self.is_further_slot(at));
            indices.extend(std::iter::once(first).chain(further));
        }
        indices
    }

    fn is_further_slot(&self, at: usize) -> bool {
        let (before, token) = (&self.tokens[at - 1], &self.tokens[at]);
        !token.is_parsed
            && is_typed_slot(self.grammar, token)
            && is_typed_slot(self.grammar, before)
            && token
                .phrase
                .get(before.span().end..token.span().start)
                .is_some_and(|gap| gap.trim() == "/")
    }

    /// The words, with a space wherever they do not touch in the phrase.
    fn text(&self, indices: &[usize]) -> String {
        let (mut text, mut end) = (String::with_capacity(32), None);
        for token in indices.iter().map(|&index| &self.tokens[index]) {
            let gap = match end {
                Some(_) if !token.is_parsed => "/",
                Some(end) if end != token.span().start => " ",
                _ => "",
            };
            text.extend([gap, token.text()]);
            end = Some(token.span().end);
        }
        text
    }

    fn cases(&self) -> Option<&Feature> {
        self.grammar.layout().named("Case")
    }

    /// The cases of a node, unless it can have any.
    fn case(&self, node: NodeId) -> Option<String> {
        let field = self.grammar.conventions.case?;
        let value = field.get(self.replay.attributes(node)?);
        let is_narrowed = (1..self.cases()?.mask.count()).contains(&value.count_ones());
        is_narrowed.then(|| self.grammar.schema().spell(field, value))
    }
}
