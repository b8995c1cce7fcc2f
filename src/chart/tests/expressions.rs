//! Attribute expressions, scores and cycles.

use super::Toy;
use crate::rules::{ParsedFile, RuleSet, Score};

/// The attributes of `x = a* b` with this expression.
fn result(expression: &str, a: &str, b: &str) -> Option<String> {
    Toy::simple(
        &format!("x = a* b\n  {expression}"),
        &[&format!("a {a}"), &format!("b {b}")],
    )
    .attributes()
}

fn holds(expression: &str, a: &str, b: &str) -> bool {
    result(expression, a, b).is_some()
}

#[test]
fn the_three_spellings_of_unification_narrow_value_sets() {
    for operator in [":==", ":=:", "::="] {
        let expression = format!("C {operator} b.C");
        assert_eq!(
            result(&expression, "C=nom|acc", "C=acc|dat").as_deref(),
            Some("C=acc")
        );
        assert_eq!(
            result(&expression, "C=any", "C=dat").as_deref(),
            Some("C=dat")
        );
        assert_eq!(
            result(&expression, "C=nom", "C=any").as_deref(),
            Some("C=nom")
        );
        assert_eq!(result(&expression, "C=nom", "C=dat"), None);
        assert_eq!(result(&expression, "", "C=dat"), None);
    }
}

#[test]
fn any_is_compatible_with_everything_but_identical_only_to_itself() {
    assert!(holds("C == b.C", "C=any", "C=dat"));
    assert!(!holds("C = b.C", "C=any", "C=dat"));
    assert!(holds("C = any", "C=any", ""));
    assert!(holds("C != dat", "C=any", ""));
    assert!(!holds("C == b.C", "C=any", ""));
}

#[test]
fn strict_tests_take_a_set_as_alternative_readings() {
    assert!(holds("C = acc", "C=nom|acc", ""));
    assert!(holds("C != acc", "C=nom|acc", ""));
    assert!(!holds("C != nom|acc", "C=acc", ""));
    assert!(holds("C = b.C, C = false", "", ""));
}

#[test]
fn assigning_an_unset_value_fails_outside_braces() {
    assert!(!holds("C := b.C", "C=nom", ""));
    assert_eq!(result("{ C := b.C }", "C=nom", "").as_deref(), Some(""));
}

#[test]
fn choice_takes_the_first_true_branch_and_implication_its_own() {
    assert_eq!(
        result("(b.C = nom, C := one) ; C := two", "", "C=nom").as_deref(),
        Some("C=one")
    );
    assert_eq!(
        result("(b.C = nom, C := one) ; C := two", "", "C=acc").as_deref(),
        Some("C=two")
    );
    assert!(holds("b.C ==> C == b.C", "C=nom", ""));
    assert!(!holds("b.C ==> C == b.C", "C=nom", "C=acc"));
    assert_eq!(
        result("b.C ==> C := yes :: C := no", "", "").as_deref(),
        Some("C=no")
    );
}

#[test]
fn the_last_setscore_wins_and_reweight_adds_to_it() {
    let score = |rules: &str| Toy::simple(rules, &["a"]).best().map(|best| best.score);
    let rule = "x = a <mine>\n  setscore -1, setscore -2.5\n\n";
    assert_eq!(score(rule), Some(Score::new(-2.5)));
    assert_eq!(
        score(&format!("{rule}@reweight mine 1\n@reweight mi* 0.25")),
        Some(Score::new(-1.25))
    );
    assert_eq!(score(&format!("{rule}@disable mine")), None);
}

#[test]
fn a_unary_cycle_with_a_positive_score_ends() {
    let toy = Toy::simple(
        "x = y*\n  setscore 1\n\ny = x*\n  setscore 1\n\ny = a*",
        &["a"],
    );
    assert_eq!(toy.best().unwrap().score, Score::new(1.0));
}

#[test]
fn the_papers_sample_rules_parse_a_sentence_and_check_its_agreement() {
    let rules = "\
s = vf lk mf vc %S[vf,lk,mf,vc]%
  lk.Compl == vc.Tense,
  lk.Num == vf.ON_Num,
  lk.P == vf.ON_P,
  vc.Compl == mf.OA_C,
  setscore -2.27476688751752

vf = np %VF[np:on]%
  ON_Num := np.Num,
  ON_P := np.P,
  np.C == nom,
  setscore -0.71053048605525

np = article ap noun* %NP[article,ap,noun]%
  C ::= ap.C,
  C ::= article.C,
  Num ::= ap.Num,
  Num ::= article.Num,
  Gen ::= ap.Gen,
  Gen ::= article.Gen,
  ap.U == attr,
  setscore -2.64397688264577
";
    let sentence = |verb: &str| {
        let noun_phrase = [
            "article C=nom Num=sg Gen=m",
            "ap C=any Num=sg Gen=any U=attr",
            "noun C=nom|acc Num=sg Gen=m P=3",
        ];
        Toy::simple(
            rules,
            &[
                &noun_phrase[..],
                &[verb, "mf OA_C=acc", "vc Tense=pp Compl=acc"],
            ]
            .concat(),
        )
    };
    let good = sentence("lk Compl=pp Num=sg P=3");
    assert_eq!(
        good.tree(),
        "S[VF[NP:on[article0 ap1 noun2:head]] lk3 mf4 vc5]"
    );
    assert_eq!(good.best().unwrap().score, Score::new(-5.6293));
    assert!(sentence("lk Compl=pp Num=pl P=3").best().is_none());
}

#[test]
fn faults_in_a_rule_are_reported_at_their_place() {
    let error = |text: &str| {
        let files = [ParsedFile::parse("mine.tgbg", text).unwrap()];
        RuleSet::compile(&files, &[]).unwrap_err().to_string()
    };
    let absent = error("x = article noun* %NP[artcle, noun]%");
    assert!(
        absent.contains("mine.tgbg:1:23") && absent.contains("did you mean `article`?"),
        "{absent}"
    );
    assert!(error("x = a a* %X[a, a]%").contains("uses `a` twice"));
    assert!(error("x = a*\n  a[1].C == nom").contains("no `a` number 1"));
    let values: Vec<_> = (0..64).map(|number| format!("v{number}")).collect();
    assert!(error(&format!("x = a*\n  C == {}", values.join("|"))).contains("more than 63 values"));
}
