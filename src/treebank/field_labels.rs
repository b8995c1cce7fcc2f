//! The topological fields, and how the conventions of a TOPF column map to ours.

use super::read::FieldToken;

/// One of [`FIELDS`].
pub(crate) type FieldName = &'static str;

/// Where a word is that no field holds.
pub(crate) const NO_FIELD: FieldName = "none";
/// In the order of a clause.
pub(crate) const FIELDS: [FieldName; 9] =
    ["KOORD", "LV", "VF", "C", "LK", "MF", "VC", "NF", NO_FIELD];
const CLAUSES: [&str; 2] = ["S", "FKONJ"];

/// The field that a node of this category is.
pub(crate) fn field(category: &str) -> Option<FieldName> {
    FIELDS.into_iter().find(|&field| field == category)
}

/// FieldName trees leave a conjunction between clauses outside their fields. It counts as KOORD, like
/// one that opens a sentence.
pub(crate) fn field_of_loose_word(tag: &str, parent: &str) -> Option<FieldName> {
    (tag == "KON" && CLAUSES.contains(&parent)).then_some("KOORD")
}

/// The innermost field of a TOPF cell such as `I-NF|B-LK`. `O` and `FRAG` are no fields.
pub(crate) fn innermost_field(token: &FieldToken) -> FieldName {
    let ours = |name| match name {
        "RK" => Some("VC"),
        // There, the left bracket also holds what introduces a verb-last clause.
        "LK" if !token.tag.starts_with('V') => Some("C"),
        other => field(other),
    };
    let innermost = token.fields.rsplit(['|', '-']).find_map(ours);
    innermost.unwrap_or(NO_FIELD)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn topf_cells_map_to_our_fields() {
        for (tag, cell, expected) in [
            ("NN", "I-VF|B-MF", "MF"),
            ("VVPP", "I-NF-B-RK", "VC"),
            ("VVFIN", "B-LK", "LK"),
            ("KOUS", "B-NF|B-LK", "C"),
            ("NN", "B-FRAG", "none"),
            ("NN", "I-MF|B-FRAG", "MF"),
            ("ITJ", "O", "none"),
        ] {
            let token = FieldToken {
                form: String::new(),
                tag: tag.into(),
                fields: cell.into(),
            };
            assert_eq!(innermost_field(&token), expected, "{cell}");
        }
    }
}
