//! The checker must reject files that have been tampered with.

use super::Files;
use super::sentences::*;
use crate::extract::Formalism::{Ccg, Ltag, Ltig, Pltag, Spinal};

impl Files {
    #[track_caller]
    fn with(&self, name: &str, old: &str, new: &str) -> Files {
        let mut changed = self.clone();
        let text = changed.texts.get_mut(name).unwrap();
        assert!(text.contains(old), "no {old:?} in {text}");
        *text = text.replace(old, new);
        changed
    }

    #[track_caller]
    fn is_rejected(&self, reason: &str) {
        let error = self.check().unwrap_err();
        assert!(error.contains(reason), "{error}");
    }

    /// Moves the first line that begins with `line` to before the first that begins with `place`.
    #[track_caller]
    fn moving(&self, line: &str, place: &str) -> Files {
        let text = &self.texts[STEPS];
        let find = |start| {
            text.split_inclusive('\n')
                .find(|it| it.starts_with(start))
                .unwrap()
        };
        let (line, place) = (find(line), find(place));
        self.with(STEPS, line, "")
            .with(STEPS, place, &format!("{line}{place}"))
    }
}

const STEPS: &str = "derivations.txt";

#[test]
fn a_tag_derivation_must_use_its_operations_properly() {
    let files = Files::of(Ltag, &[SIMPLE]);
    for (old, new, reason) in [
        ("substitute 3:1", "substitute 3:2", "NP[nom] is not VVFIN"),
        ("substitute 3:1", "substitute 3:7", "no such node"),
        ("substitute 3:1", "adjoin 3:1", "does not fit"),
        ("substitute 3:1", "attach 3:0@0", "cannot attach"),
        ("substitute 3:1", "start -", "not connected"),
        ("substitute 3:1", "substitute 1:0", "not connected"),
        (
            "4 sister 3:0@2",
            "4 sister 3:0@1",
            "stands where word 3 should",
        ),
        ("4 sister 3:0@2", "4 sister 3:0@9", "no such gap"),
        ("4 sister 3:0@2", "4 sister 5:0@0", "root is no site"),
        ("=Hund", "=Katze", "lexicon.txt has no"),
    ] {
        files.with(STEPS, old, new).is_rejected(reason);
    }
}

#[test]
fn a_tag_derivation_must_rebuild_its_tree() {
    for formalism in [Ltag, Pltag, Ltig, Spinal] {
        let files = Files::of(formalism, &[SIMPLE, LIST]);
        files
            .with("trees.txt", "(ADV oft)", "(ADJD oft)")
            .is_rejected("builds another tree");
        files
            .with("trees.txt", "\n2 ", "\n3 ")
            .is_rejected("tree 2 is missing");
        files
            .with("lexicon.txt", " 1 Hund", " 2 Hund")
            .is_rejected("counts too many");
    }
    // The words stay in order, but the modifier is in the wrong phrase.
    let files = Files::of(Spinal, &[PERFECT]);
    files
        .with(STEPS, "attach 7:1@0", "attach 7:0@0")
        .is_rejected("builds another tree");
}

#[test]
fn templates_must_fit_the_formalism() {
    let foot = Files::of(Ltag, &[LIST]).with("templates.txt", "NP* (KON", "PP* (KON");
    foot.is_rejected("is no auxiliary tree");
    let wrapping = "(CAP (ADV:MO fast) (ADJD:CJ warm) (KON:CD und) (ADJD:CJ kalt))";
    let ltag = Files::of(Ltag, &[wrapping]);
    Files {
        formalism: Ltig,
        ..ltag.clone()
    }
    .is_rejected("both sides of its foot");
    Files {
        formalism: Spinal,
        ..ltag
    }
    .is_rejected("outside the formalism");
}

#[test]
fn a_pltag_prefix_must_be_connected_and_incremental() {
    let files = Files::of(Pltag, &[PERFECT]);
    files
        .moving("link 2 ", "read 3")
        .is_rejected("read 2 c2: the trees are not connected");
    files
        .moving("verify 7 ", "read 2")
        .is_rejected("not this word's turn");
    files
        .with("combined.txt", "(VP^1_1)", "(VP^1_2)")
        .is_rejected("do not combine");
}

#[test]
fn a_pltag_prediction_must_be_verified_by_a_matching_tree() {
    let files = Files::of(Pltag, &[PERFECT]);
    files
        .with(STEPS, "verify 7 ", "add 7 ")
        .is_rejected("two trees 7");
    let other_tag =
        files
            .with("predictions.txt", "(NN)", "(NE)")
            .with("combined.txt", "NN^", "NE^");
    other_tag.is_rejected("does not verify");
    let text = &files.texts[STEPS];
    let last_word = &text[text.find("verify 7 ").unwrap()..];
    files
        .with(STEPS, last_word, "")
        .is_rejected("markers of tree 7 are never verified");
}

#[test]
fn a_ccg_step_must_be_a_rule() {
    let files = Files::of(Ccg, &[FRONTED_OBJECT, SHARED_SUBJECT]);
    for (old, new) in [
        ("<T S[dcl] 1 2>", "<T S[emb] 1 2>"),
        (r"<T S[v1]\NP[acc] ", "<T S[v1]/NP[acc] "),
        (r"<T S[dcl]/(S[v1]\NP[acc]) ", r"<T S[dcl]/(S[v1]\NP[dat]) "),
        (r"<T S[v1]\(S[v1]/NP[acc]) ", r"<T S[v1]/(S[v1]/NP[acc]) "),
        ("[conj] 1 2>", " 1 2>"),
        (" 0 1>", " 0 2>"),
    ] {
        files
            .with("derivations.auto", old, new)
            .is_rejected("no rule makes");
    }
    files
        .with("derivations.auto", " Anna ", " Berta ")
        .is_rejected("lexicon.txt has no");
    // A consistent lexicon does not excuse a slash that points the wrong way.
    let turned = |files: &Files, name| files.with(name, "NP[acc]/N", r"NP[acc]\N");
    turned(&turned(&files, "templates.txt"), "derivations.auto").is_rejected("no rule makes");
}
