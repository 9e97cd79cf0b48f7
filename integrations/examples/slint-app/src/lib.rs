//! A small Slint app that sits on the grid of `app.rhythm`.
#![allow(missing_docs, unreachable_pub, unsafe_code, reason = "Slint generates such code")]

use rhythm::Overlay;

slint::include_modules!();

pub static OVERLAYS: &[Overlay] = rhythm::include_overlays!("app.rhythm");
