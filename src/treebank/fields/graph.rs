//! The dependency view that UD and TIGER trees share on their way to fields.
//!
//! A noun heads its adposition, a first conjunct the other conjuncts, and a copula its
//! predicate. Punctuation is left out.

use crate::treebank::codes::morph_code;
use crate::treebank::stts::Stts;
use crate::treebank::tree::{Tree, TreeNode, UNATTACHED};

/// An index into [`Graph::tokens`]; the order is the surface order.
pub(super) type TokenId = usize;

pub(super) struct Graph {
    pub tokens: Vec<GraphWord>,
    /// For each token, its dependents in surface order.
    dependents: Vec<Vec<TokenId>>,
}

pub(super) struct GraphWord {
    /// The form in lower case.
    pub form: String,
    pub tag: Stts,
    pub morph: Option<String>,
    pub role: Role,
    /// The function of the phrase that this one was moved out of.
    pub moved_from: Option<Function>,
    head: Option<TokenId>,
}

/// What a token's phrase is to its head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// A root: a sentence, a parenthetical or punctuation.
    Unattached,
    /// A complement or adjunct of a clause.
    Member(Function),
    /// A further verb of the same clause.
    Verb,
    /// A verb that is conjoined with the one before it and has nothing of its own.
    ConjoinedVerb,
    Particle,
    /// The *zu* of an infinitive.
    Zu,
    Complementiser,
    Adposition,
    Determiner,
    Modifier,
    Relative,
    Apposition,
    /// A later word of a name or another headless sequence.
    NamePart,
    Conjunct,
    /// A conjunction; it hangs from the conjunct after it.
    Conjunction,
}

/// The grammatical function of a field's child.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Function {
    Subject,
    Accusative,
    Dative,
    Genitive,
    Clausal,
    Prepositional,
    Agent,
    Predicate,
    Expletive,
    Adjunct,
}

impl GraphWord {
    pub(super) fn new(form: &str, tag: Stts, morph: Option<&str>) -> GraphWord {
        GraphWord {
            form: form.to_lowercase(),
            tag,
            morph: morph.map(str::to_owned),
            role: Role::Unattached,
            moved_from: None,
            head: None,
        }
    }

    pub(super) fn is_punctuation(&self) -> bool {
        matches!(self.tag, Stts::Comma | Stts::Stop | Stts::Punct)
    }

    pub(super) fn is_finite(&self) -> bool {
        use Stts::*;
        matches!(self.tag, Vvfin | Vafin | Vmfin | Vvimp | Vaimp)
    }

    pub(super) fn is_verb(&self) -> bool {
        self.tag.name().starts_with('V')
    }

    pub(super) fn is_auxiliary(&self) -> bool {
        self.tag.name().starts_with("VA")
    }

    pub(super) fn is_noun(&self) -> bool {
        matches!(self.tag, Stts::Nn | Stts::Ne | Stts::Trunc)
    }

    pub(super) fn is_determiner(&self) -> bool {
        use Stts::*;
        matches!(self.tag, Art | Pposat | Pdat | Piat | Pwat | Prelat)
    }

    pub(super) fn is_one_of(&self, forms: &[&str]) -> bool {
        forms.contains(&self.form.as_str())
    }
}

impl std::ops::Index<TokenId> for Graph {
    type Output = GraphWord;

    fn index(&self, id: TokenId) -> &GraphWord {
        &self.tokens[id]
    }
}

impl Graph {
    /// A graph without edges.
    pub(super) fn new(tokens: Vec<GraphWord>) -> Graph {
        let dependents = vec![Vec::new(); tokens.len()];
        Graph { tokens, dependents }
    }

    pub(super) fn ids(&self) -> std::ops::Range<TokenId> {
        0..self.tokens.len()
    }

    pub(super) fn head(&self, id: TokenId) -> Option<TokenId> {
        self[id].head
    }

    pub(super) fn dependents(&self, id: TokenId) -> &[TokenId] {
        &self.dependents[id]
    }

    /// The first dependent with this role.
    pub(super) fn find(&self, head: TokenId, role: Role) -> Option<TokenId> {
        let mut dependents = self.dependents[head].iter().copied();
        dependents.find(|&id| self[id].role == role)
    }

    pub(super) fn has(&self, head: TokenId, role: Role) -> bool {
        self.find(head, role).is_some()
    }

    pub(super) fn roots(&self) -> Vec<TokenId> {
        let is_root = |&id: &TokenId| self[id].head.is_none() && !self[id].is_punctuation();
        self.ids().filter(is_root).collect()
    }

    /// The token and all below it, each before its dependents.
    pub(super) fn subtree(&self, id: TokenId) -> Vec<TokenId> {
        let mut found = vec![id];
        let mut next = 0;
        while let Some(&id) = found.get(next) {
            found.extend(&self.dependents[id]);
            next += 1;
        }
        found
    }

    /// Gives a token a new head, which must not be below it.
    pub(super) fn move_to(&mut self, id: TokenId, head: Option<TokenId>) {
        if let Some(old) = std::mem::replace(&mut self.tokens[id].head, head) {
            self.dependents[old].retain(|&other| other != id);
        }
        if let Some(head) = head {
            let place = self.dependents[head].partition_point(|&other| other < id);
            self.dependents[head].insert(place, id);
        }
    }

    pub(super) fn link(&mut self, id: TokenId, head: Option<TokenId>, role: Role) {
        let head = head.filter(|_| role != Role::Unattached);
        self.tokens[id].role = head.map_or(Role::Unattached, |_| role);
        self.move_to(id, head);
    }

    /// Puts a dependent in its head's place, together with the matching other dependents.
    pub(super) fn promote(
        &mut self,
        id: TokenId,
        head: TokenId,
        new_role_of_head: Role,
        follows: impl Fn(&Graph, TokenId) -> bool,
    ) {
        self.link(id, self[head].head, self[head].role);
        for other in self.take(head, follows) {
            self.move_to(other, Some(id));
        }
        self.link(head, Some(id), new_role_of_head);
    }

    /// Whether the token heads a clause. A gapped one has no verb.
    pub(super) fn is_clause(&self, id: TokenId) -> bool {
        self[id].is_verb()
            || self.has(id, Role::Member(Function::Subject))
            || self.has(id, Role::Complementiser)
    }

    /// Removes the matching dependents from their head and returns them.
    pub(super) fn take(
        &mut self,
        head: TokenId,
        wanted: impl Fn(&Graph, TokenId) -> bool,
    ) -> Vec<TokenId> {
        let all = self.dependents[head].iter();
        let (taken, kept) = all.partition(|&&id| wanted(self, id));
        self.dependents[head] = kept;
        taken
    }

    /// The words of the field tree, all unattached as yet.
    pub(super) fn terminals(&self, source: &Tree) -> Vec<TreeNode> {
        let words = source.nodes.iter().filter_map(|node| node.word.clone());
        let terminals = words.zip(&self.tokens).map(|(mut word, token)| {
            let morph = token.morph.as_deref();
            word.morph = morph.and_then(|morph| morph_code(token.tag, morph));
            TreeNode::terminal(token.tag.name(), UNATTACHED, word)
        });
        terminals.collect()
    }
}

/// The STTS tag for a token of punctuation, if the form is one.
pub(super) fn punctuation_tag(form: &str) -> Option<Stts> {
    let is_mark = |c| "\"'`´„“”‚‘’«»‹›()[]{}-–—/.…".contains(c);
    match form {
        "," => Some(Stts::Comma),
        "." | "!" | "?" | ":" | ";" => Some(Stts::Stop),
        _ => form.chars().all(is_mark).then_some(Stts::Punct),
    }
}
