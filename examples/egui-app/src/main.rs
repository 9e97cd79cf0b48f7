//! Runs the example with its grid over it. Edit `overlays/app.rhythm` while it runs.

use egui_app::{App, OVERLAYS};
use rhythm_inflater::Inflater;
use rhythm_runtime::OverlayGroup;
use rhythm_runtime::egui::OverlayPlugin;

const CONFIG: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/overlays/app.rhythm");

struct Window(App);

impl eframe::App for Window {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.0.show(ui);
        OverlayPlugin::show_panel(ui, &[]);
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let group = OverlayGroup::new("Window", OVERLAYS);
    let config = std::env::args_os().nth(1).unwrap_or_else(|| CONFIG.into());
    let _watch = group.is_enabled().then(|| Inflater::new().live_reload(config, &group)).transpose()?;

    let viewport = egui::ViewportBuilder::default().with_inner_size([560.0, 448.0]);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let start = Box::new(|creation: &eframe::CreationContext<'_>| {
        creation.egui_ctx.set_theme(egui::Theme::Light);
        creation.egui_ctx.add_plugin(OverlayPlugin::new(group));
        Ok(Box::new(Window(App::default())) as Box<dyn eframe::App>)
    });
    Ok(eframe::run_native("Trails", options, start)?)
}
