//! Runs the `nennform` binary as a user would.

mod support;

mod usage;
