//! Reads any bytes as the lines of a layout file. What opens can be accepted into, and then passes.
#![no_main]

use rhythm_runtime::audit::{Capture, Kind, NamedBox, Screen};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let step = String::from_utf8_lossy(&bytes[bytes.len().saturating_sub(12)..]);
    let boxes = [
        NamedBox::new("", 0.0, 0.0, 90.0, 90.0).with_kind(Kind::Surface).with_key("a"),
        NamedBox::new("", 4.0, 4.0, 50.0, 20.0).with_kind(Kind::Text).with_key("a > b"),
        NamedBox::new("", 4.0, 28.0, 60.0, 44.0).with_kind(Kind::Text).with_key("a > b"),
        NamedBox::new("", 8.0, 56.0, 24.0, 72.0).with_kind(Kind::Control).with_key(&*step),
    ];
    let capture = Capture::new(&Screen::new(99.0, 99.0, 1.0), boxes);
    let file = std::env::temp_dir().join(format!("rhythm-fuzz-{}", std::process::id()));
    std::fs::write(&file, [b"rhythm layout, format 1\n[99x99@1]\n", bytes].concat()).unwrap();
    if let Ok(report) = capture.compare_with_layout(&file) {
        drop(report.summary().to_string());
        capture.accept_layout(&file).unwrap();
        assert!(!capture.accept_layout(&file).unwrap().is_written);
        assert!(capture.compare_with_layout(&file).unwrap().is_aligned());
    }
});
