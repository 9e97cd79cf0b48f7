//! A small Slint app that sits on the grid of `app.rhythm`.
#![allow(missing_docs, unreachable_pub, unsafe_code, reason = "Slint generates such code")]

use rhythm_runtime::Overlay;

slint::include_modules!();

pub static OVERLAYS: &[Overlay] = rhythm_macros::include_overlays!("app.rhythm");
