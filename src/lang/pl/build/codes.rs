//! Reads PoliMorf's codes, such as `subst:sg:dat.loc:f`, as the pack's tags and features.

use std::collections::BTreeMap;

use crate::morphology::{Inventory, Reading, merge};

/// A class of words, its tag, what it implies, and its weight.
const CLASSES: &[(&str, &str, &str, f32)] = &[
    ("subst", "NOUN", "", 0.0),
    ("depr", "NOUN", "", -4.0),
    ("ger", "GER", "", 0.0),
    ("adj", "ADJ", "", 0.0),
    ("adjc", "ADJ", "Case=Nom|Number=Sing|Gender=M1,M2,M3", -1.0),
    ("adja", "ADJA", "", -5.0),
    ("adjp", "BOUND", "", 0.0),
    ("burk", "BOUND", "", -2.0),
    ("pact", "PTCP", "VerbForm=Part|Voice=Act", 0.0),
    ("ppas", "PTCP", "VerbForm=Part|Voice=Pass", 0.0),
    ("num:comp", "ADJA", "", -5.0),
    ("num", "NUM", "", 0.0),
    ("ppron12", "PRON", "", 0.0),
    ("ppron3", "PRON", "", 0.0),
    ("verb:inf", "VINF", "VerbForm=Inf", 0.0),
    ("verb:fin", "VFIN", "VerbForm=Fin|Tense=Pres", 0.0),
    ("verb:bedzie", "VFIN", "VerbForm=Fin|Tense=Fut", -0.1),
    ("verb:praet", "VFIN", "VerbForm=Fin|Tense=Past", 0.0),
    ("verb:pot", "VFIN", "VerbForm=Fin|Mood=Cnd", 0.0),
    ("verb:impt", "VFIN", "VerbForm=Fin|Mood=Imp", -2.0),
    ("verb:winien", "VFIN", "VerbForm=Fin", 0.0),
    (
        "verb:imps",
        "VIMPERS",
        "VerbForm=Fin|Mood=Ind|Tense=Past",
        0.0,
    ),
    (
        "verb:pred",
        "VIMPERS",
        "VerbForm=Fin|Mood=Ind|Tense=Pres",
        0.0,
    ),
    ("pred", "VIMPERS", "VerbForm=Fin|Mood=Ind|Tense=Pres", -2.0),
    ("pcon", "VCONV", "VerbForm=Conv|Tense=Pres", 0.0),
    ("pant", "VCONV", "VerbForm=Conv|Tense=Past", 0.0),
    ("adv", "ADV", "", 0.0),
    ("prep", "ADP", "", 0.0),
    ("qub", "PART", "", 0.0),
    ("conj", "CCONJ", "", 0.0),
    ("comp", "SCONJ", "", 0.0),
    ("interj", "INTJ", "", -3.0),
    ("brev", "ABBR", "Inflects=no", -3.0),
];

/// Nouns with no singular (`p1` to `p3`) agree as masculine persons or as neuters do. Codes that
/// are missing here say nothing that the pack expresses.
const VALUES: &[(&str, &str)] = &[
    ("sg", "Number=Sing"),
    ("pl", "Number=Plur"),
    ("nom", "Case=Nom"),
    ("gen", "Case=Gen"),
    ("dat", "Case=Dat"),
    ("acc", "Case=Acc"),
    ("inst", "Case=Ins"),
    ("loc", "Case=Loc"),
    ("voc", "Case=Voc"),
    ("m1", "Gender=M1"),
    ("m2", "Gender=M2"),
    ("m3", "Gender=M3"),
    ("f", "Gender=Fem"),
    ("n1", "Gender=Neut"),
    ("n2", "Gender=Neut"),
    ("p1", "Gender=M1"),
    ("p2", "Gender=Neut"),
    ("p3", "Gender=Neut"),
    ("pri", "Person=1"),
    ("sec", "Person=2"),
    ("ter", "Person=3"),
    ("pos", "Degree=Pos"),
    ("com", "Degree=Cmp"),
    ("sup", "Degree=Sup"),
    ("aff", "Polarity=Pos"),
    ("neg", "Polarity=Neg"),
    ("imperf", "Aspect=Imp"),
    ("perf", "Aspect=Perf"),
];

/// A reading without its word.
pub(super) struct Coded {
    /// Tells apart the words of one lemma: a noun's gender as PoliMorf has it, or else a class.
    pub kind: String,
    pub reading: Reading,
}

/// Reads codes that `+` joins.
pub(super) fn read_codes(codes: &str, inventory: &Inventory) -> Result<Vec<Coded>, String> {
    let mut by_kind: BTreeMap<&str, Vec<Reading>> = BTreeMap::new();
    for code in codes.split('+') {
        let readings = by_kind.entry(kind(code)).or_default();
        readings.extend(read_code(code, inventory)?);
    }
    let mut all = Vec::new();
    for (kind, mut readings) in by_kind {
        merge(&mut readings, &inventory.features);
        for reading in readings {
            let kind = kind.into();
            all.push(Coded { kind, reading });
        }
    }
    Ok(all)
}

fn kind(code: &str) -> &str {
    let (class, _) = code.split_once(':').unwrap_or((code, ""));
    match class {
        "subst" | "brev" => code.rsplit([':', '.']).next().unwrap_or(code),
        // The disparaging plural of a person
        "depr" => "m1",
        "ger" if code.contains(":neg") => "ger:neg",
        "pact" | "ppas" | "pcon" | "pant" => "verb",
        "adja" | "adjc" | "adjp" => "adj",
        _ => class,
    }
}

/// `None` for what closed-class.tsv says better.
fn read_code(code: &str, inventory: &Inventory) -> Result<Option<Reading>, String> {
    let class = CLASSES.iter().find_map(|class @ (name, ..)| {
        let rest = code.strip_prefix(name)?;
        (rest.is_empty() || rest.starts_with(':')).then_some((class, rest))
    });
    let Some((&(name, tag, implied, weight), rest)) = class.filter(|_| code != "prep:nom") else {
        return Ok(None);
    };
    let layout = &inventory.features;
    let mut features = layout.parse(implied)?;
    for value in rest.split([':', '.']) {
        if let Some((_, spelt)) = VALUES.iter().find(|(own, _)| *own == value) {
            features |= layout.parse(spelt)?;
        }
    }
    if name == "verb:fin" && rest.contains(":perf") {
        features.assign(layout.mask("Tense"), layout.parse("Tense=Fut")?);
    }
    if name == "num" {
        let markers = [(":rec", "Counts"), (":n1.p1.p2:", "Collective")];
        let present = markers.iter().filter(|(part, _)| rest.contains(part));
        features.extend(present.map(|(_, marker)| layout.mask(marker)));
    }
    let reading = Reading::new("", inventory.tags.require(tag)?).marked(features);
    Ok(Some(inventory.with_defaults(reading.weighted(weight))))
}
