/// Some kinds of box, for a [`Check`](crate::Check).
///
/// ```
/// use rhythm_runtime::{Check, Kinds};
///
/// const CARDS: Check = Check::new().with_kinds(Kinds::SURFACE.with(Kinds::CONTROL));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Kinds(u8);

impl Kinds {
    /// No kind.
    pub const NONE: Self = Self(0);
    /// Runs of text.
    pub const TEXT: Self = Self(1);
    /// Images, icons and drawings.
    pub const PICTURE: Self = Self(1 << 1);
    /// What is pressed, typed in or dragged.
    pub const CONTROL: Self = Self(1 << 2);
    /// What paints a background, border or shadow.
    pub const SURFACE: Self = Self(1 << 3);
    /// What only holds other boxes.
    pub const GROUP: Self = Self(1 << 4);

    /// Each kind, as a config spells it. For the sibling crates; not a stable API.
    #[doc(hidden)]
    pub const NAMED: [(&str, Self); 5] = [
        ("text", Self::TEXT),
        ("picture", Self::PICTURE),
        ("control", Self::CONTROL),
        ("surface", Self::SURFACE),
        ("group", Self::GROUP),
    ];

    /// Adds more kinds.
    #[must_use]
    pub const fn with(self, more: Self) -> Self {
        Self(self.0 | more.0)
    }

    /// Whether it has all of `others`.
    pub const fn contains(self, others: Self) -> bool {
        self.0 & others.0 == others.0
    }

    /// The names of its kinds. For the sibling crates; not a stable API.
    #[doc(hidden)]
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        Self::NAMED.into_iter().filter(move |&(_, kind)| self.contains(kind)).map(|(name, _)| name)
    }
}
