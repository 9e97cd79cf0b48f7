use crate::Length;

/// The values that a [`Spacing`](crate::Spacing) allows, and the names of their design tokens.
///
/// ```
/// use rhythm_runtime::{Length, Lengths};
///
/// const SPACE: Lengths = Lengths::new(&[Length::dp(8.0), Length::dp(16.0)]);
/// assert_eq!(SPACE.iter().last(), Some((Length::dp(16.0), None)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lengths<'a> {
    lengths: &'a [Length],
    /// One text, so that an owned tree can lend it as a static one does.
    names: &'a str,
}

impl<'a> Lengths<'a> {
    /// Lengths without names, in any order.
    pub const fn new(lengths: &'a [Length]) -> Self {
        Self { lengths, names: "" }
    }

    /// Names them, a line each; an empty line is no name. For the sibling crates; not a stable API.
    #[doc(hidden)]
    #[must_use]
    pub const fn with_names(self, names: &'a str) -> Self {
        Self { names, ..self }
    }

    /// Each length, with its name.
    pub fn iter(self) -> impl Iterator<Item = (Length, Option<&'a str>)> {
        let mut names = self.names.split('\n');
        self.lengths.iter().map(move |&length| (length, names.next().filter(|name| !name.is_empty())))
    }
}
