//! The words that column names are made of, in German, English and Polish.

const GERMAN: &str = "de deu ger deutsch german niemiecki niemiecku allemand tedesco alemán";
const LANGUAGES: &str = "en eng english englisch angielski pl pol polish polnisch polski \
    fr fra french französisch es spa spanish spanisch it ita italian italienisch \
    nl dutch niederländisch cs czech tschechisch ru russian russisch tr turkish türkisch \
    pt portuguese portugiesisch uk ukrainian ukrainisch sv swedish schwedisch gb us ch at";
const ENTRIES: &str = "phrase phrases phrasen entry entries eintrag term terms terminus begriff \
    benennung word words wort headword stichwort lemma expression ausdruck wendung text \
    source src quelle ausgangstext hasło fraza wyrażenie";
const OTHERS: &str = "id nr no number nummer lp column col spalte kolumna translation übersetzung \
    tłumaczenie target tgt ziel zieltext pos wortart class klasse type typ category kategorie \
    note notes notiz comment comments kommentar bemerkung anmerkung uwagi example beispiel \
    definition meaning bedeutung gloss domain fachgebiet gender genus status head inflecting \
    marked features frame confidence form spec gold";

/// What a column name says about the cells under it, from least to most promising.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Meaning {
    /// `note`, `German example`, `row_id`
    Other,
    /// `en`, `Polish term`
    OtherLanguage,
    /// `phrase`, `Stichwort`: entries, but in any language.
    Entry,
    /// `de`, `Deutsch`, `term_de`, `de-DE`
    German,
}

/// `None` if `cell` does not read like a column name.
pub(super) fn meaning(cell: &str) -> Option<Meaning> {
    let name = normalised(cell);
    let words: Vec<&str> = name
        .split(|c: char| !c.is_alphabetic())
        .filter(|w| !w.is_empty())
        .collect();
    let is_in = |list: &str, word: &str| list.split(' ').any(|listed| listed == word);
    let has = |list: &str| words.iter().any(|word| is_in(list, word));
    let is_listed = |word: &&str| {
        [GERMAN, LANGUAGES, ENTRIES, OTHERS]
            .iter()
            .any(|l| is_in(l, word))
    };
    if words.is_empty() || words.len() > 4 {
        None
    } else if !words.iter().all(is_listed) {
        let is_identifier = name.chars().all(|c| c == '_' || c.is_ascii_lowercase());
        (is_identifier && name.contains('_')).then_some(Meaning::Other)
    } else if has(OTHERS) {
        Some(Meaning::Other)
    } else if has(GERMAN) && (!has(LANGUAGES) || matches!(words[..], ["de", "at" | "ch"])) {
        Some(Meaning::German)
    } else if has(GERMAN) {
        // `Deutsch-Polnisch` is a title.
        None
    } else if has(LANGUAGES) {
        Some(Meaning::OtherLanguage)
    } else {
        Some(Meaning::Entry)
    }
}

/// A name without its case, stray spaces and invisible characters.
pub(crate) fn normalised(name: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    super::plain_text(name)
        .nfc()
        .collect::<String>()
        .to_lowercase()
}
