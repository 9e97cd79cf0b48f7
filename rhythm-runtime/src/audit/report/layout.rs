//! What a report says of layout snapshots.

use super::Report;
use super::lines::{self, Place};
use crate::audit::change::Change;
use crate::audit::scene::{NamedBox, Screen};
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Layouts {
    pub(super) changes: Vec<Change>,
    pub(super) compared: Vec<Compared>,
}

/// One page on one screen.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Compared {
    pub(crate) screen: Screen,
    pub(crate) page: Option<String>,
    pub(crate) boxes_compared: usize,
    pub(crate) notes: Vec<String>,
    /// For pictures.
    pub(crate) boxes: Arc<[NamedBox]>,
}

impl Layouts {
    pub(super) fn append(&mut self, other: &mut Self) {
        self.changes.append(&mut other.changes);
        self.compared.append(&mut other.compared);
    }

    pub(super) fn set_page(&mut self, name: &str) {
        let pages =
            self.changes.iter_mut().map(|it| &mut it.page).chain(self.compared.iter_mut().map(|it| &mut it.page));
        pages.for_each(|page| *page = Some(name.into()));
    }

    pub(super) fn keep_page(&mut self, name: &str) {
        self.changes.retain(|it| it.page.as_deref() == Some(name));
        self.compared.retain(|it| it.page.as_deref() == Some(name));
    }

    fn has_several_screens(&self) -> bool {
        self.compared.len() > 1
    }

    pub(super) fn boxes(&self) -> usize {
        self.compared.iter().map(|it| it.boxes_compared).sum()
    }

    pub(super) fn boxes_on(&self, screen: &Screen) -> impl Iterator<Item = &NamedBox> {
        self.compared.iter().filter(move |it| it.screen == *screen).flat_map(|it| &*it.boxes)
    }

    /// A line for each change. Several screens are always named.
    pub(super) fn write(&self, f: &mut fmt::Formatter<'_>, names_screens: bool) -> fmt::Result {
        let changes = self.changes.iter().map(|it| (Place(&it.page, &it.screen), it));
        lines::write(f, changes, names_screens || self.has_several_screens())
    }
}

impl Report {
    #[cfg(feature = "std")]
    pub(crate) fn of_layout(compared: Compared, mut changes: Vec<Change>) -> Self {
        changes.iter_mut().for_each(|change| change.page.clone_from(&compared.page));
        Self { layouts: Layouts { changes, compared: [compared].into() }, ..Self::new(Vec::new()) }
    }

    #[cfg(feature = "std")]
    pub(crate) fn compared(&self) -> &[Compared] {
        &self.layouts.compared
    }

    /// How the layout differs from the accepted one, by screen and then with the largest cause first.
    pub fn changes(&self) -> &[Change] {
        &self.layouts.changes
    }

    /// How many boxes were compared with an accepted layout, over all screens.
    pub fn boxes_compared(&self) -> usize {
        self.layouts.boxes()
    }

    /// A line for the sorts of box that are new on a screen, and one for those that are gone. Neither fails a test.
    pub fn layout_notes(&self) -> Vec<String> {
        let line = |it: &Compared, note: &String| match self.layouts.has_several_screens() {
            true => alloc::format!("{}: {note}", Place(&it.page, &it.screen)),
            false => note.clone(),
        };
        self.layouts.compared.iter().flat_map(|it| it.notes.iter().map(|note| line(it, note))).collect()
    }
}
