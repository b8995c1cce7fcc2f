use super::*;
use crate::lang::de::features::{GermanFeatures, case, gender, number};
use crate::lang::de::stts;
use crate::morphology::{Origin, Position};

const WORDS: &str = "\
forms\ttag\tlemma\tfeatures\tweight
# A loan word
Quäx\tNN\t\tGender=Neut|Number=Sing
Quäxata\tNN\tQuäx\tGender=Neut|Number=Plur\t-0.5
quorx\tADJA\t_\tEndings=adjective
";

fn with_words(text: &str) -> Morphology {
    let mut morphology = GERMAN.clone();
    morphology
        .words
        .user
        .add("words.tsv", text, inventory())
        .unwrap();
    morphology
}

#[test]
fn added_words_are_read_compounded_and_generated() {
    let morphology = with_words(WORDS);
    let reading = &morphology.look_up("Quäxata", Position::Inner)[0];
    assert_eq!(
        (describe(reading).as_str(), reading.weight, reading.origin),
        ("NN Quäx", -0.5, Origin::Listed)
    );
    assert_eq!(reading.features.case(), case::ALL);
    assert_eq!(
        describe(&morphology.look_up("quorxem", Position::Inner)[0]),
        "ADJA quorx"
    );
    let plural = noun_form(
        &morphology,
        "Hausquäx",
        cell(case::NOM, number::PL, gender::NEUT),
    );
    assert_eq!(plural.unwrap().word, "Hausquäxata");
}

#[test]
fn a_file_from_a_spreadsheet_reads_like_a_clean_one() {
    let saved = format!("\u{feff}{WORDS}")
        .replace('\n', "\t\r\n")
        .replace('ä', "a\u{308}")
        .replace("-0.5", "\"-0,5\"");
    let lookup = |text: &str| with_words(text).look_up("Quäxata", Position::Inner);
    assert_eq!(lookup(&saved), lookup(WORDS));
}

#[test]
fn a_header_gives_the_order_of_the_columns_and_may_name_more() {
    let row = "Quäxata\tNN\tQuäx\tGender=Neut|Number=Plur\t-0.5";
    let lookup = |text: &str| with_words(text).look_up("Quäxata", Position::Inner);
    for table in [
        "id\tWeight\tlemma\tsource\tfeatures\ttag\tforms\n\
         7\t-0.5\tQuäx\tme\tGender=Neut|Number=Plur\tNN\tQuäxata",
        &format!("forms\ttag\tlemma\tfeatures\tweight\tnote\n{row}\trare"),
        &format!("Form\ttag\tGrundform\tMerkmale\tGewicht\n{row}"),
    ] {
        assert_eq!(lookup(table), lookup(WORDS), "{table}");
    }
    let remarks = "forms\ttag\tsource\tnote\tyear\nQuäxata\tNN\tme\trare\t2024";
    assert_eq!(lookup(remarks), lookup("Quäxata\tNN"));
}

#[test]
fn a_faulty_row_is_named_and_nothing_is_added() {
    for (row, expected) in [
        ("Quax NN", "expected 2 to 5 columns parted by tabs"),
        ("\tNN", "the first column holds no word form"),
        ("Quax\tNOUN", "`NOUN` is not a tag; the tags are ADJA ADJD"),
        (
            "Quax\tNN\t_\tFem",
            "expected a feature such as `Gender=Fem`, found `Fem`",
        ),
        (
            "Quax\tNN\t_\tGenus=Fem",
            "`Genus` is not a feature; the features are Case, Number,",
        ),
        (
            "Quax\tNN\t_\tGender=f",
            "`f` is not a value of Gender, which has Masc, Fem, Neut",
        ),
        (
            "Quax\tNN\t_\t_\tNaN",
            "the weight `NaN` is not a number from -100 to 0",
        ),
        ("Quax\tNN\t_\t_\t1", "the weight `1`"),
    ] {
        let mut morphology = GERMAN.clone();
        let error = morphology
            .words
            .user
            .add("words.tsv", &format!("quorx\tITJ\n{row}"), inventory())
            .unwrap_err()
            .to_string();
        assert!(
            error.starts_with(&format!("words.tsv:2: {expected}")),
            "{error}"
        );
        assert_ne!(
            morphology.look_up("quorx", Position::Inner)[0].tag,
            stts::ITJ
        );
    }
}
