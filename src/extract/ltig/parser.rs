//! CKY with a beam. An item is a supertag that has been grown outwards to one of its sites.

use foldhash::{HashMap, HashSet};

use super::model::{Anchor, LtigModel, SupertagPrior};
use super::sites::{Fit, Flank};
use super::states::{SiteStates, StateId, SupertaggedWord};
use super::symbols::START;
use crate::extract::tag::{Attachment, TagStep};
use crate::order::Order;
use rayon::prelude::*;

/// How much of the search space is kept.
#[derive(Clone, Copy)]
struct BeamLimits {
    supertags_per_word: usize,
    items_per_cell: usize,
    /// How far an item's score may lie below the best of its cell.
    margin: f32,
}

/// Each is tried if the one before finds no parse.
const BEAMS: [BeamLimits; 3] = [
    BeamLimits {
        supertags_per_word: 40,
        items_per_cell: 60,
        margin: 10.0,
    },
    BeamLimits {
        supertags_per_word: 120,
        items_per_cell: 200,
        margin: 16.0,
    },
    BeamLimits {
        supertags_per_word: 500,
        items_per_cell: 600,
        margin: 24.0,
    },
];

#[derive(Clone, Copy)]
struct LtigItem {
    state: StateId,
    score: f32,
    /// The item that took a guest, and that guest.
    parts: Option<(usize, usize)>,
}

/// An item with the figure by which it competes with those of other supertags.
struct RankedItem {
    merit: f32,
    item: LtigItem,
}

#[derive(Default)]
struct SpanItems {
    /// The items that take something from the left, and from the right.
    wanting: [Vec<(Fit, usize)>; 2],
    /// Sorted.
    finished: Vec<(Fit, usize)>,
}

/// The best item for each state while a cell is being filled.
struct Agenda {
    items: HashMap<StateId, LtigItem>,
    floor: f32,
    margin: f32,
}

struct LtigParser<'a> {
    beam: BeamLimits,
    states: SiteStates<'a>,
    items: Vec<LtigItem>,
}

/// For each sentence the likeliest derivation, with a step for each word.
pub(super) fn parse_all(model: &LtigModel, sentences: &[Vec<Anchor>]) -> Vec<Option<Vec<TagStep>>> {
    let anchors: HashSet<Anchor> = sentences.iter().flatten().copied().collect();
    let anchors: Vec<Anchor> = anchors.into_iter().collect();
    let rank = |&anchor: &Anchor| {
        let mut candidates = model.candidates(anchor);
        candidates.truncate(BEAMS[BEAMS.len() - 1].supertags_per_word);
        candidates.shrink_to_fit();
        (anchor, candidates)
    };
    let ranked: Vec<_> = anchors.par_iter().map(rank).collect();
    let ranked: HashMap<Anchor, Vec<SupertagPrior>> = ranked.into_iter().collect();
    let parses = sentences.par_iter().map(|it| parse(model, it, &ranked));
    parses.collect()
}

fn parse(
    model: &LtigModel,
    sentence: &[Anchor],
    ranked: &HashMap<Anchor, Vec<SupertagPrior>>,
) -> Option<Vec<TagStep>> {
    let candidates: Vec<_> = sentence.iter().map(|anchor| &ranked[anchor]).collect();
    if candidates.iter().any(|it| it.is_empty()) {
        return None;
    }
    BEAMS.into_iter().find_map(|beam| {
        let mut entries = Vec::new();
        for (position, candidates) in candidates.iter().enumerate() {
            let kept = candidates.iter().take(beam.supertags_per_word);
            entries.extend(
                kept.map(|&SupertagPrior { supertag, prior }| SupertaggedWord {
                    position,
                    anchor: sentence[position],
                    supertag: &model.grammar.supertags[supertag],
                    prior: prior.ln(),
                }),
            );
        }
        let mut parser = LtigParser {
            beam,
            states: SiteStates::new(model, entries),
            items: Vec::new(),
        };
        let best = parser.search(sentence.len())?;
        Some(parser.steps(best))
    })
}

