//! What the reports on lexicons and on treebanks share.

/// Raised only when a key of the JSON reports changes its meaning or goes.
pub(super) const JSON_VERSION: u32 = 1;

/// A report whose figures go by the names that thresholds use.
pub(crate) trait Measures {
    /// The figure in percent, if anything was scored for it.
    fn measure(&self, name: &str) -> Option<f64>;
}
