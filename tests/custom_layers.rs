//! A crate's own leaf and group layers, at compile time and at run time.

mod support;

use rhythm_inflater::Inflater;
use rhythm_macros::{Configurable, overlay};
use rhythm_runtime::{Axis, Color, Gravity, Guide, GuideKind, Layer, Length, Metrics, Overlay, Painter, Rect, Size};
use support::{Shape, look, only_error, painted, rects, screen, shapes};

const RED: Color = Color::from_argb(0xFFFF_0000);

#[derive(Configurable)]
struct Badge<'a> {
    #[layer(positive)]
    size: Length,
    #[layer(default = Color::BLACK)]
    color: Color,
    short_text: Option<&'a str>,
}

impl Layer for Badge<'_> {
    fn draw(&self, painter: &mut Painter<'_>) {
        let side = painter.size(self.size, Axis::Horizontal);
        let square = painter.place(Gravity::CENTER, Size::new(side, side));
        painter.fill_rect(square, self.color);
        painter.add_guide(Guide::new(GuideKind::Custom, Axis::Horizontal, square.left, square.top..square.bottom));
        if let Some(text) = self.short_text {
            painter.draw_text(text, 8.0, Color::WHITE, square);
        }
    }
}

/// Draws its children in the left or right half.
#[derive(Configurable)]
#[layer(group)]
struct Half {
    right: bool,
}

impl Layer for Half {
    fn draw(&self, painter: &mut Painter<'_>) {
        let bounds = painter.bounds();
        let middle = bounds.left + bounds.width() / 2;
        painter.draw_children(if self.right {
            Rect { left: middle, ..bounds }
        } else {
            Rect { right: middle, ..bounds }
        });
    }
}

fn inflater() -> Inflater {
    Inflater::new().with_layer::<Badge<'_>>("badge").with_layer::<Half>("half").with_magic_variables(true)
}

/// The overlay that the macro makes of a text, which the inflater must match.
macro_rules! both_ways {
    ($text:literal) => {{
        static COMPILED: Overlay =
        overlay!($text, magic_variables, layers = { "badge" => Badge, "half" => crate::Half });
        assert_eq!(look(&[inflater().inflate_overlay($text).unwrap().value]), look(std::slice::from_ref(&COMPILED)));
        &COMPILED
    }};
}

#[test]
fn a_leaf_and_a_group_draw_like_built_ins() {
    let overlay = both_ways!("half right\n badge size=10dp\nHALF\n badge size=(2dp * 2) color=red");
    assert_eq!(
        painted(overlay, screen(200, 100), &Metrics::new(2.0)),
        [(Rect::new(140, 40, 160, 60), Color::BLACK), (Rect::new(46, 46, 54, 54), RED)]
    );
}

#[test]
fn they_get_variables_and_magic_variables() {
    let overlay = both_ways!("@badge_size=20\n@badge_short_text=\"9 +\"\n@ink=red\nbadge color=@ink");
    let drawn = shapes(overlay, screen(20, 20), &Metrics::new(1.0));
    assert_eq!(drawn[0], Shape::Rect(screen(20, 20), RED));
    assert!(matches!(&drawn[1], Shape::Text { content, .. } if content == "9 +"));
}

#[test]
fn a_line_may_name_the_type_by_its_path() {
    let overlay = both_ways!("custom_layers::Half\n crate::Badge size=2");
    assert_eq!(rects(overlay, screen(20, 10), &Metrics::new(1.0)), [Rect::new(4, 4, 6, 6)]);
    static UNREGISTERED: Overlay = overlay!("custom_layers::Badge size=20");
    assert_eq!(rects(&UNREGISTERED, screen(20, 20), &Metrics::new(1.0)), [screen(20, 20)]);
}

#[test]
#[expect(deprecated, reason = "the config's warning")]
fn a_layer_indented_under_a_custom_leaf_is_its_sibling() {
    let overlay = both_ways!("badge size=2\n fill");
    assert_eq!(rects(overlay, screen(4, 4), &Metrics::new(1.0)), [Rect::new(1, 1, 3, 3), screen(4, 4)]);
}

#[test]
fn they_replace_built_ins_and_take_aliases() {
    let compiled = overlay!("fill size=2\ndot size=4", layers = { "fill" => Badge }, aliases = { "dot" => "fill" });
    let inflater = Inflater::new().with_layer::<Badge<'_>>("fill").with_alias("dot", "fill").unwrap();
    for overlay in [compiled, inflater.inflate_overlay("fill size=2\ndot size=4").unwrap().value] {
        assert_eq!(rects(&overlay, screen(4, 4), &Metrics::new(1.0)), [Rect::new(1, 1, 3, 3), screen(4, 4)]);
    }
}

#[test]
fn their_guides_name_their_line() {
    let guides = both_ways!("// a comment\nbadge size=4").guides(screen(10, 10), &Metrics::new(1.0));
    assert_eq!((guides[0].position, guides[0].stretch.clone()), (3, 3..7));
    assert_eq!(guides[0].origin.as_ref().unwrap().line(), 2);
}

#[test]
fn their_arguments_are_checked_at_run_time() {
    for (config, message) in [
        ("badge", "`badge` needs `size`"),
        ("badge size=0", "`size` must be more than zero"),
        ("badge size=1 short_text=a", "`badge` has no argument `short_text`"),
        ("badge size=1 color=4dp", "expected a colour, found `4dp`"),
    ] {
        assert_eq!(only_error(inflater().inflate_str(config)).message(), message);
    }
}
