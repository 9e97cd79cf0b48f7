use crate::declare::{Rule, declare_layer};
use crate::draw::painter::Room;
use crate::geometry::{ExactRect, Interval, Span, round};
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
    /// `offset` and `size` say how a length becomes pixels, so that drawing and surveying share the rest.
    #[inline]
    fn area(&self, bounds: Interval, offset: impl Fn(Length) -> f64, size: impl Fn(Length) -> f64) -> Interval {
        let (leading, trailing) = (self.leading.map_or(0.0, &offset), self.trailing.map_or(0.0, &offset));
        let between = if self.is_mirrored { bounds.inset(trailing, leading) } else { bounds.inset(leading, trailing) };
        let hangs_on_trailing = self.leading.is_none() && self.trailing.is_some();
        let area = match self.size.map(&size) {
            None => between,
            Some(size) if hangs_on_trailing == self.is_mirrored => Interval::starting_at(between.start, size),
            Some(size) => Interval::starting_at(between.end - size, size),
        };
        match self.max_size.map(&size) {
            Some(max) if area.extent() > max => area.centered(max),
            _ => area,
        }
    }

    #[inline]
    fn pixels(&self, painter: &Painter<'_>) -> Span {
        let Interval { start, end } = self.area(
            ExactRect::from(painter.bounds()).along(self.axis),
            |length| painter.offset(length, self.axis).into(),
            |length| painter.size(length, self.axis).into(),
        );
        // Only centring leaves half a pixel, which goes down.
        Span::new(round(start - 0.25), round(end - 0.25))
    }

    fn exact(&self, painter: &Painter<'_>) -> Interval {
        let designed = |length| painter.designed(length, self.axis);
        self.area(painter.exact_bounds().along(self.axis), designed, |length| designed(length).max(0.0))
    }
}

impl Inset {
    fn room<R: Copy>(&self, area: R, outer: R, everything: R) -> Room<R> {
        match (self.clip_only, self.no_clip) {
            (true, _) => Room { bounds: outer, clip: area },
            (false, true) => Room { bounds: area, clip: everything },
            (false, false) => Room { bounds: area, clip: area },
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
        let area = Rect::from_spans(horizontal.pixels(painter), vertical.pixels(painter));
        painter.draw_children_in(self.room(area, painter.bounds(), Rect::EVERYTHING), |painter| {
            let area = ExactRect { x: horizontal.exact(painter), y: vertical.exact(painter) };
            self.room(area, painter.exact_bounds(), ExactRect::EVERYTHING)
        });
    }
}
