//! Finds where the words and notes of dictionary notation end.
//!
//! Each function takes the text that is left, and gives what is left after its piece. A search for
//! a closing sign stops at the next opening one, so there is no recursion and the time is linear.

use unicode_properties::{GeneralCategoryGroup as Group, UnicodeGeneralCategory};

use super::notation::Notation;
use super::signs::{
    APOSTROPHES, DOUBLE_QUOTES, HYPHENS, enclosed, is_letter, is_space, repeat, skip, some,
    split_letters, word_goes_on,
};
use crate::morphology::Features;

const MOST_CASES: usize = 4;
const HINT_BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];

/// The cases that a hint names, and the text after it.
pub(super) type CaseHint<'a> = (Features, &'a str);

impl Notation {
    /// Single letters with full stops: `e. g.`, `U.S.-made`
    pub(super) fn initials<'a>(&self, text: &'a str) -> Option<&'a str> {
        let second = further_initial(initial(text)?)?;
        let rest = repeat(second, further_initial);
        Some(
            rest.strip_prefix(HYPHENS)
                .and_then(|rest| self.body(rest))
                .unwrap_or(rest),
        )
    }

    /// `pre-`, `-less`, `(re)open`, `colo(u)r`, `Rock'n'Roll`, `1,5-fold`
    pub(super) fn word<'a>(&self, text: &'a str) -> Option<&'a str> {
        let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
        if letters > 0 && matches!(text.as_bytes().get(letters), None | Some(b' ')) {
            return Some(&text[letters..]);
        }
        let rest = match self.attached(text) {
            Some(rest) => self.attached(rest).unwrap_or(rest),
            None => text,
        };
        Some(skip(self.body(skip(rest, &HYPHENS))?, &HYPHENS))
    }

    fn body<'a>(&self, text: &'a str) -> Option<&'a str> {
        Some(repeat(run(text)?, |rest| self.further_part(rest)))
    }

    fn further_part<'a>(&self, text: &'a str) -> Option<&'a str> {
        self.joint(text).and_then(run).or_else(|| {
            let rest = self.attached(text)?;
            Some(run(rest).unwrap_or(rest))
        })
    }

    /// A sign inside a word.
    fn joint<'a>(&self, text: &'a str) -> Option<&'a str> {
        if let Some(rest) = skip(skip(text, &DOUBLE_QUOTES), &['.']).strip_prefix(HYPHENS) {
            Some(skip(rest, &DOUBLE_QUOTES))
        } else if let Some(rest) = text.strip_prefix(APOSTROPHES) {
            self.clitic(text).is_none().then_some(rest)
        } else if let Some(rest) = text.strip_prefix(':') {
            let (ending, _) = split_letters(rest);
            self.colon_endings.has_in_any_case(ending).then_some(rest)
        } else if let Some(rest) = text.strip_prefix(['·', '|']) {
            rest.starts_with(char::is_lowercase).then_some(rest)
        } else {
            text.strip_prefix(['_', '&'])
        }
    }

    /// Round brackets that can be part of a word.
    fn attached<'a>(&self, text: &'a str) -> Option<&'a str> {
        let inside = text
            .strip_prefix('(')
            .filter(|_| self.case_hint(text).is_none())?;
        repeat(attached_sign(inside)?, attached_sign).strip_prefix(')')
    }

    /// A word of its own that begins with an apostrophe.
    pub(super) fn clitic<'a>(&self, text: &'a str) -> Option<&'a str> {
        let (letters, rest) = split_letters(text.strip_prefix(APOSTROPHES)?);
        let is_inside_word = word_goes_on(rest, &APOSTROPHES) || word_goes_on(rest, &HYPHENS);
        (self.clitics.has_in_any_case(letters) && !is_inside_word).then_some(rest)
    }

    /// `(Dat.)`, `[Acc.]`, `(+Gen.)`, `+ Dat./Acc.`
    pub(super) fn case_hint<'a>(&self, text: &'a str) -> Option<CaseHint<'a>> {
        if text.starts_with('+') {
            return self.cases_after_plus(text);
        }
        let &(open, close) = HINT_BRACKETS
            .iter()
            .find(|(open, _)| text.starts_with(*open))?;
        let (cases, rest) = self.cases_after_plus(text.strip_prefix(open)?)?;
        Some((cases, rest.strip_prefix(close)?))
    }

    fn cases_after_plus<'a>(&self, text: &'a str) -> Option<CaseHint<'a>> {
        self.cases(
            text.strip_prefix('+')
                .map_or(text, |rest| rest.trim_start_matches(is_space)),
        )
    }

    /// The names of cases, parted by slashes.
    pub(super) fn cases<'a>(&self, text: &'a str) -> Option<CaseHint<'a>> {
        let (mut cases, mut rest) = self.case(text)?;
        for _ in 1..MOST_CASES {
            if let Some((case, after)) = rest.strip_prefix('/').and_then(|next| self.case(next)) {
                (cases, rest) = (cases | case, after);
            }
        }
        Some((cases, rest))
    }

    fn case<'a>(&self, text: &'a str) -> Option<CaseHint<'a>> {
        let (name, rest) = split_letters(text);
        let case = self
            .case_named(name)
            .filter(|_| !word_goes_on(rest, &HYPHENS))?;
        Some((case, skip(rest, &['.'])))
    }
}

