//! The tables of the text reports.

use std::fmt::{self, Display};

use super::share::{Overlap, Percent, Share};

/// A column of names followed by columns of figures. It prints with an empty line after it.
pub(super) struct Grid(Vec<Vec<String>>);

impl Grid {
    pub(super) fn new<'a>(header: impl IntoIterator<Item = &'a str>) -> Grid {
        Grid(vec![header.into_iter().map(str::to_owned).collect()])
    }

    pub(super) fn row(&mut self, name: impl Display, cells: impl IntoIterator<Item = String>) {
        let name = std::iter::once(name.to_string());
        self.0.push(name.chain(cells).collect());
    }

    /// A table of shares, whose first three columns have these headings.
    pub(super) fn of_shares<Name: Display>(
        [name, total, count]: [&str; 3],
        shares: impl IntoIterator<Item = (Name, Share)>,
    ) -> Grid {
        let mut grid = Grid::new([name, total, count, "%", "95% interval"]);
        for (name, share) in shares {
            let Some([low, high]) = share.interval() else {
                continue;
            };
            let cells = [
                share.total.to_string(),
                share.count.to_string(),
                Percent(share.percent()).to_string(),
                format!("{low:.1} to {high:5.1}"),
            ];
            grid.row(name, cells);
        }
        grid
    }

    pub(super) fn of_overlaps<Name: Display>(
        name: &str,
        overlaps: impl IntoIterator<Item = (Name, Overlap)>,
    ) -> Grid {
        let mut grid = Grid::new([name, "gold", "found", "precision", "recall", "F1"]);
        for (name, overlap) in overlaps {
            let counts = [overlap.gold, overlap.found].map(|count| count.to_string());
            let figures = [overlap.precision(), overlap.recall(), overlap.f1()];
            let figures = figures.map(|figure| Percent(figure).to_string());
            grid.row(name, counts.into_iter().chain(figures));
        }
        grid
    }
}

impl Display for Grid {
    /// A table without rows prints nothing.
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.0.len() == 1 {
            return Ok(());
        }
        let width = |column: usize| {
            let widths = self.0.iter().map(|row| row[column].chars().count());
            widths.max().unwrap_or(0)
        };
        let widths: Vec<_> = (0..self.0[0].len()).map(width).collect();
        for row in &self.0 {
            write!(f, "{:1$}", row[0], widths[0])?;
            for (cell, width) in row.iter().zip(&widths).skip(1) {
                write!(f, "  {cell:>width$}")?;
            }
            writeln!(f)?;
        }
        writeln!(f)
    }
}

/// `ok 12, relaxed 1`
pub(super) fn counts<'a>(counts: impl IntoIterator<Item = (impl Display, &'a usize)>) -> String {
    let counts = counts.into_iter();
    let counts: Vec<_> = counts.map(|(name, n)| format!("{name} {n}")).collect();
    counts.join(", ")
}

/// A user's text as part of one line on a terminal.
pub(super) fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}
