//! The output of `annotate`, read by the `csv` crate and not by the reader under test.

use crate::support::Sandbox;

pub const COLUMNS: &str =
    "class,head,inflecting,marked,lemma,features,frame,confidence,status,note";

/// A header and the rows below it.
#[derive(Debug, PartialEq)]
pub struct Annotated {
    pub rows: Vec<Vec<String>>,
}

/// Annotates comma-separated text from standard input.
#[track_caller]
pub fn annotate(text: &str, flags: &[&str]) -> Annotated {
    let run = Sandbox::new()
        .pipe(&[&["annotate", "-"], flags].concat(), text)
        .ok();
    Annotated::parse(&run.stdout, b',')
}

impl Annotated {
    pub fn parse(text: &str, delimiter: u8) -> Self {
        let mut builder = csv::ReaderBuilder::new();
        builder
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true);
        let rows = builder.from_reader(text.as_bytes()).into_deserialize();
        Self {
            rows: rows.collect::<Result<_, _>>().unwrap(),
        }
    }

    pub fn header(&self) -> String {
        self.rows[0].join(",")
    }

    #[track_caller]
    pub fn column(&self, name: &str) -> Vec<&str> {
        let column = self.position(name);
        self.rows[1..]
            .iter()
            .map(|row| row[column].as_str())
            .collect()
    }

    /// Edits a cell. Row 1 is the first below the header.
    #[track_caller]
    pub fn set(&mut self, row: usize, name: &str, value: &str) {
        let column = self.position(name);
        value.clone_into(&mut self.rows[row][column]);
    }

    /// Annotates the table again.
    #[track_caller]
    pub fn again(&self) -> Self {
        self.again_with(&[])
    }

    #[track_caller]
    pub fn again_with(&self, flags: &[&str]) -> Self {
        let mut writer = csv::WriterBuilder::new()
            .flexible(true)
            .from_writer(Vec::new());
        self.rows
            .iter()
            .for_each(|row| writer.write_record(row).unwrap());
        annotate(
            &String::from_utf8(writer.into_inner().unwrap()).unwrap(),
            flags,
        )
    }

    #[track_caller]
    pub fn position(&self, name: &str) -> usize {
        let found = self.rows[0].iter().position(|cell| cell == name);
        found.unwrap_or_else(|| panic!("no column {name} in {}", self.header()))
    }
}
