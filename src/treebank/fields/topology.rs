//! Finds the two sentence brackets of a clause and deals its items out to the fields.

use super::constituent::{FieldConstituent, HEAD};
use super::item::{Item, Kind};
use crate::treebank::fault::Fault;
use crate::treebank::tree::NON_HEAD;

/// What a clause's own items do not show.
#[derive(Clone, Copy)]
pub(super) struct ClauseContext {
    pub is_embedded: bool,
    pub is_relative: bool,
    pub shares_finite_verb: bool,
    pub shares_complementiser: bool,
}

#[derive(Default)]
struct Fields(Vec<FieldConstituent>);

pub(super) fn fields(
    mut items: Vec<Item>,
    context: ClauseContext,
) -> Result<Vec<FieldConstituent>, Fault> {
    let mut fields = Fields::default();
    fields.add("KOORD", take_leading(&mut items, Kind::Conjunction));
    fields.add("PARORD", take_leading(&mut items, Kind::Paratactic));
    let finite = items.iter().position(|item| item.kind == Kind::FiniteVerb);
    let left_bracket = finite.filter(|&index| !is_verb_final(&items, index, context));
    if let Some(index) = left_bracket {
        let mut rest = items.split_off(index);
        fields.add_initial(items)?;
        fields.push("LK", vec![rest.remove(0).constituent.with_edge(HEAD)]);
        items = rest;
    } else {
        let length = complementiser_length(&items, context);
        fields.add("C", items.drain(..length).collect());
    }
    fields.add_rest(items, left_bracket.is_some() || context.shares_finite_verb)?;
    Ok(fields.0)
}

fn take_leading(items: &mut Vec<Item>, kind: Kind) -> Vec<Item> {
    let length = items.iter().take_while(|item| item.kind == kind).count();
    items.drain(..length).collect()
}

fn is_subject(item: &Item) -> bool {
    item.constituent.edge == "ON" && !item.constituent.is_clause()
}

fn is_final_field_material(item: &Item) -> bool {
    item.constituent.is_clause() || item.kind == Kind::DetachedConjunct
}

fn is_verb_final(items: &[Item], finite: usize, context: ClauseContext) -> bool {
    let (before, after) = (&items[..finite], &items[finite + 1..]);
    let Some(previous) = before.last() else {
        return context.shares_complementiser && !after.iter().any(is_subject);
    };
    if after
        .iter()
        .any(|item| is_subject(item) || item.kind == Kind::Particle)
    {
        return false;
    }
    let ends_clause = after.iter().all(is_final_field_material);
    let is_second = before.len() == 1;
    let is_introduced = |item: &Item| item.kind == Kind::Complementiser;
    match before[0].kind {
        _ if before.iter().any(is_introduced) || context.shares_complementiser => true,
        Kind::Relative => !is_second || ends_clause || context.is_relative,
        Kind::Question if context.is_embedded => !is_second || ends_clause,
        _ if previous.kind == Kind::OtherVerb => before.iter().any(is_subject),
        _ => !is_second && ends_clause && (context.is_embedded || before.len() > 2),
    }
}

/// How many items of a verb-final clause stand in C.
fn complementiser_length(items: &[Item], context: ClauseContext) -> usize {
    let mut front = items.iter().take_while(|item| !item.is_verbal()).take(3);
    let last = front.position(|item| item.kind == Kind::Complementiser);
    if let Some(last) = last {
        let more = items[last..]
            .iter()
            .take_while(|item| item.kind == Kind::Complementiser);
        return last + more.count();
    }
    let is_finite = items.iter().any(|item| item.kind == Kind::FiniteVerb);
    usize::from(items.first().is_some_and(|first| match first.kind {
        Kind::Relative | Kind::Question => true,
        Kind::Resumptive => is_finite && context.is_embedded && !context.shares_complementiser,
        _ => false,
    }))
}

impl Fields {
    fn push(&mut self, label: &'static str, children: Vec<FieldConstituent>) {
        if !children.is_empty() {
            self.0.push(FieldConstituent::new(label, children));
        }
    }

    fn add(&mut self, label: &'static str, items: Vec<Item>) {
        self.push(
            label,
            items.into_iter().map(|item| item.constituent).collect(),
        );
    }

