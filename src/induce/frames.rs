//! Verb frames: collects what each verb governs from all fields of its clause (section 4.3).

use std::collections::BTreeMap;

use super::built::Built;
use super::profile::{Profile, Valency};
use super::tally::RuleTally;

/// The value of a frame attribute for a verb that was seen to govern nothing.
const NOTHING: &str = "none";

/// Among more clauses than these, a single one with a value is taken for a wrong tree.
const FEW_CLAUSES: u64 = 6;

pub(super) fn count_frames<'a>(
    profile: &'a Profile,
    label: &str,
    fields: &[Built<'a>],
    tally: &mut RuleTally<'a>,
) {
    let Some(spec) = profile
        .spec
        .frames
        .as_ref()
        .filter(|spec| spec.clauses.iter().any(|clause| clause == label))
    else {
        return;
    };
    let members: Vec<&Built> = fields.iter().flat_map(|field| &field.children).collect();
    // Each field's verbs govern from right to left, and an earlier field governs a later one.
    let words = fields.iter().flat_map(|field| field.children.iter().rev());
    let chain: Vec<&Built> = words
        .filter(|word| word.is(&spec.verbs) || spec.verbs_governed.value_of(word).is_some())
        .collect();
    for (index, verb) in chain
        .iter()
        .enumerate()
        .filter(|(_, word)| word.is(&spec.verbs))
    {
        let Some(lemma) = verb.lemma else { continue };
        let below = &chain[index + 1..];
        // A *zu* stands before its infinitive, so it comes after it in the chain.
        let own_marker = below.first().is_some_and(|word| !word.is(&spec.verbs));
        let below = &below[usize::from(own_marker)..];
        let governed = below
            .get(1)
            .filter(|word| !word.is(&spec.verbs))
            .or(below.first());
        spec.verbs_governed.count(
            lemma,
            governed.and_then(|word| spec.verbs_governed.value_of(word)),
            tally,
        );

        let object = members
            .iter()
            .find_map(|member| spec.objects.value_of(member));
        let unclear = members.iter().any(|member| member.is(&spec.objects.unless));
        if below.is_empty() && (object.is_some() || !unclear) {
            spec.objects.count(lemma, object, tally);
        }
    }
}

impl Valency {
    fn value_of(&self, node: &Built) -> Option<&str> {
        self.values
            .iter()
            .find(|(_, patterns)| node.is(patterns))
            .map(|(value, _)| value.as_str())
    }

    fn count<'a>(&'a self, lemma: &'a str, value: Option<&str>, tally: &mut RuleTally<'a>) {
        let count = tally.frames.entry((&self.attribute, lemma)).or_default();
        count.clauses += 1;
        if let Some(value) = value {
            *count.values.entry(value.into()).or_default() += 1;
        }
    }

    /// The lemmas that were seen often enough to tell, grouped by the values that they take and
    /// the doubt that remains.
    pub(super) fn lemmas_by_value<'a>(
        &self,
        tally: &RuleTally<'a>,
    ) -> BTreeMap<String, Vec<&'a str>> {
        let mut groups: BTreeMap<String, Vec<&str>> = BTreeMap::new();
        for (&(attribute, lemma), count) in &tally.frames {
            if attribute == self.attribute && count.clauses >= self.min_clauses {
                let usual = |seen: u64| {
                    seen as f64 >= self.min_share * count.clauses as f64
                        && (seen > 1 || count.clauses <= FEW_CLAUSES)
                };
                let values: Vec<_> = count
                    .values
                    .iter()
                    .filter(|(_, seen)| usual(**seen))
                    .map(|(value, _)| value.as_str())
                    .collect();
                let value = if values.is_empty() {
                    NOTHING.into()
                } else {
                    values.join("|")
                };
                if value != self.usual {
                    let doubt = self
                        .doubt_after(count.clauses)
                        .filter(|_| !values.contains(&&*self.usual));
                    let settings = value + &doubt.unwrap_or_default();
                    groups.entry(settings).or_default().push(lemma);
                }
            }
        }

        groups
            .values_mut()
            .for_each(|lemmas| lemmas.sort_unstable());
        groups
    }

    /// The argument of `@lemma`, to one digit so that lemmas can share a line.
    fn doubt_after(&self, clauses: u64) -> Option<String> {
        let odds: f64 = format!("{:.0e}", self.doubt / clauses as f64)
            .parse()
            .ok()?;
        (odds > 0.0).then(|| format!(" doubt={odds}"))
    }
}
