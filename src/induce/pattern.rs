//! Patterns that pick children by symbol and edge label.

use serde::Deserialize;

/// `symbol`, `symbol:EDGE` or `:EDGE`. The symbol may be a choice `a|b` or end in `*`, and a
/// leading `last ` makes a head rule search from the right.
#[derive(Clone, Debug, Deserialize)]
#[serde(from = "String")]
pub(crate) struct Pattern {
    symbols: Vec<String>,
    edge: Option<String>,
    pub from_right: bool,
}

impl From<String> for Pattern {
    fn from(text: String) -> Pattern {
        let rest = text.strip_prefix("last ").unwrap_or(&text);
        let (symbols, edge) = match rest
            .rsplit_once(':')
            .filter(|(_, edge)| !edge.ends_with('\''))
        {
            Some((symbols, edge)) => (symbols, Some(edge.to_owned())),
            None => (rest, None),
        };
        let symbols = if symbols.is_empty() { "*" } else { symbols };
        Pattern {
            symbols: symbols.split('|').map(Into::into).collect(),
            edge,
            from_right: rest.len() < text.len(),
        }
    }
}

impl Pattern {
    pub(crate) fn matches(&self, symbol: &str, edge: &str) -> bool {
        let fits = |pattern: &String| match pattern.strip_suffix('*') {
            Some(prefix) => symbol.starts_with(prefix),
            None => symbol == pattern,
        };
        self.edge.as_ref().is_none_or(|wanted| wanted == edge) && self.symbols.iter().any(fits)
    }
}

/// A list of patterns, of which one must match.
#[derive(Clone, Debug, Default, Deserialize)]
pub(crate) struct Patterns(pub Vec<Pattern>);

impl Patterns {
    /// The symbols that are spelt out in full.
    pub(super) fn symbols(&self) -> impl Iterator<Item = &str> {
        let all = self.0.iter().flat_map(|pattern| &pattern.symbols);
        all.map(String::as_str)
            .filter(|symbol| !symbol.ends_with('*') && !symbol.starts_with('\''))
    }

    pub(crate) fn matches(&self, symbol: &str, edge: &str) -> bool {
        self.0.iter().any(|pattern| pattern.matches(symbol, edge))
    }
}
