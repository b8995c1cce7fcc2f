//! The Stuttgart-Tübingen tag set (STTS).

macro_rules! tags {
    ($($variant:ident = $name:literal,)*) => {
        /// A part of speech in a German treebank.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub(crate) enum Stts { $($variant,)* }

        impl Stts {


            #[cfg(test)]
pub(crate) const ALL: &[Stts] = &[$(Stts::$variant,)*];

pub(crate) fn name(self) -> &'static str {
                match self { $(Stts::$variant => $name,)* }
            }



            /// Reads a tag, also in the spellings that treebanks disagree on.
            pub(crate) fn parse(name: &str) -> Option<Stts> {
                match name {
                    $($name => Some(Stts::$variant),)*
                    "PAV" | "PROAV" => Some(Stts::Prop),
                    "PIDAT" => Some(Stts::Piat),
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
