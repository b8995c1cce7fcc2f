//! Bounds that keep any rule file from exhausting the stack or the memory.

use crate::rules::ast::Span;
use crate::rules::diagnostic::{Diagnostic, Source};

/// The greatest size of a score, of either sign.
pub(super) const MAX_SCORE: f64 = 1000.0;
/// The most symbols on the right of a plain rule.
pub(crate) const MAX_RULE_LENGTH: usize = 16;

pub(super) const FILE_SIZE: Limit = Limit {
    most: 16 << 20,
    of: "bytes in a rule file",
    help: "split the rules into several files",
};
pub(super) const NESTING: Limit = Limit {
    most: 32,
    of: "brackets inside each other",
    help: "move the inner part to a rule of its own",
};
pub(super) const OPERATOR_DEPTH: Limit = Limit {
    most: 128,
    of: "operations inside each other",
    help: "list the conditions with `,` or `;` instead of chaining them",
};
pub(super) const SYMBOLS_PER_VARIANT: Limit = Limit {
    most: MAX_RULE_LENGTH,
    of: "symbols in a row on a right-hand side",
    help: "move some of them to a rule of their own",
};
pub(super) const VARIANTS_PER_RULE: Limit = Limit {
    most: 1024,
    of: "variants of a rule",
    help: "options and choices multiply: move some of them to a rule of their own",
};
pub(super) const VARIANTS_PER_FILE: Limit = Limit {
    most: 500_000,
    of: "rule variants in a file",
    ..VARIANTS_PER_RULE
};

/// How many of something there may be.
pub(super) struct Limit {
    pub most: usize,
    of: &'static str,
    help: &'static str,
}

impl Limit {
    #[inline]
    pub(super) fn check(
        &self,
        count: usize,
        source: &Source,
        span: Span,
    ) -> Result<(), Diagnostic> {
        if count <= self.most {
            return Ok(());
        }
        let message = format!("more than {} {}", self.most, self.of);
        Err(Diagnostic::error(source, span, message).with_help(self.help))
    }
}
