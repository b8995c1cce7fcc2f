//! The dependency view of a Universal Dependencies tree.

use super::graph::{Function, Graph, GraphWord, Role, TokenId};
use super::ud_tags::UdWord;
use crate::treebank::fault::Fault;
use crate::treebank::stts::Stts;
use crate::treebank::tree::Tree;

/// Adverbs that belong to the adjective after them and not to its clause.
const DEGREE_WORDS: &[&str] = &[
    "sehr",
    "so",
    "zu",
    "allzu",
    "ganz",
    "recht",
    "ziemlich",
    "viel",
    "etwas",
    "besonders",
    "am",
    "äußerst",
    "extrem",
    "relativ",
    "eher",
    "wie",
    "weniger",
    "völlig",
    "absolut",
    "total",
    "super",
    "genauso",
    "ebenso",
    "weit",
    "deutlich",
    "wesentlich",
    "höchst",
    "überaus",
];

pub(super) fn graph(tree: &Tree) -> Result<Graph, Fault> {
    let words: Option<Vec<UdWord>> = tree.nodes.iter().map(UdWord::of).collect();
    let words = words.ok_or(Fault::UnknownScheme)?;
    // Other tag sets share a few names with STTS, so the whole sentence decides.
    let xpos_is_stts = words.iter().all(|word| Stts::parse(word.xpos).is_some());
    let tokens = words.iter().map(|word| {
        let tag = word.tag(xpos_is_stts)?;
        Ok(GraphWord::new(word.form, tag, word.features))
    });
    let mut graph = Graph::new(tokens.collect::<Result<_, Fault>>()?);
    for id in graph.ids() {
        if !graph[id].is_punctuation() {
            let mut above = tree.path_to_root(id).skip(1);
            let head = above.find(|&head| !graph[head].is_punctuation());
            let role = head.map_or(Role::Unattached, |head| role(&graph, &words[id], id, head));
            graph.link(id, head, role);
        }
    }
    for id in graph.ids() {
        settle_case(&mut graph, &words[id], id);
        settle_names(&mut graph, &words, id);
        settle_comparison(&mut graph, id);
    }
    for id in graph.ids() {
        raise_copula(&mut graph, &words, id);
    }
    Ok(graph)
}

fn role(graph: &Graph, word: &UdWord, id: TokenId, head: TokenId) -> Role {
    use Function::*;
    let token = &graph[id];
    match (word.base_relation(), word.relation) {
        ("nsubj" | "csubj", _) => Role::Member(Subject),
        ("obj", _) | (_, "expl:pv") => Role::Member(Accusative),
        ("iobj", _) => Role::Member(Dative),
        (_, "obl:arg") => Role::Member(Prepositional),
        (_, "obl:agent") => Role::Member(Agent),
        ("obl" | "advmod" | "advcl" | "orphan" | "dislocated", _) => Role::Member(Adjunct),
        ("ccomp", _) => Role::Member(Clausal),
        ("xcomp", _) if token.is_verb() => Role::Member(Clausal),
        ("xcomp", _) => Role::Member(Predicate),
        ("expl", _) if token.tag == Stts::Prf => Role::Member(Accusative),
        ("expl", _) => Role::Member(Expletive),
        ("aux" | "cop", _) if token.is_verb() => Role::Verb,
        (_, "compound:prt") => Role::Particle,
        ("mark", _) if token.form == "zu" => Role::Zu,
        ("mark", _) if token.tag == Stts::Kon => Role::Conjunction,
        ("mark", _) if token.tag == Stts::Pwav => Role::Member(Adjunct),
        ("mark", _) => Role::Complementiser,
        ("case", _) => Role::Adposition,
        ("det", _) => Role::Determiner,
        (_, "acl:relcl") => Role::Relative,
        ("appos", _) => Role::Apposition,
        ("flat", _) if head < id => Role::NamePart,
        ("conj", _) if head < id => Role::Conjunct,
        ("cc", _) => Role::Conjunction,
        ("parataxis" | "discourse" | "vocative" | "list", _) => Role::Unattached,
        _ => Role::Modifier,
    }
}

