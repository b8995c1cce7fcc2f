//! Rearranges a graph so that each clause is flat and each subtree is continuous.

use super::graph::{Function, Graph, Role, TokenId};
use crate::order::Order;
use crate::treebank::stts::Stts;

pub(super) fn arrange(graph: &mut Graph) {
    for root in graph.roots() {
        for id in graph.subtree(root).into_iter().rev() {
            join_verb_cluster(graph, id);
        }
        split_verbless(graph, root);
    }
    for id in graph.ids() {
        settle_subjects(graph, id);
        head_by_first_verb(graph, id);
    }
    for root in graph.roots() {
        make_continuous(graph, root);
    }
    for id in graph.ids() {
        mark_conjoined_verbs(graph, id);
    }
}

/// With the first verb as the clause's head, all conjuncts follow the head.
fn head_by_first_verb(graph: &mut Graph, head: TokenId) {
    let first = graph.find(head, Role::Verb);
    if let Some(first) = first.filter(|&first| first < head && graph[head].is_verb()) {
        graph.promote(first, head, Role::Verb, |_, _| true);
        graph.tokens[first].moved_from = graph.tokens[head].moved_from.take();
    }
}

/// *hegen und pflegen* is a coordination of verbs, not of fields.
fn mark_conjoined_verbs(graph: &mut Graph, head: TokenId) {
    if !graph[head].is_verb() {
        return;
    }
    let mut members = graph.dependents(head).to_vec();
    members.retain(|&id| id > head);
    let mut previous = Some(head);
    for id in members {
        let is_bare = graph.dependents(id).iter().all(|&other| {
            let role = graph[other].role;
            role == Role::Conjunction && other < id || role == Role::Zu && other + 1 == id
        });
        let is_alike = |verb: TokenId| graph[verb].is_finite() == graph[id].is_finite();
        if graph[id].role == Role::Conjunct
            && graph[id].is_verb()
            && is_bare
            && previous.is_some_and(is_alike)
        {
            graph.tokens[id].role = Role::ConjoinedVerb;
        }
        previous = matches!(graph[id].role, Role::Verb | Role::ConjoinedVerb).then_some(id);
    }
}

/// A governed verb forms one clause with its governor, and hands its dependents over.
fn join_verb_cluster(graph: &mut Graph, id: TokenId) {
    let Some(head) = graph.head(id) else {
        return;
    };
    if graph[id].role == Role::Member(Function::Clausal) && is_coherent(graph, id, head) {
        graph.tokens[id].role = Role::Verb;
    }
    if graph[id].role == Role::Verb {
        for dependent in graph.take(id, |_, _| true) {
            graph.move_to(dependent, Some(head));
        }
    }
}

/// Bare infinitives and participles cluster; a zu-infinitive does after a few verbs only.
fn is_coherent(graph: &Graph, id: TokenId, head: TokenId) -> bool {
    let governor = &graph[head];
    if !governor.is_verb()
        || !graph[id].is_verb()
        || graph.has_finite_verb(id)
        || graph.has(id, Role::Complementiser)
    {
        return false;
    }
    let has_zu = graph.has(id, Role::Zu) || graph[id].tag == Stts::Vvizu;
    let has_complement = [Function::Predicate, Function::Accusative]
        .iter()
        .any(|&function| graph.has(head, Role::Member(function)));
    let raises = ["schein", "schien", "brauch"]
        .iter()
        .any(|stem| governor.form.starts_with(stem));
    let after_comma = || (head..id).any(|between| graph[between].tag == Stts::Comma);
    !has_zu || (governor.is_auxiliary() || raises) && !has_complement && !after_comma()
}

/// Without a verb there are no fields: *Service super* is two roots.
fn split_verbless(graph: &mut Graph, root: TokenId) {
    if graph[root].is_verb() {
        return;
    }
    let is_separate = |graph: &Graph, id: TokenId| {
        graph[id].role == Role::Member(Function::Subject)
            || graph[id].role == Role::Conjunct && graph.is_clause(id)
    };
    for id in graph.take(root, is_separate) {
        graph.link(id, None, Role::Unattached);
    }
}

/// An expletive is the subject unless there is a nominal one, and a subject clause then modifies it.
fn settle_subjects(graph: &mut Graph, clause: TokenId) {
    let Some(expletive) = graph.find(clause, Role::Member(Function::Expletive)) else {
        return;
    };
    if let Some(subject) = graph.find(clause, Role::Member(Function::Subject)) {
        if !graph.is_clause(subject) {
            return;
        }
        graph.tokens[subject].role = Role::Modifier;
        graph.tokens[subject].moved_from = Some(Function::Subject);
    }
    graph.tokens[expletive].role = Role::Member(Function::Subject);
}

/// Bottom-up, moves whatever is cut off from its head to that head's own head.
fn make_continuous(graph: &mut Graph, root: TokenId) {
    let top_down = graph.subtree(root);
    // Ranks count this root's words only: punctuation and parentheticals interrupt nothing.
    let mut in_order = top_down.clone();
    in_order.sort_unstable();
    let mut spans = vec![0..0; graph.tokens.len()];
    for (rank, &id) in in_order.iter().enumerate() {
        spans[id] = rank..rank + 1;
    }
    for &head in top_down[1..].iter().rev() {
        let mut dependents = graph.dependents(head).to_vec();
        dependents.order_by_key(|&id| id.abs_diff(head));
        for id in dependents {
            let is_free = !is_extraposed(graph, id, head);
            if is_free && spans[id].end == spans[head].start {
                spans[head].start = spans[id].start;
            } else if is_free && spans[id].start == spans[head].end {
                spans[head].end = spans[id].end;
            } else {
                lift(graph, id, head);
            }
        }
    }
}

/// A clause that *es* or *darauf* announces, or that *dann* takes up, has a field of its own.
fn is_extraposed(graph: &Graph, id: TokenId, head: TokenId) -> bool {
    let Some(verb) = graph.head(head).filter(|&verb| graph[verb].is_verb()) else {
        return false;
    };
    let announces = graph[head].form == "es" || graph[head].tag == Stts::Prop;
    let resumes = matches!(graph[head].tag, Stts::Adv | Stts::Pds | Stts::Prop);
    graph[id].is_verb()
        && (announces && verb < head && head < id || resumes && id < head && head < verb)
}

fn lift(graph: &mut Graph, id: TokenId, head: TokenId) {
    graph.move_to(id, graph.head(head));
    let keeps_role = graph[head].is_verb() && graph[id].role != Role::Conjunct;
    if keeps_role {
        return;
    }
    let token_role = graph[id].role;
    graph.tokens[id].moved_from = Some(match graph[head].role {
        Role::Member(function) => function,
        _ => Function::Adjunct,
    });
    if !matches!(
        token_role,
        Role::Conjunct | Role::Relative | Role::Conjunction
    ) {
        graph.tokens[id].role = Role::Modifier;
    }
}
