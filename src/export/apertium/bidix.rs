//! The bilingual dictionary, with the translation on the left and the phrase on the right.

use std::io::{self, Write};

use foldhash::HashSet;

use super::dix::{END, SECTION_START, group, head, symbols, write_start};
use super::pairs::{PairCodes, PairedTerm, RowPairs};
use crate::export::format::RowFormat;
use crate::export::lexeme::Lexeme;
use crate::export::log::RowLog;
use crate::export::row::SourceRow;
use crate::order::Order;
use crate::pack::{Codes, PartOfSpeech};

#[derive(Default)]
pub(crate) struct Bidix {
    /// It is meant for a real pair, where each word has one translation and ours must win.
    is_plain: bool,
    /// The words that have their translation, on either side.
    translated_left: HashSet<String>,
    translated_right: HashSet<String>,
}

/// One way to translate, as XML.
struct Transfer {
    source: String,
    target: String,
}

/// All ways from one term to another and back.
pub(crate) struct BidixPair {
    left: String,
    right: String,
    rightwards: Vec<Transfer>,
    leftwards: Vec<Transfer>,
}

/// A term with the codes of its language, if it is annotated.
#[derive(Clone, Copy)]
struct CodedTerm<'a> {
    term: &'a PairedTerm,
    codes: Option<&'a Codes>,
}

impl RowFormat for Bidix {
    type Setup = PairCodes;
    type Record = Vec<BidixPair>;

    fn record(row: &SourceRow, codes: &PairCodes, log: &mut RowLog) -> Vec<BidixPair> {
        let (terms, mut pairs) = (RowPairs::of(row, codes, log), Vec::new());
        for own in &terms.right {
            for other in terms.left.iter().filter(|other| other.fits(own)) {
                let left = CodedTerm {
                    term: other,
                    codes: codes.other.as_ref(),
                };
                let right = CodedTerm {
                    term: own,
                    codes: Some(&codes.own),
                };
                pairs.push(BidixPair {
                    left: word(&other.lexeme, &[]),
                    right: word(&own.lexeme, &[]),
                    rightwards: transfers(left, right),
                    leftwards: transfers(right, left),
                });
            }
        }
        pairs
    }

    fn start(&mut self, codes: &PairCodes, out: &mut dyn Write) -> io::Result<()> {
        self.is_plain = codes.own.is_plain;
        write_start(out, "", "", codes.sides().flat_map(|side| &side.symbols))?;
        out.write_all(SECTION_START.as_bytes())
    }

    fn write(
        &mut self,
        pairs: Vec<BidixPair>,
        _: &mut RowLog,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        for mut pair in pairs {
            if self.is_plain
                && !pair.rightwards.is_empty()
                && !self.translated_left.insert(pair.left)
            {
                pair.rightwards.clear();
            }
            if self.is_plain
                && !pair.leftwards.is_empty()
                && !self.translated_right.insert(pair.right)
            {
                pair.leftwards.clear();
            }
            for Transfer { source, target } in &pair.rightwards {
                let count = pair.leftwards.len();
                pair.leftwards
                    .retain(|back| back.source != *target || back.target != *source);
                let restriction = if pair.leftwards.len() < count {
                    ""
                } else {
                    r#" r="LR""#
                };
                self.write_entry(out, restriction, source, target)?;
            }
            for Transfer { source, target } in &pair.leftwards {
                self.write_entry(out, r#" r="RL""#, target, source)?;
            }
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(END.as_bytes())
    }
}

impl Bidix {
    fn write_entry(
        &self,
        out: &mut dyn Write,
        restriction: &str,
        left: &str,
        right: &str,
    ) -> io::Result<()> {
        // The lightest translation comes first, and the pair's own weigh nothing.
        let weight = if self.is_plain { r#" w="-1""# } else { "" };
        writeln!(
            out,
            "    <e{restriction}{weight}><p><l>{left}</l><r>{right}</r></p></e>"
        )
    }
}

fn word(lexeme: &Lexeme, further: &[&str]) -> String {
    head(lexeme) + &group(&lexeme.tail) + &symbols(&lexeme.codes) + &symbols(further)
}

/// The entry with the most tags wins, so the general one comes with its exceptions.
fn transfers(source: CodedTerm, target: CodedTerm) -> Vec<Transfer> {
    if target.term.is_forbidden {
        return Vec::new();
    }
    let (from, to) = (&source.term.lexeme, &target.term.lexeme);
    let mut transfers = vec![Transfer {
        source: word(from, &[]),
        target: word(to, &[]),
    }];
    for (own, other) in changes_of_number(source, target) {
        transfers.push(Transfer {
            source: word(from, &[own]),
            target: word(to, &[other]),
        });
    }
    // A rewriting rule may ask to split any verb, also one whose translation has no parts.
    let split = target
        .codes
        .and_then(|codes| codes.rewriting.split.as_deref());
    if let Some(split) = split.filter(|_| to.part_of_speech.general() == PartOfSpeech::Verb) {
        let is_separable = to.part_of_speech == PartOfSpeech::Separable;
        let fixed_words = if is_separable { &to.rest } else { &to.tail };
        transfers.push(Transfer {
            source: word(from, &[split]),
            target: head(to) + &group(fixed_words) + &symbols(&to.codes),
        });
    }
    // The code that the finite forms of a separable verb begin with means nothing to the other side.
    if from.part_of_speech == PartOfSpeech::Separable {
        let finite = from.forms.iter().find(|form| form.is_finite);
        transfers.extend(
            finite
                .and_then(|form| form.codes.first())
                .map(|code| Transfer {
                    source: word(from, &[code]),
                    target: word(to, &[]),
                }),
        );
    }
    transfers
}

/// The numbers of a noun that become another: *scissors* and *Schere*, or a plural that is lacking.
fn changes_of_number(source: CodedTerm, target: CodedTerm) -> Vec<(&'static str, &'static str)> {
    let (own, theirs) = (source.numbers(), target.numbers());
    let (Some(&own_cited), Some(&cited)) = (own.first(), theirs.first()) else {
        return Vec::new();
    };
    let changed = own
        .into_iter()
        .filter(|number| *number != cited && (own_cited != cited || !theirs.contains(number)));
    changed.map(|number| (number, cited)).collect()
}

impl CodedTerm<'_> {
    /// The codes of the numbers that a noun has, first the one that it was entered in.
    fn numbers(self) -> Vec<&'static str> {
        let (lexeme, mut numbers) = (&self.term.lexeme, Vec::new());
        let Some(codes) = self
            .codes
            .filter(|_| lexeme.part_of_speech.general() == PartOfSpeech::Noun)
        else {
            return numbers;
        };
        for number in lexeme
            .forms
            .iter()
            .filter_map(|form| codes.number(form.features))
        {
            if !numbers.contains(&number) {
                numbers.push(number);
            }
        }
        numbers.order_by_key(|&number| Some(number) != codes.number(lexeme.cited));
        numbers
    }
}
