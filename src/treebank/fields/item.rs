//! The members of a clause, each built and labelled with its function, but not yet in a field.

use super::constituent::{CONJUNCT, FieldConstituent, HEAD};
use super::graph::{Function, Graph, Role, TokenId};
use crate::treebank::fault::Fault;
use crate::treebank::stts::Stts;

/// Adverbs of time and place modify the verb; for the rest TüBa-D/Z leaves the target open.
const VERB_ADVERBS: &[&str] = &[
    "hier", "dort", "da", "heute", "gestern", "morgen", "jetzt", "damals", "oft", "immer", "nie",
    "bald", "sofort", "oben", "unten", "überall", "gern", "gerne",
];

/// Words that take up a left-dislocated phrase or clause.
const RESUMPTIVES: &[&str] = &["dann", "so", "da", "das", "der", "die", "den", "dem"];

pub(super) struct Item {
    pub kind: Kind,
    pub constituent: FieldConstituent,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    FiniteVerb,
    OtherVerb,
    Particle,
    Complementiser,
    Conjunction,
    /// *denn*
    Paratactic,
    /// A phrase with a relative pronoun.
    Relative,
    /// A phrase with a question word.
    Question,
    Resumptive,
    /// A second conjunct apart from its first.
    DetachedConjunct,
    Plain,
}

impl Item {
    pub(super) fn is_verbal(&self) -> bool {
        matches!(
            self.kind,
            Kind::FiniteVerb | Kind::OtherVerb | Kind::Particle
        )
    }
}

impl Graph {
    /// The items of a clause in surface order, its head among them.
    pub(super) fn items(&mut self, head: TokenId) -> Result<Vec<Item>, Fault> {
        if self[head].is_verb() {
            let mut members = self.take(head, |_, _| true);
            members.insert(members.partition_point(|&id| id < head), head);
            return self.build_items(&members, Some(head));
        }
        // In a gapped clause, the head's own phrase is one item among the others.
        let is_member = |id: TokenId| match self[id].role {
            Role::Member(_) | Role::Complementiser | Role::Verb => true,
            role => role == Role::Conjunction,
        };
        let members = || {
            self.dependents(head)
                .iter()
                .copied()
                .filter(|&id| is_member(id))
        };
        let (last, first) = (
            members().rfind(|&id| id < head),
            members().find(|&id| id > head),
        );
        let before = self.take(head, |_, id| last.is_some_and(|last| id <= last));
        let after = self.take(head, |_, id| first.is_some_and(|first| id >= first));
        let mut items = self.items_of(&before)?;
        let phrase = self.phrase(head)?;
        let edge = if phrase.label == "PX" {
            "V-MOD"
        } else {
            "PRED"
        };
        items.push(Item {
            kind: Kind::Plain,
            constituent: phrase.with_edge(edge),
        });
        items.extend(self.items_of(&after)?);
        Ok(items)
    }

    pub(super) fn items_of(&mut self, members: &[TokenId]) -> Result<Vec<Item>, Fault> {
        self.build_items(members, None)
    }

    fn build_items(
        &mut self,
        members: &[TokenId],
        head: Option<TokenId>,
    ) -> Result<Vec<Item>, Fault> {
        let is_verb = |graph: &Graph, id| Some(id) == head || graph[id].role == Role::Verb;
        let mut items = Vec::new();
        let mut members = members.iter().copied().peekable();
        while let Some(id) = members.next() {
            let bare_kind = match self[id].role {
                _ if is_verb(self, id) => {
                    items.push(self.verb_item(id));
                    continue;
                }
                Role::Zu
                    if members
                        .next_if(|&next| next == id + 1 && is_verb(self, next))
                        .is_some() =>
                {
                    items.push(self.zu_item(id));
                    continue;
                }
                Role::ConjoinedVerb => {
                    let previous =
                        items.pop_if(|item: &mut Item| item.constituent.label.starts_with("VX"));
                    items.push(self.conjoined_verb_item(previous, id));
                    continue;
                }
                Role::Particle => Kind::Particle,
                Role::Complementiser => Kind::Complementiser,
                Role::Conjunction if self[id].form == "denn" => Kind::Paratactic,
                Role::Conjunction => Kind::Conjunction,
                _ => {
                    items.push(self.phrase_item(id)?);
                    continue;
                }
            };
            let words = self.bare_words(id).into_iter();
            items.extend(words.map(|constituent| Item {
                kind: bare_kind,
                constituent,
            }));
        }
        Ok(items)
    }

