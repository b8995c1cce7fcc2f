//! The words of a sentence as CoNLL-U has them, and their lines.

use crate::morphology::Upos;
use crate::order::Order;
use crate::pack::Dependencies;

pub(super) struct UdTree<'a> {
    pub words: Vec<ExportedWord<'a>>,
}

#[derive(Clone)]
pub(super) struct ExportedWord<'a> {
    pub form: String,
    pub lemma: &'a str,
    pub upos: Upos,
    pub xpos: &'a str,
    /// Such as `Case=Nom`. Of two with one name, the first counts.
    pub features: Vec<String>,
    /// The index of a word; the root has none.
    pub head: Option<usize>,
    pub relation: &'static str,
    pub marks: Vec<&'static str>,
    /// The token that it and the next word are written as.
    pub contraction: Option<&'a str>,
    /// No space follows its token.
    pub is_glued: bool,
}

impl<'a> ExportedWord<'a> {
    pub(super) fn new(form: &'a str, upos: Upos, relation: &'static str) -> Self {
        ExportedWord {
            form: form.into(),
            lemma: form,
            upos,
            xpos: "",
            features: Vec::new(),
            head: None,
            relation,
            marks: Vec::new(),
            contraction: None,
            is_glued: false,
        }
    }

    /// Its relation without the subtype.
    pub(super) fn universal(&self) -> &'static str {
        self.relation.split(':').next().unwrap_or_default()
    }

    fn feature_column(&self, language: &Dependencies) -> String {
        let mut features: Vec<&str> = self.features.iter().map(String::as_str).collect();
        features.retain(|feature| language.allows(self.upos, feature));
        features.order_by_key(|feature| name_of(feature));
        features.dedup_by_key(|feature| name_of(feature));
        features.join("|")
    }
}

fn name_of(feature: &str) -> String {
    feature.split('=').next().unwrap_or_default().to_lowercase()
}

impl UdTree<'_> {
    pub(super) fn dependents(&self, of: usize) -> Vec<usize> {
        (0..self.words.len())
            .filter(|&word| self.words[word].head == Some(of))
            .collect()
    }

    /// The word, its head, that one's head and so on.
    pub(super) fn path(&self, from: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(from), |&word| self.words[word].head)
    }

    pub(super) fn lines(&self, language: &Dependencies) -> String {
        let mut text = String::new();
        for (id, word) in (1..).zip(&self.words) {
            let (mut misc, spacing) =
                (word.marks.clone(), word.is_glued.then_some("SpaceAfter=No"));
            match word.contraction {
                Some(token) => {
                    let range = format!("{id}-{}", id + 1);
                    text += &line([
                        &range,
                        token,
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        spacing.unwrap_or_default(),
                    ]);
                }
                None => misc.extend(spacing),
            }
            text += &line([
                &id.to_string(),
                &word.form,
                word.lemma,
                word.upos.name(),
                word.xpos,
                &word.feature_column(language),
                &word.head.map_or(0, |head| head + 1).to_string(),
                word.relation,
                "",
                &misc.join("|"),
            ]);
        }
        text
    }
}

fn line(cells: [&str; 10]) -> String {
    cells
        .map(|cell| if cell.is_empty() { "_" } else { cell })
        .join("\t")
        + "\n"
}
