//! Sentences in the TIGER scheme, with its flat phrases, unless the name says otherwise.

pub(crate) const SIMPLE: &str = "(VROOT (S (NP:SB (ART:NK Der) (NN:NK Hund)) (VVFIN:HD schläft) \
    (ADV:MO oft)) ($. .))";

pub(crate) const PERFECT: &str = "(S (NE:SB Anna) (VAFIN:HD hat) (VP:OC (PP:MO (APPR:AC in) \
    (ART:NK dem/Dat.Sg.Masc) (ADJA:NK alten) (NN:NK Garten)) (VVPP:HD gelesen)))";

/// The same as SQUOIA has it.
pub(crate) const PERFECT_WITH_HEADS: &str = "(S (NP:SB (NE:HD Anna)) (VAFIN:HD hat) (VP:OC (PP:MO \
    (APPR:HD in) (NP:NK (ART:NK dem/Dat.Sg.Masc) (AP:NK (ADJA:HD alten)) (NN:HD Garten))) \
    (VVPP:HD gelesen)))";

/// *Das Buch hat Anna gelesen*
pub(crate) const FRONTED_OBJECT: &str = "(S (VAFIN:HD hat) (NE:SB Anna) (VP:OC (NP:OA \
    (ART:NK 1=Das) (NN:NK 2=Buch)) (VVPP:HD gelesen)))";

/// *Was hofft sie zu erfahren*
pub(crate) const LONG_EXTRACTION: &str = "(S (VVFIN:HD hofft) (PPER:SB sie) (VP:OC (PWS:OA 1=Was) \
    (VZ:HD (PTKZU:PM zu) (VVINF:HD erfahren))))";

pub(crate) const LIST: &str = "(VROOT (CNP (NN:CJ Äpfel) ($,:-- ,) (NN:CJ Birnen) (KON:CD und) \
    (NN:CJ Nüsse)))";

pub(crate) const SHARED_SUBJECT: &str = "(CS (S:CJ (PPER:SB^2 Sie) (VVFIN:HD kam)) (KON:CD und) \
    (S:CJ (VVFIN:HD sah) (PPER:OA ihn)))";

pub(crate) const GAPPING: &str = "(CS (S:CJ (PPER:SB Er) (VVFIN:HD^2 trinkt) (NN:OA Bier)) \
    (KON:CD und) (S:CJ (PPER:SB sie) (NN:OA Wein)))";

pub(crate) const CONTROL: &str = "(S (PPER:SB Sie) (VVFIN:HD versucht) (VP:OC (VZ:HD (PTKZU:PM zu) \
    (VVINF:HD schlafen))))";

pub(crate) const RELATIVE: &str = "(NP (ART:NK der) (NN:NK Mann) ($,:-- ,) (S:RC (PRELS:OA den) \
    (NE:SB Anna) (VVFIN:HD kennt)))";

pub(crate) const TUEBA: &str = "(SIMPX (VF:- (NX:ON (PPER:HD Sie))) (LK:- (VXFIN:HD (VAFIN:HD hat))) \
    (MF:- (PX:MOD (APPR:- mit) (NX:HD (NE:HD Anna/dsf))) (NX:OA (ART:- das) (NN:HD Buch))) \
    (VC:- (VXINF:OV (VVPP:HD gelesen))))";
