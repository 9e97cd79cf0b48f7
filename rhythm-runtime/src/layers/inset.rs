use crate::declare::{Rule, declare_layer};
use crate::draw::painter::figures::{Figure, Part, Sides};
use crate::{Layer, Length, Painter};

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

impl Layer for Inset {
    fn draw(&self, painter: &mut Painter<'_>) {
        let follows_text = self.start.is_some() || self.end.is_some();
        let horizontal = Sides {
            leading: if follows_text { self.start.as_ref() } else { self.left.as_ref() },
            trailing: if follows_text { self.end.as_ref() } else { self.right.as_ref() },
            is_mirrored: follows_text && painter.metrics().is_rtl(),
            size: self.width.as_ref(),
            max_size: self.max_width.as_ref(),
        };
        let vertical = Sides {
            leading: self.top.as_ref(),
            trailing: self.bottom.as_ref(),
            is_mirrored: false,
            size: self.height.as_ref(),
            max_size: self.max_height.as_ref(),
        };
        let (is_only_a_clip, clips) = (self.clip_only, self.clip_only || !self.no_clip);
        Figure::Part(Part { horizontal, vertical, is_only_a_clip, clips }).draw(painter);
    }
}
