use crate::elements::{Placed, Shown};
use i_slint_backend_testing::ElementRoot;
use rhythm_runtime::Overlay;
use rhythm_runtime::audit::{Area, Audit, AuditError, Capture, NamedBox, Report, Screen, View};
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
        let Shown { boxes, mut overlays, .. } = lay_out(component, screen);
        if overlays.is_empty() {
            return audit.check(screen, &boxes);
        }
        let size = |Area { left, top, right, bottom }| (right - left) * (bottom - top);
        overlays.sort_by(|a, b| size(a.bounds).total_cmp(&size(b.bounds)));
        // The last list is of the boxes under no overlay.
        let (mut lists, mut dealt) = (vec![Vec::new(); overlays.len() + 1], Vec::<(usize, usize)>::new());
        for mut named in boxes {
            let list = overlays.iter().position(|placed| covers(placed, &named)).unwrap_or(overlays.len());
            named.parent = named.parent.map(|parent| dealt[parent]).filter(|it| it.0 == list).map(|it| it.1);
            dealt.push((list, lists[list].len()));
            lists[list].push(named);
        }
        let (nothing, window) = (Overlay::new(&[]), Area::new(0.0, 0.0, screen.width(), screen.height()));
        let places = overlays.iter().map(|placed| (audit.overlay(), placed.bounds)).chain([(&nothing, window)]);
        let views: Vec<_> = places.zip(lists).map(|((overlay, bounds), own)| View::new(overlay, bounds, own)).collect();
        audit.check_views(screen, &views)
    })
}

/// Lays `component` out on each screen, and gives its trees of boxes: what [`audit`] sees, and a group for each element
/// around those. Slint does not tell what an element paints.
///
/// Without Slint's debug information there are no boxes.
pub fn capture(screens: &[Screen], component: &impl ComponentHandle) -> Capture {
    let shots = screens.iter().map(|screen| Capture::new(screen, lay_out(component, screen).boxes));
    shots.fold(Capture::default(), Capture::merge)
}

fn lay_out(component: &impl ComponentHandle, screen: &Screen) -> Shown {
    let window = component.window();
    window.dispatch_event(WindowEvent::ScaleFactorChanged { scale_factor: screen.metrics().scale() });
    window.set_size(LogicalSize::new(screen.width(), screen.height()));
    Shown::within(&component.root_element())
}

/// Whether the middle of what shows of the box is under what shows of the overlay.
fn covers(placed: &Placed, named: &NamedBox) -> bool {
    let cut = |area: Area, clip: Option<Area>| clip.map_or(area, |clip| area.intersection(clip));
    let (outer, inner) = (cut(placed.bounds, placed.clip), cut(named.area(), named.clip));
    (outer.left..=outer.right).contains(&inner.left.midpoint(inner.right))
        && (outer.top..=outer.bottom).contains(&inner.top.midpoint(inner.bottom))
}
