//! A box's key: steps such as `li[option].row`, from the root in.

/// Joins the steps of a key.
pub(crate) const STEP_SEPARATOR: &str = " > ";

/// What comes before the classes of a step: `li[option]` of `li[option].row`.
pub(crate) fn tag_of(step: &str) -> &str {
    step.split('.').next().unwrap_or_default()
}

/// The element that a step or a selector names: `li` of `li[option].row`, and of `li#first`.
pub(crate) fn element_of(step: &str) -> &str {
    step.split(['.', '#', '[']).next().unwrap_or_default()
}
