//! Drawing on a pixmap of tiny-skia 0.12, with text in the Hack font.

mod blend;
mod text;

use crate::draw::polygon;
use crate::{Axis, Canvas, Color, Point, Rect, Size, Stripes, Text};
use blend::Ink;
use std::vec::Vec;
use tiny_skia::{FillRule, Mask, PathBuilder, PixmapMut, Transform};

#[doc(no_inline)]
pub use tiny_skia::Pixmap;

/// tiny-skia's fixed-point edges overflow on larger polygons.
const LARGEST_SMOOTH_POLYGON: i32 = 4096;

/// From here up, a line is blended faster in blocks.
const WIDEST_THIN_LINE: i64 = 7;

/// A [`Canvas`] over a pixmap.
///
/// ```
/// use rhythm_runtime::tiny_skia::{Pixmap, PixmapCanvas};
/// use rhythm_runtime::{DimensionsLabel, Metrics, Node, Overlay};
///
/// static SIZE: Overlay = Overlay::new(&[Node::new(&DimensionsLabel::new())]);
///
/// let mut pixmap = Pixmap::new(720, 1280).unwrap();
/// let mut canvas = PixmapCanvas::new(&mut pixmap);
/// let bounds = canvas.bounds();
/// SIZE.draw(&mut canvas, bounds, &Metrics::new(2.0));
/// let png = pixmap.encode_png().unwrap(); // or `save_png(path)`
/// # assert!(png.starts_with(b"\x89PNG"));
/// ```
pub struct PixmapCanvas<'a> {
    pixmap: PixmapMut<'a>,
}

impl<'a> PixmapCanvas<'a> {
    /// Draws over what `pixmap` holds.
    pub fn new(pixmap: &'a mut Pixmap) -> Self {
        pixmap.as_mut().into()
    }

    /// The whole pixmap.
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.pixmap.width() as i32, self.pixmap.height() as i32)
    }

    /// Blends one pixel that a shape covers in part. It must be within the pixmap.
    fn blend_pixel(&mut self, x: i32, y: i32, color: Color, coverage: u8) {
        let index = y as usize * self.pixmap.width() as usize + x as usize;
        Ink::new(color.faded(coverage)).blend_pixel(&mut self.pixmap.data_mut().as_chunks_mut().0[index]);
    }
}

impl<'a> From<PixmapMut<'a>> for PixmapCanvas<'a> {
    fn from(pixmap: PixmapMut<'a>) -> Self {
        Self { pixmap }
    }
}

impl Canvas for PixmapCanvas<'_> {
    fn fill_rect(&mut self, rect: Rect, color: Color) {
        let rect = rect.intersection(self.bounds());
        if rect.is_empty() {
            return;
        }
        let (ink, stride) = (Ink::new(color), self.pixmap.width() as usize * 4);
        let rows = &mut self.pixmap.data_mut()[rect.top as usize * stride..rect.bottom as usize * stride];
        for row in rows.chunks_exact_mut(stride) {
            ink.blend(&mut row[rect.left as usize * 4..rect.right as usize * 4]);
        }
    }

    /// Thin upright lines go row by row, since each pixel of one is in another cache line.
    fn fill_stripes(&mut self, stripes: &Stripes) {
        let (bounds, area) = (self.bounds(), stripes.area.intersection(self.bounds()));
        if stripes.axis() == Axis::Vertical || stripes.may_overlap() || stripes.covers.extent() > WIDEST_THIN_LINE {
            return stripes.rects().for_each(|rect| self.fill_rect(rect, stripes.color()));
        }
        let columns: Vec<i32> =
            stripes.rects().flat_map(|rect| rect.left.max(0)..rect.right.min(bounds.right)).collect();
        let (ink, pixels) = (Ink::new(stripes.color()), self.pixmap.data_mut().as_chunks_mut().0);
        for row in
            pixels.chunks_exact_mut(bounds.right as usize).take(area.bottom.max(0) as usize).skip(area.top as usize)
        {
            columns.iter().for_each(|&x| ink.blend_pixel(&mut row[x as usize]));
        }
    }

    fn visible_region(&self) -> Option<Rect> {
        Some(self.bounds())
    }

    fn fill_polygon(&mut self, points: &[Point], color: Color, clip: Rect) {
        let whole = polygon::bounding_box(points);
        let area = whole.intersection(clip).intersection(self.bounds());
        if whole.width().max(whole.height()) > LARGEST_SMOOTH_POLYGON {
            polygon::for_each_row(points, area, &mut |row| self.fill_rect(row, color));
        } else if let Some(mask) = coverage(points, area) {
            for (y, row) in (area.top..).zip(mask.data().chunks_exact(mask.width() as usize)) {
                for (x, &coverage) in (area.left..).zip(row) {
                    self.blend_pixel(x, y, color, coverage);
                }
            }
        }
    }

    fn measure_text(&mut self, text: &str, size: f32) -> Size {
        text::measure(text, size)
    }

    fn draw_text(&mut self, text: &Text<'_>, clip: Rect) {
        let clip = clip.intersection(self.bounds());
        text::for_each_pixel(text, clip, |x, y, coverage| self.blend_pixel(x, y, text.color, coverage));
    }
}

/// How much of each pixel of `area` the polygon covers.
fn coverage(points: &[Point], area: Rect) -> Option<Mask> {
    let mut mask = Mask::new(area.width().try_into().ok()?, area.height().try_into().ok()?)?;
    let mut corners = points.iter().map(|point| ((point.x - area.left) as f32, (point.y - area.top) as f32));
    let mut path = PathBuilder::new();
    let (x, y) = corners.next()?;
    path.move_to(x, y);
    corners.for_each(|(x, y)| path.line_to(x, y));
    path.close();
    mask.fill_path(&path.finish()?, FillRule::Winding, true, Transform::identity());
    Some(mask)
}
