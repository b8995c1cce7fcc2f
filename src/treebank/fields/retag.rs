//! Brings tags and roles into line with each other and with TüBa-D/Z usage.

use super::graph::{Function, Graph, GraphWord, Role, TokenId};
use super::repair;
use crate::treebank::stts::Stts;

const ADVERSATIVES: &[&str] = &["aber", "doch", "jedoch"];
const INFINITIVE_CONJUNCTIONS: &[&str] = &["um", "ohne", "statt", "anstatt"];

pub(super) fn by_role(graph: &mut Graph) {
    for id in graph.ids() {
        repair::attachment(graph, id);
    }
    for id in graph.ids() {
        let Some(head) = graph.head(id) else {
            graph.tokens[id].tag = substituting(&graph[id]);
            continue;
        };
        graph.tokens[id].role = role(graph, id, head);
        graph.tokens[id].tag = tag(graph, id, head);
    }
}

fn role(graph: &Graph, id: TokenId, head: TokenId) -> Role {
    let (token, host) = (&graph[id], &graph[head]);
    let is_comparison = token.is_one_of(&["als", "wie"]) && token.tag != Stts::Pwav;
    let is_bare = graph.dependents(id).is_empty();
    let is_preposition = matches!(token.tag, Stts::Appr | Stts::Apprart);
    let opens_phrase = id < head && graph.dependents(head).first() == Some(&id);
    let is_sentential = host.is_verb() || graph.has(head, Role::Member(Function::Subject));
    match token.role {
        _ if is_comparison && is_bare && id < head => match token.role {
            Role::Conjunction if host.role == Role::Conjunct => Role::Conjunction,
            _ if is_sentential => Role::Complementiser,
            _ => Role::Adposition,
        },
        _ if token.tag == Stts::Ptkvz && host.is_finite() && head < id => Role::Particle,
        _ if token.tag == Stts::Apzr && is_bare && head < id && !host.is_verb() => Role::Adposition,
        Role::Modifier if is_preposition && is_bare && id < head && !host.is_verb() => {
            Role::Adposition
        }
        Role::Conjunction if token.is_one_of(ADVERSATIVES) && !opens_phrase => Role::Modifier,
        Role::Zu if is_bare && graph.tokens.get(id + 1).is_some_and(|next| next.is_verb()) => {
            Role::Zu
        }
        Role::Zu => Role::Modifier,
        Role::Adposition if host.is_verb() && id < head => Role::Complementiser,
        Role::Adposition if token.is_verb() => Role::Modifier,
        Role::Particle if !host.is_verb() || token.is_verb() => Role::Modifier,
        Role::Conjunction if token.tag == Stts::Kous => Role::Complementiser,
        Role::Conjunction if token.tag == Stts::Adv && host.role != Role::Conjunct => {
            Role::Modifier
        }
        Role::Complementiser if id > head || matches!(token.tag, Stts::Prels | Stts::Pws) => {
            Role::Modifier
        }
        Role::Complementiser if matches!(token.tag, Stts::Adv | Stts::Ptkvz) && !opens_phrase => {
            Role::Modifier
        }
        Role::Determiner if id > head || host.is_verb() => Role::Modifier,
        Role::Modifier if token.is_determiner() && id < head && host.is_noun() => Role::Determiner,

        role => role,
    }
}

fn tag(graph: &Graph, id: TokenId, head: TokenId) -> Stts {
    use Stts::*;
    let token = &graph[id];
    let is_attribute = token.role == Role::Modifier && id < head && graph[head].tag == Nn;
    let is_inflected = ["e", "em", "en", "er", "es"]
        .iter()
        .any(|end| token.form.ends_with(end));
    match (token.role, token.tag) {
        (Role::Zu, _) => Ptkzu,
        (Role::Particle, _) => Ptkvz,
        (Role::Complementiser, _) if token.is_one_of(INFINITIVE_CONJUNCTIONS) => Koui,
        (Role::Complementiser, Kokom | Appr | Kon | Pwav) => Kous,
        (Role::Conjunction, Kokom | Appr | Adv) => Kon,
        (Role::Adposition, _) if token.is_one_of(&["als", "wie"]) => Kokom,
        (Role::Adposition, Apprart) => Apprart,
        (Role::Adposition, _) if id < head => Appr,
        (Role::Adposition, _) if graph.find(head, Role::Adposition) != Some(id) => Apzr,
        (Role::Adposition, Apzr) => Apzr,
        (Role::Adposition, _) => Appo,
        (Role::Determiner, Pis) => Piat,
        (Role::Determiner, Pds | Prels) if token.is_one_of(&["dessen", "deren"]) => {
            if token.tag == Pds { Pdat } else { Prelat }
        }
        (Role::Determiner, Pds) if token.form.starts_with("dies") => Pdat,
        (Role::Determiner, Pds | Prels) => Art,
        (Role::Determiner, Pws) => Pwat,
        (Role::Determiner, tag) => tag,
        (_, Adjd | Vvpp | Vvinf | Vvfin) if is_attribute && is_inflected => Adja,
        (Role::Member(_), Adja) if !is_inflected && token.form.ends_with(char::is_alphabetic) => {
            Adjd
        }

        (Role::Conjunct, tag) if graph[head].role == Role::Determiner => tag,
        (Role::Modifier | Role::Member(_), Kon) if token.is_one_of(ADVERSATIVES) => Adv,
        (Role::Modifier | Role::Member(_), Ptkvz) => Adv,
        _ => substituting(token),
    }
}

/// The tag of a determiner that stands without a noun.
fn substituting(token: &GraphWord) -> Stts {
    match token.tag {
        Stts::Art if token.form.starts_with('d') => Stts::Pds,
        Stts::Art => Stts::Pis,
        Stts::Pposat if token.form == "ihr" => Stts::Pper,
        Stts::Piat => Stts::Pis,
        Stts::Pdat => Stts::Pds,
        Stts::Pwat => Stts::Pws,
        Stts::Prelat => Stts::Prels,
        tag => tag,
    }
}