fn initial(text: &str) -> Option<&str> {
    let mut signs = text.chars();
    let (letter, rest) = (signs.next()?, signs.as_str().strip_prefix('.')?);
    (letter.general_category_group() == Group::Letter).then_some(rest)
}

fn further_initial(text: &str) -> Option<&str> {
    initial(text.strip_prefix(is_space).unwrap_or(text)).filter(|rest| !rest.starts_with('.'))
}

fn attached_sign(text: &str) -> Option<&str> {
    let sign = text.strip_prefix(|sign| is_letter(sign) || HYPHENS.contains(&sign) || sign == '/');
    sign.or_else(|| Some(skip(text.strip_prefix(',')?, &[' '])))
}

/// Letters and numbers.
fn run(text: &str) -> Option<&str> {
    let step = |text| {
        number(text).or_else(|| some(text, |sign| is_letter(sign) && !sign.is_ascii_digit()))
    };
    Some(repeat(step(text)?, step))
}

/// `1,5`, `10–20`, `12:30`, and `5%` inside a word
fn number(text: &str) -> Option<&str> {
    let digits = |text| some(text, |sign| sign.is_ascii_digit());
    let rest = repeat(digits(text)?, |rest| {
        digits(rest.strip_prefix(['.', ',', ':', '/', '–'])?)
    });
    Some(
        rest.strip_prefix('%')
            .filter(|rest| word_goes_on(rest, &HYPHENS))
            .unwrap_or(rest),
    )
}

/// One full stop.
pub(super) fn stop(text: &str) -> Option<&str> {
    text.strip_prefix('.').filter(|rest| !rest.starts_with('.'))
}

pub(super) fn ellipsis(text: &str) -> Option<&str> {
    let dots = || some(text.strip_prefix("..")?, |sign| sign == '.');
    text.strip_prefix('…').or_else(dots)
}

/// `[coll.]`, which may hold further brackets
pub(super) fn label(text: &str) -> Option<&str> {
    let step =
        |text| some(text, |sign| sign != '[' && sign != ']').or_else(|| enclosed(text, '[', ']'));
    repeat(text.strip_prefix('[')?, step).strip_prefix(']')
}

/// `<colour>`
pub(super) fn variant(text: &str) -> Option<&str> {
    enclosed(text, '<', '>').filter(|_| !text[1..].starts_with(is_space))
}

/// `/EU/`
pub(super) fn short_form(text: &str) -> Option<&str> {
    let (inside, rest) = text.strip_prefix('/')?.split_once('/')?;
    let is_tight =
        !inside.is_empty() && !inside.starts_with(is_space) && !inside.ends_with(is_space);
    (is_tight && !rest.starts_with(is_letter) && !rest.starts_with(HYPHENS)).then_some(rest)
}
