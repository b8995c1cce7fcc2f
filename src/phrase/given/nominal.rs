//! The forms of a noun or an adjective: endings, whole forms, tags and remarks.

use super::ending::TypedEnding;
use super::list::{FormList, ListPart, Listed};
use crate::morphology::{Origin, Upos, capitalise, is_capitalised};
use crate::phrase::entry::EntryReader;
use crate::phrase::given_words::GivenWords;
use crate::phrase::signs::is_space;
use crate::phrase::spelling;
use crate::phrase::token::{GivenForm, Phrase};

/// How many letters an unlisted form may drop from the end of its word.
const MOST_DROPPED: usize = 2;

pub(super) fn read(
    phrase: &Phrase,
    list: &FormList,
    reader: EntryReader,
    words: &GivenWords,
) -> Option<Listed> {
    let mut before = phrase.words_before(list.start).peekable();
    // The article of an inverted entry stands between the noun and its forms.
    let article = before.next_if(|&at| words.articles.has(phrase.form(at)));
    let token = before.next()?;
    let is_alone = before.next().is_none() && article.is_none();
    let word = phrase.form(token);
    let mut forms = NominalForms {
        word,
        reader,
        words,
        takes_tags: is_alone && is_capitalised(word),
        is_set_off: list.is_set_off,
        is_of_another: false,
        changes_vowel: false,
        listed: Listed::default(),
    };
    let (mut count, mut end) = (0, list.start);
    for part in &list.parts {
        let Some(rest) = forms.read_part(*part) else {
            break;
        };
        (count, end) = (count + 1, part.end() - rest.len());
        forms.is_set_off = true;
        if !rest.is_empty() {
            break;
        }
    }
    let span = list.span(count, end)?;
    let (listed, is_comment) = (forms.listed, list.closed_at.is_some());
    if is_comment && listed.forms.is_empty() {
        return None;
    }
    let is_noun = is_capitalised(word) && reader.can_be(word, Upos::is_noun);
    Some(Listed {
        word: token,
        span,
        part_of_speech: is_noun.then_some(Upos::Noun),
        ..listed
    })
}

struct NominalForms<'a> {
    word: &'a str,
    reader: EntryReader<'a>,
    words: &'a GivenWords,
    takes_tags: bool,
    is_set_off: bool,
    /// The ending of the other gender has come, so what follows are no forms of this word.
    is_of_another: bool,
    /// The last part was a changed vowel that waits for its ending.
    changes_vowel: bool,
    listed: Listed,
}

