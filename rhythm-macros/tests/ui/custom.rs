use rhythm_macros::{Configurable, include_overlays};
use rhythm_runtime::{Color, Layer, Length, Overlay, Painter};

#[derive(Configurable)]
pub struct Badge {
    #[layer(positive)]
    pub size: Length,
    pub color: Option<Color>,
}

impl Layer for Badge {
    fn draw(&self, _: &mut Painter<'_>) {}
}

static OVERLAYS: &[Overlay] = include_overlays!("overlays/custom.rhythm", layers = { "badge" => Badge });

fn main() {
    assert!(OVERLAYS[0].title().is_some());
}
