//! A release build links a toolkit's audit and measuring only if the app calls what is here.

use crate::OverlayGroup;

impl OverlayGroup {
    /// Makes the toolkit integrations show this group in release builds too.
    #[must_use]
    pub fn show_in_release(self) -> Self {
        #[cfg(feature = "egui")]
        super::egui::link_tools();
        #[cfg(feature = "egui-0-36")]
        super::egui_0_36::link_tools();
        #[cfg(feature = "egui-0-37")]
        super::egui_0_37::link_tools();
        #[cfg(feature = "iced")]
        super::iced::link_tools();
        self.enable();
        self
    }
}
