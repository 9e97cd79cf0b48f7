use crate::declare::{Rule, declare_layer};
use crate::geometry::Span;
use crate::{Axis, Layer, Length, Painter, Rect};

const ONE_PAIR: &str = "use `left` and `right`, or `start` and `end`: a mix puts two on one side in some layout";

declare_layer! {
    /// A group that gives its children a part of the bounds, and clips them to it. If its edges cross it draws nothing.
    pub struct Inset as "inset", group: true;
    required {}
    defaulted {
        /// Lets the children draw outside the area.
        no_clip / with_no_clip: bool = false,
        /// Clips to the area but gives the children the outer bounds.
        clip_only / with_clip_only: bool = false,
    }
    optional {
        /// Sets the distance from the left edge.
        left / with_left: Length,
        /// Sets the distance from the right edge. With both a width and a left, it is ignored.
        right / with_right: Length,
        /// Sets the distance from the top edge.
        top / with_top: Length,
        /// Sets the distance from the bottom edge. With both a height and a top, it is ignored.
        bottom / with_bottom: Length,
        /// Sets the distance from the start edge. With this or `end`, `left` and `right` are ignored.
        start / with_start: Length,
        /// Sets the distance from the end edge. With both a width and a start, it is ignored.
        end / with_end: Length,
        /// Fixes the width.
        width / with_width: Length where NonNegative,
        /// Fixes the height.
        height / with_height: Length where NonNegative,
        /// Shrinks a wider area to this, centred.
        max_width / with_max_width: Length where NonNegative,
        /// Shrinks a higher area to this, centred.
        max_height / with_max_height: Length where NonNegative,
    }
    rules {
        Rule::Exclusive { first: "no_clip", second: "clip_only", advice: "`no-clip` drops the clip and `clip-only` keeps nothing else: remove one" },
        Rule::Exclusive { first: "left", second: "start", advice: ONE_PAIR },
        Rule::Exclusive { first: "left", second: "end", advice: ONE_PAIR },
        Rule::Exclusive { first: "right", second: "start", advice: ONE_PAIR },
        Rule::Exclusive { first: "right", second: "end", advice: ONE_PAIR },
        Rule::NotInRhythm(&["start", "end", "max_width", "max_height"]),
    }
}

/// The arguments for one axis.
struct Sides<'a> {
    axis: Axis,
    /// The side that wins when the size is fixed.
    leading: &'a Option<Length>,
    trailing: &'a Option<Length>,
    is_mirrored: bool,
    size: &'a Option<Length>,
    max_size: &'a Option<Length>,
}

impl Sides<'_> {
    #[inline]
    fn area(&self, painter: &Painter<'_>) -> Span {
        let offset = |side: &Option<Length>| side.map_or(0, |length| painter.offset(length, self.axis).into());
        let size = |size: &Option<Length>| size.map(|length| i64::from(painter.size(length, self.axis)));
        let (leading, trailing) = (offset(self.leading), offset(self.trailing));
        let bounds = painter.bounds().span(self.axis);
        let between = if self.is_mirrored { bounds.inset(trailing, leading) } else { bounds.inset(leading, trailing) };
        let hangs_on_trailing = self.leading.is_none() && self.trailing.is_some();
        let area = match size(self.size) {
            None => between,
            Some(size) if hangs_on_trailing == self.is_mirrored => Span::starting_at(between.start, size),
            Some(size) => Span::ending_at(between.end, size),
        };
        match size(self.max_size) {
            Some(max) if area.extent() > max => area.centered(max),
            _ => area,
        }
    }
}

impl Layer for Inset {
    fn draw(&self, painter: &mut Painter<'_>) {
        let follows_text = self.start.is_some() || self.end.is_some();
        let horizontal = Sides {
            axis: Axis::Horizontal,
            leading: if follows_text { &self.start } else { &self.left },
            trailing: if follows_text { &self.end } else { &self.right },
            is_mirrored: follows_text && painter.metrics().is_rtl(),
            size: &self.width,
            max_size: &self.max_width,
        };
        let vertical = Sides {
            axis: Axis::Vertical,
            leading: &self.top,
            trailing: &self.bottom,
            is_mirrored: false,
            size: &self.height,
            max_size: &self.max_height,
        };
        let area = Rect::from_spans(horizontal.area(painter), vertical.area(painter));
        if self.clip_only {
            painter.draw_children_clipped(painter.bounds(), area);
        } else if self.no_clip {
            painter.draw_children(area);
        } else {
            painter.draw_children_clipped(area, area);
        }
    }
}
