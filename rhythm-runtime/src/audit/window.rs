//! Which of a window's widgets belong to which of the overlays that it shows.

use super::report::Report;
use super::scene::{Area, NamedBox, Screen, View};
use super::spacing::scale::Scales;
use super::{Audit, AuditError};
use crate::{Guide, Metrics, Overlay, OverlayGroup};
use alloc::vec::Vec;

/// A group that a toolkit draws on a part of the window, and the widgets inside.
#[derive(Clone, Debug)]
pub(crate) struct Shown {
    pub(crate) group: OverlayGroup,
    pub(crate) bounds: Area,
    pub(crate) visible: Area,
    pub(crate) metrics: Metrics,
}

/// A widget, and the [`Shown`] groups that it is inside, by their index, from the innermost out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Widget {
    pub(crate) named: NamedBox,
    pub(crate) inside: Vec<usize>,
}

/// What the widgets that are in no view are compared with.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "only egui has a plugin that knows")]
pub(crate) enum Elsewhere {
    /// The audit's overlay, unless a view has it: then that is where it belongs.
    AsTheViewsSuggest,
    TheAuditsOverlay,
    Nothing,
}

impl Audit {
    pub(crate) fn check_window(
        &self,
        screen: &Screen,
        shown: &[Shown],
        widgets: Vec<Widget>,
        elsewhere: Elsewhere,
    ) -> Result<Report, AuditError> {
        let mut has_place = false;
        let mut view_of = |shown: &Shown| {
            let is_own = matches!(elsewhere, Elsewhere::AsTheViewsSuggest) && shown.has(&self.overlay, screen);
            has_place |= is_own;
            let overlay = if is_own { self.overlay.clone() } else { shown.group.current()? };
            let view = View::new(&overlay, shown.bounds, []).with_visible(shown.visible).with_metrics(shown.metrics);
            let has_rules =
                || !shown.guides(&overlay, screen).is_empty() || !Scales::of(&view, screen, None).is_empty();
            (is_own || has_rules()).then_some(view)
        };
        let mut views: Vec<Option<View>> = shown.iter().map(&mut view_of).collect();
        let covers_window = !has_place && !matches!(elsewhere, Elsewhere::Nothing);
        let overlay = if covers_window { &self.overlay } else { &Overlay::new(&[]) };
        let mut window = View::new(overlay, Area::of(screen), []);
        // Where each widget went: its view, and its index there.
        let mut dealt: Vec<(Option<usize>, usize)> = Vec::with_capacity(widgets.len());
        for Widget { mut named, inside } in widgets {
            let view = inside.into_iter().find(|&index| views[index].is_some());
            let boxes = &mut view.and_then(|index| views[index].as_mut()).unwrap_or(&mut window).boxes;
            named.parent = named.parent.map(|parent| dealt[parent]).filter(|it| it.0 == view).map(|it| it.1);
            dealt.push((view, boxes.len()));
            boxes.push(named);
        }
        self.check_views(screen, &[window].into_iter().chain(views.into_iter().flatten()).collect::<Vec<_>>())
    }
}

impl Shown {
    /// A test may hold another copy of the app's overlay, so they are compared by what can be seen of them.
    fn has(&self, wanted: &Overlay, screen: &Screen) -> bool {
        let guides = self.guides(wanted, screen);
        self.group.overlays().iter().any(|overlay| match (overlay.title(), wanted.title()) {
            (Some(title), Some(wanted)) => title == wanted,
            _ => !guides.is_empty() && self.guides(overlay, screen) == guides,
        })
    }

    fn guides(&self, overlay: &Overlay, screen: &Screen) -> Vec<Guide> {
        let mut guides = overlay.guides(self.bounds.to_pixels(screen), &self.metrics);
        guides.iter_mut().for_each(|guide| guide.origin = None);
        guides
    }
}
