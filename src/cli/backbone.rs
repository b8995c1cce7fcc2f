//! `nennform backbone`, a hidden command for the benchmarks: it gives a plain PCFG parser the
//! same rules, tokens and tags as ours, without attributes.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::Context;

use super::grammar::GrammarArgs;
use crate::annotate::{Annotation, CompiledGrammar};
use crate::rules::Score;
use crate::table::read_text;

/// Write the grammar's backbone and a list of phrases in BitPar's formats
#[derive(clap::Args)]
pub(super) struct Args {
    /// A file with one phrase a line
    phrases: PathBuf,

    /// The folder for grammar.txt, lexicon.txt and input.txt
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,

    #[command(flatten)]
    grammar: GrammarArgs,
}

/// The best score for each line of a file.
type Weights = BTreeMap<String, Score>;

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let (grammar, _) = args.grammar.load()?;
    let mut annotator = grammar.annotator();
    let (mut input, mut words) = (String::new(), BTreeMap::new());
    for phrase in read_text(&args.phrases)?.lines() {
        add_phrase(
            &grammar.0,
            &annotator.annotate(phrase),
            &mut input,
            &mut words,
        );
    }
    let weight = |score: Score| score.nats().exp();
    let rules = productions(&grammar.0)
        .into_iter()
        .map(|(rule, score)| format!("{:e} {rule}\n", weight(score)));
    let lexicon = words.into_iter().map(|(word, tags): (String, Weights)| {
        let tags = tags
            .into_iter()
            .map(|(tag, score)| format!("\t{tag} {:e}", weight(score)));
        word + &tags.collect::<String>() + "\n"
    });
    for (name, text) in [
        ("grammar.txt", rules.collect()),
        ("lexicon.txt", lexicon.collect()),
        ("input.txt", input),
    ] {
        let path = args.output.join(name);
        fs::write(&path, text).with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

fn keep_best(weights: &mut Weights, key: String, score: Score) {
    weights
        .entry(key)
        .and_modify(|best| *best = score.max(*best))
        .or_insert(score);
}

fn productions(grammar: &CompiledGrammar) -> Weights {
    let (rules, mut productions) = (&grammar.rules(), Weights::new());
    for rule in &rules.rules {
        let symbols = [&rule.left]
            .into_iter()
            .chain(&rule.right)
            .map(|&symbol| rules.symbols.name(symbol));
        keep_best(
            &mut productions,
            symbols.collect::<Vec<_>>().join(" "),
            rule.best_score().min(Score::ZERO),
        );
    }
    productions
}

fn add_phrase(
    grammar: &CompiledGrammar,
    annotation: &Annotation,
    input: &mut String,
    words: &mut BTreeMap<String, Weights>,
) {
    let Some(parse) = &annotation.parse else {
        return;
    };
    for (&token, word) in parse.analysis.tokens.iter().zip(&parse.analysis.words) {
        // A first word has other readings than the same form further on.
        let place = if token == 0 { "^" } else { "" };
        let form = format!(
            "{place}{}",
            annotation.tokens()[token]
                .text()
                .replace(char::is_whitespace, "_")
        );
        input.extend([&form, "\n"]);
        let tags = words.entry(form).or_default();
        for terminal in &word.terminals[..word.terminals.strict] {
            keep_best(
                tags,
                grammar.rules().symbols.name(terminal.symbol).into(),
                terminal.score,
            );
        }
    }
    input.push('\n');
}
