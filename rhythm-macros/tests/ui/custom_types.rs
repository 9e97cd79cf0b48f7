use rhythm_macros::overlay;
use rhythm_runtime::{Layer, Overlay, Painter};

struct NotDerived;

impl Layer for NotDerived {
    fn draw(&self, _: &mut Painter<'_>) {}
}

static NOT_DERIVED: Overlay = overlay!("plain", layers = { "plain" => NotDerived });
static NO_SUCH_TYPE: Overlay = overlay!("fill\ncrate::Bagde size=8dp");

fn main() {}
