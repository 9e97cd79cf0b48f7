use crate::declare::{Rule, declare_layer};
use crate::draw::painter::figures::{Figure, Tracks};
use crate::{Axis, ColumnAlign, Count, Edge, Layer, Length, Painter};

declare_layer! {
    /// A group that draws all its children in each of `count` columns, from left to right, without a clip.
    pub struct Columns as "columns", group: true;
    required {
        /// How many columns, or `auto` for as many of a fixed `width` as fit.
        count: Count,
    }
    defaulted {
        /// Sets the gap between columns.
        gutter / with_gutter: Length where NonNegative = Length::ZERO,
        /// Sets the gap before the first column and after the last.
        margin / with_margin: Length = Length::ZERO,
        /// Places columns of a fixed width; at the start by default.
        align / with_align: ColumnAlign = ColumnAlign::Start,
    }
    optional {
        /// Fixes the width of a column. Columns that do not fit are cut off at the bounds.
        width / with_width: Length where Positive,
    }
    rules {
        Rule::Guides(&[Axis::Horizontal]),
        Rule::AutoNeeds { count: "count", size: "width" },
        Rule::NotInRhythm(&["gutter", "margin", "align", "width"]),
    }
}

impl Layer for Columns {
    fn draw(&self, painter: &mut Painter<'_>) {
        let Self { count, gutter, margin, align, width } = *self;
        let against = match align {
            ColumnAlign::Left => Some(Edge::Left),
            ColumnAlign::Right => Some(Edge::Right),
            ColumnAlign::Start => Some(Edge::Start),
            ColumnAlign::End => Some(Edge::End),
            ColumnAlign::Center => None,
        };
        Figure::Tracks(&Tracks { axis: Axis::Horizontal, count, gutter, margin, size: width, against }).draw(painter);
    }
}
