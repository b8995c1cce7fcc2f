mod errors;
mod properties;
mod show;

use super::*;
use crate::rules::ast::Rule;

/// As printed in section 5.2 of the TgBG paper.
const PAPER: &str = "\
np = article ap noun* %NP[article,ap,noun]%
  C ::= ap.C,
  C ::= article.C,
  Num ::= ap.Num,
  Num ::= article.Num,
  Gen ::= ap.Gen,
  Gen ::= article.Gen,
  ap.U == attr,
  setscore -2.64397688264577

vf = np %VF[np:on]%
  ON_Num := np.Num,
  ON_P := np.P,
  np.C == nom,
  setscore -0.71053048605525

s = vf lk mf vc %S[vf,lk,mf,vc]%
  lk.Compl == vc.Tense,
  lk.Num == vf.ON_Num,
  lk.P == vf.ON_P,
  vc.Compl == mf.OA_C,
  setscore -2.27476688751752
";

fn source(text: &str) -> Source {
    Source {
        name: "test.tgbg".to_owned(),
        text: text.to_owned(),
    }
}

#[track_caller]
fn file(text: &str) -> RuleFile {
    parse(&source(text)).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
fn rule(text: &str) -> Rule {
    file(text).rules.remove(0)
}

#[test]
fn the_rules_of_the_paper_load_as_printed() {
    insta::assert_snapshot!(show::file(&file(PAPER)));
}

#[test]
fn the_way_a_file_is_saved_does_not_matter() {
    for text in [
        PAPER.replace('\n', "\r\n"),
        PAPER.replace('\n', "\r"),
        PAPER.replace("  ", "\t"),
        PAPER.replace("  ", ""),
        PAPER.replace('\n', " \t\n"),
        PAPER.replace(",\n", ", # why (\n# a whole line\n /* ' */\n"),
        PAPER.replace(",\n", "\n,"),
        PAPER.replace("\n\n", "\n# after\n\n\n# before\n"),
        PAPER.trim_end().to_owned(),
        format!("\u{feff}{PAPER}# the end"),
    ] {
        assert_eq!(show::file(&file(&text)), show::file(&file(PAPER)));
    }
    assert!(file("").rules.is_empty());
}

#[test]
fn options_and_choices_are_multiplied_out() {
    for (right, variants) in [
        ("a? b*", "a b* | b*"),
        ("a*? b?", "a* b | a* | b"),
        ("(a b* | c*) d", "a b* d | c* d"),
        ("(a | (b | c d)? e)? f", "a f | b e f | c d e f | e f | f"),
        ("(a? | b?) c", "a c | c | b c"),
        ("(a b)? c", "a b c | c"),
        ("a? a?", "a a | a"),
        ("a? a? %X[a{1}]%", "a a | a | a"),
        ("(a | a*)", "a | a*"),
        ("'für' '@gehen'* größe", "'für' '@gehen'* größe"),
        ("'fu\u{308}r' '#' '('", "'für' '#' '('"),
    ] {
        assert_eq!(show::variants(&rule(&format!("x = {right}"))), variants);
    }
}

#[test]
fn a_rule_knows_its_id_and_first_line() {
    let text = "# first\nx = a <np/ä+1#(*> %a%  # last\n  A";
    let rule = rule(text);
    assert_eq!(rule.id.unwrap().text, "np/ä+1#(*");
    assert_eq!(
        &text[rule.span.start..rule.span.end],
        "x = a <np/ä+1#(*> %a%"
    );
}

#[test]
fn recipes() {
    for (recipe, read) in [
        ("n", "n"),
        ("S[VP[verb]:hd, n{1}]", "S[+VP[+verb]:hd, +n{1}]"),
        (" n [ a : mod + , + pp:mod ] ", "n[a:mod+, +pp:mod]"),
        ("R-SIMPX[*n, 'ohne']", "R-SIMPX[+*n, +'ohne']"),
        ("s[/VF/NP:subj +rel:mod]", "s[/VF /NP:subj +rel:mod]"),
        ("s[|NF adv+, /MF+*x]", "s[|NF adv+, /MF +*x]"),
    ] {
        let rule = rule(&format!("x = a %{recipe}%"));
        assert_eq!(show::recipe(&rule.recipe.unwrap()), read);
    }
}

#[test]
fn expressions() {
    for (expression, read) in [
        (
            "A :== B, A :=: B, A ::= B",
            "((A :== B), (A :== B), (A :== B))",
        ),
        ("A := x.B", "(A := x.B)"),
        (
            "A:=x[1].B,x{2}.B,'@gehen'.P",
            "((A := x{1}.B), x{2}.B, '@gehen'.P)",
        ),
        ("A, B ; C, D ; E", "((A, B) ; (C, D) ; E)"),
        ("A, (B ; C)", "(A, (B ; C))"),
        ("A, B ==> C, D", "(A, (B ==> C), D)"),
        (
            "(A, B) ==> C = D :: E := F",
            "((A, B) ==> (C = D) :: (E := F))",
        ),
        ("A ==> B :: C ==> D :: E", "(A ==> B :: (C ==> D :: E))"),
        ("A ==> B ==> C :: D", "(A ==> (B ==> C :: D))"),
        (
            "A == B != C = D :== E := F",
            "(A == (B != (C = (D :== (E := F)))))",
        ),
        ("A := B = C != D == E", "((((A := B) = C) != D) == E)"),
        ("A := B := x.C == y.C", "((A := (B := x.C)) == y.C)"),
        ("Ä = nom|acc | \"A b\"|3", r#"(Ä = "nom"|"acc"|"A b"|"3")"#),
        (
            "any, nil, 0, \"any\", anyone",
            r#"(any, any, any, "any", "anyone")"#,
        ),
        ("false, fail, empty, -1", "(false, false, false, false)"),
        ("{ A := false }, ?B, ??C", "({(A := false)}, {B}, {C})"),
        (
            "A ==> setscore 2, setscore -1000",
            "((A ==> setscore 2), setscore -1000)",
        ),
        ("(A, %x[y+]%) ; %y%", "((A, %x[y+]%) ; %y%)"),
    ] {
        let rule = rule(&format!("x = y\n {expression}"));
        assert_eq!(show::expression(&rule.expression.unwrap()), read);
    }
}

#[test]
fn directives_stand_anywhere_between_rules() {
    let text = "@a\nx = y\n@b 1 <ü> c#d # (\n  @c \"# \\\"\\\\\" \"\"\nx = z\n A\n@d it's";
    let expected = [
        "@a",
        r#"@b "1" "<ü>" "c#d""#,
        r##"@c "# \"\\" """##,
        r#"@d "it's""#,
        "x = (y)",
        "x = (z)\n A",
    ];
    let file = file(text);
    assert_eq!(show::file(&file), expected.join("\n\n"));
    let span = file.directives[1].arguments[1].span;
    assert_eq!(&text[span.start..span.end], "<ü>");
}
