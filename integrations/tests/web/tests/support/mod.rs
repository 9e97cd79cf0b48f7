//! A page in Chromium, served from a folder with a WebAssembly module in it. `.ci/run web` builds what these need.
#![allow(unreachable_pub)]

use headless_chrome::{Browser, LaunchOptions, Tab, protocol::cdp::Page::CaptureScreenshotFormatOption};
use serde_json::{Value, json};
use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::Command;
use std::sync::Arc;
use tiny_skia::{Pixmap, PixmapPaint, Transform};

pub struct Page {
    pub tab: Arc<Tab>,
    _browser: Browser,
}

pub fn built(variable: &str) -> PathBuf {
    std::env::var_os(variable).unwrap_or_else(|| panic!("{variable} is not set: run `.ci/run web`")).into()
}

impl Page {
    /// The module's exports are `app`. The scale is that of a real screen, not an emulated one.
    pub fn open(module: &str, html: &str, scale: f64) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
        bindgen
            .input_path(built("WASM_FOLDER").join(module))
            .out_name("app")
            .web(true)
            .unwrap()
            .generate(&folder)
            .unwrap();
        std::fs::write(folder.path().join("index.html"), html).unwrap();
        let server = tiny_http::Server::http("127.0.0.1:0").unwrap();
        let address = format!("http://{}/index.html", server.server_addr());
        std::thread::spawn(move || {
            for request in server.incoming_requests() {
                let name = request.url().trim_start_matches('/');
                let kind = [(".js", "text/javascript"), (".wasm", "application/wasm")]
                    .into_iter()
                    .find(|it| name.ends_with(it.0));
                let header: tiny_http::Header =
                    format!("Content-Type: {}", kind.map_or("text/html", |it| it.1)).parse().unwrap();
                let body = std::fs::read(folder.path().join(name)).unwrap_or_default();
                let _ = request.respond(tiny_http::Response::from_data(body).with_header(header));
            }
        });

        let scale = format!("--force-device-scale-factor={scale}");
        let flags = [&*scale, "--hide-scrollbars", "--disable-quic", "--disable-component-update"].map(OsStr::new);
        let is_root = Command::new("id").arg("-u").output().is_ok_and(|it| it.stdout == b"0\n");
        let browser =
            Browser::new(LaunchOptions { sandbox: !is_root, args: flags.into(), ..Default::default() }).unwrap();
        let page = Self { tab: browser.new_tab().unwrap(), _browser: browser };
        page.resize(400, 320);
        page.tab.navigate_to(&address).unwrap().wait_until_navigated().unwrap();
        page.run("window.app = await import('./app.js'); await app.default({ module_or_path: 'app_bg.wasm' })");
        page
    }

    pub fn resize(&self, width: u32, height: u32) {
        let metrics = json!({ "width": width, "height": height, "deviceScaleFactor": 0, "mobile": false });
        let method: headless_chrome::protocol::cdp::Emulation::SetDeviceMetricsOverride =
            serde_json::from_value(metrics).unwrap();
        self.tab.call_method(method).unwrap();
    }

    /// Runs the body of a function, and lets two frames pass.
    pub fn run(&self, body: &str) -> Value {
        let frames = "await new Promise(requestAnimationFrame); await new Promise(requestAnimationFrame)";
        let script = format!(
            "(async () => {{ const it = await (async () => {{ {body} }})(); {frames}; return JSON.stringify(it ?? null) }})()"
        );
        let result = self.tab.evaluate(&script, true).unwrap();
        result.value.as_ref().and_then(Value::as_str).unwrap_or_else(|| panic!("{result:?}")).parse().unwrap()
    }

    pub fn screenshot(&self) -> Pixmap {
        self.run("");
        Pixmap::decode_png(&self.tab.capture_screenshot(CaptureScreenshotFormatOption::Png, None, None, true).unwrap())
            .unwrap()
    }

    /// The names of the boxes that `rhythm audit` finds off the grid, when it visits this page's address.
    pub fn offenders(&self, arguments: &str) -> Vec<String> {
        let mut command = Command::new(built("RHYTHM"));
        command.args(["audit", "grid.rhythm", "--json", "--url", &self.tab.get_url()]).args(arguments.split(' '));
        let output = command.output().unwrap();
        let report: Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"));
        report["offences"].as_array().unwrap().iter().map(|it| it["name"].as_str().unwrap().into()).collect()
    }

    /// Compares the screen with what `rhythm render` draws, placed at these device pixels on white.
    #[track_caller]
    pub fn assert_shows(&self, arguments: &str, x: i32, y: i32) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("grid.png");
        let mut command = Command::new(built("RHYTHM"));
        assert!(
            command
                .args(["render", "grid.rhythm", "-o"])
                .arg(&path)
                .args(arguments.split(' '))
                .status()
                .unwrap()
                .success()
        );
        let actual = self.screenshot();
        let mut expected = actual.clone();
        expected.fill(tiny_skia::Color::WHITE);
        expected.draw_pixmap(
            x,
            y,
            Pixmap::load_png(path).unwrap().as_ref(),
            &PixmapPaint::default(),
            Transform::identity(),
            None,
        );
        // The two round blended colours in their own ways.
        let wrong =
            actual.data().iter().zip(expected.data()).position(|(a, b)| a.abs_diff(*b) > 3).map(|byte| byte as u32 / 4);
        assert_eq!(wrong.map(|pixel| (pixel % actual.width(), pixel / actual.width())), None, "{arguments}");
    }
}
