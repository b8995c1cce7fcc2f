//! Turns the grammar's heads into those of Universal Dependencies, where content words govern.

use super::relations::{Dependent, relation};
use crate::annotate::{Annotation, CompiledGrammar, Link, Token, links};
use crate::morphology::Upos;

pub(super) struct DependencyTree<'a> {
    grammar: &'a CompiledGrammar,
    tokens: &'a [Token],
    pub links: Vec<Link>,
    /// The relations that a change of head has settled.
    settled: Vec<Option<&'static str>>,
}

impl<'a> DependencyTree<'a> {
    /// The phrase must have a tree.
    pub(super) fn of(phrase: &'a Annotation, grammar: &'a CompiledGrammar) -> Self {
        let tokens = phrase.tokens();
        let mut all = DependencyTree {
            grammar,
            tokens,
            links: links(phrase),
            settled: vec![None; tokens.len()],
        };
        all.attach_strays();
        for word in 0..tokens.len() {
            if let Some((content, relation)) = all.content_word(word) {
                all.promote(content, word, relation);
            }
        }
        for word in 0..tokens.len() {
            all.attach_forwards(word);
        }
        all
    }

    fn upos(&self, word: usize) -> Upos {
        self.tokens[word].upos()
    }

    /// The relation that the pack gives a word's tag, or nothing.
    fn own_relation(&self, word: usize) -> &'static str {
        let reading = self.tokens[word].reading();
        reading.map_or("", |reading| {
            self.grammar.pack.dependencies.relation_of(reading.tag)
        })
    }

    /// Whether the word's tag or reading has this `VerbForm`.
    fn has_verb_form(&self, word: usize, form: &str) -> bool {
        let implied = self.tokens[word]
            .tag_info()
            .map(|tag| tag.implied)
            .unwrap_or_default();
        let named = self.grammar.layout().read_ud(&format!("VerbForm={form}"));
        (self.links[word].features | implied).intersects(named)
    }

    fn is_infinitive_marker(&self, word: usize) -> bool {
        self.upos(word) == Upos::Part && self.own_relation(word) == "mark"
    }

    /// A verb that is no clause and has no infinitive marker.
    fn is_bare_verb(&self, word: usize) -> bool {
        let marked = &self.grammar.pack.dependencies.marked_infinitives;
        let has_marker = self.tokens[word]
            .reading()
            .is_some_and(|reading| marked.contains(&reading.tag))
            || word
                .checked_sub(1)
                .is_some_and(|before| self.is_infinitive_marker(before));
        self.upos(word).is_verb() && self.links[word].category != "S" && !has_marker
    }

    pub(super) fn root(&self) -> usize {
        let is_root = |link: &Link| link.governor.is_none();
        self.links.iter().position(is_root).unwrap_or(0)
    }

    pub(super) fn relation(&self, word: usize) -> &'static str {
        let link = &self.links[word];
        let Some(governor) = link.governor else {
            return "root";
        };
        let complementisers = &self.grammar.pack.dependencies.complementisers;
        let is_adverbial = |at: usize| {
            self.upos(at) == Upos::Sconj && !complementisers.has(self.tokens[at].lemma())
        };
        let dependent = Dependent {
            upos: self.upos(word),
            own: self.own_relation(word),
            is_infinitive: link.role == "clause" && self.has_verb_form(word, "Inf"),
            is_bare: link.category == self.tokens[word].tag(),
        };
        let by_role = || relation(link, &dependent, self.upos(governor));
        match self.settled[word].unwrap_or_else(by_role) {
            "ccomp" | "xcomp" if self.dependents(word).any(is_adverbial) => "advcl",
            relation => self.grammar.pack.dependencies.own_name(relation),
        }
    }

    fn dependents(&self, of: usize) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.links.len()).filter(move |&word| self.links[word].governor == Some(of))
    }

    /// An alternative is a conjunct; comments and unparsed words hang from the root.
    fn attach_strays(&mut self) {
        let is_top = |&word: &usize| self.links[word].governor.is_none();
        let mut tops = (0..self.tokens.len()).filter(is_top);
        let root = tops.find(|&word| self.tokens[word].is_parsed).unwrap_or(0);
        for (word, token) in self.tokens.iter().enumerate() {
            if word == root || self.links[word].governor.is_some() {
                continue;
            }
            let model = token.stands_for.filter(|&at| self.tokens[at].is_parsed);
            self.links[word].governor = Some(model.unwrap_or(root));
            self.settled[word] = Some(match self.upos(word) {
                Upos::Punct => "punct",
                _ if model.is_some() => "conj",
                _ => "dep",
            });
        }
    }

    /// The dependent that a function word serves, and the function word's relation to it.
    fn content_word(&self, word: usize) -> Option<(usize, &'static str)> {
        if self.own_relation(word) == "case" {
            let is_phrase =
                |at: usize| !["", self.tokens[at].tag()].contains(&self.links[at].category);
            let object = self.last_dependent(word, |at| self.links[at].role == "obj");
            return Some((
                object.or_else(|| self.last_dependent(word, is_phrase))?,
                "case",
            ));
        }
        let (words, lemma) = (&self.grammar.pack.dependencies, self.tokens[word].lemma());
        if self.upos(word) != Upos::Aux || !words.may_be_auxiliary(lemma) {
            return None;
        }
        if let Some(verb) = self.last_dependent(word, |at| self.is_bare_verb(at)) {
            let is_passive = words.passive_auxiliaries.has(lemma)
                && self.upos(verb) == Upos::Verb
                && self.has_verb_form(verb, "Part");
            return Some((verb, if is_passive { "aux:pass" } else { "aux" }));
        }
        let predicate = self.last_dependent(word, |at| self.links[at].role == "pred");
        Some((predicate.filter(|_| words.copulas.has(lemma))?, "cop"))
    }

    /// The last dependent that fits, is no conjunct and has no settled relation.
    fn last_dependent(&self, word: usize, fits: impl Fn(usize) -> bool) -> Option<usize> {
        self.dependents(word)
            .rfind(|&at| self.settled[at].is_none() && self.links[at].role != "conj" && fits(at))
    }

    /// Puts a content word in its function word's place.
    fn promote(&mut self, content: usize, function: usize, relation: &'static str) {
        let moves = |&at: &usize| self.tokens[at].stands_for != Some(function);
        for word in self.dependents(function).filter(moves).collect::<Vec<_>>() {
            self.links[word].governor = Some(content);
        }
        let (old, mut features) = (self.links[function], self.links[content].features);
        if relation == "case" {
            let layout = self.grammar.layout();
            features = layout.narrow(features, old.features & layout.mask("Case"));
        }
        self.links[content] = Link { features, ..old };
        self.links[function].governor = Some(content);
        self.settled[content] = self.settled[function].replace(relation);
    }

    /// A conjunction belongs to the conjunct after it, and an infinitive's marker to the verb after it.
    fn attach_forwards(&mut self, word: usize) {
        let Some(governor) = self.links[word].governor else {
            return;
        };
        let next = match self.upos(word) {
            upos if upos == Upos::Cconj || self.tokens[word].form() == "," => self
                .dependents(governor)
                .find(|&at| at > word)
                .filter(|&at| self.links[at].role == "conj"),
            _ if self.is_infinitive_marker(word) => {
                Some(word + 1).filter(|&at| at < self.tokens.len() && self.upos(at).is_verb())
            }
            _ => None,
        };
        if next.is_some() && self.dependents(word).next().is_none() {
            self.links[word].governor = next;
        }
    }
}
