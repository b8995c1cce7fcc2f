//! One small rule file for each kind of finding, checked against a grammar of three rules.

use super::Report;
use crate::rules::Source;
use crate::{Grammar, GrammarBuilder};

const INDUCED: &str = "\
@tag NN noun
@tag ADJA adja U=attr
@tag ADV adv
@tag VVFIN vfin Form=fin

np = noun* <bare-noun> %NP[noun]%
  setscore -1

np = ap np* <attribute> %np[ap:attr+]%
  C :== ap.C, Gen :== ap.Gen

ap = adja* %AP[adja]%
";

fn check(builder: &GrammarBuilder, files: &[Source]) -> Result<Report, crate::Error> {
    let language = builder.language()?;
    Ok(super::check(
        &language.pack,
        &builder.morphology(&language)?,
        builder.rule_files(&language.pack)?,
        files,
    ))
}

/// Each finding as its first line, followed by its help.
fn findings(text: &str) -> Vec<String> {
    let builder = Grammar::builder()
        .induced("small", INDUCED)
        .without_hand_rules();
    let source = Source {
        name: "mine.tgbg".into(),
        text: text.into(),
    };
    let brief = |message: &String| {
        let help = message
            .split_once("= help:")
            .map(|(_, help)| format!(" --{help}"));
        format!(
            "{}{}",
            message.lines().next().unwrap(),
            help.unwrap_or_default()
        )
    };
    check(&builder, &[source])
        .unwrap()
        .messages
        .iter()
        .map(brief)
        .collect()
}

#[track_caller]
fn finds(text: &str, expected: &[&str]) {
    let found = findings(text);
    let agree = found
        .iter()
        .zip(expected)
        .all(|(found, part)| found.contains(part));
    assert!(agree && found.len() == expected.len(), "{text}\n{found:#?}");
}

#[test]
fn symbols() {
    finds(
        "np = nuon* nuon\n\nnp = adv nuon*",
        &["warning: no rule builds `nuon`, and no word has it -- did you mean `noun`?"],
    );
    finds(
        "np = list*\n\nlist = noun list*",
        &["`list` can never be built"],
    );
    finds(
        "low = adv\n\ntop = low top?",
        &["no `phrase` can contain `top`, nor 1 more below it"],
    );
    finds("npp = adv", &["`npp` -- did you mean `np`?"]);
    finds("one = (adv | two)\n\ntwo = one", &["`one`, nor 1 more"]);
}

#[test]
fn attributes_and_values() {
    finds(
        "np = adv np*\n  Nun == sg, np.Nun",
        &["`Nun` is never set -- did you mean `Num`?"],
    );
    finds(
        "np = adv np*\n  C == nom|akk",
        &["`C` never has the value `akk`"],
    );
    finds(
        "np = adv np*\n  C := nomm",
        &["`nomm` is no value of `C` -- did you mean `nom`?"],
    );
    finds(
        "phrase = adv*\n  Clas := \"ADVP\"",
        &[
            "gives no class",
            "`Clas` is never read -- did you mean `Class`?",
        ],
    );
    finds(
        "phrase = adv*\n  Class := \"ADV\"",
        &["`ADV` is no value of `Class`"],
    );
}

#[test]
fn conditions() {
    finds("np = adv np*\n  C :== adv.C", &["`adv` never carries `C`"]);
    finds(
        "np = np ap*\n  Tense == past",
        &["`ap` never carries `Tense`"],
    );
    finds(
        "np = adv np\n  C :== np.C",
        &["`C` is never set here -- no symbol is starred"],
    );
    finds(
        "np = adv np*\n  C :== nom, C :== acc",
        &["this can never hold -- the left side is always nom, and the right side acc"],
    );
    finds(
        "np = vfin np*\n  vfin.Form = inf",
        &["the left side is always fin"],
    );
    finds("np = adv np*\n  sg = pl", &["this can never hold"]);
    finds(
        "np = adv np*\n  C := false",
        &["this rule can never apply -- assigning `false` fails"],
    );
    finds(
        "np = dative* adv\n  C == acc\n\ndative = noun*\n  C :== dat",
        &["the left side is always dat"],
    );
}

#[test]
fn conditions_that_can_hold_raise_no_alarm() {
    for expression in [
        "C = nom, C = acc",
        "{ C := false }, adv.C = false",
        "Kind := any, Kind :== rare, Kind == rare",
        "ap.C ==> C :== ap.C",
        "{ Mark := yes, false }, Mark",
        "Form := gerund, Form = gerund",
        "C = any",
    ] {
        finds(&format!("np = adv ap? np*\n  {expression}"), &[]);
    }
    finds("@lemma Time=yes Tag\nnp = adv np*\n  Time", &[]);
}

#[test]
fn duplicates() {
    let rule = |score| format!("np = noun* %NP[noun]%\n  setscore {score}\n\n");
    finds(
        &rule(-2.0),
        &["repeats an earlier one -- that is at small:6"],
    );
    finds(&rule(-0.5), &[]);
    finds(&(rule(-0.5) + &rule(-0.2)), &["that is at mine.tgbg:1"]);
    finds(&("@disable bare-noun\n".to_owned() + &rule(-2.0)), &[]);
    finds("np = adv np*\n  C == nom\n\nnp = adv np*\n  C == acc", &[]);
}

