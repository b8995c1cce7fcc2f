//! The frame: the complements that the head governs.

use std::fmt;

use compact_str::CompactString;
use serde::Serialize;

use super::analysis::Analysis;
use super::compiled::CompiledGrammar;
use super::token::Token;
use crate::chart::{NodeId, Places, Replay};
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
    preposition: Option<CompactString>,
    case: Option<CompactString>,
    open: bool,
    text: CompactString,
    /// The indices of its tokens.
    #[serde(skip)]
    tokens: Places,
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

    /// Writes it as it is displayed.
    pub(crate) fn append_to(&self, cell: &mut String) {
        let kind = if self.open { ":open(" } else { ":fixed(" };
        let [first, joint, second] = self.label_parts();
        for part in [first, joint, second, kind, &self.text] {
            if !part.is_empty() {
                cell.push_str(part);
            }
        }
        cell.push(')');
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
        let mut text = String::new();
        self.append_to(&mut text);
        formatter.write_str(&text)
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
    reader
        .found
        .sort_by_key(|complement| complement.tokens.first());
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
        let has_it = |complement: &Complement| complement.tokens.contains(index);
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
        for child in tree.children(node) {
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
        let positions = tree.words(node);
        positions.first()?;
        let is_adpositional = adpositions.contains(tree[node].label);
        let adposition = tree.head_word(node).filter(|_| is_adpositional);
        let case = if is_adpositional {
            self.case(node)
        } else if role == OBJECT && adpositions.contains(tree[parent].label) {
            // The adposition has narrowed the cases of its object.
            self.case(parent)
        } else if self.grammar.conventions.case_names.contains(role) {
            Some(CompactString::const_new(role))
        } else {
            self.case(node).filter(|_| role == OBJECT)
        };
        let tokens = self.with_alternatives(positions);
        Some(Complement {
            role,
            preposition: adposition.map(|position| self.token(position).lemma().into()),
            case,
            open: self.is_open(node),
            text: self.text(tokens),
            tokens,
        })
    }

    /// Whether a node has the attribute `Slot`, or is an adposition whose object has.
    fn is_open(&self, node: NodeId) -> bool {
        let (conventions, tree) = (&self.grammar.conventions, &self.replay.tree);
        let is_slot = |node| self.replay.value(node, conventions.slot) != UNSET;
        let mut objects = tree
            .children(node)
            .filter(|&child| tree[child].role() == Some(OBJECT));
        is_slot(node) || conventions.adpositions.contains(tree[node].label) && objects.any(is_slot)
    }

    /// The tokens at these positions, each slot with those that slashes join to it: *jdn./etw.*
    fn with_alternatives(&self, positions: Places) -> Places {
        let mut indices = Places::default();
        for position in positions.iter() {
            let mut at = self.analysis.tokens[position];
            indices |= Places::only(at);
            while at + 1 < self.tokens.len() && self.is_further_slot(at + 1) {
                at += 1;
                indices |= Places::only(at);
            }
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
    fn text(&self, indices: Places) -> CompactString {
        let (mut text, mut end) = (CompactString::default(), None);
        for token in indices.iter().map(|index| &self.tokens[index]) {
            let gap = match end {
                Some(_) if !token.is_parsed => "/",
                Some(end) if end != token.span().start => " ",
                _ => "",
            };
            text.push_str(gap);
            text.push_str(token.text());
            end = Some(token.span().end);
        }
        text
    }

    /// The cases of a node, unless it can have any.
    fn case(&self, node: NodeId) -> Option<CompactString> {
        let conventions = &self.grammar.conventions;
        let field = conventions.case?;
        let value = self.replay.value(node, field);
        let is_narrowed =
            (1..conventions.case_names.len()).contains(&(value.count_ones() as usize));
        is_narrowed.then(|| self.grammar.schema().spell(field, value))
    }
}
