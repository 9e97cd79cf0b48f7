//! Overlays in egui 0.38.
//!
//! - [`OverlayPlugin`] paints over the whole window, and handles the keys.
//! - [`OverlayView`] paints over or under one `Ui` or rectangle, and scrolls with it.
//! - [`audit()`] checks an app's widgets against an overlay in a headless test.
//!
//! A dp is an egui point, so overlays follow both the screen's scale and the zoom. The first two do nothing in a
//! release build unless their group [asks for it](crate::OverlayGroup::show_in_release).

mod canvas;
mod keys;
mod notices;
mod panel;
mod plugin;
mod view;
mod widgets;

pub use keys::Keys;
pub use plugin::OverlayPlugin;
pub use view::OverlayView;
pub use widgets::audit;
