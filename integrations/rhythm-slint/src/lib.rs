//! Draws design grids over a Slint window or element, and audits its elements against them.
//!
//! In `build.rs`, name this crate's component as a library. An audit also needs Slint's debug information:
//!
//! ```text
//! let library = [("rhythm".into(), std::env::var_os("DEP_RHYTHM_SLINT_UI").unwrap().into())];
//! let config = slint_build::CompilerConfiguration::new().with_library_paths(library.into()).with_debug_info(true);
//! ```
//!
//! In the main `.slint` file, export the global, and put an overlay last in the window or in any element:
//!
//! ```text
//! import { RhythmOverlay } from "@rhythm";
//! export { Rhythm, RhythmPicture } from "@rhythm";
//! export component Main inherits Window { /* … */ RhythmOverlay {} }
//! ```
//!
//! Then [`connect!`] it. A dp is Slint's logical pixel. Nothing is drawn in a release build unless the group
//! [asks for it](rhythm_runtime::OverlayGroup::show_in_release).
//!
//! The feature `audit` adds `audit`, `capture` and `start_headless`, for tests.

#[cfg(feature = "audit")]
mod audit;
#[cfg(feature = "audit")]
mod elements;
#[allow(missing_docs)]
mod link;

#[cfg(feature = "audit")]
pub use audit::{audit, capture, start_headless};
/// For [`connect!`]. Not a stable API.
#[doc(hidden)]
pub use link::Link as __Link;

/// Shows a list of overlays, or a group, in each `RhythmOverlay` of a window: `connect!(ui, OVERLAYS)`.
///
/// The generated types `Rhythm` and `RhythmPicture` must be in scope, as they are beside `slint::include_modules!()`.
#[macro_export]
macro_rules! connect {
    ($component:expr, $group:expr $(,)?) => {{
        let component = &$component;
        let (global, weak) =
            (::slint::ComponentHandle::global::<Rhythm>(component), ::slint::ComponentHandle::as_weak(component));
        let link = $crate::__Link::new(component, $group, move || {
            if let ::core::option::Option::Some(component) = weak.upgrade() {
                let global = ::slint::ComponentHandle::global::<Rhythm>(&component);
                global.set_revision(global.get_revision().wrapping_add(1));
            }
        });
        global.on_next(link.action(|group| group.next()));
        global.on_toggle(link.action(|group| group.toggle()));
        global.on_draw(move |_, x, y, width, height, is_rtl| {
            let picture =
                link.draw(::slint::LogicalPosition::new(x, y), ::slint::LogicalSize::new(width, height), is_rtl);
            RhythmPicture { image: picture.image, left: picture.left, top: picture.top }
        });
        global.set_revision(global.get_revision().wrapping_add(1));
    }};
}
