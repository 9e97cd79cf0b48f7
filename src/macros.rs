//! Each macro passes on `$crate`, so that its expansion finds this crate under any name.

/// All the overlays of a config file, as a `&'static [Overlay]`.
///
/// See [`rhythm_macros::include_overlays!`], and its [options](rhythm_macros#options).
#[macro_export]
macro_rules! include_overlays {
    ($($call:tt)*) => { $crate::__expand! { include_overlays $crate $($call)* } };
}

/// The overlays of a config file as an `OverlayGroup`, which in a debug build follows the file as it is saved.
///
/// It needs the feature `live-reload`.
/// See [`rhythm_macros::live_overlays!`], and its [options](rhythm_macros#options).
#[macro_export]
macro_rules! live_overlays {
    ($($call:tt)*) => { $crate::__expand! { live_overlays $crate $($call)* } };
}

/// A `pub const` for each global variable of a config file, named in upper case.
///
/// See [`rhythm_macros::include_constants!`], and its [options](rhythm_macros#options).
#[macro_export]
macro_rules! include_constants {
    ($($call:tt)*) => { $crate::__expand! { include_constants $crate $($call)* } };
}

/// One [`Overlay`](crate::Overlay) of a config file, by its title.
///
/// See [`rhythm_macros::include_overlay!`], and its [options](rhythm_macros#options).
#[macro_export]
macro_rules! include_overlay {
    ($($call:tt)*) => { $crate::__expand! { include_overlay $crate $($call)* } };
}

/// One [`Overlay`](crate::Overlay) from inline text.
///
/// See [`rhythm_macros::overlay!`], and its [options](rhythm_macros#options).
#[macro_export]
macro_rules! overlay {
    ($($call:tt)*) => { $crate::__expand! { overlay $crate $($call)* } };
}

/// One layer and its children from inline text, as a [`Node`](crate::Node).
///
/// See [`rhythm_macros::layer!`], and its [options](rhythm_macros#options).
#[macro_export]
macro_rules! layer {
    ($($call:tt)*) => { $crate::__expand! { layer $crate $($call)* } };
}

#[cfg(feature = "live-reload")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_live_reload {
    ($with:block else $without:block) => {
        $with
    };
}

#[cfg(not(feature = "live-reload"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_live_reload {
    ($with:block else $without:block) => {
        $without
    };
}
