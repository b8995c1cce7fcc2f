//! Apertium's dictionaries, as lttoolbox compiles them.

mod bidix;
mod dix;
mod monodix;

pub(crate) use bidix::Bidix;
pub(crate) use monodix::Monodix;
