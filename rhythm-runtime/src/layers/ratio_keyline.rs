use crate::declare::{Rule, declare_layer};
use crate::draw::painter::figures::{Design, Figure, Line, Pen};
use crate::geometry::{Span, round, saturate};
use crate::{Axis, Color, GuideKind, Layer, Length, Painter, Point, Ratio, Rect};

const TAB_HEIGHT: Length = Length::dp(12.0);
const TEXT_SIZE: Length = Length::dp(10.0);

declare_layer! {
    /// A line where a box of the bounds' width and this aspect `ratio` would end, with a tab that names it.
    pub struct RatioKeyline<'a> as "ratio-keyline", group: false;
    required {
        /// Width to height, such as `16:9`.
        ratio: Ratio,
    }
    defaulted {
        /// Sets the thickness; 2px by default.
        thickness / with_thickness: Length where NonNegative = Length::px(2.0),
        /// Sets the colour of the line and the tab; `#B03F51B5` by default.
        color / with_color: Color = Color::from_argb(0xB03F_51B5),
        /// Sets the colour of the text; `#C0FFFFFF` by default.
        text_color / with_text_color: Color = Color::from_argb(0xC0FF_FFFF),
    }
    optional {
        /// Sets the text on the tab; the ratio by default.
        text / with_text: &'a str,
    }
    rules {
        Rule::Guides(&[Axis::Vertical]),
    }
}

impl Layer for RatioKeyline<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        let bounds = painter.bounds();
        let (across, down) = (bounds.span(Axis::Horizontal), bounds.span(Axis::Vertical));
        let y = down.start + self.ratio.height_for(across.extent());
        if y > down.end || across.is_empty() {
            return;
        }
        let covers = Span::ending_at(0, painter.gauge(Axis::Vertical).thickness(&self.thickness));
        let pen = Pen { kind: GuideKind::RatioLine, axis: Axis::Vertical, color: self.color, covers };
        Figure::Line(Line { pen, position: y, design: Design::HeightOf(self.ratio) }).draw(painter);

        let height = i64::from(painter.offset(TAB_HEIGHT, Axis::Vertical));
        let text_box = Rect::from_spans(Span::ending_at(across.end, 2 * height), Span::ending_at(y, height));
        let (foot, base) =
            (saturate(across.end - 2 * height - round(0.75 * height as f64)), saturate(y + covers.start));
        if base > text_box.top {
            let Rect { left, top, right, .. } = text_box;
            let tab = [Point::new(left, top), Point::new(right, top), Point::new(right, base), Point::new(foot, base)];
            painter.fill_polygon(&tab, self.color);
        }

        let ratio = self.ratio.to_text();
        let text_size = painter.exact(TEXT_SIZE, Axis::Vertical);
        painter.draw_text_within(self.text.unwrap_or(ratio.as_str()), text_size, self.text_color, text_box);
    }
}
