//! The chart parser.
