//! From field trees to rule text.
