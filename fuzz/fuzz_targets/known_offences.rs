//! Reads any bytes as a file of known offences. What opens can be accepted into, and then excuses the report.
#![no_main]

use rhythm_runtime::audit::{Audit, NamedBox, Screen};
use rhythm_runtime::{Edge, Keyline, Length, Node, Overlay};

static GRID: Overlay = Overlay::new(&[Node::new(&Keyline::new(Edge::Left, Length::dp(16.0)))]);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = String::from_utf8_lossy(&bytes[bytes.len().saturating_sub(12)..]);
    let boxes =
        [NamedBox::new(&*name, 19.0, 0.0, 50.0, 9.0), NamedBox::new("Row", 20.0, 0.0, 50.0, 9.0).with_key(&*name)];
    let report = Audit::new(&GRID).check(&Screen::new(360.0, 640.0, 2.0), &boxes).unwrap();
    let report = report.clone().merge(report.with_page(&name));
    let file = std::env::temp_dir().join(format!("rhythm-fuzz-{}", std::process::id()));
    std::fs::write(&file, bytes).unwrap();
    if report.compare_with_known(&file).is_ok() {
        report.accept_known(&file).unwrap();
        assert!(!report.accept_known(&file).unwrap().is_written);
        assert!(report.compare_with_known(&file).unwrap().report.is_aligned());
    }
});
