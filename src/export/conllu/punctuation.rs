//! Attaches each sign to the highest word next to it that crosses no other relation.

use super::sentence::UdTree;

/// These belong to what follows them, as do signs that touch only the next word.
const OPENING: [&str; 8] = [",", "/", ";", ":", "(", "[", "–", "-"];

const STOPS: [&str; 3] = [".", "?", "!"];

pub(super) fn attach(tree: &mut UdTree) {
    let all = 0..tree.words.len();
    let words: Vec<usize> = all
        .clone()
        .filter(|&word| tree.words[word].relation != "punct")
        .collect();
    // Once a sign has gone to the right, its neighbours after it must not cross it.
    let mut goes_right = false;
    for sign in all {
        if tree.words[sign].relation != "punct" {
            goes_right = false;
            continue;
        }
        let (before, after) = words.split_at(words.partition_point(|&word| word < sign));
        goes_right = !after.is_empty() && (goes_right || before.is_empty() || opens(tree, sign));
        let head = if goes_right {
            highest(tree, after, before)
        } else {
            let outwards: Vec<usize> = before.iter().rev().copied().collect();
            // A label after the end of a sentence does not keep its stop from the root.
            let ends = STOPS.contains(&tree.words[sign].form.as_str())
                && after.iter().all(|&word| tree.words[word].relation == "dep");
            highest(tree, &outwards, if ends { &[] } else { after })
        };
        tree.words[sign].head = head;
    }
}

fn opens(tree: &UdTree, sign: usize) -> bool {
    let touches_last = sign > 0 && tree.words[sign - 1].is_glued;
    OPENING.contains(&tree.words[sign].form.as_str()) || tree.words[sign].is_glued && !touches_last
}

/// `side` has the words on one side from the sign outwards. The head must govern all words up to
/// itself, and none of the `others`.
fn highest(tree: &UdTree, side: &[usize], others: &[usize]) -> Option<usize> {
    let mut best = *side.first()?;
    for above in tree.path(best).skip(1) {
        let governs = |word: &usize| tree.path(*word).any(|at| at == above);
        let mut between = side.iter().take_while(|&&word| word != above);
        if others.iter().any(governs) || !between.all(governs) {
            break;
        }
        best = above;
    }
    Some(best)
}
