//! Runs the example with its grid over it. Edit `overlays/app.rhythm` while it runs.

use egui_app::App;
use rhythm::egui::OverlayPlugin;
use rhythm::live_overlays;

struct Window(App);

impl eframe::App for Window {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.0.show(ui);
    }
}

fn main() -> eframe::Result {
    let viewport = egui::ViewportBuilder::default().with_inner_size([560.0, 448.0]);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let start = Box::new(|creation: &eframe::CreationContext<'_>| {
        creation.egui_ctx.set_theme(egui::Theme::Light);
        creation.egui_ctx.add_plugin(OverlayPlugin::new(live_overlays!("overlays/app.rhythm")).with_panel());
        Ok(Box::new(Window(App::default())) as Box<dyn eframe::App>)
    });
    eframe::run_native("Trails", options, start)
}
