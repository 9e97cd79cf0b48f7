//! Runs the Rust examples of the manual as doctests. The config that they name is in this package's `overlays`.

macro_rules! pages {
    ($($name:ident = $path:literal,)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!($path)]
            mod $name {}
        )*
    };
}

pages! {
    readme = "../../../README.md",
    alignment = "../../alignment.md",
    inflater = "../../inflater.md",
    layouts = "../../layouts.md",
    macros = "../../macros.md",
    tokens = "../../tokens.md",
    toolkits = "../../toolkits.md",
}
