use crate::declare::{Rule, declare_layer};
use crate::{Axis, Layer, Length, Painter};

declare_layer! {
    /// A group that draws its children only while min ≤ extent < max, so adjacent ranges never overlap.
    pub struct When as "when", group: true;
    required {}
    defaulted {}
    optional {
        /// Sets the least width at which it draws.
        min_width / with_min_width: Length where NonNegative,
        /// Sets the width from which it no longer draws.
        max_width / with_max_width: Length where NonNegative,
        /// Sets the least height at which it draws.
        min_height / with_min_height: Length where NonNegative,
        /// Sets the height from which it no longer draws.
        max_height / with_max_height: Length where NonNegative,
    }
    rules {
        Rule::Range { min: "min_width", max: "max_width" },
        Rule::Range { min: "min_height", max: "max_height" },
    }
}

impl Layer for When {
    fn draw(&self, painter: &mut Painter<'_>) {
        let holds = |axis: Axis, min: Option<Length>, max: Option<Length>| {
            let extent = painter.bounds().span(axis).extent();
            let extent =
                if axis == Axis::Horizontal { painter.metrics().width_with_scroll_bar(extent) } else { extent } as f32;
            let reaches = |limit: Length| extent >= painter.exact(limit, axis);
            min.is_none_or(reaches) && !max.is_some_and(reaches)
        };
        if holds(Axis::Horizontal, self.min_width, self.max_width)
            && holds(Axis::Vertical, self.min_height, self.max_height)
        {
            painter.draw_children(painter.bounds());
        } else {
            painter.skip_children();
        }
    }
}
