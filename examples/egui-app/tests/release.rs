//! What the example's binary holds. `.ci/run` also runs this without debug assertions.

#[test]
fn a_release_build_holds_no_measuring_unless_asked() {
    let binary = std::fs::read(env!("CARGO_BIN_EXE_egui-app")).unwrap();
    let has_its_labels = String::from_utf8_lossy(&binary).contains(" · off scale");
    assert_eq!(has_its_labels, cfg!(debug_assertions));
}
