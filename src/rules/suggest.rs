//! Spelling suggestions for messages.

/// A help line that names the candidate nearest to `name`, if one is near.
pub(crate) fn did_you_mean<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    let allowed = name.chars().count().div_ceil(3);
    let lower = name.to_lowercase();
    let near = candidates
        .into_iter()
        .filter(|&candidate| candidate != name && candidate.len().abs_diff(name.len()) <= allowed)
        .map(|candidate| {
            (
                strsim::osa_distance(&lower, &candidate.to_lowercase()),
                candidate,
            )
        })
        .filter(|&(distance, _)| distance <= allowed);
    near.min()
        .map(|(_, candidate)| format!("did you mean `{candidate}`?"))
}
