//! Time against phrase length, with a warm annotator, and the time to load the grammar.
#![allow(missing_docs)]

use std::hint::black_box;

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use nennform::{Grammar, Status};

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

fn phrase_length(criterion: &mut Criterion) {
    let mut annotator = Grammar::german().annotator();
    let mut group = criterion.benchmark_group("tokens");
    for phrase in PHRASES {
        let annotation = annotator.annotate(phrase);
        assert_eq!(annotation.status(), Status::Ok, "{phrase}");
        let id = BenchmarkId::from_parameter(annotation.tokens().len());
        group.bench_function(id, |bencher| {
            bencher.iter(|| annotator.annotate(black_box(phrase)))
        });
    }
    group.finish();
}

fn loading(criterion: &mut Criterion) {
    criterion.bench_function("load the grammar", |bencher| bencher.iter(Grammar::german));
}

criterion_group!(benches, phrase_length, loading);
criterion_main!(benches);
