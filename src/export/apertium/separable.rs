//! Rules for apertium-separable, for what depends on a phrase's neighbours. A pair runs them from
//! left to right before transfer, and from right to left before generation.

use std::collections::BTreeSet;
use std::io::{self, Write};

use quick_xml::escape::escape;

use super::dix::{END, SECTION_START, group, head, symbols, text, write_start};
use super::pairs::{PairCodes, RowPairs};
use crate::export::format::RowFormat;
use crate::export::lexeme::Lexeme;
use crate::export::log::RowLog;
use crate::export::row::SourceRow;
use crate::pack::{Codes, PartOfSpeech};

const ANY_TAGS: &str = "<t/>";
const WORD_END: &str = "<i><d/></i>";
const MOST_ATTRIBUTES: usize = 3;
const MOST_BETWEEN: usize = 6;

#[derive(Default)]
pub(crate) struct Separable {
    written: BTreeSet<String>,
}

/// The rules for the words of one language.
struct RuleWriter<'a> {
    codes: &'a Codes,
    /// Tells its paradigms from those of the other language and of the pair.
    prefix: &'static str,
}

fn writers(codes: &PairCodes) -> impl Iterator<Item = RuleWriter<'_>> {
    let sides = codes.sides().zip(["nennform-right", "nennform-left"]);
    sides.map(|(codes, prefix)| RuleWriter { codes, prefix })
}

impl RowFormat for Separable {
    type Setup = PairCodes;
    type Record = Vec<String>;

    fn record(row: &SourceRow, codes: &PairCodes, log: &mut RowLog) -> Vec<String> {
        let (pairs, mut rules) = (RowPairs::of(row, codes, log), Vec::new());
        let sides = [
            (&pairs.right, &pairs.left, codes.other.as_ref()),
            (&pairs.left, &pairs.right, Some(&codes.own)),
        ];
        for (writer, (terms, partners, other_codes)) in writers(codes).zip(sides) {
            for term in terms {
                // The bilingual dictionary takes the first partner that is allowed.
                let partner = partners
                    .iter()
                    .find(|other| other.fits(term) && !other.is_forbidden);
                let splits = partner
                    .is_some_and(|other| other.lexeme.part_of_speech == PartOfSpeech::Separable);
                let split = other_codes.and_then(|codes| codes.rewriting.split.as_deref());
                writer.add_rules(&term.lexeme, split.filter(|_| splits), &mut rules);
            }
        }
        rules
    }

