//! The category that an English phrase has as an argument or as a sentence.

use super::tree::{CLAUSES, INVERTED, PennTree, QUESTION, SUBORDINATE, WH_QUESTION};
use crate::extract::ccg::category::{Category, Direction};
use crate::extract::ccg::nouns::NOUN;
use crate::extract::marked::{CLAUSE, ChildRole, EXPLETIVE, MarkedId, NOUN_PHRASE, VERB_PHRASE};

pub(super) fn noun_phrase() -> Category {
    Category::atom(NOUN_PHRASE, None)
}

impl PennTree<'_> {
    pub(super) fn natural(&self, id: MarkedId) -> Category {
        let Some(head) = self.head(id) else {
            return self.without_children(id);
        };
        match self.label(id) {
            _ if self.tree.is_coordination(id) => self.natural(head),
            NOUN_PHRASE if self.tree[id].has_function(EXPLETIVE) => {
                Category::atom(NOUN_PHRASE, Some("expl"))
            }
            NOUN_PHRASE if self.tree.head_leaf(id).label == "EX" => {
                Category::atom(NOUN_PHRASE, Some("thr"))
            }
            "PP" if self.lacks_object(id) => {
                Category::atom("PP", None).taking(Direction::Forward, &noun_phrase())
            }
            VERB_PHRASE => Category::predicate(self.verb_form(id)),
            CLAUSE | QUESTION | INVERTED => self.clause(id, head),
            SUBORDINATE => self.subordinate(id, head),
            label => by_label(label).unwrap_or_else(|| self.natural(head)),
        }
    }

    /// A word, or a trace, which has the category of its filler.
    fn without_children(&self, id: MarkedId) -> Category {
        let node = &self.tree[id];
        let filler = self
            .filler(id)
            .filter(|&it| self.tree[it].empty.is_none() && !self.tree[it].is_wh_phrase());
        if let Some(filler) = filler {
            self.natural(filler)
        } else if node.word.is_some() && node.parent.is_some_and(|it| self.label(it) == "WHPP") {
            let modifier = noun_phrase().taking(Direction::Backward, &noun_phrase());
            modifier.taking(Direction::Forward, &noun_phrase())
        } else if node.label == VERB_PHRASE || self.tables.classes.verbs.matches(node) {
            Category::predicate(self.verb_form(id))
        } else if CLAUSES.contains(&node.label.as_str()) {
            Category::clause("dcl")
        } else {
            by_label(&node.label).unwrap_or_else(noun_phrase)
        }
    }

    fn clause(&self, id: MarkedId, head: MarkedId) -> Category {
        let has_verb = self.tables.classes.verbs.matches(&self.tree[head]);
        let feature = match self.label(id) {
            QUESTION if has_verb && self.has_subject(id) => "q",
            INVERTED if has_verb && id != self.tree.root => "inv",
            _ if has_verb || self.label(head) == VERB_PHRASE => self.verb_form(head),
            _ if self.has_subject(id)
                && !self.tables.classes.subjects.matches(&self.tree[head]) =>
            {
                "frg"
            }
            _ => return self.natural(head),
        };
        match self.has_subject(id) {
            true => Category::clause(feature),
            false => Category::predicate(feature),
        }
    }

    fn subordinate(&self, id: MarkedId, head: MarkedId) -> Category {
        let (words, word) = (&self.tables.complementisers, self.tree.head_form(id));
        let complement = self.tree.child_with(id, ChildRole::Argument);
        if self.tree[head].is_wh_phrase() {
            match self.tree[id].has_function("NOM") {
                true => noun_phrase(),
                false => Category::clause("qem"),
            }
        } else if self.tree[head].word.is_none() {
            self.natural(head)
        } else if words.interrogative.has_word(word) {
            Category::clause("qem")
        } else if words.infinitival.has_word(word) {
            Category::clause("for")
        } else if !words.declarative.has_word(word) {
            Category::atom("PP", None)
        } else if complement.is_some_and(|it| self.tree.head_leaf(it).label == "VB") {
            Category::clause("bem")
        } else {
            Category::clause("em")
        }
    }

    /// After an auxiliary a verb is not finite, whatever its tag says.
    pub(super) fn verb_form(&self, id: MarkedId) -> &'static str {
        let auxiliary = self.auxiliary_above(id);
        match (self.tree.head_leaf(id).label.as_str(), auxiliary) {
            ("TO", _) => "to",
            ("VBG", _) => "ng",
            ("VBN", _) | ("VBD", Some(_)) => {
                let is_perfect = auxiliary.is_some_and(|it| self.tables.verbs.perfect.has_word(it));
                let mut spine = self.tree.head_path(id);
                if is_perfect && !spine.any(|it| self.lacks_object(it)) {
                    "pt"
                } else {
                    "pss"
                }
            }
            ("VB", _) | (_, Some(_)) => "b",
            _ => "dcl",
        }
    }

    fn auxiliary_above(&self, id: MarkedId) -> Option<&str> {
        let is_whole =
            |&it: &MarkedId| !matches!(self.tree[it].role, ChildRole::Head | ChildRole::Conjunct);
        let whole = self.tree.upwards(id).find(is_whole)?;
        let is_complement =
            self.label(whole) == VERB_PHRASE && self.tree[whole].role == ChildRole::Argument;
        let governor = self.tree[whole].parent.filter(|_| is_complement)?;
        Some(self.tree.head_form(governor))
    }
}

/// Other phrases, such as fragments, have the category of their head.
fn by_label(label: &str) -> Option<Category> {
    Some(match label {
        NOUN_PHRASE | "WHNP" | "DP" | "NML" | "NX" | "NAC" | "QP" => noun_phrase(),
        NOUN => Category::atom(NOUN, None),
        "PP" | "WHPP" | "IN" => Category::atom("PP", None),
        "ADJP" | "ADVP" | "WHADJP" | "WHADVP" | "PRT" | "JJ" | "JJR" | "JJS" | "RB" | "RBR"
        | "RBS" => Category::predicate("adj"),
        "INTJ" | "UH" => Category::clause("intj"),
        WH_QUESTION => Category::clause("wq"),
        _ => return None,
    })
}
