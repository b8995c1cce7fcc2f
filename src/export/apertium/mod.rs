//! Apertium's dictionaries, as lttoolbox and apertium-separable compile them.

mod bidix;
mod dix;
mod monodix;
mod pairs;
mod separable;

pub(crate) use bidix::Bidix;
pub(crate) use monodix::Monodix;
pub(crate) use pairs::PairCodes;
pub(crate) use separable::Separable;
