//! The distances that a scale is for.

use super::scale::Precision;
use crate::Axis;
use crate::audit::scene::Area;
use crate::audit::scene::side::{AXES, Side};
use alloc::collections::BTreeSet;
use core::fmt;

/// It displays as `start padding`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Measure {
    Padding(Side),
    Margin(Side),
    /// From the neighbour on this side.
    Gap(Side),
    /// What a style puts between the box's columns.
    ColumnGap,
    RowGap,
    Height,
}

impl Measure {
    #[cfg(feature = "std")]
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let sided = Side::ALL.into_iter().flat_map(|side| [Self::Padding(side), Self::Margin(side)]);
        sided.chain(AXES.map(|axis| Self::Gap(Side::leading(axis)))).chain([
            Self::ColumnGap,
            Self::RowGap,
            Self::Height,
        ])
    }

    pub(crate) fn axis(self) -> Axis {
        let [horizontal, vertical] = AXES;
        match self {
            Self::Padding(side) | Self::Margin(side) | Self::Gap(side) => side.axis(),
            Self::ColumnGap => horizontal,
            Self::RowGap | Self::Height => vertical,
        }
    }

    /// One word, for files.
    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Padding(side) => ["top-padding", "bottom-padding", "start-padding", "end-padding"][side as usize],
            Self::Margin(side) => ["top-margin", "bottom-margin", "start-margin", "end-margin"][side as usize],
            Self::Gap(side) => ["gap-above", "gap-below", "gap-before", "gap-after"][side as usize],
            Self::ColumnGap => "column-gap",
            Self::RowGap => "row-gap",
            Self::Height => "height",
        }
    }
}

impl fmt::Display for Measure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.word().replace('-', " "))
    }
}

/// One measure of one box, which one line of a style would change.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Part {
    /// The index of the box.
    pub(crate) subject: usize,
    pub(crate) measure: Measure,
    /// In dp.
    pub(crate) size: f32,
    pub(crate) precision: Precision,
    pub(crate) area: Area,
}

impl Part {
    /// Whether it is padding above or below in one of these controls, whose height speaks for it.
    pub(crate) fn makes_height(&self, controls: &BTreeSet<usize>) -> bool {
        matches!(self.measure, Measure::Padding(Side::Top | Side::Bottom)) && controls.contains(&self.subject)
    }
}
