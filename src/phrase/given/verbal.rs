//! The principal parts of a verb, in whatever order and number.

use super::ending::DASHES;
use super::list::{FormList, Listed};
use crate::morphology::Upos;
use crate::phrase::entry::EntryReader;
use crate::phrase::given_words::GivenWords;
use crate::phrase::spelling;
use crate::phrase::token::{GivenForm, Phrase};

/// More words than these are a clause.
const MOST_WORDS: usize = 7;

pub(super) fn read(
    phrase: &Phrase,
    list: &FormList,
    reader: EntryReader,
    words: &GivenWords,
) -> Option<Listed> {
    let first = list.parts.first().filter(|_| list.is_set_off)?;
    if !first.text.starts_with(char::is_lowercase) || first.text.split(' ').count() > MOST_WORDS {
        return None;
    }
    let mut before = phrase.words_before(list.start);
    let (token, lemma) = before.find_map(|at| Some((at, reader.cited_verb(phrase.form(at))?)))?;
    let verb = CitedVerb {
        lemma,
        entry: list.text[..list.start].to_lowercase(),
        reader,
        words,
    };
    let parts = list.parts.iter();
    let mut parts: Vec<_> = parts.map_while(|part| verb.part(part.text)).collect();
    // A word that only follows the known parts may be the start of something else.
    if parts.len() < list.parts.len() || parts.len() < 2 {
        while (parts.pop_if(|part| part.evidence == Evidence::Place)).is_some() {}
    }
    let is_proof = |part: &PrincipalPart| {
        part.evidence == Evidence::Dictionary || part.form.auxiliary.is_some() && parts.len() > 1
    };
    // Forms that the dictionary lacks, or that are misspelt, still begin like their verb.
    let onset: String = verb.lemma.chars().take(2).collect();
    let is_alike =
        |part: &PrincipalPart| part.form.spellings.iter().any(|form| form.contains(&onset));
    let is_row_of_forms =
        parts.len() > 1 && parts.len() == list.parts.len() && parts.iter().all(is_alike);
    if !is_row_of_forms && !parts.iter().any(is_proof) {
        return None;
    }
    let span = list.span(parts.len(), list.parts[parts.len() - 1].end())?;
    let forms = parts.into_iter().map(|part| part.form);
    Some(Listed {
        word: token,
        span,
        forms: forms.filter(|form| !form.spellings.is_empty()).collect(),
        tags: Vec::new(),
        part_of_speech: Some(Upos::Verb),
    })
}

struct CitedVerb<'a> {
    lemma: String,
    /// All that stands before the list, in small letters.
    entry: String,
    reader: EntryReader<'a>,
    words: &'a GivenWords,
}

struct PrincipalPart {
    form: GivenForm,
    evidence: Evidence,
}

/// Why a part is taken for a form of the verb.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    Dictionary,
    /// It is the cited form again, a dash for a form that is lacking, or has an auxiliary.
    Shape,
    /// It is one word among the forms.
    Place,
}

impl CitedVerb<'_> {
    /// A part is an auxiliary or a pronoun, one form, and words that the entry has too.
    fn part(&self, text: &str) -> Option<PrincipalPart> {
        let mut form = GivenForm::default();
        let text = spelling::of_sign(text.trim_end_matches(['.', '!'])).replace(['|', '·'], "");
        let text = text.replace(" /", "/").replace("/ ", "/");
        let mut groups: Vec<&str> = text.split_whitespace().map(without_brackets).collect();
        if groups.len() > MOST_WORDS || groups.is_empty() {
            return None;
        }
        if groups
            .iter()
            .all(|group| group.trim_matches(DASHES).is_empty())
        {
            let evidence = Evidence::Shape;
            return Some(PrincipalPart { form, evidence });
        }
        // A preposition may follow the particle.
        while groups.len() > 1
            && groups
                .pop_if(|last| self.is_in_entry(last) && !self.lemma.contains(*last))
                .is_some()
        {}
        let particle = self.take_particle(&mut groups);
        let is_own = |word: &str| self.is_form(word, &particle);
        let is_beside = |word: &str| self.words.is_filler(word) || self.is_in_entry(word);
        groups.retain(|group| {
            !group
                .split('/')
                .all(|word| is_beside(word) && !is_own(word))
        });
        if let [first, _, ..] = groups[..]
            && first
                .split('/')
                .all(|word| self.words.auxiliaries.has(word))
        {
            form.auxiliary = first.split('/').next().map(String::from);
            groups.remove(0);
        }
        let (main, others) = groups.split_first()?;
        let is_variant = |group: &&str| {
            (group.split('/')).any(|word| is_own(word) || self.words.auxiliaries.has(word))
        };
        form.spellings = main.split('/').map(String::from).collect();
        let is_word = |word: &String| word.chars().all(char::is_lowercase) && !word.is_empty();
        if !others.iter().all(is_variant) || !form.spellings.iter().all(is_word) {
            return None;
        }
        let evidence = match main.split('/').find(|word| is_own(word)) {
            Some(word) if word != self.lemma || form.auxiliary.is_some() => Evidence::Dictionary,
            Some(_) => Evidence::Shape,
            None if form.auxiliary.is_some() => Evidence::Shape,
            None if self.reader.cited_verb(main).is_some() && self.is_listed(main) => return None,
            None => Evidence::Place,
        };
        form.particle = Some(particle).filter(|particle| !particle.is_empty());
        Some(PrincipalPart { form, evidence })
    }

    /// Takes out the last words if they are what the lemma begins with.
    fn take_particle(&self, groups: &mut Vec<&str>) -> String {
        for start in 1..groups.len() {
            let particle = groups[start..].concat();
            let rest = self.lemma.strip_prefix(&particle);
            if rest.is_some_and(|rest| rest.len() > 2) {
                let particle = groups[start..].join(" ");
                groups.truncate(start);
                return particle;
            }
        }
        String::new()
    }

    fn is_form(&self, word: &str, particle: &str) -> bool {
        let base = &self.lemma[particle.replace(' ', "").len()..];
        self.reader.readings(word).iter().any(|reading| {
            self.reader.tag(reading).upos.is_verb()
                && (reading.word == self.lemma || reading.word == base)
        })
    }

    fn is_in_entry(&self, word: &str) -> bool {
        let mut words = self.entry.split(|sign: char| !sign.is_alphabetic());
        let word = word.trim_end_matches('.').to_lowercase();
        self.reader.notation.slot(&word).is_some() || words.any(|own| own == word)
    }

    fn is_listed(&self, word: &str) -> bool {
        self.reader.morphology.words.has(word)
    }
}

fn without_brackets(word: &str) -> &str {
    word.trim_matches(['(', ')'])
}
