//! A rule's first line, with its options and choices multiplied out.

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};
use smallvec::{SmallVec, smallvec};

use super::explain::Expected;
use super::limits::{SYMBOLS_PER_VARIANT, VARIANTS_PER_RULE};
use super::reader::{AstReader, Result, name};
use crate::rules::ast::{Name, Rule, Span, Symbol, Variant};

/// The special rules of the Gobio parser, which are refused by name.
const RESERVED: [&str; 7] = [
    "__PREHOOK__",
    "__FINALHOOK__",
    "__PREFERENCE__",
    "__SETSCORE_FACTOR__",
    "__LIMITS__",
    "__OPTIONS__",
    "__EXTRA_ATTRIBUTES__",
];

const EMPTY: Variant = Variant {
    symbols: SmallVec::new_const(),
    head: None,
};

impl AstReader<'_> {
    /// A production, and an expression on the lines below it.
    pub(super) fn rule(&mut self) -> Result<Rule> {
        self.mentioned.clear();
        let mut rule = self.production()?;
        self.space_and_comment();
        if self.is_at_line_end() {
            self.gap();
            if !self.is_at_line_end() {
                self.allow(Expected::RULE_END);
                rule.expression = Some(self.rule_body()?);
            }
        }
        if !self.is_at_line_end() {
            return Err(self.lacks(Expected::RULE_END));
        }
        if rule.variants.len() > 1 {
            let mentioned = self
                .mentioned
                .iter()
                .map(|text| name(text, rule.span).text)
                .collect();
            drop_needless_variants(&mut rule, &mentioned);
        }
        Ok(rule)
    }

    /// `np = det? noun* <id> %NP[det, noun]%`
    fn production(&mut self) -> Result<Rule> {
        let start = self.at;
        let left = self
            .small_name()
            .ok_or_else(|| self.lacks(Expected::DIRECTIVE | Expected::SYMBOL))?;
        let text = self.text(left);
        if text.starts_with("__") && RESERVED.iter().any(|name| text.starts_with(name)) {
            return Err(self.error(left, format!("the special rule `{text}` is not supported")));
        }
        self.space();
        self.require(b'=', Expected::EQUALS)?;
        self.space();
        let mut symbols = Vec::with_capacity(2);
        let variants = self.sequence(&mut symbols)?;
        let id = self.id();
        self.space();
        let recipe = self.recipe()?;
        self.space();
        let end = start + self.text(self.since(start)).trim_end().len();
        Ok(Rule {
            left: self.name(left),
            symbols,
            variants,
            id,
            recipe,
            expression: None,
            span: Span { start, end },
        })
    }

    fn id(&mut self) -> Option<Name> {
        let inside = self.rest().strip_prefix('<')?;
        let length = inside.find(|sign: char| sign == '>' || sign.is_whitespace())?;
        let span =
            (length > 0 && inside[length..].starts_with('>')).then(|| self.advance(length + 2))?;
        Some(self.enclosed_name(span))
    }

    /// One or more symbols and choices, each of which a `?` makes optional.
    fn sequence(&mut self, symbols: &mut Vec<Symbol>) -> Result<Vec<Variant>> {
        let mut variants: Option<Vec<Variant>> = None;
        while let Some((mut endings, span)) = self.item(symbols)? {
            self.space();
            if self.take_and_space(b'?') && !endings.contains(&EMPTY) {
                endings.push(EMPTY);
            }
            variants = Some(match variants {
                Some(starts) => self.product(&starts, &endings, span)?,
                None => endings,
            });
        }
        let variants = variants.ok_or_else(|| self.lacks(Expected::SYMBOL))?;
        self.allow(Expected::SYMBOL | Expected::MORE_OF_PRODUCTION);
        Ok(variants)
    }

    fn item(&mut self, symbols: &mut Vec<Symbol>) -> Result<Option<(Vec<Variant>, Span)>> {
        let start = self.at;
        if self.take_and_space(b'(') {
            let variants = self.nested(start, |reader| reader.choice(start, symbols))?;
            return Ok(Some((variants, self.since(start))));
        }
        let Some(span) = self.symbol_or_literal() else {
            return Ok(None);
        };
        symbols.push(Symbol {
            name: self.name(span),
        });
        self.space();
        let variant = Variant {
            symbols: smallvec![symbols.len() - 1],
            head: self.take(b'*').then_some(0),
        };
        Ok(Some((vec![variant], span)))
    }

    /// What follows the bracket of `(a | b c)`.
    fn choice(&mut self, start: usize, symbols: &mut Vec<Symbol>) -> Result<Vec<Variant>> {
        let mut variants = Vec::new();
        loop {
            let mut more = self.sequence(symbols)?;
            if variants.contains(&EMPTY) {
                more.retain(|variant| *variant != EMPTY);
            }
            variants.append(&mut more);
            let count = variants.len() - usize::from(variants.contains(&EMPTY));
            VARIANTS_PER_RULE.check(count, self.source, self.since(start))?;
            if !self.take_and_space(b'|') {
                self.require(b')', Expected::BAR | Expected::CLOSE_ROUND)?;
                return Ok(variants);
            }
        }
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
        let mut symbols = SmallVec::from_slice(&start.symbols);
        symbols.extend_from_slice(&ending.symbols);
        SYMBOLS_PER_VARIANT.check(symbols.len(), self.source, span)?;
        let later_head = ending.head.map(|head| start.symbols.len() + head);
        let head = start.head.or(later_head);
        Ok(Variant { symbols, head })
    }
}

/// Drops the empty variant and repeated ones. The two short variants of `np? np?` are the same
/// unless the rule mentions `np`, and so can tell one from the other.
fn drop_needless_variants(rule: &mut Rule, mentioned: &HashSet<CompactString>) {
    let mut first_of_name = HashMap::default();
    let identities: Vec<usize> = (rule.symbols.iter().enumerate())
        .map(|(index, Symbol { name })| {
            if mentioned.contains(&name.text) {
                index
            } else {
                *first_of_name.entry(&name.text).or_insert(index)
            }
        })
        .collect();
    let mut seen = HashSet::default();
    rule.variants.retain(|variant| {
        let symbols: Vec<usize> = variant.symbols.iter().map(|&at| identities[at]).collect();
        !symbols.is_empty() && seen.insert((symbols, variant.head))
    });
}
