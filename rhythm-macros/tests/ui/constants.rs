mod grid {
    rhythm_macros::include_constants!("overlays/constants.rhythm");
}

fn main() {
    let _ = rhythm_macros::live_overlays!("overlays/one.rhythm");
}
