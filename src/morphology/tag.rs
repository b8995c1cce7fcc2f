//! The Stuttgart-Tübingen tag set (STTS).

macro_rules! tags {
    ($($variant:ident = $name:literal,)*) => {
        /// A part of speech.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub(crate) enum Tag { $($variant,)* }

        impl Tag {
            /// Every tag, in the order of its discriminant.
            pub(crate) const ALL: &[Tag] = &[$(Tag::$variant,)*];

            pub(crate) fn name(self) -> &'static str {
                match self { $(Tag::$variant => $name,)* }
            }

            pub(crate) fn is_verb(self) -> bool {
                self.name().starts_with('V')
            }

            /// Reads a tag, also in the spellings that treebanks disagree on.
            pub(crate) fn parse(name: &str) -> Option<Tag> {
                match name {
                    $($name => Some(Tag::$variant),)*
                    "PAV" | "PROAV" => Some(Tag::Prop),
                    "PIDAT" => Some(Tag::Piat),
                    _ => None,
                }
            }
        }
    };
}

tags! {
    Adja = "ADJA", Adjd = "ADJD", Adv = "ADV", Appr = "APPR", Apprart = "APPRART",
    Appo = "APPO", Apzr = "APZR", Art = "ART", Card = "CARD", Fm = "FM",
    Itj = "ITJ", Koui = "KOUI", Kous = "KOUS", Kon = "KON", Kokom = "KOKOM",
    Nn = "NN", Ne = "NE", Pds = "PDS", Pdat = "PDAT", Pis = "PIS",
    Piat = "PIAT", Pper = "PPER", Pposs = "PPOSS", Pposat = "PPOSAT", Prels = "PRELS",
    Prelat = "PRELAT", Prf = "PRF", Pws = "PWS", Pwat = "PWAT", Pwav = "PWAV",
    Prop = "PROP", Ptkzu = "PTKZU", Ptkneg = "PTKNEG", Ptkvz = "PTKVZ", Ptkant = "PTKANT",
    Ptka = "PTKA", Trunc = "TRUNC", Vvfin = "VVFIN", Vvimp = "VVIMP", Vvinf = "VVINF",
    Vvizu = "VVIZU", Vvpp = "VVPP", Vafin = "VAFIN", Vaimp = "VAIMP", Vainf = "VAINF",
    Vapp = "VAPP", Vmfin = "VMFIN", Vminf = "VMINF", Vmpp = "VMPP", Xy = "XY",
    Comma = "$,", Stop = "$.", Punct = "$(",
}
