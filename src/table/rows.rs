//! Rows of text cells, stored flat so that reading allocates nothing for a cell.

/// A run of rows.
#[derive(Debug, Default)]
pub(crate) struct Rows {
    text: String,
    cell_ends: Vec<usize>,
    rows: Vec<RowEnd>,
}

#[derive(Debug)]
struct RowEnd {
    cells: usize,
    line: u64,
}

/// One row. It may be shorter or longer than its neighbours.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    text: &'a str,
    start: usize,
    cell_ends: &'a [usize],
    line: u64,
}

impl Rows {
    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        (0..self.len()).map(|index| self.row(index))
    }

    pub(crate) fn row(&self, index: usize) -> Row<'_> {
        let first = self.cells_before(index);
        Row {
            text: &self.text,
            start: self.bytes_before(first),
            cell_ends: &self.cell_ends[first..self.rows[index].cells],
            line: self.rows[index].line,
        }
    }

    /// The row that starts on `line`.
    pub(super) fn at_line(&self, line: u64) -> Option<Row<'_>> {
        let index = self.rows.binary_search_by_key(&line, |row| row.line).ok()?;
        Some(self.row(index))
    }

    /// Adds a whole row.
    pub(crate) fn push<'a>(&mut self, cells: impl IntoIterator<Item = &'a str>, line: u64) {
        cells.into_iter().for_each(|cell| self.push_cell(cell));
        self.end_row(line);
    }

    /// A rough measure of the memory in use.
    pub(super) fn bytes(&self) -> usize {
        self.text.len() + size_of_val(self.cell_ends.as_slice())
    }

    pub(super) fn push_cell(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.cell_ends.push(self.text.len());
    }

    pub(super) fn end_row(&mut self, line: u64) {
        self.rows.push(RowEnd {
            cells: self.cell_ends.len(),
            line,
        });
    }

    /// Forgets the cells pushed since the last row ended.
    pub(super) fn abandon_row(&mut self) {
        let cells = self.cells_before(self.len());
        self.text.truncate(self.bytes_before(cells));
        self.cell_ends.truncate(cells);
    }

    fn cells_before(&self, row: usize) -> usize {
        row.checked_sub(1)
            .map_or(0, |previous| self.rows[previous].cells)
    }

    fn bytes_before(&self, cell: usize) -> usize {
        cell.checked_sub(1)
            .map_or(0, |previous| self.cell_ends[previous])
    }
}

impl<'a> Row<'a> {
    /// The line on which the row starts, or its number in a sheet, counted from 1.
    pub(crate) fn line(self) -> u64 {
        self.line
    }

    pub(crate) fn len(self) -> usize {
        self.cell_ends.len()
    }

    /// The cell in `column`, counted from 0. It is empty beyond the end of a short row.
    pub(crate) fn cell(self, column: usize) -> &'a str {
        let Some(&end) = self.cell_ends.get(column) else {
            return "";
        };
        let start = column
            .checked_sub(1)
            .map_or(self.start, |previous| self.cell_ends[previous]);
        &self.text[start..end]
    }

    pub(crate) fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.len()).map(move |column| self.cell(column))
    }

    /// The cells that hold more than white space.
    pub(super) fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().filter(|cell| !cell.trim().is_empty())
    }

    pub(super) fn is_blank(self) -> bool {
        self.filled().next().is_none()
    }
}

/// How much to read at once.
#[derive(Clone, Copy)]
pub(super) struct Amount {
    pub(super) rows: usize,
    pub(super) bytes: usize,
}

impl Amount {
    pub(super) fn is_reached(self, rows: &Rows) -> bool {
        rows.len() >= self.rows || rows.bytes() >= self.bytes
    }
}
