//! The tags of the German pack as constants. It lists them in the order of [`Stts`].

use crate::morphology::Tag;
use crate::treebank::Stts;

macro_rules! constants {
    ($($constant:ident = $variant:ident),* $(,)?) => {
        $(pub(super) const $constant: Tag = Tag(Stts::$variant as u8);)*
    };
}

constants! {
    ADJA = Adja, ADJD = Adjd, ADV = Adv, APPR = Appr, APPRART = Apprart,
    APPO = Appo, ART = Art, CARD = Card, FM = Fm, ITJ = Itj,
    KON = Kon, KOKOM = Kokom, NN = Nn, NE = Ne, PDAT = Pdat,
    PIAT = Piat, PPER = Pper, PPOSAT = Pposat, PRELS = Prels, PRELAT = Prelat,
    PRF = Prf, PWAT = Pwat, PROP = Prop, PTKZU = Ptkzu, PTKVZ = Ptkvz,
    PTKANT = Ptkant, TRUNC = Trunc, VVFIN = Vvfin, VVIMP = Vvimp, VVINF = Vvinf,
    VVIZU = Vvizu, VVPP = Vvpp, VAFIN = Vafin, VAIMP = Vaimp, VAINF = Vainf,
    VAPP = Vapp, VMFIN = Vmfin, VMINF = Vminf, VMPP = Vmpp, XY = Xy,
    COMMA = Comma, STOP = Stop, PUNCT = Punct,
}

pub(super) fn is_verb(tag: Tag) -> bool {
    (VVFIN..=VMPP).contains(&tag)
}

/// Whether it is a verb other than an auxiliary or a modal.
pub(super) fn is_full_verb(tag: Tag) -> bool {
    (VVFIN..=VVPP).contains(&tag)
}