    /// What precedes the left bracket.
    fn add_initial(&mut self, mut items: Vec<Item>) -> Result<(), Fault> {
        // *als wäre*, and *weil* before a main clause.
        self.add("PARORD", take_leading(&mut items, Kind::Complementiser));
        if items.iter().any(Item::is_verbal) {
            let mut fronted = Fields::default();
            fronted.add_rest(items, true)?;
            self.push("VF", fronted.0);
            return Ok(());
        }
        if let [first, last] = &items[..]
            && (last.kind == Kind::Resumptive || first.constituent.is_clause())
            && first.constituent.label != "ADVX"
        {
            let dislocated = items.remove(0).constituent;
            let edge = if dislocated.edge == "MOD" {
                "MOD-MOD"
            } else {
                dislocated.edge
            };
            self.push("LV", vec![dislocated.with_edge(edge)]);
        }
        self.push("VF", Vec::from_iter(single_constituent(items)));
        Ok(())
    }

    /// The middle field, the right bracket and the final field.
    fn add_rest(&mut self, mut items: Vec<Item>, mut is_governed: bool) -> Result<(), Fault> {
        let start = items.iter().position(Item::is_verbal).unwrap_or_else(|| {
            items.len()
                - items
                    .iter()
                    .rev()
                    .take_while(|item| is_final_field_material(item))
                    .count()
        });
        self.add("MF", items.drain(..start).collect());

        if items
            .first()
            .is_some_and(|item| item.kind == Kind::FiniteVerb)
            && let Some(next) = items[1..]
                .iter()
                .position(|item| item.kind == Kind::OtherVerb)
        {
            // *dass er es hat tun wollen*
            self.push("VCE", vec![items.remove(0).constituent.with_edge(HEAD)]);
            self.add("MFE", items.drain(..next).collect());
            is_governed = true;
        }
        let length = items.iter().take_while(|item| item.is_verbal()).count();
        let rest = items.split_off(length);
        if rest.iter().any(Item::is_verbal) {
            return Err(Fault::ScatteredVerbs);
        }
        self.push("VC", verb_complex(items, is_governed));
        self.add("NF", rest);
        Ok(())
    }
}

/// The last verb is the head, unless it is alone and depends on a verb outside.
fn verb_complex(items: Vec<Item>, is_governed: bool) -> Vec<FieldConstituent> {
    let verbs = items
        .iter()
        .filter(|item| item.kind != Kind::Particle)
        .count();
    let finite = items.iter().rposition(|item| item.kind == Kind::FiniteVerb);
    let last = items.iter().rposition(|item| item.kind == Kind::OtherVerb);
    let head = finite.or(last.filter(|_| verbs > 1 || !is_governed));
    let labelled = items.into_iter().enumerate().map(|(index, item)| {
        item.constituent.with_edge(match item.kind {
            Kind::Particle => "VPT",
            _ if Some(index) == head => HEAD,
            _ => "OV",
        })
    });
    labelled.collect()
}

/// The initial field holds one constituent, but dependency treebanks often hang a focus particle
/// or a postmodifier from the verb.
fn single_constituent(items: Vec<Item>) -> Option<FieldConstituent> {
    let mut parts: Vec<_> = items.into_iter().map(|item| item.constituent).collect();
    let is_phrase = |part: &FieldConstituent| !part.label.is_empty();
    let main = (parts
        .iter()
        .position(|part| is_phrase(part) && part.label != "ADVX"))
    .or_else(|| parts.iter().rposition(is_phrase));
    let Some(main) = main else {
        return (!parts.is_empty()).then(|| FieldConstituent::new("ADVX", parts).with_edge("MOD"));
    };
    let edge = parts[main].edge;
    parts.iter_mut().for_each(|part| part.edge = NON_HEAD);
    let after = parts.split_off(main + 1);
    let phrase = parts.pop()?;
    let phrase = match phrase.label {
        "PX" => phrase.prefixed(parts),
        _ => phrase.modified(parts, Vec::new()),
    };
    Some(phrase.modified(Vec::new(), after).with_edge(edge))
}
