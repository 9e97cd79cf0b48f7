use crate::elements::{Placed, Shown};
use i_slint_backend_testing::ElementRoot;
use rhythm_runtime::Overlay;
use rhythm_runtime::audit::{Area, Audit, AuditError, NamedBox, Report, Screen, View};
use slint::platform::WindowEvent;
use slint::{ComponentHandle, LogicalSize};
use std::cell::Cell;

/// Lets this thread make components without a window. Call it before the first.
///
/// # Panics
/// If the thread has another Slint platform already.
pub fn start_headless() {
    thread_local!(static IS_STARTED: Cell<bool> = const { Cell::new(false) });
    if !IS_STARTED.replace(true) {
        i_slint_backend_testing::init_no_event_loop();
    }
}

/// Lays `component` out on each screen, and checks its text, pictures and controls: the elements that have such an
/// `accessible-role`. Slint tells no baselines.
///
/// The audit's overlay is laid on each `RhythmOverlay`, for the elements there, or on the window if there is none.
///
/// # Errors
/// As [`Audit::check_screens`]. Without Slint's debug information there are no boxes.
pub fn audit(audit: &Audit, screens: &[Screen], component: &impl ComponentHandle) -> Result<Report, AuditError> {
    Audit::on_each(screens, |screen| {
        let window = component.window();
        window.dispatch_event(WindowEvent::ScaleFactorChanged { scale_factor: screen.metrics().scale() });
        window.set_size(LogicalSize::new(screen.width(), screen.height()));
        let Shown { boxes, mut overlays } = Shown::within(&component.root_element());
        if overlays.is_empty() {
            return audit.check(screen, &boxes);
        }
        let size = |Area { left, top, right, bottom }| (right - left) * (bottom - top);
        overlays.sort_by(|a, b| size(a.bounds).total_cmp(&size(b.bounds)));
        let (mut views, mut rest) = (Vec::new(), boxes);
        for placed in overlays {
            let own: Vec<_> = rest.extract_if(.., |named| covers(&placed, named)).collect();
            views.push(View::new(audit.overlay(), placed.bounds, own));
        }
        views.push(View::new(&Overlay::new(&[]), Area::new(0.0, 0.0, screen.width(), screen.height()), rest));
        audit.check_views(screen, &views)
    })
}

/// Whether the middle of what shows of the box is under what shows of the overlay.
fn covers(placed: &Placed, named: &NamedBox) -> bool {
    let cut = |area: Area, clip: Option<Area>| clip.map_or(area, |clip| area.intersection(clip));
    let (outer, inner) = (cut(placed.bounds, placed.clip), cut(named.area(), named.clip));
    (outer.left..=outer.right).contains(&inner.left.midpoint(inner.right))
        && (outer.top..=outer.bottom).contains(&inner.top.midpoint(inner.bottom))
}
