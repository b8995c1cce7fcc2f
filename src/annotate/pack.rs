//! The rule files of the German pack, embedded in the binary.

/// A file's name and text.
pub(crate) type RuleText = (&'static str, &'static str);

macro_rules! embed {
    ($name:literal) => {
        (
            concat!("rules/de/", $name),
            include_str!(concat!("../../rules/de/", $name)),
        )
    };
}

pub(crate) const INDUCED: RuleText = embed!("induced.tgbg");
pub(crate) const START: RuleText = embed!("start.tgbg");
pub(crate) const HAND_WRITTEN: &[RuleText] = &[
    embed!("nouns.tgbg"),
    embed!("adjectives.tgbg"),
    embed!("verbs.tgbg"),
    embed!("adverbials.tgbg"),
    embed!("sentences.tgbg"),
    embed!("coordination.tgbg"),
];
