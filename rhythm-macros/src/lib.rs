//! Compiles [Rhythm](https://github.com/Actinarium/Rhythm) design-grid configs into static layer trees.
//!
//! A macro reads, resolves and checks its config in the compiler, and expands to const constructor calls of
//! `rhythm-runtime`. A mistake is a compile error with the config's file and line. The app holds no parser.
//!
//! # Options
//!
//! They follow a macro's text or path, in any order.
//!
//! | Option | Meaning |
//! |---|---|
//! | `magic_variables` | `@<type>_<argument>` is that argument's default |
//! | `vars = { margin = "24dp" }` | Globals that win over the config's own |
//! | `layers = { "badge" => crate::Badge }` | Your own layer types: see [`Configurable`] |
//! | `aliases = { "guide" => "keyline" }` | Other names for layer types |
//! | `allow = ["keyline", "fill"]` | Any other layer type is an error |
//! | `crate = my_runtime` | The path of `rhythm-runtime`, if it is renamed or re-exported |

#![forbid(unsafe_code)]

mod call;
mod configure;
mod derive;
mod emit;
mod expand;
mod manifest;

use call::Macro;
use proc_macro::TokenStream;

/// All the overlays of a config file, as a `&'static [Overlay]`.
///
/// The path is relative to the calling crate's `Cargo.toml`, and [options](crate#options) may follow it. An edit to the
/// file, or to one that it imports, rebuilds the crate.
///
/// ```
/// use rhythm_macros::include_overlays;
/// use rhythm_runtime::Overlay;
///
/// static OVERLAYS: &[Overlay] = include_overlays!("overlays/app.rhythm", vars = { margin = "24dp" });
///
/// assert_eq!(OVERLAYS[0].title(), Some("Baselines"));
/// ```
#[proc_macro]
pub fn include_overlays(input: TokenStream) -> TokenStream {
    expand::expand(Macro::IncludeOverlays, input.into()).into()
}

/// The overlays of a config file as an `OverlayGroup`, which in a debug build follows the file as it is saved.
///
/// It takes the path and [options](crate#options) of [`include_overlays!`], and checks the file at compile time too.
/// The calling crate needs `rhythm-inflater` with its feature `live-reload`. In a release build, on the web, and where
/// the file is absent, the group holds the compiled overlays, and a release binary holds no parser.
///
/// ```
/// let group = rhythm_macros::live_overlays!("overlays/app.rhythm", vars = { margin = "24dp" });
///
/// assert_eq!(group.current_name(), "Baselines");
/// ```
#[proc_macro]
pub fn live_overlays(input: TokenStream) -> TokenStream {
    expand::expand(Macro::LiveOverlays, input.into()).into()
}

/// A `pub const` for each global variable of a config file, named in upper case.
///
/// It takes the path and [options](crate#options) of [`include_overlays!`]. The file needs no overlay.
///
/// | Value | Type |
/// |---|---|
/// | A length in dp alone, or a token's number | `f32`, in dp |
/// | Any other length | `Length` |
/// | A whole number, or another | `i32`, or `f32` |
/// | A colour, a ratio | `Color`, `Ratio` |
/// | `true` or `false`; anything else | `bool`; `&str` |
///
/// ```
/// mod grid {
///     rhythm_macros::include_constants!("overlays/app.rhythm", vars = { margin = "24dp" });
/// }
///
/// assert_eq!(grid::MARGIN, 24.0);
/// ```
#[proc_macro]
pub fn include_constants(input: TokenStream) -> TokenStream {
    expand::expand(Macro::IncludeConstants, input.into()).into()
}

/// One [`Overlay`](rhythm_runtime::Overlay) of a config file, by its title, which is checked at compile time.
///
/// ```
/// use rhythm_macros::include_overlay;
/// use rhythm_runtime::Overlay;
///
/// static MARGINS: Overlay = include_overlay!("overlays/app.rhythm", "Margins");
/// ```
#[proc_macro]
pub fn include_overlay(input: TokenStream) -> TokenStream {
    expand::expand(Macro::IncludeOverlay, input.into()).into()
}

/// One [`Overlay`](rhythm_runtime::Overlay) from inline text. Imports are relative to the crate's `Cargo.toml`.
///
/// Start text of several lines with a line break, so that its first line is indented like the others.
///
/// ```
/// use rhythm_macros::overlay;
/// use rhythm_runtime::Overlay;
///
/// static COLUMNS: Overlay = overlay!(
///     "
///     columns count=4 gutter=16dp margin=16dp
///       fill
///     keyline distance=16dp from=top
///     "
/// );
/// ```
#[proc_macro]
pub fn overlay(input: TokenStream) -> TokenStream {
    expand::expand(Macro::Overlay, input.into()).into()
}

/// One layer and its children from inline text, as a [`Node`](rhythm_runtime::Node).
///
/// ```
/// use rhythm_macros::layer;
/// use rhythm_runtime::{Node, Overlay};
///
/// const BASELINES: Node = layer!("grid-lines step=4dp from=top");
/// static GRID: Overlay = Overlay::new(&[BASELINES, layer!("keyline distance=16dp from=start")]);
/// ```
#[proc_macro]
pub fn layer(input: TokenStream) -> TokenStream {
    expand::expand(Macro::Layer, input.into()).into()
}

/// Lets configs name a struct as a layer, at compile time and at run time. Each field is an argument.
///
/// A field's type is one of those that [`Argument`](rhythm_runtime::Argument) lists. The argument is required unless
/// the field has a default, is an `Option`, or is a `bool`. Text is a `&'a str`, with the lifetime on the struct.
///
/// | Attribute | On | Meaning |
/// |---|---|---|
/// | `#[layer(default = EXPR)]` | a field | A constant to use when the argument is left out |
/// | `#[layer(positive)]`, `#[layer(non_negative)]` | a length or number | Other values are errors |
/// | `#[layer(group)]` | the struct | It takes children, to draw with `Painter::draw_children` |
/// | `#[layer(crate = PATH)]` | the struct | The path of `rhythm-runtime`, if it is renamed |
///
/// ```
/// use rhythm_macros::{Configurable, overlay};
/// use rhythm_runtime::{Axis, Color, Gravity, Layer, Length, Overlay, Painter, Size};
///
/// #[derive(Configurable)]
/// struct Badge {
///     #[layer(positive)]
///     size: Length,
///     #[layer(default = Color::BLACK)]
///     color: Color,
/// }
///
/// impl Layer for Badge {
///     fn draw(&self, painter: &mut Painter<'_>) {
///         let side = painter.size(self.size, Axis::Horizontal);
///         let square = painter.place(Gravity::CENTER, Size::new(side, side));
///         painter.fill_rect(square, self.color);
///     }
/// }
///
/// static DOT: Overlay = overlay!("badge size=8dp color=red", layers = { "badge" => Badge });
/// ```
#[proc_macro_derive(Configurable, attributes(layer))]
pub fn derive_configurable(input: TokenStream) -> TokenStream {
    derive::derive(input.into(), "rhythm_runtime").into()
}

#[doc(hidden)]
#[proc_macro_derive(__FacadeConfigurable, attributes(layer))]
pub fn derive_configurable_for_facade(input: TokenStream) -> TokenStream {
    derive::derive(input.into(), &manifest::facade_name()).into()
}

/// What the macros of `rhythm-overlays` expand to.
#[doc(hidden)]
#[proc_macro]
pub fn __expand(input: TokenStream) -> TokenStream {
    expand::expand_for_facade(input.into()).into()
}
