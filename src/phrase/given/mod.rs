//! The forms that an entry lists after its word: endings, plurals, comparisons and principal parts.
//!
//! They make no tokens. The word keeps them, and its language's code inflects by them.

mod ending;
mod list;
mod nominal;
mod verbal;

use super::entry::EntryReader;
use super::given_words::GivenWords;
use super::token::{Phrase, Slash};
use crate::morphology::is_capitalised;
use list::{FormList, Listed};

/// A longer phrase is running text, in which a comma begins no list of forms.
const MOST_WORDS_BEFORE: usize = 7;

pub(super) fn set_aside(phrase: &mut Phrase, reader: EntryReader) {
    let Some(words) = &reader.notation.given_forms else {
        return;
    };
    if let Some(article) = phrase
        .tokens
        .get(1)
        .and_then(|_| short_article(phrase, words))
    {
        phrase.tokens[0].normalised = Some(article.to_owned());
    }
    if !list::may_occur(&phrase.text, words) {
        return;
    }
    let (text, mut done) = (phrase.text.clone(), 0);
    for start in list::starts(&text) {
        if start < done {
            continue;
        }
        let list = FormList::at(&text, start, words);
        let Some(list) = list.filter(|_| phrase.words_before(start).count() <= MOST_WORDS_BEFORE)
        else {
            continue;
        };
        let listed = verbal::read(phrase, &list, reader, words)
            .or_else(|| nominal::read(phrase, &list, reader, words));
        if let Some(listed) = listed {
            done = listed.span.end;
            hand_over(phrase, listed, words);
        }
    }
}

/// `r Tisch`
fn short_article<'a>(phrase: &Phrase, words: &'a GivenWords) -> Option<&'a str> {
    let mut articles = words.short_articles.iter();
    let (_, article) = articles.find(|(short, _)| *short == phrase.form(0))?;
    is_capitalised(phrase.form(1)).then_some(article)
}

/// Marks are the user's word that these are words, so a list that has any stays as it is.
fn hand_over(phrase: &mut Phrase, listed: Listed, words: &GivenWords) {
    let own = phrase.tokens_in(&listed.span);
    let tokens = &phrase.tokens[own.clone()];
    if own.start <= listed.word || tokens.iter().any(|token| token.mark.is_some()) {
        return;
    }
    let next = own.start;
    phrase.replace_tokens(own, None);
    if !listed.forms.is_empty() {
        phrase.tokens[listed.word].given = Some(listed.forms.into());
    }
    phrase.tags.extend(listed.tags);
    phrase.part_of_speech = phrase.part_of_speech.or(listed.part_of_speech);
    phrase.form_lists.push(listed.span);
    begin_second_entry(phrase, next, words);
}

/// A noun after the forms of another is an alternative to it, as its feminine is.
fn begin_second_entry(phrase: &mut Phrase, next: usize, words: &GivenWords) {
    let count = phrase.tokens.len();
    let has_comma = next < count && phrase.form(next) == ",";
    let first = next + usize::from(has_comma);
    let is_entry = first < count
        && (words.articles.has(phrase.form(first)) || is_capitalised(phrase.form(first)))
        && !phrase.brackets.iter().any(|part| part.contains(&first));
    if is_entry || has_comma && first == count {
        phrase.replace_tokens(next..first, None);
    }
    if is_entry {
        phrase.slashes.retain(|slash| slash.next != next);
        let place = phrase.slashes.partition_point(|slash| slash.next < next);
        phrase.slashes.insert(place, Slash { next, spaced: true });
    }
}
