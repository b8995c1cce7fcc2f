//! Turns the grammar's heads into those of Universal Dependencies, where content words govern.

use super::relations::relation;
use crate::annotate::{Annotation, Token};
use crate::inflect::{Link, links};
use crate::morphology::Tag;

pub(super) struct Dependencies<'a> {
    tokens: &'a [Token],
    pub links: Vec<Link<'a>>,
    /// The relations that a change of head has settled.
    settled: Vec<Option<&'static str>>,
}

impl<'a> Dependencies<'a> {
    /// The phrase must have a tree.
    pub(super) fn of(phrase: &'a Annotation) -> Self {
        let tokens = phrase.tokens();
        let mut all = Dependencies {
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

    pub(super) fn tag(&self, word: usize) -> Tag {
        self.tokens[word].reading().map_or(Tag::Xy, |r| r.tag)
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
        let is_adverbial = |at: usize| {
            matches!(self.tag(at), Tag::Kous | Tag::Koui)
                && !matches!(self.tokens[at].lemma(), "dass" | "ob")
        };
        let by_role = || relation(link, self.tag(word), self.tag(governor));
        match self.settled[word].unwrap_or_else(by_role) {
            "ccomp" | "xcomp" if self.dependents(word).any(is_adverbial) => "advcl",
            relation => relation,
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
            self.settled[word] = Some(match self.tag(word) {
                Tag::Comma | Tag::Stop | Tag::Punct => "punct",
                _ if model.is_some() => "conj",
                _ => "dep",
            });
        }
    }

    /// The dependent that a function word serves, and the function word's relation to it.
    fn content_word(&self, word: usize) -> Option<(usize, &'static str)> {
        let find = |fits: &dyn Fn(usize) -> bool| {
            let is_open = |&at: &usize| self.settled[at].is_none() && self.links[at].role != "conj";
            self.dependents(word).filter(is_open).rfind(|&at| fits(at))
        };
        let (tag, lemma) = (self.tag(word), self.tokens[word].lemma());
        match tag {
            Tag::Appr | Tag::Apprart | Tag::Appo | Tag::Kokom => {
                let object = find(&|at| self.links[at].role == "obj");
                let object = object.or_else(|| {
                    find(&|at| {
                        !self.links[at].category.is_empty()
                            && self.links[at].category != self.tag(at).name()
                    })
                });
                Some((object?, "case"))
            }
            _ if is_auxiliary(tag) => {
                let is_bare_verb = |at: usize| {
                    let has_zu = self.tag(at) == Tag::Vvizu
                        || at
                            .checked_sub(1)
                            .is_some_and(|at| self.tag(at) == Tag::Ptkzu);
                    self.tag(at).is_verb() && self.links[at].category != "S" && !has_zu
                };
                if let Some(verb) = find(&is_bare_verb) {
                    let is_passive = lemma == "werden" && self.tag(verb) == Tag::Vvpp;
                    return Some((verb, if is_passive { "aux:pass" } else { "aux" }));
                }
                let predicate = find(&|at| self.links[at].role == "pred");
                Some((predicate.filter(|_| lemma == "sein")?, "cop"))
            }
            _ => None,
        }
    }

    /// Puts a content word in its function word's place.
    fn promote(&mut self, content: usize, function: usize, relation: &'static str) {
        let moves = |&at: &usize| self.tokens[at].stands_for != Some(function);
        for word in self.dependents(function).filter(moves).collect::<Vec<_>>() {
            self.links[word].governor = Some(content);
        }
        let (old, mut features) = (self.links[function], self.links[content].features);
        if relation == "case" && features.case.intersects(old.features.case) {
            features.case &= old.features.case;
        }
        self.links[content] = Link { features, ..old };
        self.links[function].governor = Some(content);
        self.settled[content] = self.settled[function].replace(relation);
    }

    /// A conjunction belongs to the conjunct after it, and *zu* to the verb after it.
    fn attach_forwards(&mut self, word: usize) {
        let Some(governor) = self.links[word].governor else {
            return;
        };
        let next = match self.tag(word) {
            Tag::Kon | Tag::Comma => self
                .dependents(governor)
                .find(|&at| at > word)
                .filter(|&at| self.links[at].role == "conj"),
            Tag::Ptkzu => {
                Some(word + 1).filter(|&at| at < self.tokens.len() && self.tag(at).is_verb())
            }
            _ => None,
        };
        if next.is_some() && self.dependents(word).next().is_none() {
            self.links[word].governor = next;
        }
    }
}

fn is_auxiliary(tag: Tag) -> bool {
    tag.is_verb() && !tag.name().starts_with("VV")
}
