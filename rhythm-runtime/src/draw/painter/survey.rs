//! A walk that lists guides instead of drawing. Beside the pixels, it keeps where the design puts each edge.

use super::figures::Figure;
use super::{Output, Painter};
use crate::geometry::{ExactRect, Interval};
use crate::{Axis, Canvas, Check, Color, Guide, Layer, Length, Metrics, Origin, Rect, Spacing};

/// One drawn `check`, numbered by its [`Surveyor`].
#[derive(Clone, Copy)]
pub(crate) struct CheckId(#[cfg_attr(not(feature = "alloc"), expect(dead_code))] pub(crate) usize);

/// Hears what a survey finds.
pub(crate) trait Surveyor {
    fn add_guide(&self, guide: Guide, check: Option<CheckId>);

    /// `area` is `None` for a check that is not drawn at this size.
    fn add_check(&self, _: &Check, _outer: Option<CheckId>, _area: Option<ExactRect>) -> Option<CheckId> {
        None
    }

    /// `area` is what can be seen of `bounds`.
    fn add_spacing(&self, _: &Spacing<'_>, _bounds: ExactRect, _area: ExactRect, _: Option<Origin>) {}
}

#[derive(Clone, Copy)]
pub(crate) struct Survey<'a> {
    pub(super) surveyor: &'a dyn Surveyor,
    pub(super) check: Option<CheckId>,
    /// Within a group that draws nothing at this size.
    pub(super) is_dormant: bool,
    bounds: ExactRect,
    clip: ExactRect,
    of_figures: SurveyOfFigures,
}

type SurveyOfFigures = fn(Figure<'_>, &mut Painter<'_>);

/// The area that is surveyed.
pub(crate) struct Site {
    pub(crate) bounds: Rect,
    pub(crate) exact_bounds: ExactRect,
    pub(crate) visible: Option<Rect>,
}

impl Canvas for Site {
    fn fill_rect(&mut self, _: Rect, _: Color) {}

    fn visible_region(&self) -> Option<Rect> {
        self.visible
    }
}

impl Painter<'_> {
    pub(crate) fn survey(layer: &dyn Layer, mut site: Site, metrics: &Metrics, surveyor: &dyn Surveyor) {
        let (bounds, clip) = (site.bounds, site.visible.map_or(ExactRect::EVERYTHING, ExactRect::from));
        let of_figures: SurveyOfFigures = |figure, painter| figure.survey(painter);
        let survey = Survey { surveyor, check: None, is_dormant: false, bounds: site.exact_bounds, clip, of_figures };
        Painter::run(layer, &mut site, bounds, metrics, Output::Guides(&survey));
    }

    #[inline]
    pub(super) fn survey_of_figures(&self) -> Option<SurveyOfFigures> {
        if let Output::Guides(survey) = self.output { Some(survey.of_figures) } else { None }
    }

    /// The bounds before any rounding.
    pub(crate) fn exact_bounds(&self) -> ExactRect {
        match self.output {
            Output::Guides(survey) => survey.bounds,
            Output::Shapes { .. } => self.bounds.into(),
        }
    }

    pub(super) fn exact_clip(&self) -> ExactRect {
        match self.output {
            Output::Guides(survey) => survey.clip,
            Output::Shapes { .. } => self.clip.into(),
        }
    }

    /// Like `exact`, but a percentage is of the exact bounds.
    pub(super) fn designed(&self, length: Length, axis: Axis) -> f64 {
        length.exact_pixels(self.metrics, self.exact_bounds().along(axis).extent() as f32).into()
    }

    /// Where a pixel edge lies before rounding, as far as that is known: on an edge of the bounds.
    pub(super) fn unrounded(&self, axis: Axis, position: i64) -> f64 {
        let (pixels, exact) = (self.bounds.span(axis), self.exact_bounds().along(axis));
        match position {
            _ if position == pixels.start => exact.start,
            _ if position == pixels.end => exact.end,
            _ => position as f64,
        }
    }

    pub(super) fn unrounded_rect(&self, rect: Rect) -> ExactRect {
        let along = |axis| {
            let span = rect.span(axis);
            Interval::new(self.unrounded(axis, span.start), self.unrounded(axis, span.end))
        };
        ExactRect { x: along(Axis::Horizontal), y: along(Axis::Vertical) }
    }

    /// Draws the children in `pixels`. Only a survey asks `exact` where that is before rounding.
    #[inline]
    pub(crate) fn draw_children_in(&mut self, pixels: Room<Rect>, exact: impl FnOnce(&Self) -> Room<ExactRect>) {
        let Output::Guides(outer) = self.output else { return self.enter(pixels) };
        let Room { bounds, clip } = exact(self);
        self.enter_with(&Survey { bounds, clip: outer.clip.intersection(clip), ..*outer }, pixels);
    }

    /// Draws the children, whose guides make the demands of `check`.
    pub(crate) fn draw_checked_children(&mut self, check: &Check) {
        let Output::Guides(outer) = self.output else { return self.enter(self.same_room()) };
        let area = (!outer.is_dormant).then(|| outer.bounds.intersection(outer.clip));
        let check = outer.surveyor.add_check(check, outer.check, area);
        self.enter_with(&Survey { check, ..*outer }, self.same_room());
    }

    pub(crate) fn add_spacing(&self, spacing: &Spacing<'_>) {
        if let Output::Guides(survey) = self.output
            && !survey.is_dormant
        {
            survey.surveyor.add_spacing(spacing, survey.bounds, survey.bounds.intersection(survey.clip), self.origin());
        }
    }

    /// Draws nothing, but lets a survey learn of any `check` among the children.
    pub(crate) fn skip_children(&mut self) {
        if let Output::Guides(outer) = self.output {
            self.enter_with(&Survey { is_dormant: true, ..*outer }, self.same_room());
        }
    }

    pub(super) fn is_dormant(&self) -> bool {
        matches!(self.output, Output::Guides(survey) if survey.is_dormant)
    }

    fn same_room(&self) -> Room<Rect> {
        Room { bounds: self.bounds, clip: Rect::EVERYTHING }
    }

    fn enter_with(&mut self, survey: &Survey<'_>, room: Room<Rect>) {
        Painter { output: Output::Guides(survey), ..self.reborrow() }.enter(room);
    }
}

/// What a group gives its children.
#[derive(Clone, Copy)]
pub(crate) struct Room<R> {
    pub(crate) bounds: R,
    pub(crate) clip: R,
}
