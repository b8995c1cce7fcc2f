//! Fits a log-linear model to the pools: a parse is as likely as the exponential of its score, and
//! the right parses of each lesson should together be likely. A normal prior holds every weight
//! near its old value. All sums are taken in a fixed order, so every run gives the same result.

use std::collections::{BTreeMap, BTreeSet};

use super::lesson::{Authority, Lesson};
use super::pool::{Contender, Pool, Reach};
use super::weights::{Adjustments, Knob};

/// The head start of a parse that contradicts an answer, in nats, so that the right one does not
/// merely scrape through.
const MARGIN: f64 = 3.0;
/// A lesson whose right parse leads by this much moves no weight noticeably.
const SETTLED: f64 = 11.0;
/// How much more an answer counts in a second fit, if the first left it wrong.
const INSISTENCE: f64 = 3.0;
const STEPS: usize = 150;
const STEP_SIZE: f64 = 0.6;

/// The variance of the prior. A tag touches every phrase, and a word's few rows say little about
/// its others. A rule touches many phrases too, so it loosens only as more answers bear on it.
fn looseness(knob: &Knob, answers: usize) -> f64 {
    match knob {
        Knob::Rule(_) | Knob::Guess(_) => {
            let evidence = answers.max(1) as f64;
            3.0 * evidence / (evidence + 2.0)
        }
        Knob::Word { .. } => 1.0,
        Knob::Tag(_) => 0.5,
    }
}

/// A contender with its knobs numbered, less those that all of its pool use alike.
struct Entrant {
    score: f64,
    uses: Vec<(usize, f64)>,
}

/// The right parses of a lesson against the wrong ones.
struct Contest {
    authority: Authority,
    right: Vec<Entrant>,
    wrong: Vec<Entrant>,
    /// The lesson pulls at the weights while its right parses are less likely than this.
    aim: f64,
    importance: f64,
}

/// `earlier` only tells which lessons have come into doubt.
pub(super) fn fit<'a>(
    lessons: impl Iterator<Item = (&'a Lesson, &'a Pool)>,
    earlier: &Adjustments,
) -> Adjustments {
    let (mut numbers, mut contests) = (BTreeMap::new(), Vec::new());
    for (lesson, pool) in lessons {
        let lead = pool.lead(earlier).min(pool.lead(&Adjustments::default()));
        if lead < SETTLED && pool.reach() == Reach::Near {
            contests.push(Contest::new(lesson.authority, pool, &mut numbers));
        }
    }
    let answers = answers_by_knob(&contests, numbers.len());
    let mut variances = vec![0.0; numbers.len()];
    for (knob, &number) in &numbers {
        variances[number] = looseness(knob, answers[number]);
    }
    let mut weights = ascend(&contests, &variances);
    let mut lost: Vec<_> = contests
        .iter_mut()
        .filter(|contest| contest.is_lost_answer(&weights))
        .collect();
    if !lost.is_empty() {
        lost.iter_mut()
            .for_each(|contest| contest.importance *= INSISTENCE);
        weights = ascend(&contests, &variances);
    }
    Adjustments::new(
        numbers
            .into_iter()
            .map(|(knob, number)| (knob.clone(), weights[number])),
    )
}

/// For each knob, in how many answers' contests it tells parses apart.
fn answers_by_knob(contests: &[Contest], knobs: usize) -> Vec<usize> {
    let mut answers = vec![0; knobs];
    for contest in contests
        .iter()
        .filter(|contest| contest.authority == Authority::Answer)
    {
        let uses = contest
            .right
            .iter()
            .chain(&contest.wrong)
            .flat_map(|entrant| &entrant.uses);
        for knob in uses.map(|&(knob, _)| knob).collect::<BTreeSet<_>>() {
            answers[knob] += 1;
        }
    }
    answers
}

