use super::{NamedBox, Screen};
use alloc::string::String;
use alloc::vec::Vec;

/// An app's boxes, on each of several screens. A toolkit's `capture` makes one.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use = "a capture checks nothing until it is compared with a layout"]
pub struct Capture {
    pub(crate) shots: Vec<Shot>,
}

/// One page on one screen.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shot {
    pub(crate) screen: Screen,
    pub(crate) page: Option<String>,
    pub(crate) boxes: Vec<NamedBox>,
}

impl Capture {
    /// The tree of `boxes`, as laid out on `screen`.
    pub fn new(screen: &Screen, boxes: impl Into<Vec<NamedBox>>) -> Self {
        Self { shots: [Shot { screen: *screen, page: None, boxes: boxes.into() }].into() }
    }

    /// Adds the screens of another capture.
    pub fn merge(mut self, mut other: Self) -> Self {
        self.shots.append(&mut other.shots);
        self
    }

    /// Says which page of the app it is of, so that one file can hold several at the same size.
    pub fn with_page(mut self, name: &str) -> Self {
        self.shots.iter_mut().for_each(|shot| shot.page = Some(name.into()));
        self
    }

    /// Checks only the boxes that `is_checked` picks. An accept then leaves what the file says of the others alone.
    pub fn with_filter(mut self, is_checked: impl Fn(&NamedBox) -> bool) -> Self {
        for subject in self.shots.iter_mut().flat_map(|shot| &mut shot.boxes) {
            subject.is_left_out |= !is_checked(subject);
        }
        self
    }

    /// Each screen, with its boxes.
    pub fn screens(&self) -> impl Iterator<Item = (&Screen, &[NamedBox])> {
        self.shots.iter().map(|shot| (&shot.screen, &shot.boxes[..]))
    }
}
