//! Reattaches words that the source schemes place differently from TüBa-D/Z.

use super::graph::{Graph, Role, TokenId};
use crate::treebank::stts::Stts;

pub(super) fn attachment(graph: &mut Graph, id: TokenId) {
    let Some(head) = graph.head(id) else {
        return;
    };
    let (token, host) = (&graph[id], &graph[head]);
    let is_adjective = matches!(host.tag, Stts::Adja | Stts::Adjd | Stts::Adv);
    if token.form == "am" && id + 1 == head && is_adjective && host.form.ends_with("sten") {
        // *am besten*
        graph.tokens[head].tag = Stts::Adjd;
        graph.tokens[id].tag = Stts::Ptka;
        graph.tokens[id].role = Role::Modifier;
    } else if token.role == Role::NamePart && token.is_noun() && host.tag == Stts::Adja {
        // *Naher Osten*
        graph.promote(id, head, Role::Modifier, |_, _| true);
    } else if token.tag == Stts::Nn && id == head + 1 && is_ordinal(&host.form) {
        // *21. April*
        graph.tokens[head].tag = Stts::Adja;
        graph.promote(id, head, Role::Modifier, |_, _| true);
    } else if token.tag == Stts::Prels && token.form.starts_with('d') && !is_in_subclause(graph, id)
    {
        graph.tokens[id].tag = Stts::Pds;
    } else if token.role == Role::Determiner && token.form.starts_with("ander") {
        graph.tokens[id].tag = Stts::Adja;
        graph.tokens[id].role = Role::Modifier;
    } else if let Some(noun) = noun_behind_attribute(graph, id, head) {
        // *die 18 Staaten*, *am 30. April*
        graph.move_to(id, Some(noun));
    }
}

fn is_ordinal(form: &str) -> bool {
    form.strip_suffix('.')
        .is_some_and(|number| number.parse::<u32>().is_ok())
}

fn is_in_subclause(graph: &Graph, id: TokenId) -> bool {
    let mut above = std::iter::successors(graph.head(id), |&id| graph.head(id));
    above.any(|id| {
        graph[id].is_verb() && !matches!(graph[id].role, Role::Unattached | Role::Conjunct)
    })
}

/// The noun that an article or preposition belongs to, if it hangs from that noun's attribute.
fn noun_behind_attribute(graph: &Graph, id: TokenId, attribute: TokenId) -> Option<TokenId> {
    let is_misplaced = matches!(
        (graph[id].tag, graph[attribute].tag),
        (Stts::Art | Stts::Apprart, Stts::Adja | Stts::Card) | (Stts::Appr, Stts::Adja)
    );
    let noun = graph.head(attribute)?;
    let is_attribute = graph[attribute].role == Role::Modifier && attribute < noun;
    let is_first = graph.dependents(noun).first() == Some(&attribute);
    (is_misplaced && id < attribute && is_attribute && is_first).then_some(noun)
}