#[test]
fn directives_and_inserts() {
    finds(
        "@disable bare-nuon bare-*",
        &["id `bare-nuon` -- did you mean `bare-noun`?"],
    );
    finds("@reweight nothing* 1", &["no rule has the id `nothing*`"]);
    finds(
        "@start phrse",
        &["no symbol `phrse` -- did you mean `phrase`?"],
    );
    finds(
        "@relax -2 nuon Nun",
        &["no symbol `nuon`", "`Nun` is never set"],
    );
    finds("@inflects NP atr", &["role `atr` -- did you mean `attr`?"]);
    finds("@fields NP XF", &["no rule creates the category `XF`"]);
    finds("@hint x NP Gen=mask", &["never has the value `mask`"]);
    finds("@lemma Gen=mask Tag", &["`mask` is no value of `Gen`"]);
    finds("@tag NE nmae", &["no rule uses the symbol `nmae`"]);
    finds(
        "np = np* adv %np[/AQ +adv]%",
        &["no rule creates the category `AQ`"],
    );
}

#[test]
fn all_errors_of_a_file_are_reported() {
    finds(
        "@hint x\nnp = noun %NP[nuon]%\n\nnp = adv noun\n\nnp = adv\n  ap.C\n\n@strat x",
        &[
            "error: expected `@hint",
            "no directive `@strat`",
            "`nuon` is not on",
            "`ap` is not on",
        ],
    );
}

#[test]
fn all_syntax_errors_are_reported_with_the_other_errors() {
    finds(
        "np = noun %NP[noun%\r\n  C == nom\r\n\r\nnp = adv\r\n  C == == nom\r\n@start \"x\r\nnp = adv* noun*\r\n\r\nnp = adv %NP[nuon]%\r\n\r\nnp = 'offen",
        &[
            "found `%`",
            "found `=`",
            "`\"` is not closed",
            "a second head",
            "`'` is not closed",
            "`nuon` is not on",
        ],
    );
}

#[test]
fn literals() {
    finds(
        "np = 'zu Hause' np*",
        &["'zu Hause' can never match -- a literal is one token, and this is read as 'zu' 'Hause'"],
    );
    finds("np = 'ach,' np*", &["read as 'ach' ','"]);
    finds("np = '(' np*", &["it is notation"]);
    finds("np = '@ging' np*", &["that of ging is gehen"]);
    finds(
        "np = ('ach' | ',' | '.' | '~s' | '@gehen' | '@Haus' | 'Xylorch') np*",
        &[],
    );
}

#[test]
fn a_start_rule_needs_a_class() {
    finds("phrase = adv* adv", &["this start rule gives no class"]);
    finds(
        "phrase = adv phrase*\n\nphrase = adv* adv\n  Class := \"ADVP\"",
        &[],
    );
}

#[test]
fn contradictions() {
    finds(
        "np = np* noun\n  noun.Num == sg, noun.Num == pl",
        &["contradicts `noun.Num == sg` -- only a form that can be either"],
    );
    finds(
        "np = adv np*\n  np.C == nom, Num == sg, C :== dat|acc",
        &["contradicts `np.C == nom`"],
    );
    finds(
        "np = adv np*\n  Gen, Gen = false",
        &["contradicts `Gen` -- no value passes both"],
    );
    for expression in [
        "C == nom|acc, C == acc|dat",
        "C == nom, C != nom",
        "C == nom, noun.C == gen",
        "C == nom, C := acc, C == acc",
        "C == nom ; C == acc",
    ] {
        finds(&format!("np = np* noun\n  {expression}"), &[]);
    }
}

#[test]
fn examples() {
    finds(
        "@example NP \"harter~ Krieg*\" lemma=Krieg \"features=Case=Nom|Gender=Masc|Number=Sing\"",
        &[],
    );
    finds(
        "@example NP \"harter Krieg\"\n@example NP \"hartes~ Krieg*\" status=relaxed",
        &[],
    );
    finds(
        "@example VP \"harter Krieg\"",
        &["error: this example fails: class is `NP`, not `VP`"],
    );
    finds(
        "@example NP \"harter* Krieg\"",
        &["marked is `harter~ Krieg*`, not `harter* Krieg`"],
    );
    finds(
        "@example NP \"hartes Krieg\"",
        &["status is `relaxed`, not `ok`"],
    );
    finds("@example NP Krieg frame=acc", &["frame is ``, not `acc`"]);
}

#[test]
fn malformed_examples() {
    finds("@example NP", &["error: expected `@example CLASS"]);
    finds("@example NP harter Krieg", &["put double quotes around"]);
    finds("@example np Krieg", &["did you mean `NP`?"]);
    finds("@example NP Krieg lema=Krieg", &["did you mean `lemma`?"]);
    finds("@example NP Krieg status=fine", &["expected a status"]);
    finds("@example NP \"harter~ Krieg\"", &["needs a `*`"]);
}

#[test]
fn a_flood_of_one_kind_is_counted() {
    let rules: Vec<_> = (0..25).map(|n| format!("np = missing{n}\n")).collect();
    let found = findings(&rules.join("\n"));
    assert_eq!(found.len(), 21);
    assert_eq!(
        found[20],
        "warning: mine.tgbg: 5 more about undefined symbols"
    );
}
