//! Drawing to an SVG document.

use crate::{Canvas, Color, Point, Rect, Size, Text};
use alloc::string::String;
use core::fmt::{self, Display, Write};

/// The advance of a glyph in common monospace fonts, as a share of the font size.
const GLYPH_WIDTH: f32 = 0.602;
const LINE_HEIGHT: f32 = 1.17;
const ASCENT: f32 = 0.93;

/// A [`Canvas`] that collects SVG elements, one user unit to a device pixel. Text stays text.
///
/// It displays as a whole document.
///
/// ```
/// use rhythm_runtime::svg::SvgCanvas;
/// use rhythm_runtime::{Label, Metrics, Node, Overlay};
///
/// static NOTE: Overlay = Overlay::new(&[Node::new(&Label::new("Q&A"))]);
///
/// let mut canvas = SvgCanvas::new(360, 640);
/// let bounds = canvas.bounds();
/// NOTE.draw(&mut canvas, bounds, &Metrics::new(1.0));
/// assert!(canvas.to_string().contains(">Q&amp;A</text>"));
/// ```
#[derive(Clone, Debug)]
pub struct SvgCanvas {
    bounds: Rect,
    elements: String,
}

impl SvgCanvas {
    /// An empty, transparent document of this size in pixels.
    pub fn new(width: u32, height: u32) -> Self {
        let side = |pixels: u32| pixels.try_into().unwrap_or(i32::MAX);
        Self { bounds: Rect::new(0, 0, side(width), side(height)), elements: String::new() }
    }

    /// The whole document.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// Covers the document with the picture at `url`, which may be a `data:` URL. Call it before drawing.
    pub fn add_background(&mut self, url: &str) {
        let (place, url) = (Place(self.bounds), Escaped(url));
        self.push(format_args!(r#"<image {place} preserveAspectRatio="none" href="{url}"/>"#));
    }

    fn push(&mut self, element: fmt::Arguments<'_>) {
        // Writing to a `String` cannot fail.
        let _ = writeln!(self.elements, "{element}");
    }

    /// A nested viewport clips without an id, so documents can be pasted into one page.
    fn push_clipped(&mut self, element: fmt::Arguments<'_>, clip: Rect) {
        if clip == self.bounds {
            return self.push(element);
        }
        let (place, Rect { left, top, .. }, width, height) = (Place(clip), clip, clip.width(), clip.height());
        self.push(format_args!(r#"<svg {place} viewBox="{left} {top} {width} {height}">{element}</svg>"#));
    }
}

impl Canvas for SvgCanvas {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        self.push(format_args!(r#"<rect {} {} shape-rendering="crispEdges"/>"#, Place(rect), Paint(color)));
    }

    fn visible_region(&self) -> Option<Rect> {
        Some(self.bounds)
    }

    fn fill_polygon(&mut self, points: &[Point], color: Color, clip: Rect) {
        let points = fmt::from_fn(|f| points.iter().try_for_each(|Point { x, y }| write!(f, " {x},{y}")));
        self.push_clipped(format_args!(r#"<polygon points="{points}" {}/>"#, Paint(color)), clip);
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        // East Asian scripts and emoji take two cells of a monospace font.
        let cells: usize = text.chars().map(|character| if character < '\u{2E80}' { 1 } else { 2 }).sum();
        let round_up = |pixels: f32| (pixels + 0.999) as i32;
        Size::new(round_up(cells as f32 * size * GLYPH_WIDTH), round_up(size * LINE_HEIGHT))
    }

    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        let Text { content, size, color, rect } = *text;
        let (x, y) = (f64::from(rect.left) + f64::from(rect.width()) / 2.0, rect.top as f32 + size * ASCENT);
        let (paint, content) = (Paint(color), Escaped(content));
        let style = r#"font-family="Hack, DejaVu Sans Mono, monospace" text-anchor="middle" xml:space="preserve""#;
        self.push_clipped(
            format_args!(r#"<text x="{x}" y="{y:.2}" font-size="{size}" {style} {paint}>{content}</text>"#),
            clip,
        );
    }
}

impl Display for SvgCanvas {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (width, height) = (self.bounds.width(), self.bounds.height());
        write!(f, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" "#)?;
        writeln!(f, "viewBox=\"0 0 {width} {height}\">\n{}</svg>", self.elements)
    }
}

struct Place(Rect);

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rect = self.0;
        write!(f, r#"x="{}" y="{}" width="{}" height="{}""#, rect.left, rect.top, rect.width(), rect.height())
    }
}

struct Paint(Color);

impl Display for Paint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (rgb, opacity) = (self.0.to_argb() & 0x00FF_FFFF, f32::from(self.0.alpha()) / 255.0);
        write!(f, r##"fill="#{rgb:06X}" fill-opacity="{opacity:.3}""##)
    }
}

struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\t' | '\n' | '\r' => f.write_char(' '),
            // XML cannot hold these, even escaped.
            '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}' => f.write_char(char::REPLACEMENT_CHARACTER),
            _ => f.write_char(character),
        })
    }
}
