//! A rule's first line, with its options and choices multiplied out.

use ahash::{AHashMap, AHashSet};

use super::limits::{SYMBOLS_PER_VARIANT, VARIANTS_PER_RULE};
use super::reader::{
    AstReader, Result, Syntax, SyntaxPair, enclosed_name, name_of, required, span_of,
};
use crate::rules::ast::{Rule, Span, Symbol, Variant};

const EMPTY: Variant = Variant {
    symbols: Vec::new(),
    head: None,
};

impl AstReader<'_> {
    pub(super) fn rule(&self, pair: SyntaxPair) -> Result<Rule> {
        let mut parts = pair.clone().into_inner();
        let mut rule = self.production(required(&mut parts))?;
        if let Some(expression) = parts.find(|part| part.as_rule() == Syntax::expression) {
            rule.expression = Some(self.rule_body(expression)?);
        }
        if rule.variants.len() > 1 {
            drop_needless_variants(&mut rule, &mentioned_names(pair));
        }
        Ok(rule)
    }

    fn production(&self, pair: SyntaxPair) -> Result<Rule> {
        let mut span = span_of(&pair);
        span.end = span.start + pair.as_str().trim_end().len();
        let mut parts = pair.into_inner();
        let mut rule = Rule {
            left: name_of(&required(&mut parts)),
            symbols: Vec::new(),
            variants: Vec::new(),
            id: None,
            recipe: None,
            expression: None,
            span,
        };
        for part in parts {
            match part.as_rule() {
                Syntax::sequence => rule.variants = self.sequence(part, &mut rule.symbols)?,
                Syntax::id => rule.id = Some(enclosed_name(&part)),
                Syntax::recipe => rule.recipe = Some(self.recipe(part)?),
                _ => {}
            }
        }
        Ok(rule)
    }

    fn sequence(&self, pair: SyntaxPair, symbols: &mut Vec<Symbol>) -> Result<Vec<Variant>> {
        let mut variants = vec![EMPTY];
        let mut items = pair.into_inner().peekable();
        while let Some(item) = items.next() {
            let span = span_of(&item);
            let mut take = |suffix| items.next_if(|next| next.as_rule() == suffix).is_some();
            let mut endings = if item.as_rule() == Syntax::choice {
                self.choice(item, symbols)?
            } else {
                let name = name_of(&item);
                symbols.push(Symbol { name });
                vec![Variant {
                    symbols: vec![symbols.len() - 1],
                    head: take(Syntax::star).then_some(0),
                }]
            };
            if take(Syntax::option) && !endings.contains(&EMPTY) {
                endings.push(EMPTY);
            }
            variants = self.product(&variants, &endings, span)?;
        }
        Ok(variants)
    }

    fn choice(&self, pair: SyntaxPair, symbols: &mut Vec<Symbol>) -> Result<Vec<Variant>> {
        let span = span_of(&pair);
        let mut variants = Vec::new();
        for branch in pair.into_inner() {
            if branch.as_rule() == Syntax::sequence {
                let mut more = self.sequence(branch, symbols)?;
                if variants.contains(&EMPTY) {
                    more.retain(|variant| *variant != EMPTY);
                }
                variants.append(&mut more);
                let count = variants.len() - usize::from(variants.contains(&EMPTY));
                VARIANTS_PER_RULE.check(count, self.source, span)?;
            }
        }
        Ok(variants)
    }

    /// Each of `starts` followed by each of `endings`, which stand at `span`.
    fn product(&self, starts: &[Variant], endings: &[Variant], span: Span) -> Result<Vec<Variant>> {
        let count = starts.len() * endings.len();
        let empty = usize::from(starts.contains(&EMPTY) && endings.contains(&EMPTY));
        VARIANTS_PER_RULE.check(count - empty, self.source, span)?;
        let mut variants = Vec::with_capacity(count);
        for start in starts {
            for ending in endings {
                variants.push(self.join(start, ending, span)?);
            }
        }
        Ok(variants)
    }

    fn join(&self, start: &Variant, ending: &Variant, span: Span) -> Result<Variant> {
        if start.head.is_some() && ending.head.is_some() {
            return Err(self
                .error(span, "a second head in one right-hand side")
                .with_help("`*` marks the head; for repetition, use a recursive rule"));
        }
        let symbols = [&start.symbols[..], &ending.symbols].concat();
        SYMBOLS_PER_VARIANT.check(symbols.len(), self.source, span)?;
        let later_head = ending.head.map(|head| start.symbols.len() + head);
        let head = start.head.or(later_head);
        Ok(Variant { symbols, head })
    }
}

/// The symbols that a rule's recipes and expression speak of.
fn mentioned_names(rule: SyntaxPair) -> AHashSet<String> {
    rule.into_inner()
        .flatten()
        .filter(|pair| matches!(pair.as_rule(), Syntax::child | Syntax::recipe_child))
        .map(|child| name_of(&required(&mut child.into_inner())).text)
        .collect()
}

/// Drops the empty variant and repeated ones. The two short variants of `np? np?` are the same
/// unless the rule mentions `np`, and so can tell one from the other.
fn drop_needless_variants(rule: &mut Rule, mentioned: &AHashSet<String>) {
    let mut first_of_name = AHashMap::new();
    let identities: Vec<usize> = (rule.symbols.iter().enumerate())
        .map(|(index, Symbol { name })| {
            if mentioned.contains(&name.text) {
                index
            } else {
                *first_of_name.entry(&name.text).or_insert(index)
            }
        })
        .collect();
    let mut seen = AHashSet::new();
    rule.variants.retain(|variant| {
        let symbols: Vec<usize> = variant.symbols.iter().map(|&at| identities[at]).collect();
        !symbols.is_empty() && seen.insert((symbols, variant.head))
    });
}
