//! The states of one sentence's supertags, with the scores of the moves between them. Scores are
//! logarithms, and each is computed once.

use foldhash::HashMap;

use super::grammar::Supertag;
use super::model::{Anchor, BackOff, LtigModel, NO_HEAD};
use super::sites::SupertagSite;
use super::symbols::{LtigSymbol, START, STOP};
use crate::extract::tag::TagOperation;

pub(super) type StateId = usize;

/// A word with one of its supertags.
pub(super) struct SupertaggedWord<'a> {
    pub position: usize,
    pub anchor: Anchor,
    pub supertag: &'a Supertag,
    /// How likely it is out of context, which makes the items of a cell comparable.
    pub prior: f32,
}

/// An entry that has got as far as one of its sites.
pub(super) struct SiteState<'a> {
    pub entry: usize,
    index: usize,
    /// None once the tree is finished.
    pub site: Option<(&'a SupertagSite, BackOff<'a>)>,
    /// The score of each guest, by its number; NaN until it is needed.
    guests: Vec<f32>,
    passed: Option<(StateId, f32)>,
}

pub(super) struct SiteStates<'a> {
    model: &'a LtigModel<'a>,
    pub entries: Vec<SupertaggedWord<'a>>,
    pub states: Vec<SiteState<'a>>,
    ids: HashMap<(usize, usize, LtigSymbol), StateId>,
    /// Few entries ever become guests, so they have numbers of their own.
    guest_numbers: Vec<Option<usize>>,
    guest_count: usize,
    /// The score of an entry's word below the word at some position.
    words: HashMap<(usize, usize), f32>,
}

impl<'a> SiteStates<'a> {
    pub(super) fn new(
        model: &'a LtigModel<'a>,
        entries: Vec<SupertaggedWord<'a>>,
    ) -> SiteStates<'a> {
        SiteStates {
            model,
            guest_numbers: vec![None; entries.len()],
            guest_count: 0,
            entries,
            states: Vec::new(),
            ids: HashMap::default(),
            words: HashMap::default(),
        }
    }

    pub(super) fn get(&mut self, entry: usize, index: usize, previous: LtigSymbol) -> StateId {
        *self.ids.entry((entry, index, previous)).or_insert_with(|| {
            let SupertaggedWord {
                anchor, supertag, ..
            } = self.entries[entry];
            let site = supertag.sites.get(index);
            self.states.push(SiteState {
                entry,
                index,
                site: site.map(|site| (site, self.model.at_site(site, previous, anchor))),
                guests: Vec::new(),
                passed: None,
            });
            self.states.len() - 1
        })
    }

    pub(super) fn entry(&self, state: StateId) -> &SupertaggedWord<'a> {
        &self.entries[self.states[state].entry]
    }

    /// Leaves a site without a further guest, if it can do without.
    pub(super) fn pass(&mut self, id: StateId) -> Option<(StateId, f32)> {
        let SiteState {
            entry,
            index,
            site,
            passed,
            ..
        } = self.states[id];
        let (_, choices) = site.filter(|(site, _)| site.operation != TagOperation::Substitute)?;
        if passed.is_none() {
            let next = self.get(entry, index + 1, START);
            self.states[id].passed = Some((next, choices.probability(STOP).ln()));
        }
        self.states[id].passed
    }

    pub(super) fn guest_score(&mut self, id: StateId, guest: usize) -> f32 {
        let number = *self.guest_numbers[guest].get_or_insert(self.guest_count);
        self.guest_count = self.guest_count.max(number + 1);
        let state = &mut self.states[id];
        state.guests.resize(self.guest_count, f32::NAN);
        if let Some((_, choices)) = state.site.filter(|_| state.guests[number].is_nan()) {
            let (head, added) = (&self.entries[state.entry], &self.entries[guest]);
            let word = self.words.entry((guest, head.position)).or_insert_with(|| {
                self.model
                    .word(added.supertag, added.anchor.word, head.anchor)
            });
            state.guests[number] = (choices.probability(added.supertag.id) * *word).ln();
        }
        state.guests[number]
    }

    /// The state after a guest: a gap takes any number of sisters, other sites one tree.
    pub(super) fn after(&mut self, id: StateId, guest: usize) -> StateId {
        let SiteState {
            entry, index, site, ..
        } = self.states[id];
        if site.is_some_and(|(site, _)| site.operation == TagOperation::Sister) {
            self.get(entry, index, self.entries[guest].supertag.phrase)
        } else {
            self.get(entry, index + 1, START)
        }
    }

    pub(super) fn start_score(&self, id: StateId) -> f32 {
        let SupertaggedWord {
            anchor, supertag, ..
        } = self.entry(id);
        let word = self.model.word(supertag, anchor.word, NO_HEAD);
        (self.model.at_start().probability(supertag.id) * word).ln()
    }
}
