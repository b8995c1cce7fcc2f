//! Time against phrase length, with a warm annotator.

use std::hint::black_box;
use std::time::Instant;

use nennform::{Grammar, Status};

const ROUNDS: usize = 21;
const RUNS_PER_ROUND: u32 = 50;

const PHRASES: [&str; 8] = [
    "Rahmen",
    "alter Rahmen",
    "jdm. reinen Wein einschenken",
    "ein mit einem Rahmen umgebener Text",
    "das Buch kann ich in dieser Stadt nirgendwo bekommen",
    "das Buch, das du mir empfohlen hast, kann ich in dieser kleinen Stadt leider nirgendwo bekommen",
    "das Buch, das du mir im letzten Sommer empfohlen hast, kann ich in dieser kleinen Stadt leider \
     nirgendwo bekommen, weil der Verlag die zweite Auflage aus Mangel an Papier nicht gedruckt hat",
    "das Buch, das du mir im letzten Sommer empfohlen hast, kann ich in dieser kleinen Stadt leider \
     nirgendwo bekommen, weil der Verlag die zweite Auflage aus Mangel an Papier nicht gedruckt hat, \
     und die Bibliothek am Markt hat ihr einziges Exemplar vor vielen Jahren an einen Leser verliehen, \
     der es nach seinem Umzug in eine andere Stadt nie zurückgebracht hat",
];

fn main() {
    let mut annotator = Grammar::german().annotator();
    for phrase in PHRASES {
        let annotation = annotator.annotate(phrase);
        assert_eq!(annotation.status(), Status::Ok, "{phrase}");
        let mut times = Vec::new();
        for _ in 0..ROUNDS {
            let start = Instant::now();
            for _ in 0..RUNS_PER_ROUND {
                black_box(annotator.annotate(black_box(phrase)));
            }
            times.push(start.elapsed() / RUNS_PER_ROUND);
        }
        times.sort();
        let tokens = annotation.tokens().len();
        println!("{tokens} tokens: {:.1?}", times[ROUNDS / 2]);
    }
}