    fn start(&mut self, codes: &PairCodes, out: &mut dyn Write) -> io::Result<()> {
        let mut declared: Vec<_> = codes
            .sides()
            .flat_map(|side| side.symbols.clone())
            .collect();
        let mut paradigms = String::new();
        for writer in writers(codes) {
            paradigms += &writer.paradigms(&mut declared);
        }
        write_start(out, r#" type="separable""#, "", declared.iter())?;
        write!(out, "  <pardefs>\n{paradigms}  </pardefs>\n{SECTION_START}")
    }

    fn write(&mut self, rules: Vec<String>, _: &mut RowLog, out: &mut dyn Write) -> io::Result<()> {
        for rule in rules {
            if !self.written.contains(&rule) {
                writeln!(out, "    {rule}")?;
                self.written.insert(rule);
            }
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(END.as_bytes())
    }
}

impl RuleWriter<'_> {
    fn call(&self, name: &str) -> String {
        format!(r#"<par n="{}-{}"/>"#, self.prefix, escape(name))
    }

    fn define(&self, name: &str, choices: impl IntoIterator<Item = String>) -> String {
        let choices: String = choices
            .into_iter()
            .map(|choice| format!("      <e>{choice}</e>\n"))
            .collect();
        format!(
            "    <pardef n=\"{}-{}\">\n{choices}    </pardef>\n",
            self.prefix,
            escape(name)
        )
    }

    /// The paradigms for the tag set's patterns. Their tags are added to `declared`.
    fn paradigms(&self, declared: &mut Vec<(String, String)>) -> String {
        let (rewriting, mut xml) = (&self.codes.rewriting, String::new());
        let mut kinds = vec![
            ("attribute", &rewriting.attributes),
            ("word", &rewriting.between),
            ("clause-end", &rewriting.clause_ends),
        ];
        kinds.extend(
            rewriting
                .determiners
                .iter()
                .map(|(code, patterns)| (code.as_str(), patterns)),
        );
        for (name, patterns) in kinds
            .into_iter()
            .filter(|(_, patterns)| !patterns.is_empty())
        {
            xml += &self.define(
                name,
                patterns
                    .iter()
                    .map(|pattern| word_pattern(pattern, declared)),
            );
        }
        for (name, patterns) in [
            ("finite", &rewriting.finite),
            ("non-finite", &rewriting.non_finite),
        ] {
            if !patterns.is_empty() {
                let choices = patterns
                    .iter()
                    .map(|tags| format!("<i>{}</i>", tag_pattern(tags, declared)));
                xml += &self.define(name, choices);
            }
        }
        let most = if rewriting.attributes.is_empty() {
            0
        } else {
            MOST_ATTRIBUTES
        };
        for code in rewriting.determiners.keys() {
            let choices =
                (0..=most).map(|count| self.call(code) + &self.call("attribute").repeat(count));
            xml += &self.define(&format!("before-{code}"), choices);
        }
        if !rewriting.between.is_empty() {
            xml += &self.define(
                "between",
                (1..=MOST_BETWEEN).map(|count| self.call("word").repeat(count)),
            );
        }
        xml
    }

    /// `split` is the code that asks transfer to split the lexeme's translation. Only a finite
    /// form gets it, since a participle and an infinitive keep their words together.
    fn add_rules(&self, lexeme: &Lexeme, split: Option<&str>, rules: &mut Vec<String>) {
        let rewriting = &self.codes.rewriting;
        let split =
            split.filter(|_| !rewriting.finite.is_empty() && !rewriting.non_finite.is_empty());
        let mut before_transfer = Vec::new();
        if let Some(code) = split {
            let finite = change("", &symbols(&[code])) + &self.call("finite");
            before_transfer.extend(with_tags(lexeme, &finite));
            before_transfer.extend(self.join(lexeme, &finite));
            before_transfer.extend(self.join(lexeme, &self.call("non-finite")));
        } else {
            before_transfer.extend(self.join(lexeme, &format!("<i>{ANY_TAGS}</i>")));
        }
        let mut before_generation = self.decline(lexeme);
        before_generation.extend(tidy_fixed_words(lexeme));
        let lemma = escape(&lexeme.lemma);
        for (direction, bodies) in [("LR", before_transfer), ("RL", before_generation)] {
            rules.extend(
                bodies
                    .iter()
                    .map(|body| format!(r#"<e lm="{lemma}" r="{direction}">{body}</e>"#)),
            );
        }
    }

    /// Gives a noun phrase the declension that its determiner asks for: *der roten Karte*.
    fn decline(&self, lexeme: &Lexeme) -> Vec<String> {
        let mut rules = Vec::new();
        for code in self.codes.rewriting.determiners.keys() {
            let is_needed = lexeme
                .forms
                .iter()
                .any(|form| form.codes.contains(&code.as_str()));
            if is_needed && lexeme.part_of_speech.general() == PartOfSpeech::Noun {
                rules.push(format!(
                    "{}<i>{}{ANY_TAGS}</i>{}<i>{}<d/></i>",
                    self.call(&format!("before-{code}")),
                    head(lexeme) + &symbols(&lexeme.codes[..1]),
                    change(&symbols(&[code]), ""),
                    group(&lexeme.tail),
                ));
            }
        }
        rules
    }

    /// Gathers a verb whose objects stand inside it: *switches the light off*, *nimmt das Buch auf*.
    fn join(&self, lexeme: &Lexeme, tags: &str) -> Option<String> {
        let rewriting = &self.codes.rewriting;
        let (verb, detached) = match lexeme.part_of_speech {
            _ if rewriting.between.is_empty() => return None,
            PartOfSpeech::Separable => (base_verb(lexeme)?, &lexeme.rest),
            PartOfSpeech::Verb if lexeme.is_discontinuous && !lexeme.tail.is_empty() => {
                (lexeme.front(&lexeme.lemma), &lexeme.tail)
            }
            _ => return None,
        };
        let words: String = detached
            .split_whitespace()
            .map(|word| text(word) + ANY_TAGS + "<d/>")
            .collect();
        let whole = head(lexeme) + &group(&lexeme.tail) + &symbols(&lexeme.codes);
        let mut rule =
            change(&(text(verb) + &symbols(&lexeme.codes[..1])), &whole) + tags + WORD_END;
        rule += &(self.call("between") + &change(&words, ""));
        if !rewriting.clause_ends.is_empty() {
            rule += &self.call("clause-end");
        }
        Some(rule)
    }
}

/// The verb that is left once a particle is taken off.
fn base_verb(lexeme: &Lexeme) -> Option<&str> {
    lexeme
        .lemma
        .strip_prefix(&lexeme.rest)
        .filter(|verb| !verb.contains(' '))
}

/// Matches a lexeme whose further tags are `tags`. Some taggers put the fixed words before the tags.
fn with_tags(lexeme: &Lexeme, tags: &str) -> [String; 2] {
    let (head, tail, codes) = (head(lexeme), group(&lexeme.tail), symbols(&lexeme.codes));
    [
        format!("<i>{head}{tail}{codes}</i>{tags}<i><d/></i>"),
        format!("<i>{head}{codes}</i>{tags}<i>{tail}<d/></i>"),
    ]
}

/// Some transfer rules leave the fixed words before the tags, or leave them on a verb that they
/// have not split. The generator would know neither.
fn tidy_fixed_words(lexeme: &Lexeme) -> Vec<String> {
    let (head, tags) = (head(lexeme), symbols(&lexeme.codes[..1]) + ANY_TAGS);
    let (tail, rest) = (group(&lexeme.tail), group(&lexeme.rest));
    if lexeme.part_of_speech == PartOfSpeech::Separable {
        let dropped = change("", &rest);
        vec![
            format!("<i>{head}</i>{dropped}<i>{tags}<d/></i>"),
            format!("<i>{head}{tags}</i>{dropped}{WORD_END}"),
        ]
    } else if tail.is_empty() {
        Vec::new()
    } else {
        vec![format!(
            "<i>{head}</i>{}<i>{tags}</i>{}{WORD_END}",
            change("", &tail),
            change(&tail, "")
        )]
    }
}

fn change(left: &str, right: &str) -> String {
    format!("<p><l>{left}</l><r>{right}</r></p>")
}

/// The XML for a pattern such as `kein:det.*`.
fn word_pattern(pattern: &str, declared: &mut Vec<(String, String)>) -> String {
    let (lemma, tags) = match pattern.split_once(':') {
        Some((lemma, tags)) => (text(lemma), tags),
        None => ("<w/>".into(), pattern),
    };
    format!("<i>{lemma}{}<d/></i>", tag_pattern(tags, declared))
}

fn tag_pattern(tags: &str, declared: &mut Vec<(String, String)>) -> String {
    let mut xml = String::new();
    for tag in tags.split('.') {
        if tag == "*" {
            xml += ANY_TAGS;
        } else {
            xml += &symbols(&[tag]);
            declared.push((tag.into(), String::new()));
        }
    }
    xml
}
