//! The header of a word table, which may reorder the columns and name further ones.

/// The names that a header may have for each column, in the usual order of the columns.
const COLUMNS: [&[&str]; 5] = [
    &["forms", "form", "word"],
    &["tag", "tags", "pos"],
    &["lemma"],
    &["features", "feats"],
    &["weight"],
];
const TAG: usize = 1;
const LEMMA: usize = 2;
const FEATURES: usize = 3;

pub(super) struct WordColumns {
    /// Where the header names each of [`COLUMNS`].
    places: [Option<usize>; COLUMNS.len()],
    /// Whether it is the usual header, perhaps cut short or in the user's own words.
    is_usual: bool,
    /// Who writes `forms` as the manual does would also write `lemma`.
    has_remarks_for_lemmas: bool,
    width: usize,
}

impl WordColumns {
    /// `None` if the cells are no header.
    pub(super) fn of(cells: &[&str]) -> Option<Self> {
        let place = |name: &&str| {
            cells
                .iter()
                .position(|cell| cell.eq_ignore_ascii_case(name))
        };
        let places = COLUMNS.map(|names| names.iter().find_map(place));
        let is_usual = place(&"tag") == Some(TAG)
            && cells.len() <= COLUMNS.len()
            && places
                .iter()
                .enumerate()
                .all(|(usual, place)| place.is_none_or(|place| place == usual));
        // `word POS` is a row in a pack that has this tag.
        let is_row = cells.get(TAG) == Some(&"POS") && places[LEMMA..].iter().all(Option::is_none);
        let is_header = is_usual || (places[..LEMMA].iter().all(Option::is_some) && !is_row);
        is_header.then_some(Self {
            places,
            is_usual,
            has_remarks_for_lemmas: place(&"forms").is_some(),
            width: cells.len(),
        })
    }

    pub(super) fn in_usual_order<'a>(&self, mut cells: Vec<&'a str>) -> Vec<&'a str> {
        if !self.is_usual {
            let cell = |place: Option<usize>| cells.get(place?).copied();
            return self.places.map(cell).map(Option::unwrap_or_default).into();
        }
        for (column, cell) in cells.iter_mut().enumerate().take(self.width).skip(LEMMA) {
            if self.places[column].is_none() && self.is_remark(column, cell) {
                *cell = "";
            }
        }
        cells
    }

    /// A column with a name of the user's own may be the usual one, or hold something else.
    fn is_remark(&self, column: usize, cell: &str) -> bool {
        match column {
            LEMMA => self.has_remarks_for_lemmas,
            FEATURES => !cell.contains('='),
            _ => !cell.starts_with('-'),
        }
    }
}