impl LtigParser<'_> {
    fn search(&mut self, words: usize) -> Option<LtigItem> {
        // The cell at `[start][length - 1]`.
        let mut chart: Vec<Vec<SpanItems>> = (0..words).map(|_| Vec::new()).collect();
        for length in 1..=words {
            for start in 0..=words - length {
                let mut agenda = Agenda {
                    items: HashMap::default(),
                    floor: f32::MIN,
                    // Items that are no sentence must not crowd out those that are.
                    margin: if length == words {
                        f32::INFINITY
                    } else {
                        self.beam.margin
                    },
                };
                if length == 1 {
                    self.scan(start, &mut agenda);
                }
                for split in 1..length {
                    let (left, right) = (
                        &chart[start][split - 1],
                        &chart[start + split][length - split - 1],
                    );
                    self.combine(
                        &left.wanting[Flank::Right as usize],
                        &right.finished,
                        &mut agenda,
                    );
                    self.combine(
                        &right.wanting[Flank::Left as usize],
                        &left.finished,
                        &mut agenda,
                    );
                }
                if length == words {
                    return self.best_sentence(agenda);
                }
                let cell = self.prune(agenda);
                chart[start].push(cell);
            }
        }
        None
    }

    fn scan(&mut self, position: usize, agenda: &mut Agenda) {
        for entry in 0..self.states.entries.len() {
            if self.states.entries[entry].position == position {
                let state = self.states.get(entry, 0, START);
                self.offer(
                    LtigItem {
                        state,
                        score: 0.0,
                        parts: None,
                    },
                    agenda,
                );
            }
        }
    }

    fn combine(&mut self, hosts: &[(Fit, usize)], guests: &[(Fit, usize)], agenda: &mut Agenda) {
        for &(wanted, host) in hosts {
            let LtigItem { state, score, .. } = self.items[host];
            let needed = agenda.floor - self.states.entry(state).prior - score;
            let fitting = &guests[guests.partition_point(|(fit, _)| *fit < wanted)..];
            for &(_, guest) in fitting.iter().take_while(|(fit, _)| *fit == wanted) {
                let added = self.items[guest];
                let entry = self.states.states[added.state].entry;
                let gain = added.score + self.states.guest_score(state, entry);
                if gain >= needed {
                    let state = self.states.after(state, entry);
                    self.offer(
                        LtigItem {
                            state,
                            score: score + gain,
                            parts: Some((host, guest)),
                        },
                        agenda,
                    );
                }
            }
        }
    }

    /// Adds an item, and those that follow from passing its optional sites.
    fn offer(&mut self, mut item: LtigItem, agenda: &mut Agenda) {
        let prior = self.states.entry(item.state).prior;
        agenda.floor = agenda.floor.max(item.score + prior - agenda.margin);
        while item.score + prior >= agenda.floor
            && agenda
                .items
                .get(&item.state)
                .is_none_or(|old| old.score < item.score)
        {
            agenda.items.insert(item.state, item);
            let Some((state, cost)) = self.states.pass(item.state) else {
                break;
            };
            (item.state, item.score) = (state, item.score + cost);
        }
    }

    fn prune(&mut self, agenda: Agenda) -> SpanItems {
        let mut ranked = Vec::with_capacity(agenda.items.len());
        for item in agenda.items.into_values() {
            let merit = item.score + self.states.entry(item.state).prior;
            if merit >= agenda.floor {
                ranked.push(RankedItem { merit, item });
            }
        }
        ranked.sort_unstable_by(|a, b| {
            b.merit
                .total_cmp(&a.merit)
                .then(a.item.state.cmp(&b.item.state))
        });
        let mut cell = SpanItems::default();
        for RankedItem { item, .. } in ranked.into_iter().take(self.beam.items_per_cell) {
            let id = self.items.len();
            self.items.push(item);
            match self.states.states[item.state].site {
                None => cell
                    .finished
                    .push((self.states.entry(item.state).supertag.offer, id)),
                Some((site, _)) => {
                    for (list, wanted) in cell.wanting.iter_mut().zip(site.wants) {
                        list.extend(wanted.map(|fit| (fit, id)));
                    }
                }
            }
        }
        cell.finished.sort_unstable();
        cell
    }

    fn best_sentence(&self, agenda: Agenda) -> Option<LtigItem> {
        let mut sentences = Vec::new();
        for item in agenda.items.into_values() {
            if self.states.states[item.state].site.is_some() {
                continue;
            }
            let merit = item.score + self.states.start_score(item.state);
            if merit.is_finite() {
                sentences.push(RankedItem { merit, item });
            }
        }
        let best = sentences.iter().max_by(|a, b| {
            a.merit
                .total_cmp(&b.merit)
                .then(a.item.state.cmp(&b.item.state))
        })?;
        Some(best.item)
    }

    fn steps(&self, best: LtigItem) -> Vec<TagStep> {
        let (mut steps, mut waiting) = (Vec::new(), vec![(best, None)]);
        while let Some((mut item, link)) = waiting.pop() {
            let SupertaggedWord {
                position, supertag, ..
            } = *self.states.entry(item.state);
            steps.push(TagStep {
                template: supertag.template.clone(),
                anchors: vec![position],
                link,
            });
            while let Some((host, guest)) = item.parts {
                item = self.items[host];
                let link = self.states.states[item.state]
                    .site
                    .map(|(site, _)| Attachment {
                        operation: site.operation,
                        host: position,
                        address: site.address.clone(),
                        gap: site.gap,
                    });
                waiting.push((self.items[guest], link));
            }
        }
        steps.order_by_key(|step| step.anchors[0]);
        steps
    }
}
