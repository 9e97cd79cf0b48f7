//! Draws design grids over a web page, for Leptos, Dioxus, Yew and plain wasm-bindgen.
//!
//! ```no_run
//! # static OVERLAYS: &[rhythm_runtime::Overlay] = &[];
//! rhythm_web::over_page(OVERLAYS).forget();
//! ```
//!
//! A dp is a CSS pixel. F8 steps to the next overlay, Shift+F8 hides and shows it, and F10 measures. Nothing happens in
//! a release build unless the group [asks for it](OverlayGroup::show_in_release), or where there is no page, as on a
//! server.

mod canvas;
// This and the folder `collector` are links to the command's own, which `cargo package` follows.
mod found;
mod keys;
mod measuring;
mod page;
mod placement;
mod sheet;

use rhythm_runtime::OverlayGroup;
use sheet::Sheet;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Element;

/// Puts a list of overlays, or a group, over the whole page. It scrolls with the page.
pub fn over_page(group: impl Into<OverlayGroup>) -> Mounted {
    Mounted(Sheet::mount(group.into(), None))
}

/// Puts a list of overlays, or a group, over one element, wherever that goes.
pub fn over_element(element: &Element, group: impl Into<OverlayGroup>) -> Mounted {
    Mounted(Sheet::mount(group.into(), Some(element.clone())))
}

/// Lets F10 measure in a release build too, where a group [is shown](OverlayGroup::show_in_release). Without this call
/// such a build holds neither measuring nor the scripts that it needs.
pub fn measure_in_release() {
    measuring::link();
}

/// An overlay on a page. Dropping it removes the overlay.
#[must_use = "dropping it removes the overlay: keep it, or call `forget`"]
pub struct Mounted(Option<Rc<RefCell<Sheet>>>);

impl Mounted {
    /// Leaves F8, Shift+F8 and F10 to the app, which can switch the group itself.
    pub fn without_keys(self) -> Self {
        self.0.iter().for_each(|sheet| sheet.borrow_mut().keys = None);
        self
    }

    /// Keeps the overlay for as long as the page is open.
    pub fn forget(self) {
        std::mem::forget(self);
    }
}

impl std::fmt::Debug for Mounted {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Mounted").field("is_on", &self.0.is_some()).finish()
    }
}