    fn verb_item(&self, verb: TokenId) -> Item {
        let (kind, label) = match self[verb].is_finite() {
            true => (Kind::FiniteVerb, "VXFIN"),
            false => (Kind::OtherVerb, "VXINF"),
        };
        let constituent =
            FieldConstituent::new(label, vec![FieldConstituent::word(verb).with_edge(HEAD)]);
        Item { kind, constituent }
    }

    fn zu_item(&self, zu: TokenId) -> Item {
        let words = vec![
            FieldConstituent::word(zu).with_edge(HEAD),
            FieldConstituent::word(zu + 1),
        ];
        Item {
            kind: Kind::OtherVerb,
            constituent: FieldConstituent::new("VXINF", words),
        }
    }

    fn conjoined_verb_item(&mut self, previous: Option<Item>, verb: TokenId) -> Item {
        let mut children = match previous.map(|item| item.constituent) {
            Some(list) if list.children.iter().any(|child| child.edge == CONJUNCT) => list.children,
            first => Vec::from_iter(first.map(|first| first.with_edge(CONJUNCT))),
        };
        children.extend(self.conjunctions(verb));
        let item = match self.find(verb, Role::Zu) {
            Some(zu) => self.zu_item(zu),
            None => self.verb_item(verb),
        };
        let label = item.constituent.label;
        children.push(item.constituent.with_edge(CONJUNCT));
        Item {
            kind: item.kind,
            constituent: FieldConstituent::new(label, children),
        }
    }

    fn phrase_item(&mut self, id: TokenId) -> Result<Item, Fault> {
        let is_conjunct = self[id].role == Role::Conjunct;
        let is_resumptive = self.dependents(id).is_empty() && self[id].is_one_of(RESUMPTIVES);
        let conjunctions = if is_conjunct {
            self.conjunctions(id)
        } else {
            Vec::new()
        };
        let mut constituent = self.constituent(id)?;
        if !conjunctions.is_empty() {
            let label = constituent.label;
            let conjunct = vec![constituent.with_edge(CONJUNCT)];
            constituent = FieldConstituent::new(label, conjunct).prefixed(conjunctions);
        }
        let is_question = |id: TokenId| matches!(self[id].tag, Stts::Pws | Stts::Pwat | Stts::Pwav);
        let kind = if is_conjunct {
            Kind::DetachedConjunct
        } else if self.has_relative_pronoun(&constituent) {
            Kind::Relative
        } else if constituent.contains(&is_question) {
            Kind::Question
        } else if is_resumptive {
            Kind::Resumptive
        } else {
            Kind::Plain
        };
        constituent.edge = self.edge(id, constituent.label);
        Ok(Item { kind, constituent })
    }

    pub(super) fn has_relative_pronoun(&self, constituent: &FieldConstituent) -> bool {
        constituent.contains(&|id| matches!(self[id].tag, Stts::Prels | Stts::Prelat))
    }

    fn edge(&self, id: TokenId, category: &str) -> &'static str {
        let token = &self[id];
        let modifies_verb =
            matches!(category, "PX" | "ADJX" | "NX") || token.is_one_of(VERB_ADVERBS);
        match (token.role, token.moved_from) {
            (Role::Conjunct, Some(function)) => labels(function)[2],
            (_, Some(function)) => labels(function)[1],
            (Role::Member(Function::Clausal), _) if category == "ADJX" => "PRED",
            (Role::Member(function), _) if function != Function::Adjunct => labels(function)[0],
            _ if modifies_verb || token.tag == Stts::Pwav => "V-MOD",
            _ => "MOD",
        }
    }
}

/// The edge labels of a function, of a modifier detached from it, and of its detached conjunct.
fn labels(function: Function) -> [&'static str; 3] {
    match function {
        Function::Subject => ["ON", "ON-MOD", "ONK"],
        Function::Accusative => ["OA", "OA-MOD", "OAK"],
        Function::Dative => ["OD", "OD-MOD", "ODK"],
        Function::Genitive => ["OG", "OG-MOD", "OGK"],
        Function::Clausal => ["OS", "OS-MOD", "OSK"],
        Function::Prepositional => ["OPP", "OPP-MOD", "OPPK"],
        Function::Agent => ["FOPP", "FOPP-MOD", "FOPPK"],
        Function::Predicate => ["PRED", "PRED-MOD", "PREDK"],
        Function::Expletive => ["ES", "ON-MOD", "ONK"],
        Function::Adjunct => ["MOD", "MOD", "MODK"],
    }
}
