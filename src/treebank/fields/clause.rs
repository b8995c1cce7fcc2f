//! Builds clauses and their coordinations.

use super::constituent::{CONJUNCT, FieldConstituent};
use super::graph::{Function, Graph, Role, TokenId};
use super::item::Item;
use super::topology::{ClauseContext, fields};
use crate::treebank::fault::Fault;

impl Graph {
    pub(super) fn has_finite_verb(&self, clause: TokenId) -> bool {
        let is_finite = |&id: &TokenId| self[id].role == Role::Verb && self[id].is_finite();
        self[clause].is_finite() || self.dependents(clause).iter().any(is_finite)
    }

    /// Builds a SIMPX or R-SIMPX, which may be a coordination of such.
    pub(super) fn clause(&mut self, head: TokenId) -> Result<FieldConstituent, Fault> {
        let others = self.take_full_conjuncts(head);
        let first = self.simple_clause(head)?;
        self.extend(first, &others)
    }

    fn is_conjunct_of(&self, id: TokenId, head: TokenId) -> bool {
        head < id && self[id].role == Role::Conjunct && self[id].moved_from.is_none()
    }

    /// Removes the conjuncts that share nothing with the first. Each keeps what follows it.
    fn take_full_conjuncts(&mut self, head: TokenId) -> Vec<TokenId> {
        let mut conjuncts = Vec::new();
        for id in self.dependents(head).to_vec() {
            if self.is_conjunct_of(id, head) && self.is_full_conjunct(id, head) {
                conjuncts.push(id);
            } else if let Some(&last) = conjuncts.last() {
                self.move_to(id, Some(last));
            }
        }
        self.take(head, |_, id| conjuncts.contains(&id))
    }

    fn is_full_conjunct(&self, id: TokenId, head: TokenId) -> bool {
        let subject = Role::Member(Function::Subject);
        let is_verb = |&&other: &&TokenId| self[other].role == Role::Verb;
        let shares_later_verb = self.dependents(head).iter().rfind(is_verb) > Some(&id);
        if shares_later_verb || !self[id].is_verb() {
            false
        } else if self.has(id, Role::Complementiser) {
            true
        } else if self.has_finite_verb(id) {
            let shares_complementiser = self.has(head, Role::Complementiser)
                && self
                    .dependents(id)
                    .iter()
                    .all(|&other| other < id || self[other].is_verb());
            !shares_complementiser && (self.has(id, subject) || !self.has(head, subject))
        } else {
            !self.has_finite_verb(head) && !self.has(head, Role::Complementiser)
        }
    }

    fn simple_clause(&mut self, head: TokenId) -> Result<FieldConstituent, Fault> {
        let context = ClauseContext {
            is_embedded: self.is_embedded(head),
            is_relative: self[head].role == Role::Relative,
            shares_finite_verb: false,
            shares_complementiser: false,
        };
        let children = self.coordinated_fields(head, context)?;
        let is_relative = children.iter().any(|field| {
            field.label == "C" && (context.is_relative || self.has_relative_pronoun(field))
        });
        Ok(FieldConstituent::new(
            if is_relative { "R-SIMPX" } else { "SIMPX" },
            children,
        ))
    }

    fn is_embedded(&self, head: TokenId) -> bool {
        match (self[head].role, self.head(head)) {
            (Role::Conjunct, Some(first)) => self.is_embedded(first),
            (role, _) => role != Role::Unattached,
        }
    }

    /// The fields of a clause, with an FKOORD if conjuncts share some of them.
    fn coordinated_fields(
        &mut self,
        head: TokenId,
        mut context: ClauseContext,
    ) -> Result<Vec<FieldConstituent>, Fault> {
        let conjuncts = self.take(head, |graph, id| graph.is_conjunct_of(id, head));
        let (Some(&second), Some(&last)) = (conjuncts.first(), conjuncts.last()) else {
            return fields(self.items(head)?, context);
        };
        let trailing = self.take(head, |_, id| id > last);
        for id in self.take(head, |_, id| id > second) {
            self.move_to(
                id,
                conjuncts.iter().copied().rfind(|&conjunct| conjunct < id),
            );
        }
        let ends_in_verb = trailing.iter().any(|&id| self[id].role == Role::Verb);
        let has_finite_verb = self.has_finite_verb(head);
        context.shares_finite_verb |= ends_in_verb && !has_finite_verb;
        let mut shared = fields(self.items(head)?, context)?;
        context.shares_finite_verb |= has_finite_verb;
        context.shares_complementiser |= shared.iter().any(|field| field.label == "C");

        let mut coordination = Vec::new();
        let mut second_start = None;
        for &id in &conjuncts {
            coordination.extend(self.conjunctions(id));
            let fields = self.coordinated_fields(id, context)?;
            second_start = second_start.or(fields.first().map(|field| field.label));
            coordination.push(field_conjunct(fields));
        }
        let own = shared.split_off(shared_length(&shared, second_start));
        coordination.insert(0, field_conjunct(own));
        shared.push(FieldConstituent::new("FKOORD", coordination));
        shared.extend(self.trailing_fields(&trailing, context)?);
        Ok(shared)
    }

    fn trailing_fields(
        &mut self,
        heads: &[TokenId],
        context: ClauseContext,
    ) -> Result<Vec<FieldConstituent>, Fault> {
        let items = self.items_of(heads)?;
        if items.iter().any(Item::is_verbal) {
            return fields(
                items,
                ClauseContext {
                    shares_complementiser: true,
                    ..context
                },
            );
        }
        let rest: Vec<_> = items.into_iter().map(|item| item.constituent).collect();
        Ok(Vec::from_iter(
            (!rest.is_empty()).then(|| FieldConstituent::new("NF", rest)),
        ))
    }
}

/// The conjuncts are parallel: the first begins with the kind of field that the second does.
fn shared_length(first: &[FieldConstituent], second_start: Option<&str>) -> usize {
    let parallel = first
        .iter()
        .position(|field| Some(field.label) == second_start);
    let bracket = first
        .iter()
        .position(|field| matches!(field.label, "LK" | "C"));
    let length = match second_start {
        Some("VF" | "LK" | "C") => parallel.or(bracket),
        _ => bracket.map(|index| index + 1),
    };
    length.unwrap_or(0).min(first.len().saturating_sub(1))
}

fn field_conjunct(mut fields: Vec<FieldConstituent>) -> FieldConstituent {
    let conjunct = match fields.len() {
        1 => fields.remove(0),
        _ => FieldConstituent::new("FKONJ", fields),
    };
    conjunct.with_edge(CONJUNCT)
}
