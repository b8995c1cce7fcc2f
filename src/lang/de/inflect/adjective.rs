//! Puts adjective phrases into the form that they have before a noun.

use super::cells::Nominal;
use super::phrase::GermanRevision;
use crate::inflect::Reason;
use crate::lang::de::features::{GermanFeatures, degree, number};
use crate::lang::de::stts;
use crate::morphology::NoForm;

pub(super) fn decline(revision: &mut GermanRevision, cell: Nominal) -> Result<(), Reason> {
    if cell.number == number::SG && cell.gender.is_empty() {
        return Err(Reason::NeedsGender);
    }
    let entry = revision.entry;
    let wanted = cell.case | cell.number | cell.gender | cell.article.declension(cell.number);
    for &word in &entry.marked {
        let before = word.checked_sub(1);
        let can_decline = match entry.tag(word) {
            stts::ADJA | stts::ADJD | stts::VVPP | stts::VVIZU => true,
            stts::VVINF => before.is_some_and(|at| entry.tag(at) == stts::PTKZU),
            _ => false,
        };
        if !can_decline {
            return Err(NoForm::NotAttributive(entry.word(word)).into());
        }
        revision.decline(word, wanted)?;
        let is_superlative = entry.reading(word).features.degree() == degree::SUPERLATIVE;
        let is_am = |&at: &usize| entry.token(at).form().eq_ignore_ascii_case("am");
        if let Some(am) = before.filter(is_am).filter(|_| is_superlative) {
            revision.draft.remove_first(am);
        }
    }
    front_complements(revision)
}

/// The adjective must come last: *stolz auf etw.* becomes *auf etw. stolze*.
fn front_complements(revision: &mut GermanRevision) -> Result<(), Reason> {
    let entry = revision.entry;
    let (Some(start), Some(&adjective)) = (entry.shown().next(), entry.marked.last()) else {
        return Ok(());
    };
    let is_word = |&at: &usize| entry.token(at).is_parsed && entry.tag(at) != stts::STOP;
    let trailing: Vec<_> = (adjective + 1..entry.links.len()).filter(is_word).collect();
    let (Some(&first), Some(&last)) = (trailing.first(), trailing.last()) else {
        return Ok(());
    };
    let is_clause = |&at: &usize| entry.tag(at) == stts::COMMA || stts::is_verb(entry.tag(at));
    let is_phrase = matches!(
        entry.tag(first),
        stts::APPR | stts::APPRART | stts::PROP | stts::KOKOM
    );
    let lacks_object = matches!(entry.tag(last), stts::APPR | stts::APPRART | stts::KOKOM);
    let compares = entry.token(first).lemma() == "als"
        && entry.reading(adjective).features.degree() == degree::COMPARATIVE;
    if !is_phrase || lacks_object || compares || trailing.iter().any(is_clause) {
        return Err(Reason::TrailingWords(entry.word(adjective)));
    }
    // Alternatives to the last word go with it.
    let is_twin = |&at: &usize| entry.token(at).stands_for == Some(last);
    let complements = revision
        .draft
        .cut(first, entry.shown().rfind(is_twin).unwrap_or(last));
    revision.draft.prepend(&complements, start, adjective);
    Ok(())
}
