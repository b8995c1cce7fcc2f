//! STTS tags for the words of a UD tree.

use super::graph::punctuation_tag;
use crate::treebank::fault::Fault;
use crate::treebank::stts::Stts;
use crate::treebank::tree::TreeNode;

const MODALS: &[&str] = &["dürfen", "können", "mögen", "müssen", "sollen", "wollen"];
const AUXILIARIES: &[&str] = &["haben", "sein", "werden"];
const PREPOSITIONS: &[&str] = &[
    "an", "auf", "aus", "bei", "durch", "für", "gegen", "hinter", "in", "mit", "nach", "neben",
    "über", "um", "unter", "von", "vor", "zu", "zwischen",
];
const SEPARABLE_PREFIXES: &[&str] = &[
    "ab", "dar", "ein", "fern", "fest", "fort", "frei", "her", "hin", "hoch", "kennen", "los",
    "nieder", "sicher", "stand", "statt", "teil", "wahr", "weg", "weiter", "wieder", "zurück",
    "zusammen", "bereit", "aufrecht", "voran", "hervor", "herbei",
];

/// The columns of a CoNLL-U word.
pub(super) struct UdWord<'a> {
    pub form: &'a str,
    pub lemma: &'a str,
    pub upos: &'a str,
    pub xpos: &'a str,
    pub features: Option<&'a str>,
    pub relation: &'a str,
}

