use super::{Area, NamedBox, Screen};
use crate::{Metrics, Overlay};
use alloc::vec::Vec;

/// An overlay that lies on a part of the window, and the boxes that it is for.
/// See [`Audit::check_views`](crate::audit::Audit::check_views).
#[derive(Clone, Debug)]
pub struct View {
    pub(crate) overlay: Overlay,
    pub(crate) bounds: Area,
    pub(crate) visible: Option<Area>,
    pub(crate) metrics: Option<Metrics>,
    pub(crate) boxes: Vec<NamedBox>,
}

impl View {
    /// `overlay` laid out in `bounds`, which scrolling may have moved off the window.
    pub fn new(overlay: &Overlay, bounds: Area, boxes: impl Into<Vec<NamedBox>>) -> Self {
        Self { overlay: overlay.clone(), bounds, visible: None, metrics: None, boxes: boxes.into() }
    }

    /// Sets what can be seen, in place of the window: less for a scroll area, or more for a whole page.
    #[must_use]
    pub fn with_visible(self, visible: Area) -> Self {
        Self { visible: Some(visible), ..self }
    }

    /// Sets the metrics that its guides are placed with, in place of the screen's.
    #[must_use]
    pub fn with_metrics(self, metrics: Metrics) -> Self {
        Self { metrics: Some(metrics), ..self }
    }

    pub(crate) fn visible_on(&self, screen: &Screen) -> Area {
        self.visible.unwrap_or(Area::of(screen))
    }

    pub(crate) fn metrics_on(&self, screen: &Screen) -> Metrics {
        self.metrics.unwrap_or(*screen.metrics())
    }
}