/// UD does not name objects by their case, and leaves the case of an adposition to its noun.
fn settle_case(graph: &mut Graph, word: &UdWord, id: TokenId) {
    use Function::*;
    let adposition = graph.find(id, Role::Adposition);
    if let Some(adposition) = adposition.filter(|&other| graph[other].tag != Stts::Apprart) {
        let mut features = word.features.unwrap_or_default().split('|');
        if let Some(case) = features.find(|feature| feature.starts_with("Case=")) {
            graph.tokens[adposition].morph = Some(case.to_owned());
        }
    }
    let Role::Member(function) = graph[id].role else {
        return;
    };
    let function = match function {
        Accusative | Dative if adposition.is_some() => Prepositional,
        _ if adposition.is_some() => function,
        Accusative if word.has("Case=Dat") => Dative,
        Adjunct if word.relation == "obl" && word.has("Case=Dat") => Dative,
        Prepositional if graph[id].tag == Stts::Prop => Prepositional,
        Prepositional if word.has("Case=Gen") => Genitive,
        Prepositional if word.has("Case=Acc") => Accusative,
        Prepositional => Dative,
        _ => function,
    };
    graph.tokens[id].role = Role::Member(function);
}

/// Some treebanks head a name by its last word (`compound`), and all put titles into the name.
fn settle_names(graph: &mut Graph, words: &[UdWord], head: TokenId) {
    let is_name = |graph: &Graph, id: TokenId| matches!(graph[id].tag, Stts::Ne | Stts::Fm);
    let mut first = head;
    while first > 0
        && graph.head(first - 1) == Some(head)
        && matches!(words[first - 1].base_relation(), "compound" | "flat")
        && is_name(graph, head)
        && (is_name(graph, first - 1) || graph[first - 1].tag == Stts::Nn)
    {
        first -= 1;
    }
    if first < head {
        graph.promote(first, head, Role::NamePart, |_, _| true);
        for part in first + 1..head {
            graph.tokens[part].role = Role::NamePart;
        }
    }
}

/// Some treebanks treat every *als* and *wie* as a coordination; only *sowohl* makes it one.
fn settle_comparison(graph: &mut Graph, id: TokenId) {
    let opens_with = |conjunct: TokenId, forms: &[&str]| {
        let conjunction = graph.find(conjunct, Role::Conjunction);
        conjunction.is_some_and(|other| graph[other].is_one_of(forms))
    };
    let is_paired = graph
        .head(id)
        .is_some_and(|first| opens_with(first, &["sowohl"]));
    if graph[id].role == Role::Conjunct && opens_with(id, &["als", "wie"]) && !is_paired {
        graph.tokens[id].role = Role::Modifier;
    }
}

/// Makes a copula the head of its clause.
fn raise_copula(graph: &mut Graph, words: &[UdWord], predicate: TokenId) {
    let verbs = graph.dependents(predicate).iter().copied();
    let verbs = verbs.filter(|&id| graph[id].role == Role::Verb);
    let copula = verbs.min_by_key(|&id| words[id].relation != "cop");
    let Some(copula) = copula else {
        return;
    };
    let role = Role::Member(Function::Predicate);
    if graph[predicate].is_verb() {
        // *Sein Ziel ist, zu gewinnen*: the comma parts the two clauses.
        let comma = (copula..predicate).find(|&id| graph[id].tag == Stts::Comma);
        if let Some(comma) = comma.filter(|_| words[copula].relation == "cop") {
            graph.promote(copula, predicate, role, |_, id| id < comma);
        }
        return;
    }
    graph.promote(copula, predicate, role, |graph, id| {
        belongs_to_clause(graph, id, predicate)
    });
    if graph[copula].role == role {
        graph.tokens[copula].role = Role::Member(Function::Clausal);
    }
}

fn belongs_to_clause(graph: &Graph, id: TokenId, predicate: TokenId) -> bool {
    let is_comparison = || {
        graph
            .dependents(id)
            .iter()
            .any(|&other| graph[other].form == "als")
    };
    match graph[id].role {
        Role::Member(Function::Adjunct) if id + 1 == predicate => {
            !graph[id].is_one_of(DEGREE_WORDS)
        }
        Role::Member(Function::Adjunct) if id > predicate && !graph[id].is_verb() => {
            !is_comparison()
        }
        Role::Conjunct => graph.is_clause(id) || graph.has(id, Role::Verb),
        Role::Modifier => id < predicate && graph.has(id, Role::Adposition),
        Role::Member(_) | Role::Verb | Role::Particle | Role::Zu => true,
        Role::Complementiser | Role::Conjunction => true,
        _ => false,
    }
}
