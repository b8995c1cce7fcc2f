//! Categories, displayed as in CCGbank.

use std::fmt;
use std::rc::Rc;

/// The atoms for phrases; `PRT` is a particle that its head asks for.
pub(super) const ATOMS: [&str; 5] = ["S", "NP", "N", "PP", "PRT"];

/// Each modifier of a modifier doubles the size of the category.
pub(super) const MAX_ATOMS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Category {
    Atom(String, Option<&'static str>),
    /// Result, slash and argument.
    Functor(Rc<Category>, Direction, Rc<Category>),
}

impl Direction {
    pub(crate) fn opposite(self) -> Direction {
        match self {
            Direction::Forward => Direction::Backward,
            Direction::Backward => Direction::Forward,
        }
    }
}

impl Category {
    /// A label loses the characters that have a meaning in categories.
    pub(crate) fn atom(label: &str, feature: Option<&'static str>) -> Category {
        Category::Atom(
            label.replace(['(', ')', '[', ']', '<', '>', '/', '\\'], "_"),
            feature,
        )
    }

    /// An atom whose feature is a word: `PP[auf]`.
    pub(crate) fn selecting(label: &str, word: &str) -> Category {
        Category::Atom(format!("{label}[{}]", Category::atom(word, None)), None)
    }

    pub(crate) fn clause(feature: &'static str) -> Category {
        Category::atom("S", Some(feature))
    }

    /// A clause that lacks its subject.
    pub(crate) fn predicate(feature: &'static str) -> Category {
        Category::clause(feature).taking(Direction::Backward, &Category::atom("NP", None))
    }

    pub(crate) fn taking(&self, slash: Direction, argument: &Category) -> Category {
        Category::Functor(Rc::new(self.clone()), slash, Rc::new(argument.clone()))
    }

    /// The atom that is left when all arguments have been found.
    pub(crate) fn target(&self) -> (&str, Option<&'static str>) {
        match self {
            Category::Atom(name, feature) => (name, *feature),
            Category::Functor(result, ..) => result.target(),
        }
    }

    pub(crate) fn with_target_feature(&self, feature: &'static str) -> Category {
        match self {
            Category::Atom(name, _) => Category::Atom(name.clone(), Some(feature)),
            Category::Functor(result, slash, argument) => {
                result.with_target_feature(feature).taking(*slash, argument)
            }
        }
    }

    pub(crate) fn is_atom(&self, label: &str) -> bool {
        matches!(self, Category::Atom(name, _) if name == label)
    }

    /// The category of a modifier that looks for this one. All verbal categories share the
    /// modifiers of S, which reach them by composition.
    pub(crate) fn modifier(&self, slash: Direction) -> Category {
        let modified = match self.target() {
            ("S", Some(_)) => Category::atom("S", None),
            _ => self.without_features(),
        };
        modified.taking(slash, &modified)
    }

    /// Whether it is `X/X` or `X\X`, and no verb such as `(S[b]\NP)/(S[b]\NP)`.
    pub(super) fn is_plain_modifier(&self) -> bool {
        let is_plain = matches!(self.target(), (_, None | Some("adj")));
        is_plain && matches!(self, Category::Functor(result, _, argument) if result == argument)
    }

    /// The argument that is found last.
    pub(super) fn innermost_argument(&self) -> Option<(Direction, &Category)> {
        match self {
            Category::Atom(..) => None,
            Category::Functor(result, slash, argument) => {
                result.innermost_argument().or(Some((*slash, argument)))
            }
        }
    }

    pub(super) fn without_features(&self) -> Category {
        match self {
            Category::Atom(name, _) => Category::Atom(name.clone(), None),
            Category::Functor(result, slash, argument) => result
                .without_features()
                .taking(*slash, &argument.without_features()),
        }
    }

    pub(crate) fn atoms(&self) -> usize {
        match self {
            Category::Atom(..) => 1,
            Category::Functor(result, _, argument) => result.atoms() + argument.atoms(),
        }
    }
}

impl fmt::Display for Category {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let part = |f: &mut fmt::Formatter, part: &Category| match part {
            Category::Atom(..) => write!(f, "{part}"),
            Category::Functor(..) => write!(f, "({part})"),
        };
        match self {
            Category::Atom(name, None) => f.write_str(name),
            Category::Atom(name, Some(feature)) => write!(f, "{name}[{feature}]"),
            Category::Functor(result, slash, argument) => {
                part(f, result)?;
                f.write_str(if *slash == Direction::Forward {
                    "/"
                } else {
                    "\\"
                })?;
                part(f, argument)
            }
        }
    }
}
