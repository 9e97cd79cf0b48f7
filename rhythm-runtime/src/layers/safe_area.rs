use crate::declare::declare_layer;
use crate::draw::painter::Room;
use crate::geometry::ExactRect;
use crate::{Axis, Layer, Painter, Rect};

declare_layer! {
    /// A group that gives its children the bounds less [`Metrics::safe_area`](crate::Metrics::safe_area), with no clip.
    pub struct SafeArea as "safe-area", group: true;
    required {}
    defaulted {}
    optional {}
}

impl Layer for SafeArea {
    fn draw(&self, painter: &mut Painter<'_>) {
        let (bounds, insets) = (painter.bounds(), painter.metrics().safe_area());
        let area = Rect::from_spans(
            bounds.span(Axis::Horizontal).inset(insets.left.into(), insets.right.into()),
            bounds.span(Axis::Vertical).inset(insets.top.into(), insets.bottom.into()),
        );
        painter.draw_children_in(Room { bounds: area, clip: Rect::EVERYTHING }, |painter| {
            let ExactRect { x, y } = painter.exact_bounds();
            let (x, y) =
                (x.inset(insets.left.into(), insets.right.into()), y.inset(insets.top.into(), insets.bottom.into()));
            Room { bounds: ExactRect { x, y }, clip: ExactRect::EVERYTHING }
        });
    }
}