impl<'a> UdWord<'a> {
    pub(super) fn of(node: &'a TreeNode) -> Option<UdWord<'a>> {
        let word = node.word.as_ref()?;
        let (upos, xpos) = node.label.split_once('/')?;
        Some(UdWord {
            form: &word.form,
            lemma: word.lemma.as_deref().unwrap_or(&word.form),
            upos,
            xpos,
            features: word.morph.as_deref(),
            relation: &node.edge,
        })
    }

    pub(super) fn has(&self, feature: &str) -> bool {
        let mut features = self.features.unwrap_or_default().split('|');
        features.any(|other| other.starts_with(feature))
    }

    /// The relation without its subtype.
    pub(super) fn base_relation(&self) -> &str {
        self.relation.split(':').next().unwrap_or_default()
    }

    /// XPOS is often automatic, so it holds only where it agrees with UPOS on the word class.
    pub(super) fn tag(&self, xpos_is_stts: bool) -> Result<Stts, Fault> {
        let derived = self.derived_tag()?;
        let given = Stts::parse(self.xpos).filter(|_| xpos_is_stts || self.xpos == "TRUNC");
        Ok(given.filter(|&tag| self.allows(tag)).unwrap_or(derived))
    }

    fn allows(&self, tag: Stts) -> bool {
        use Stts::*;
        let is_verb = tag.name().starts_with('V');
        match self.upos {
            "VERB" | "AUX" => is_verb,
            "NOUN" => matches!(tag, Nn | Ne | Trunc | Pis | Xy),
            "PROPN" => matches!(tag, Nn | Ne | Trunc | Adja | Card | Fm | Art | Appr),
            "ADJ" => matches!(tag, Adja | Adjd | Adv | Piat | Pis | Card | Trunc),
            "PUNCT" => false,
            _ => !is_verb && !tag.name().starts_with('$'),
        }
    }

    fn derived_tag(&self) -> Result<Stts, Fault> {
        let lower = self.form.to_lowercase();
        Ok(match (self.upos, lower.as_str()) {
            ("PUNCT", _) => punctuation_tag(self.form).unwrap_or(Stts::Punct),
            ("VERB" | "AUX", _) => self.verb_tag(&lower),
            ("NOUN" | "SYM", _) => Stts::Nn,
            ("PROPN", _) => Stts::Ne,
            ("ADJ", _) if self.has("Case=") || self.relation == "amod" => Stts::Adja,
            ("ADJ", _) => Stts::Adjd,
            ("DET" | "PRON", _) => self.pronoun_tag(),
            ("NUM", _) => Stts::Card,
            ("ADP+DET", _) => Stts::Apprart,
            ("ADP", _) => Stts::Appr,
            ("CCONJ", "als" | "wie") => Stts::Kokom,
            ("CCONJ", _) | ("SCONJ", "denn") => Stts::Kon,
            ("SCONJ", _) => Stts::Kous,
            ("PART" | "ADV", "nicht") => Stts::Ptkneg,
            ("PART", "zu") if self.relation == "mark" => Stts::Ptkzu,
            ("PART" | "ADV", "zu" | "allzu" | "am") => Stts::Ptka,
            ("PART" | "INTJ", "ja" | "nein" | "danke" | "bitte") => Stts::Ptkant,
            ("PART" | "ADV", form) => adverb_tag(form),
            ("INTJ", _) => Stts::Itj,
            ("X", _) if self.form.contains(char::is_alphabetic) => Stts::Fm,
            ("X", _) => Stts::Xy,
            _ => Stts::parse(self.xpos).ok_or_else(|| Fault::UnknownTag(self.upos.to_owned()))?,
        })
    }

    fn verb_tag(&self, form: &str) -> Stts {
        use Stts::*;
        let [finite, imperative, infinitive, participle] = if AUXILIARIES.contains(&self.lemma) {
            [Vafin, Vaimp, Vainf, Vapp]
        } else if MODALS.contains(&self.lemma) {
            [Vmfin, Vmfin, Vminf, Vmpp]
        } else {
            [Vvfin, Vvimp, Vvinf, Vvpp]
        };
        if self.has("Mood=Imp") {
            imperative
        } else if self.has("Mood=") || self.has("VerbForm=Fin") {
            finite
        } else if self.has("Tense=Past") || self.has("VerbForm=Part") {
            participle
        } else if has_infixed_zu(form, self.lemma) {
            Vvizu
        } else {
            infinitive
        }
    }

    fn pronoun_tag(&self) -> Stts {
        use Stts::*;
        let [attributive, substituting] = if self.has("PronType=Art") {
            [Art, if self.has("Definite=Ind") { Pis } else { Pds }]
        } else if self.has("Poss=Yes") {
            [Pposat, Pposs]
        } else if self.has("Reflex=Yes") || self.has("PronType=Rcp") {
            [Prf, Prf]
        } else if self.has("PronType=Prs") || self.has("Person=") && !self.has("PronType=") {
            [Pper, Pper]
        } else if self.has("PronType=Dem,Rel") || self.has("PronType=Rel") {
            [Prelat, Prels]
        } else if self.has("PronType=Dem") {
            [Pdat, Pds]
        } else if self.has("PronType=Int") {
            [Pwat, Pws]
        } else {
            [Piat, Pis]
        };
        if self.base_relation() == "det" || self.relation == "nmod:poss" {
            attributive
        } else {
            substituting
        }
    }
}

fn has_infixed_zu(form: &str, lemma: &str) -> bool {
    let is_prefix = |prefix: &str| {
        let mut known = PREPOSITIONS.iter().chain(SEPARABLE_PREFIXES);
        known.any(|known| prefix.ends_with(known))
    };
    // A lemma that is not the form itself settles it; *hinzufügen* is no zu-infinitive.
    form != lemma
        && form.match_indices("zu").any(|(at, _)| {
            let (prefix, verb) = (&form[..at], &form[at + 2..]);
            is_prefix(prefix) || lemma.strip_prefix(prefix) == Some(verb)
        })
}

fn adverb_tag(form: &str) -> Stts {
    let joins = |prefixes: &[&str]| {
        let mut rests = prefixes
            .iter()
            .filter_map(|prefix| form.strip_prefix(prefix));
        rests.any(|rest| PREPOSITIONS.contains(&rest))
    };
    match form {
        "wo" | "wie" | "wann" | "warum" | "wieso" | "weshalb" | "weswegen" | "woher" | "wohin" => {
            Stts::Pwav
        }
        "deshalb" | "deswegen" | "daher" | "trotzdem" | "außerdem" | "zudem" | "seitdem" => {
            Stts::Prop
        }
        _ if joins(&["wo", "wor"]) => Stts::Pwav,
        _ if joins(&["da", "dar", "hier"]) => Stts::Prop,
        _ => Stts::Adv,
    }
}
