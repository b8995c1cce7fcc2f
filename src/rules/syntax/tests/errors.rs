use super::{file, source};
use crate::rules::ast::Span;
use crate::rules::diagnostic::Diagnostic;
use crate::rules::syntax::{limits, parse};

fn error(text: &str) -> String {
    parse(&source(text)).expect_err(text).to_string()
}

fn errors(texts: &[&str]) -> String {
    let errors: Vec<String> = texts.iter().map(|text| error(text)).collect();
    errors.join("\n\n")
}

#[test]
fn faults_in_the_first_line() {
    insta::assert_snapshot!(errors(&[
        "a b",
        "a =",
        "a =\u{a0}b",
        "a = (b | c",
        "a = (b | c)*",
        "a = b* c?  d*",
        "a = 'b",
        "a = b /* c",
        "a = b <x y>",
        "a = b C := d",
        "a = b %N[b%",
        "a = b %N[b[1]]%",
        "a = b %N[b:Subj]%",
        "a = b %b[/vf b]%",
        "@ name",
        "@name \"open",
        "@name \"a\\n\"",
        "@name \"a\"b",
    ]));
}

#[test]
fn faults_in_the_expression() {
    insta::assert_snapshot!(errors(&[
        "a = b\nc = d",
        "a = b\nc = d* e",
        "a = b\n\n  C := d",
        "a = b\n  A := 1,\n\n",
        "a = b\r\n\tÄ := 1\r\n\tB := 2",
        "a = b\r  A := b.case",
        "a = b\n  (A, B",
        "a = b\n  b.A := 1",
        "a = b\n  case :== b.A",
        "a = b\n  A = B = C",
        "a = b\n  A ==> B, C :: D",
        "a = b\n  A = nom|any",
        "a = b\n  b[99999999999999999999].A",
        "a = b\n  setscore 1e3",
        "a = b\n  setscore -1000.5",
    ]));
}

#[test]
fn unsupported_constructs_are_refused_by_name() {
    for sign in ["+", "&", "^", ":::", ">>"] {
        let error = error(&format!("a = b\n  A := B {sign} C"));
        assert!(error.starts_with(&format!("error: `{sign}` (")), "{error}");
        assert!(error.contains("is not supported"), "{error}");
    }
    let special = "PREHOOK FINALHOOK PREFERENCE SETSCORE_FACTOR LIMITS OPTIONS EXTRA_ATTRIBUTES";
    for name in special.split(' ') {
        let error = error(&format!("a = b\n\n__{name}__ = __{name}__\n  A := B + C"));
        assert!(
            error.contains(&format!("`__{name}__` is not supported")),
            "{error}"
        );
    }
}

#[test]
fn limits_hold_exactly_and_far_beyond() {
    let nested = |open: &str, inner: &str, close: &str, depth| {
        open.repeat(depth) + inner + &close.repeat(depth)
    };
    let choice = |count| {
        (0..count)
            .map(|n| format!("s{n}"))
            .collect::<Vec<_>>()
            .join("|")
    };
    type TextOfSize<'a> = &'a dyn Fn(usize) -> String;
    let cases: [(TextOfSize, usize, &str); 9] = [
        (
            &|n| format!("a = {}", nested("(b|", "c", ")", n)),
            32,
            "32 brackets",
        ),
        (
            &|n| format!("a = b %{}%", nested("N[", "b", "]", n)),
            32,
            "32 brackets",
        ),
        (
            &|n| format!("a = b\n {}", nested("?(A;A,", "A", ")", n)),
            32,
            "more than",
        ),
        (
            &|n| format!("a = b\n {}", nested("{ # }\n')'.A,", "A", "}", n)),
            32,
            "32 brackets",
        ),
        (
            &|n| format!("a = b\n {}A", "A ==> ".repeat(n)),
            128,
            "128 operations",
        ),
        (
            &|n| format!("a = b\n {}A", "A := ".repeat(n)),
            128,
            "128 operations",
        ),
        (&|n| format!("a ={}", " b".repeat(n)), 16, "16 symbols"),
        (
            &|n| format!("a = c{}", " b?".repeat(n)),
            10,
            "1024 variants",
        ),
        (&|n| format!("a = ({})?", choice(n)), 1024, "1024 variants"),
    ];
    for (text, most, message) in cases {
        assert_eq!(file(&text(most)).rules.len(), 1);
        for count in [most + 1, 10_000] {
            let error = error(&text(count));
            assert!(error.contains(message), "{error}");
        }
    }
}

#[test]
fn long_lists_are_no_nesting() {
    let text = format!(
        "a = b\n {}{}A",
        "(A), B ; ".repeat(5_000),
        "?".repeat(5_000)
    );
    assert_eq!(file(&text).rules.len(), 1);
}

#[test]
fn an_oversized_file_is_refused() {
    let text = format!("a = b\n{}", " ".repeat(limits::FILE_SIZE.most));
    assert!(error(&text).contains("bytes in a rule file"));
}

#[test]
fn places_count_lines_and_characters() {
    let source = source("\u{feff}ab\r\nä\rc\n");
    let places = [0, 3, 4, 5, 6, 7, 8, 9, 10, 12, 99].map(|offset| source.line_column(offset));
    let expected = [
        (1, 1),
        (1, 1),
        (1, 2),
        (1, 3),
        (1, 3),
        (2, 1),
        (2, 1),
        (2, 2),
        (3, 1),
        (4, 1),
        (4, 1),
    ];
    assert_eq!(places, expected);
}

#[test]
fn a_warning_underlines_only_its_first_line() {
    let source = source("\nnp = größe noun\n  A");
    let warning =
        Diagnostic::warning(&source, Span { start: 14, end: 22 }, "unused").with_help("drop it");
    assert!(!warning.is_error());
    insta::assert_snapshot!(warning);
}
