use crate::declare::{Rule, declare_layer};
use crate::{Layer, Length, Lengths, Painter};

declare_layer! {
    /// Draws nothing, and says which gaps, paddings and heights of controls an audit allows in its bounds.
    pub struct Spacing<'a> as "spacing", group: false;
    required {}
    defaulted {}
    optional {
        /// Sets the gaps and paddings that are allowed besides zero: lengths joined by `|`, or a group of tokens.
        scale / with_scale: Lengths<'a>,
        /// Allows every multiple of this, in place of a scale.
        step / with_step: Length where Positive,
        /// Sets the heights that a control of one line may have.
        heights / with_heights: Lengths<'a>,
        /// Sets how far from an allowed value a measure may be; by default only rounding is forgiven.
        tolerance / with_tolerance: Length where NonNegative,
    }
    rules {
        Rule::Exclusive { first: "scale", second: "step", advice: "list the values in `scale`, or allow every multiple of `step`" },
        Rule::NeedsOne(&["scale", "step", "heights"]),
    }
}

#[cfg(feature = "alloc")]
impl<'a> Spacing<'a> {
    pub(crate) fn scale(&self) -> Option<Lengths<'a>> {
        self.scale
    }

    pub(crate) fn step(&self) -> Option<Length> {
        self.step
    }

    pub(crate) fn heights(&self) -> Option<Lengths<'a>> {
        self.heights
    }

    pub(crate) fn tolerance(&self) -> Option<Length> {
        self.tolerance
    }
}

impl Layer for Spacing<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        painter.add_spacing(self);
    }
}
