//! A root box's `screen`: what its source knew beside the boxes.

use super::values::{Edges, Number, is_default};
use crate::args::DpSize;
use crate::surface::Surface;
use rhythm_runtime::audit::Area;
use serde::{Deserialize, Serialize};

/// The value of a screen's `rhythm`, the member that tells a printed list from any other.
pub(crate) const FORMAT: f32 = 1.0;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct ListedScreen {
    rhythm: Number,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) page: Option<String>,
    width: Number,
    height: Number,
    #[serde(default, skip_serializing_if = "is_default")]
    scale: Option<Number>,
    #[serde(default, skip_serializing_if = "is_default")]
    font_scale: Option<Number>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) rtl: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    visible: Option<Edges>,
    #[serde(default, skip_serializing_if = "is_default")]
    grid: Option<Edges>,
    /// Keeps the trees of two grids apart, even if they lie in one place.
    #[serde(default, skip_serializing_if = "is_default")]
    grid_index: usize,
}

impl ListedScreen {
    pub(super) fn of(surface: &Surface, grid_index: usize) -> Self {
        let (screen, metrics) = (surface.screen, surface.screen.metrics());
        let factor = |factor| (factor != 1.0).then_some(Number(factor));
        let area = |area: Area| (area != Area::new(0.0, 0.0, screen.width(), screen.height())).then(|| area.into());
        Self {
            rhythm: Number(FORMAT),
            page: surface.name.clone(),
            width: screen.width().into(),
            height: screen.height().into(),
            scale: factor(metrics.scale()),
            font_scale: factor(metrics.font_scale()),
            rtl: metrics.is_rtl(),
            visible: area(surface.page),
            grid: area(surface.grids[grid_index]),
            grid_index,
        }
    }

    /// Says what no screen can have.
    pub(crate) fn checked(self) -> Result<Self, String> {
        let factors = [("scale", self.scale()), ("font_scale", self.font_scale())];
        let mut numbers = [("width", self.width.0), ("height", self.height.0)].into_iter().chain(factors);
        if let Some((name, _)) = numbers.find(|(_, number)| !(number.is_finite() && *number > 0.0)) {
            return Err(format!("`{name}` must be above zero"));
        }
        let is_sound = |it: Area| [it.right - it.left, it.bottom - it.top].iter().all(|it| (0.0..1e9).contains(it));
        match [("visible", self.visible()), ("grid", self.grid())].iter().find(|(_, it)| !it.is_none_or(is_sound)) {
            Some((name, _)) => Err(format!("`{name}` is not a rectangle")),
            None => Ok(self),
        }
    }

    /// Whether they differ in their grid at most.
    pub(crate) fn is_same_surface(&self, other: &Self) -> bool {
        *self == Self { grid: self.grid, grid_index: self.grid_index, ..other.clone() }
    }

    pub(crate) fn size(&self) -> DpSize {
        DpSize { width: self.width.0, height: self.height.0 }
    }

    pub(crate) fn scale(&self) -> f32 {
        self.scale.map_or(1.0, f32::from)
    }

    pub(crate) fn font_scale(&self) -> f32 {
        self.font_scale.map_or(1.0, f32::from)
    }

    /// `None` for the screen itself.
    pub(crate) fn visible(&self) -> Option<Area> {
        self.visible.map(Area::from)
    }

    /// `None` for the screen itself.
    pub(crate) fn grid(&self) -> Option<Area> {
        self.grid.map(Area::from)
    }
}
