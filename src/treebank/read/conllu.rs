//! CoNLL-U and CoNLL-U Plus.

use super::block::{Block, Located, Sentence, blocks};
use super::surface::{self, Typography};
use crate::treebank::fault::Fault;
use crate::treebank::tree::{TreeNode, TreeWord};

const COLUMNS_COMMENT: &str = "# global.columns";
const STANDARD_COLUMNS: &str = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC";

pub(super) fn is_typical(line: &str) -> bool {
    let is_row = line.starts_with(|c: char| c.is_ascii_digit()) && line.split('\t').count() == 10;
    is_row || line.starts_with(COLUMNS_COMMENT) || line.starts_with("# sent_id")
}

pub(super) fn sentences(text: &str) -> impl Iterator<Item = Sentence> {
    let columns = Columns::of(text);
    sentence_blocks(text).map(move |(id, block)| {
        let mut spelling = Typography::default();
        let nodes = nodes(block, &columns, &mut spelling);
        let mut sentence = Sentence::new(id, block.first_line, nodes);
        sentence.tree = sentence
            .tree
            .and_then(|tree| surface::join(tree, &spelling));
        sentence
    })
}

/// A word of a CoNLL-U Plus file that has topological fields in place of trees.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct FieldToken {
    pub form: String,
    /// The XPOS column.
    pub tag: String,
    /// The TOPF column: `O`, or nested fields in BIO notation, outermost first (`I-NF-B-C`).
    pub fields: String,
}

pub(super) fn has_field_column(text: &str) -> bool {
    Columns::of(text).0.contains(&"TOPF")
}

pub(super) fn field_tokens(text: &str) -> Result<Vec<Vec<FieldToken>>, (usize, Fault)> {
    let columns = Columns::of(text);
    let token = |(number, line)| {
        let row = columns.row(line).map_err(|fault| (number, fault))?;
        let missing = || {
            (
                number,
                Fault::malformed("the column TOPF is empty or missing"),
            )
        };
        Ok(FieldToken {
            form: row.cell("FORM").to_owned(),
            tag: row.cell("XPOS").to_owned(),
            fields: row.value("TOPF").ok_or_else(missing)?.to_owned(),
        })
    };
    sentence_blocks(text)
        .map(|(_, block)| rows(block).map(token).collect())
        .collect()
}

/// Each sentence with its id, or else its number.
fn sentence_blocks(text: &str) -> impl Iterator<Item = (String, Block<'_>)> {
    let id = |line: &str| {
        let (key, value) = line.strip_prefix('#')?.split_once('=')?;
        (key.trim() == "sent_id").then(|| value.trim().to_owned())
    };
    blocks(text, |previous, _| previous.trim().is_empty())
        .filter(|&block| rows(block).next().is_some())
        .zip(1usize..)
        .map(move |(block, number)| {
            let id = block.text.lines().find_map(id);
            (id.unwrap_or_else(|| number.to_string()), block)
        })
}

fn rows(block: Block<'_>) -> impl Iterator<Item = (usize, &str)> {
    let is_row = |line: &str| !line.trim().is_empty() && !line.starts_with('#');
    block.lines().filter(move |(_, line)| is_row(line))
}

fn nodes(
    block: Block,
    columns: &Columns,
    spelling: &mut Typography,
) -> Result<Vec<TreeNode>, Located> {
    let mut nodes = Vec::new();
    for (number, line) in rows(block) {
        let added = columns
            .row(line)
            .and_then(|row| row.add(&mut nodes, spelling));
        added.map_err(|fault| (number, fault))?;
    }
    let mut heads = nodes.iter().filter_map(|node| node.parent);
    match heads.find(|&head| head >= nodes.len()) {
        Some(head) => Err((block.first_line, Fault::UnknownNode((head + 1).to_string()))),
        None => Ok(nodes),
    }
}

struct Columns<'a>(Vec<&'a str>);

struct ConlluRow<'a> {
    columns: &'a Columns<'a>,
    cells: Vec<&'a str>,
}

impl<'a> Columns<'a> {
    fn of(text: &'a str) -> Columns<'a> {
        let first = text.trim_start().lines().next().unwrap_or_default();
        let names = match first.split_once('=') {
            Some((key, names)) if key.trim() == COLUMNS_COMMENT => names,
            _ => STANDARD_COLUMNS,
        };
        Columns(names.split_whitespace().collect())
    }

    fn row(&'a self, line: &'a str) -> Result<ConlluRow<'a>, Fault> {
        let cells: Vec<&str> = line.trim_ascii_end().split('\t').collect();
        let (found, expected) = (cells.len(), self.0.len());
        if found != expected {
            let message = format!("expected {expected} tab-separated columns, found {found}");
            return Err(Fault::malformed(message));
        }
        Ok(ConlluRow {
            columns: self,
            cells,
        })
    }
}

impl ConlluRow<'_> {
    fn cell(&self, name: &str) -> &str {
        let index = self.columns.0.iter().position(|column| *column == name);
        index.map_or("_", |index| self.cells[index])
    }

    fn value(&self, name: &str) -> Option<&str> {
        Some(self.cell(name)).filter(|cell| *cell != "_")
    }

    fn add(&self, nodes: &mut Vec<TreeNode>, spelling: &mut Typography) -> Result<(), Fault> {
        let (id, form) = (self.cell("ID"), self.cell("FORM"));
        if id.contains('.') {
            // An empty node belongs to the enhanced graph only.
            return Ok(());
        }
        let (first, last) = id.split_once('-').unwrap_or((id, id));
        let next = nodes.len() + 1;
        if number("ID", first)? != next {
            return Err(Fault::malformed(format!(
                "expected word {next}, found {id}"
            )));
        }
        if first != last {
            let words = nodes.len()..number("ID", last)?;
            spelling.contractions.push((words, form.to_owned()));
            return Ok(());
        }
        let label = format!("{}/{}", self.cell("UPOS"), self.cell("XPOS"));
        let word = TreeWord::new(form, self.value("LEMMA"), self.value("FEATS"));
        let mut node = TreeNode::terminal(&label, self.cell("DEPREL"), word);
        node.parent = number("HEAD", self.cell("HEAD"))?.checked_sub(1);
        nodes.push(node);
        spelling
            .space_after
            .push(!self.cell("MISC").contains("SpaceAfter=No"));
        Ok(())
    }
}

fn number(column: &str, cell: &str) -> Result<usize, Fault> {
    let fault = |_| Fault::malformed(format!("{column} is {cell:?}, not a number"));
    cell.parse().map_err(fault)
}
