use rhythm_macros::Configurable;
use rhythm_runtime::{Layer, Length, Painter};

#[derive(Configurable)]
struct Tuple(Length);

#[derive(Configurable)]
struct Generic<T> {
    size: T,
}

#[derive(Configurable)]
struct StaticText {
    text: &'static str,
}

#[derive(Configurable)]
struct UnknownAttribute {
    #[layer(required)]
    size: Length,
}

#[derive(Configurable)]
struct UnsupportedType {
    size: u8,
}

impl Layer for UnsupportedType {
    fn draw(&self, _: &mut Painter<'_>) {}
}

fn main() {}
