//! Changes heads and levels where CCGbank's analysis is not the Penn Treebank's.

use super::tree::{CLAUSES, INVERTED, PennTree, SUBORDINATE, WH_QUESTION};
use crate::extract::ccg::nouns::NOUN;
use crate::extract::marked::{
    CLAUSE, ChildRole, DETERMINER_PHRASE, MarkedId, MarkedNode, NOUN_PHRASE, VERB_PHRASE,
};

impl PennTree<'_> {
    pub(super) fn prepare(&mut self) {
        for id in self.tree.bottom_up() {
            // A particle modifies its verb.
            if self.tree[id].role == ChildRole::Anchor {
                self.tree[id].role = ChildRole::Modifier;
            }
            self.take_fronted_directly(id);
        }
        for id in self.tree.bottom_up() {
            self.open_small_clause(id);
        }
        for id in self.tree.bottom_up() {
            self.select_stranded(id);
            self.promote_wh_phrase(id);
            self.conjoin_appositions(id);
            self.insert_noun(id);
        }
    }

    /// The verb takes a quotation before it, or what precedes an inverted subject, on its left.
    fn take_fronted_directly(&mut self, trace: MarkedId) -> Option<()> {
        let (filler, phrase) = (self.filler(trace)?, self.tree[trace].parent?);
        let clause = self.tree[filler]
            .parent
            .filter(|_| self.tree[filler].empty.is_none())?;
        let is_direct = CLAUSES.contains(&self.label(filler)) || self.label(clause) == INVERTED;
        let is_own = self
            .tree
            .head_path(clause)
            .take_while(|&it| !self.tree.is_coordination(it))
            .any(|it| it == phrase);
        if is_direct && is_own && self.tree[filler].role == ChildRole::Argument {
            self.tree.detach(trace);
        }
        Some(())
    }

    /// In *want him to go* and *find it easy*, the verb takes subject and predicate one by one.
    fn open_small_clause(&mut self, id: MarkedId) -> Option<()> {
        let (parent, predicate) = (self.tree[id].parent?, self.head(id)?);
        let is_complement = self.label(id) == CLAUSE
            && self.tree[id].role == ChildRole::Argument
            && self.tree[self.head(parent)?].word.is_some()
            && self.tree.place(id) > self.tree.head_index(parent);
        if !is_complement
            || !self.has_subject(id)
            || self.tree.is_coordination(id)
            || self.is_filler(id)
        {
            return None;
        }
        let is_small = match (self.label(predicate), self.label(parent)) {
            (VERB_PHRASE, SUBORDINATE) => self.verb_form(predicate) == "to",
            (VERB_PHRASE, _) => self.verb_form(predicate) != "dcl",
            _ => self.tree[predicate].has_function("PRD"),
        };
        if is_small {
            self.tree[predicate].role = ChildRole::Argument;
            for child in self.tree[id].children.clone() {
                if self.tables.classes.subjects.matches(&self.tree[child]) {
                    self.tree[child].function.clear();
                }
            }
            self.tree.dissolve(id);
        }
        Some(())
    }

    /// Composition cannot reach into a verb's modifier, so one with a gap is an argument.
    fn select_stranded(&mut self, id: MarkedId) -> Option<()> {
        let parent = self.tree[id]
            .parent
            .filter(|_| self.tree[id].role == ChildRole::Modifier)?;
        let follows_word = self.tree[self.head(parent)?].word.is_some()
            && self.tree.place(id) > self.tree.head_index(parent)
            && !self.tree.is_coordination(parent);
        let has_gap = self
            .fillers_of(id)
            .any(|filler| !self.tree.dominates(id, filler));
        let is_passive = self.label(id) == "PP" && self.lacks_object(id);
        if follows_word && (has_gap || is_passive) {
            self.tree[id].role = ChildRole::Argument;
        }
        Some(())
    }

    /// A relative pronoun or question word takes its clause, and whatever moves along with it.
    fn promote_wh_phrase(&mut self, id: MarkedId) -> Option<()> {
        let head = self.head(id).filter(|_| !self.tree.is_coordination(id))?;
        let at = self
            .tree
            .find_child(id, |it| it.is_wh_phrase() && it.empty.is_none())?;
        let phrase = self.tree[id].children[at];
        let leads = match self.label(id) {
            SUBORDINATE | WH_QUESTION => {
                self.tree[head].word.is_none() && self.label(head) != self.label(id)
            }
            "WHPP" => true,
            "WHNP" => self.label(phrase) == "WHPP",
            _ => false,
        };
        if leads && phrase != head {
            self.tree[head].role = ChildRole::Argument;
            self.tree[phrase].role = ChildRole::Head;
        }
        Some(())
    }

    /// CCGbank does not tell an apposition after a comma from a conjunct.
    fn conjoin_appositions(&mut self, id: MarkedId) -> Option<()> {
        let head = self
            .tree
            .head_index(id)
            .filter(|_| self.label(id) == NOUN_PHRASE)?;
        let children = self.tree[id].children.clone();
        if self.label(children[head]) != NOUN_PHRASE
            || self.tree.child_with(id, ChildRole::Argument).is_some()
        {
            return None;
        }
        for pair in children[head..].windows(2) {
            let node = &self.tree[pair[1]];
            if self.tables.classes.separators.matches(&self.tree[pair[0]])
                && (node.label.as_str(), node.function.as_str()) == (NOUN_PHRASE, "-")
                && !self.is_filler(pair[1])
            {
                self.tree[pair[1]].role = ChildRole::Conjunct;
            }
        }
        Some(())
    }

    /// The noun, what precedes it and its arguments are an N, which the determiner takes.
    fn insert_noun(&mut self, id: MarkedId) -> Option<()> {
        let is_plain =
            [NOUN_PHRASE, "WHNP"].contains(&self.label(id)) && !self.tree.is_coordination(id);
        let head = self.tree.head_index(id).filter(|_| is_plain)?;
        let determiner = self.tree.find_child(id, |child| {
            child.role == ChildRole::Argument
                && [DETERMINER_PHRASE, "WHADJP"].contains(&child.label.as_str())
        });
        let determiner = determiner.filter(|&at| at < head);
        let children = self.tree[id].children.clone();
        let noun = &self.tree[children[head]];
        let is_complete = self.tables.classes.pronouns.matches(noun)
            || noun.is_wh_phrase()
            || noun.is_verbal()
            || [NOUN_PHRASE, DETERMINER_PHRASE, SUBORDINATE].contains(&noun.label.as_str());
        if is_complete && determiner.is_none() {
            return None;
        }
        let last = children
            .iter()
            .rposition(|&it| self.tree[it].role != ChildRole::Modifier)?;
        let (first, role) =
            determiner.map_or((0, ChildRole::Head), |at| (at + 1, ChildRole::Argument));
        self.tree
            .group(id, first..last + 1, MarkedNode::new(NOUN, role));
        self.tree[children[determiner?]].role = ChildRole::Head;
        Some(())
    }
}
