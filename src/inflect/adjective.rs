//! Puts adjective phrases into the form that they have before a noun.

use super::work::Work;
use super::{Nominal, Reason};
use crate::morphology::{Degree, Features, NoForm, Number, Tag};

pub(super) fn decline(work: &mut Work, cell: Nominal) -> Result<(), Reason> {
    if cell.number == Number::SG && cell.gender.is_empty() {
        return Err(Reason::NeedsGender);
    }
    let entry = work.entry;
    let wanted = Features {
        case: cell.case,
        number: cell.number,
        gender: cell.gender,
        declension: cell.article.declension(cell.number),
        ..Features::default()
    };
    for &word in &entry.marked {
        let before = word.checked_sub(1);
        let can_decline = match entry.tag(word) {
            Tag::Adja | Tag::Adjd | Tag::Vvpp | Tag::Vvizu => true,
            Tag::Vvinf => before.is_some_and(|at| entry.tag(at) == Tag::Ptkzu),
            _ => false,
        };
        if !can_decline {
            return Err(NoForm::NotAttributive(entry.word(word)).into());
        }
        work.decline(word, wanted)?;
        let is_superlative = entry.reading(word).features.degree == Degree::SUPERLATIVE;
        let is_am = |&at: &usize| entry.token(at).form().eq_ignore_ascii_case("am");
        if let Some(am) = before.filter(is_am).filter(|_| is_superlative) {
            work.draft.remove_first(am);
        }
    }
    front_complements(work)
}

/// The adjective must come last: *stolz auf etw.* becomes *auf etw. stolze*.
fn front_complements(work: &mut Work) -> Result<(), Reason> {
    let entry = work.entry;
    let (Some(start), Some(&adjective)) = (entry.shown().next(), entry.marked.last()) else {
        return Ok(());
    };
    let is_word = |&at: &usize| entry.token(at).is_parsed && entry.tag(at) != Tag::Stop;
    let trailing: Vec<_> = (adjective + 1..entry.links.len()).filter(is_word).collect();
    let (Some(&first), Some(&last)) = (trailing.first(), trailing.last()) else {
        return Ok(());
    };
    let is_clause = |&at: &usize| entry.tag(at) == Tag::Comma || entry.tag(at).is_verb();
    let is_phrase = matches!(
        entry.tag(first),
        Tag::Appr | Tag::Apprart | Tag::Prop | Tag::Kokom
    );
    let lacks_object = matches!(entry.tag(last), Tag::Appr | Tag::Apprart | Tag::Kokom);
    let compares = entry.token(first).lemma() == "als"
        && entry.reading(adjective).features.degree == Degree::COMPARATIVE;
    if !is_phrase || lacks_object || compares || trailing.iter().any(is_clause) {
        return Err(Reason::TrailingWords(entry.word(adjective)));
    }
    // Alternatives to the last word go with it.
    let is_twin = |&at: &usize| entry.token(at).stands_for == Some(last);
    let complements = work
        .draft
        .cut(first, entry.shown().rfind(is_twin).unwrap_or(last));
    work.draft.prepend(&complements, start, adjective);
    Ok(())
}
