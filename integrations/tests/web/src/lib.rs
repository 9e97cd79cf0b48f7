//! Lets a test page mount overlays of one group, and drop them.

use rhythm_runtime::OverlayGroup;
use rhythm_web::Mounted;
use wasm_bindgen::prelude::*;

thread_local! {
    static GROUP: OverlayGroup = OverlayGroup::from(rhythm_macros::include_overlays!("grid.rhythm"));
}

/// JavaScript's `free` drops it.
#[wasm_bindgen]
pub struct Handle {
    _mounted: Mounted,
}

/// Over the page, if there is no element.
#[wasm_bindgen]
pub fn mount(element: Option<web_sys::Element>) -> Handle {
    let group = GROUP.with(Clone::clone);
    let mounted = match element {
        Some(element) => rhythm_web::over_element(&element, group),
        None => rhythm_web::over_page(group),
    };
    Handle { _mounted: mounted }
}

/// Shows the group in a release build.
#[wasm_bindgen]
pub fn show_in_release() {
    drop(GROUP.with(Clone::clone).show_in_release());
}

/// See [`rhythm_web::measure_in_release`].
#[wasm_bindgen]
pub fn measure_in_release() {
    rhythm_web::measure_in_release();
}