/// Gradient ascent, in which a weight's steps shrink with the slopes that it has met (AdaGrad).
fn ascend(contests: &[Contest], variances: &[f64]) -> Vec<f64> {
    let mut weights = vec![0.0; variances.len()];
    let mut squared_slopes = vec![1.0; variances.len()];
    for _ in 0..STEPS {
        let mut pulls = vec![0.0; variances.len()];
        for contest in contests {
            contest.pull(&weights, &mut pulls);
        }
        for (knob, weight) in weights.iter_mut().enumerate() {
            let slope = pulls[knob] * variances[knob] - *weight;
            squared_slopes[knob] += slope * slope;
            *weight += STEP_SIZE * slope / f64::sqrt(squared_slopes[knob]);
        }
    }
    weights
}

impl Contest {
    fn new<'a>(
        authority: Authority,
        pool: &'a Pool,
        numbers: &mut BTreeMap<&'a Knob, usize>,
    ) -> Contest {
        let margin = if authority == Authority::Answer {
            MARGIN
        } else {
            0.0
        };
        let (mut right, mut wrong) = (Vec::new(), Vec::new());
        for contender in &pool.contenders {
            let uses = telling_uses(contender, pool, numbers);
            if contender.is_right {
                right.push(Entrant {
                    score: contender.score,
                    uses,
                });
            } else {
                wrong.push(Entrant {
                    score: contender.score + margin,
                    uses,
                });
            }
        }
        // What only has to stay as it is moves no weight until something else threatens it.
        let zero = vec![0.0; numbers.len()];
        let as_before = chance(&Camp::of(&right, &zero), &Camp::of(&wrong, &zero));
        let (aim, importance) = match authority {
            Authority::Answer => (1.0, 1.0),
            Authority::Example => (as_before, 5.0),
            Authority::Unreviewed => (as_before, 0.1),
        };
        Contest {
            authority,
            right,
            wrong,
            aim,
            importance,
        }
    }

    fn is_lost_answer(&self, weights: &[f64]) -> bool {
        let [right, wrong] =
            [&self.right, &self.wrong].map(|entrants| Camp::of(entrants, weights).total);
        self.authority == Authority::Answer && right <= wrong - MARGIN
    }

    /// Adds the gradient of the lesson's log-likelihood.
    fn pull(&self, weights: &[f64], pulls: &mut [f64]) {
        let (right, wrong) = (
            Camp::of(&self.right, weights),
            Camp::of(&self.wrong, weights),
        );
        let force = self.importance * (self.aim - chance(&right, &wrong)).max(0.0);
        for (entrants, camp, force) in [(&self.right, right, force), (&self.wrong, wrong, -force)] {
            for (entrant, score) in entrants.iter().zip(&camp.scores) {
                let share = (score - camp.total).exp();
                for &(knob, count) in &entrant.uses {
                    pulls[knob] += force * share * count;
                }
            }
        }
    }
}

fn telling_uses<'a>(
    contender: &'a Contender,
    pool: &Pool,
    numbers: &mut BTreeMap<&'a Knob, usize>,
) -> Vec<(usize, f64)> {
    let mut uses = Vec::new();
    for (knob, count) in &contender.uses {
        if pool
            .contenders
            .iter()
            .any(|other| other.uses.get(knob) != Some(count))
        {
            let next = numbers.len();
            uses.push((*numbers.entry(knob).or_insert(next), f64::from(*count)));
        }
    }
    uses
}

/// The right or the wrong parses of a lesson under some weights.
struct Camp {
    scores: Vec<f64>,
    /// The logarithm of the sum of their exponentials.
    total: f64,
}

impl Camp {
    fn of(entrants: &[Entrant], weights: &[f64]) -> Camp {
        let mut scores = Vec::with_capacity(entrants.len());
        for entrant in entrants {
            let added: f64 = entrant
                .uses
                .iter()
                .map(|&(knob, count)| weights[knob] * count)
                .sum();
            scores.push(entrant.score + added);
        }
        let best = scores.iter().copied().fold(f64::MIN, f64::max);
        let sum: f64 = scores.iter().map(|score| (score - best).exp()).sum();
        Camp {
            scores,
            total: best + sum.ln(),
        }
    }
}

/// How likely it is that a right parse is drawn.
fn chance(right: &Camp, wrong: &Camp) -> f64 {
    1.0 / (1.0 + (wrong.total - right.total).exp())
}
