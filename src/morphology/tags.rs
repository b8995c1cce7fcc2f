//! The parts of speech of a pack.

use foldhash::HashMap;
use serde::Deserialize;

use super::features::Features;

/// A part of speech, as an index into a [`TagSet`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Tag(pub u8);

impl Tag {
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }
}

macro_rules! upos {
    ($($variant:ident = $name:literal)*) => {
        /// A part of speech of Universal Dependencies: all that the core knows about a tag's meaning.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
        pub(crate) enum Upos {
            $(#[serde(rename = $name)] $variant,)*
        }

        impl Upos {
            pub(crate) const ALL: &[Upos] = &[$(Upos::$variant),*];

            pub(crate) fn name(self) -> &'static str {
                match self {
                    $(Upos::$variant => $name,)*
                }
            }
        }
    };
}

upos! {
    Adj = "ADJ" Adp = "ADP" Adv = "ADV" Aux = "AUX" Cconj = "CCONJ" Det = "DET" Intj = "INTJ"
    Noun = "NOUN" Num = "NUM" Part = "PART" Pron = "PRON" Propn = "PROPN" Punct = "PUNCT"
    Sconj = "SCONJ" Sym = "SYM" Verb = "VERB" X = "X"
}

impl Upos {
    pub(crate) fn parse(name: &str) -> Option<Upos> {
        Upos::ALL.iter().copied().find(|upos| upos.name() == name)
    }

    pub(crate) fn is_noun(self) -> bool {
        matches!(self, Upos::Noun | Upos::Propn)
    }

    pub(crate) fn is_verb(self) -> bool {
        matches!(self, Upos::Verb | Upos::Aux)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TagInfo {
    pub name: &'static str,
    pub upos: Upos,
    /// The values of each feature that a word of this tag leaves out.
    pub defaults: Features,
    /// What the tag itself says in Universal Dependencies, such as `VerbForm=Inf`.
    pub implied: Features,
    /// Its words keep their capital wherever they stand.
    pub has_capital: bool,
    /// Its words stand before an object, which an entry may leave out.
    pub is_preposition: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct TagSet {
    tags: Vec<TagInfo>,
    by_name: HashMap<String, Tag>,
}

impl TagSet {
    /// Adds a tag, with the other names that treebanks and word tables have for it.
    pub(crate) fn add(&mut self, info: TagInfo, aliases: &[String]) -> Result<(), String> {
        let tag = u8::try_from(self.tags.len()).map_err(|_| "a pack may have 256 tags")?;
        for name in aliases.iter().map(String::as_str).chain([info.name]) {
            if self.by_name.insert(name.into(), Tag(tag)).is_some() {
                return Err(format!("two tags are called {name}"));
            }
        }
        self.tags.push(info);
        Ok(())
    }

    pub(crate) fn len(&self) -> usize {
        self.tags.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Tag, &TagInfo)> {
        (0..=u8::MAX).map(Tag).zip(&self.tags)
    }

    pub(crate) fn parse(&self, name: &str) -> Option<Tag> {
        self.by_name.get(name).copied()
    }

    /// The tag of this name, or a message that lists those that there are.
    pub(crate) fn require(&self, name: &str) -> Result<Tag, String> {
        self.parse(name).ok_or_else(|| {
            let names: Vec<_> = self.tags.iter().map(|tag| tag.name).collect();
            format!("`{name}` is not a tag; the tags are {}", names.join(" "))
        })
    }

    /// The first tag with this part of speech.
    pub(crate) fn first(&self, upos: Upos) -> Option<Tag> {
        self.iter()
            .find(|(_, info)| info.upos == upos)
            .map(|(tag, _)| tag)
    }
}

impl std::ops::Index<Tag> for TagSet {
    type Output = TagInfo;

    fn index(&self, tag: Tag) -> &TagInfo {
        &self.tags[tag.index()]
    }
}
