use crate::declare::{Rule, declare_layer};
use crate::draw::painter::figures::{Figure, Tracks};
use crate::{Axis, Count, Edge, Layer, Length, Painter, RowAlign};

declare_layer! {
    /// A group that draws all its children in each of `count` rows, from the top down, without a clip.
    pub struct Rows as "rows", group: true;
    required {
        /// How many rows, or `auto` for as many of a fixed `height` as fit.
        count: Count,
    }
    defaulted {
        /// Sets the gap between rows.
        gutter / with_gutter: Length where NonNegative = Length::ZERO,
        /// Sets the gap above the first row and below the last.
        margin / with_margin: Length = Length::ZERO,
        /// Places rows of a fixed height; at the top by default.
        align / with_align: RowAlign = RowAlign::Top,
    }
    optional {
        /// Fixes the height of a row. Rows that do not fit are cut off at the bounds.
        height / with_height: Length where Positive,
    }
    rules {
        Rule::Guides(&[Axis::Vertical]),
        Rule::AutoNeeds { count: "count", size: "height" },
    }
}

impl Layer for Rows {
    fn draw(&self, painter: &mut Painter<'_>) {
        let Self { count, gutter, margin, align, height } = *self;
        let against = match align {
            RowAlign::Top => Some(Edge::Top),
            RowAlign::Bottom => Some(Edge::Bottom),
            RowAlign::Center => None,
        };
        Figure::Tracks(&Tracks { axis: Axis::Vertical, count, gutter, margin, size: height, against }).draw(painter);
    }
}