impl NominalForms<'_> {
    /// Gives what is left of the part after its forms, if it begins with any.
    fn read_part<'p>(&mut self, part: ListPart<'p>) -> Option<&'p str> {
        let mut text = part.text;
        let (first, rest) = text.split_once(' ').unwrap_or((text, ""));
        let tag = first.trim_end_matches('.');
        let is_tag = self.takes_tags && self.listed.forms.is_empty() && self.words.tags.has(tag);
        if is_tag && (rest.is_empty() || TypedEnding::read(rest, self.words).0.has_sign) {
            self.listed.tags.push(tag.to_owned());
            if rest.is_empty() {
                return Some(rest);
            }
            (text, self.is_set_off) = (rest, true);
        }
        let is_remark = |word: &str| self.words.remarks.has_in_any_case(word.trim_matches('.'));
        if self.is_set_off && text.split(' ').all(is_remark) && text.contains(['.', ' ']) {
            return Some("");
        }
        while let Some((_, rest)) = (text.split_once(' '))
            .filter(|(first, _)| self.is_set_off && self.words.is_filler(first))
        {
            text = rest.trim_start_matches(is_space);
        }
        self.read_alternatives(text)
    }

    fn read_alternatives<'p>(&mut self, text: &'p str) -> Option<&'p str> {
        let (first, _) = TypedEnding::read(text, self.words);
        let completes_last = std::mem::take(&mut self.changes_vowel);
        let (mut spellings, mut rest) = self.read_form(text, completes_last)?;
        while let Some(next) = rest.trim_start_matches(is_space).strip_prefix('/')
            && let Some((others, after)) = self.read_form(next.trim_start_matches(is_space), false)
        {
            spellings.extend(others);
            rest = after;
        }
        // Other words may follow only an ending, and then only the next entry or a complement.
        let next = rest.split_whitespace().next().unwrap_or("");
        let is_next_entry = self.words.articles.has(next) || next.starts_with('/');
        let has_letters = spellings.iter().any(|form| form != self.word);
        let may_go_on = first.has_sign && (has_letters || self.is_set_off && is_next_entry);
        if !matches!(rest, "" | "." | "/") && !may_go_on && !rest.starts_with(" /") {
            return None;
        }
        if completes_last {
            self.listed.forms.pop();
        }
        self.changes_vowel = first.is_vowel_alone;
        if !spellings.is_empty() {
            self.listed.forms.push(GivenForm {
                spellings,
                ..GivenForm::default()
            });
        }
        Some(rest.trim_start_matches('.'))
    }

    /// The spellings of the form that a text begins with, and the rest.
    fn read_form<'p>(
        &mut self,
        text: &'p str,
        changes_vowel: bool,
    ) -> Option<(Vec<String>, &'p str)> {
        let (ending, rest) = TypedEnding::read(text, self.words);
        if rest.len() == text.len() || !self.is_set_off && !ending.has_sign {
            return None;
        }
        let stem = if changes_vowel || ending.changes_vowel {
            self.words.with_changed_vowel(self.word)
        } else {
            self.word.to_owned()
        };
        let mut forms = Vec::new();
        for letters in ending.spellings() {
            let letters = spelling::of_sign(&letters);
            if ending.has_sign && self.reader.notation.is_person_ending(&letters) {
                self.is_of_another = true;
            } else if letters.is_empty() {
                forms.push(stem.clone());
            } else if self.words.endings.has(&letters) {
                // Without its sign, an ending of anything but a noun is rather a word.
                (ending.has_sign || is_capitalised(self.word)).then_some(())?;
                forms.push(self.with_listed_ending(&stem, &letters));
            } else if ending.has_sign {
                let form = self.with_last_part(&stem, &letters);
                forms.push(form.or_else(|| self.with_last_part(self.word, &letters))?);
            } else {
                forms.push(self.is_whole_form(&letters).then_some(letters)?);
            }
        }
        forms.retain(|_| !self.is_of_another);
        Some((forms, rest))
    }

    /// Before an ending that hardly ever changes a vowel, a quote is rather a ditto mark.
    fn with_listed_ending(&self, stem: &str, ending: &str) -> String {
        let form = self.with_ending(stem, ending);
        let is_odd = stem != self.word && self.words.without_vowel_change.has(ending);
        if is_odd && !self.is_listed_form(&form) {
            return self.with_ending(self.word, ending);
        }
        form
    }

    /// An ending may replace the last letters of its word, which the dictionary shows.
    fn with_ending(&self, stem: &str, ending: &str) -> String {
        let joined = self.words.joined(stem, ending);
        let cuts = stem.char_indices().rev().take(MOST_DROPPED);
        let shorter = cuts.map(|(end, _)| [&stem[..end], ending].concat());
        let mut candidates = [[stem, ending].concat(), joined.clone()]
            .into_iter()
            .chain(shorter.filter(|form| form != self.word));
        candidates
            .find(|form| self.is_listed_form(form))
            .unwrap_or(joined)
    }

    /// Letters after a hyphen that repeat the end of the word in its other form.
    fn with_last_part(&self, stem: &str, part: &str) -> Option<String> {
        let lower = part.to_lowercase();
        let candidate = |start: usize| match start {
            0 if is_capitalised(stem) => capitalise(part).into(),
            _ if stem[..start].ends_with('-') => [&stem[..start], part].concat(),
            _ => [&stem[..start], &lower].concat(),
        };
        let starts = || {
            (0..=stem.len())
                .rev()
                .filter(|&start| stem.is_char_boundary(start))
        };
        let overlaps = |&start: &usize| {
            let (own, new) = (self.words.plain(&stem[start..]), self.words.plain(part));
            own.chars().take(2).eq(new.chars().take(2))
        };
        let listed = starts()
            .map(candidate)
            .find(|form| form != self.word && self.is_listed_form(form));
        listed.or_else(|| {
            let form = candidate(starts().find(overlaps)?);
            self.looks_like_a_form(&form).then_some(form)
        })
    }

    fn is_whole_form(&self, form: &str) -> bool {
        let is_noun = is_capitalised(self.word);
        if form == self.word || is_capitalised(form) != is_noun {
            return is_noun && form == self.word;
        }
        self.is_listed_form(form)
            || is_noun && !self.is_a_lemma(form) && self.looks_like_a_form(form)
    }

    /// Whether the dictionary has it as a form of the noun or adjective that this word is the lemma of.
    fn is_listed_form(&self, form: &str) -> bool {
        let lemma = self.reader.notation.fold(self.word);
        self.reader.readings(form).iter().any(|reading| {
            let upos = self.reader.tag(reading).upos;
            reading.origin != Origin::Guessed
                && (upos.is_noun() || matches!(upos, Upos::Adj | Upos::Adv))
                && self.reader.notation.fold(reading.lemma()) == lemma
        })
    }

    fn is_a_lemma(&self, form: &str) -> bool {
        let readings = self.reader.readings(form);
        (readings.iter()).any(|reading| reading.origin == Origin::Listed && reading.word == form)
    }

    /// Whether it is the word with a changed vowel, a listed ending, or both.
    fn looks_like_a_form(&self, form: &str) -> bool {
        let (word, form) = (self.words.plain(self.word), self.words.plain(form));
        let is_it = |ending: &String| {
            form == self.words.joined(&word, ending) || form.strip_prefix(&word) == Some(ending)
        };
        word == form || self.words.endings.iter().any(is_it)
    }
}
