//! The dependency view of a TIGER or NEGRA tree.
//!
//! TIGER's flat phrases are understood, and so are nested ones with `HD` on nouns and adpositions.

use super::graph::{Function, Graph, GraphWord, Role, TokenId, punctuation_tag};
use crate::treebank::fault::Fault;
use crate::treebank::scheme::category;
use crate::treebank::stts::Stts;
use crate::treebank::tree::{Tree, TreeNode, TreeNodeId};

/// A child with the word that heads it.
#[derive(Clone, Copy)]
struct TigerChild<'a> {
    node: &'a TreeNode,
    head: TokenId,
}

pub(super) fn graph(tree: &Tree) -> Result<Graph, Fault> {
    let tokens = tree.nodes.iter().filter_map(token);
    let mut graph = Graph::new(tokens.collect::<Result<_, _>>()?);
    let is_word = |&id: &TreeNodeId| id < graph.tokens.len() && !graph[id].is_punctuation();
    let mut heads: Vec<_> = (0..tree.nodes.len())
        .map(|id| Some(id).filter(is_word))
        .collect();
    for (id, children) in tree.children().iter().enumerate().skip(tree.word_count()) {
        let child = |&id: &TreeNodeId| {
            Some(TigerChild {
                node: &tree.nodes[id],
                head: heads[id]?,
            })
        };
        let children: Vec<TigerChild> = children.iter().filter_map(child).collect();
        heads[id] = link_children(&mut graph, category(&tree.nodes[id]), &children);
    }
    Ok(graph)
}

fn token(node: &TreeNode) -> Option<Result<GraphWord, Fault>> {
    let word = node.word.as_ref()?;
    let tag = match (Stts::parse(&node.label), node.label.as_str()) {
        (Some(tag), _) => tag,
        (None, "NNE") => Stts::Ne,
        // Markup that was left in the text.
        (None, "--") => Stts::Punct,
        (None, label) => return Some(Err(Fault::UnknownTag(label.to_owned()))),
    };
    let tag = punctuation_tag(&word.form).unwrap_or(tag);
    Some(Ok(GraphWord::new(&word.form, tag, word.morph.as_deref())))
}

/// Hangs the children from the one that heads them, and returns its word.
fn link_children(graph: &mut Graph, category: &str, children: &[TigerChild]) -> Option<TokenId> {
    let head = head_child(graph, category, children)?.head;
    for (index, child) in children.iter().enumerate() {
        if child.head == head {
            continue;
        }
        let role = role(graph, category, child, head);
        let next_conjunct = children[index..]
            .iter()
            .find(|other| other.node.edge == "CJ");
        let governor = next_conjunct.filter(|_| role == Role::Conjunction);
        graph.link(
            child.head,
            Some(governor.map_or(head, |next| next.head)),
            role,
        );
    }
    Some(head)
}

fn head_child<'a>(
    graph: &Graph,
    category: &str,
    children: &[TigerChild<'a>],
) -> Option<TigerChild<'a>> {
    let content = || children.iter().filter(|child| !is_adposition(graph, child));
    let with_edge = |edge: &str| content().find(|child| child.node.edge == edge);
    let kernel = || content().filter(|child| matches!(&*child.node.edge, "NK" | "PNC"));
    let noun = || kernel().find(|child| graph[child.head].is_noun());
    let pronoun = || kernel().find(|child| graph[child.head].tag == Stts::Pper);
    let is_adjective =
        |child: &&TigerChild| matches!(graph[child.head].tag, Stts::Adja | Stts::Adjd);
    let head = match category {
        "CH" => children.first(),
        "PN" | "MPN" => noun().or(children.first()),
        _ => (children.iter().find(|child| child.node.edge == "CJ"))
            .or_else(|| ["HD", "PH", "DH"].into_iter().find_map(with_edge))
            .or_else(|| pronoun().or_else(noun).or_else(|| kernel().next_back()))
            .or_else(|| ["PD", "OC"].into_iter().find_map(with_edge))
            .or_else(|| content().rfind(is_adjective).filter(|_| category == "AP")),
    };
    head.or_else(|| content().next_back())
        .or(children.first())
        .copied()
}

fn is_adposition(graph: &Graph, child: &TigerChild) -> bool {
    use Stts::*;
    let is_bare = child.node.word.is_some() || child.node.label == "CAC";
    is_bare && matches!(graph[child.head].tag, Appr | Apprart | Appo | Apzr)
}

fn role(graph: &Graph, category: &str, child: &TigerChild, head: TokenId) -> Role {
    use Function::*;
    let token = &graph[child.head];
    let follows = head < child.head;
    match child.node.edge.as_str() {
        "CJ" => Role::Conjunct,
        "CD" | "JU" => Role::Conjunction,
        "SVP" => Role::Particle,
        "PM" if token.tag == Stts::Ptkzu => Role::Zu,
        "CP" => Role::Complementiser,
        "PNC" | "UC" if follows => Role::NamePart,
        "CM" => Role::Adposition,
        _ if category == "PP" && is_adposition(graph, child) => Role::Adposition,
        "SB" => Role::Member(Subject),
        "OA" | "OA2" => Role::Member(Accusative),
        "DA" => Role::Member(Dative),
        "OG" => Role::Member(Genitive),
        "OC" | "RS" => Role::Member(Clausal),
        "HD" if token.is_verb() && graph[head].is_verb() => Role::Verb,
        "OP" | "CVC" => Role::Member(Prepositional),
        "SBP" => Role::Member(Agent),
        "PD" | "SP" if token.is_verb() && child.node.label != "S" => Role::Member(Clausal),
        "PD" | "SP" => Role::Member(Predicate),
        "EP" => Role::Member(Expletive),
        "MO" | "NG" if matches!(category, "S" | "VP") => Role::Member(Adjunct),
        "RC" => Role::Relative,
        "APP" => Role::Apposition,
        "PAR" if follows && graph[head].is_noun() && token.is_noun() => Role::Apposition,
        "PAR" | "DM" | "VO" => Role::Unattached,
        "NK" | "HD" if follows && !token.is_verb() => Role::Apposition,
        "NK" if token.is_determiner() || token.tag == Stts::Pis => Role::Determiner,
        _ => Role::Modifier,
    }
}
