//! From a phrase to its annotation: the library's front door.
