//! How well the tables fit the trees. Any head rule gives derivations that replay, so only these
//! counts tell a grammar from nonsense.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::marked::MarkingEvent;
use super::report::{Extraction, mean, share};
use crate::order::Order;

/// With a larger share of default or doubtful heads, the tables are for another treebank.
const TOLERATED: f64 = 0.05;
/// So many phrases cannot all be without arguments.
const MANY_PHRASES: usize = 10;
const LABELS_SHOWN: usize = 5;

#[derive(Default)]
pub(super) struct TableFit {
    counts: BTreeMap<MarkingEvent, usize>,
}

impl TableFit {
    pub(super) fn add(&mut self, events: Vec<MarkingEvent>) {
        for event in events {
            *self.counts.entry(event).or_default() += 1;
        }
    }

    pub(super) fn report(&self, out: &mut Extraction) {
        let (mut defaults, mut doubtful) = (Vec::new(), Vec::new());
        for (event, &count) in &self.counts {
            match event {
                MarkingEvent::DefaultHead(label) => defaults.push((label.as_str(), count)),
                MarkingEvent::DoubtfulHead(label) => doubtful.push((label.as_str(), count)),
                _ => {}
            }
        }
        self.report_heads("a default head", defaults, out);
        self.report_heads("a doubtful head", doubtful, out);
        for (event, name) in [
            (
                MarkingEvent::LoosePart,
                "unattached parts joined to another",
            ),
            (MarkingEvent::OmittedWord, "tokens omitted by the tables"),
            (MarkingEvent::DroppedEmptyElement, "empty elements dropped"),
            (MarkingEvent::UnboundTrace, "traces without a filler"),
        ] {
            if self.count(&event) > 0 {
                out.figure(name, self.count(&event));
            }
        }
        if self.count(&MarkingEvent::Argument) == 0
            && self.count(&MarkingEvent::HeadChoice) >= MANY_PHRASES
        {
            out.warnings
                .push(format!("{MISFIT}: no rule under `arguments` ever applies"));
        }
    }

    fn count(&self, event: &MarkingEvent) -> usize {
        self.counts.get(event).copied().unwrap_or(0)
    }

    fn report_heads(&self, kind: &str, mut labels: Vec<(&str, usize)>, out: &mut Extraction) {
        let count = labels.iter().map(|(_, count)| count).sum();
        let choices = self.count(&MarkingEvent::HeadChoice);
        labels.order_by_key(|&(_, count)| Reverse(count));
        let shown = labels.iter().take(LABELS_SHOWN);
        let shown: Vec<String> = shown
            .map(|(label, count)| format!("{label} ({count})"))
            .collect();
        let (part, shown) = (share(count, choices), shown.join(" "));
        out.figure(format!("branching phrases with {kind}"), &part);
        if count > 0 {
            out.figure(format!("labels with {kind}"), &shown);
        }
        if mean(count, choices) > TOLERATED {
            out.warnings.push(format!(
                "{MISFIT}: {part} branching phrases have {kind}, most of them {shown}"
            ));
        }
    }
}

pub(super) const MISFIT: &str = "the tables do not fit these trees";
