//! Checks that a UI's boxes sit on an overlay's guides.
//!
//! ```
//! use rhythm_runtime::audit::{Audit, NamedBox, Screen};
//! use rhythm_runtime::{Edge, Keyline, Length, Node, Overlay};
//!
//! static GRID: Overlay = Overlay::new(&[Node::new(&Keyline::new(Edge::Start, Length::dp(72.0)))]);
//!
//! let boxes = [NamedBox::new("Title", 72.0, 8.0, 200.0, 32.0), NamedBox::new("Subtitle", 75.0, 32.0, 200.0, 48.0)];
//! let report = Audit::new(&GRID).check(&Screen::new(360.0, 640.0, 2.0), &boxes)?;
//! assert_eq!(report.to_string(), r#""Subtitle": left edge at 75dp is 3dp right of the keyline at 72dp"#);
//! # Ok::<(), rhythm_runtime::audit::AuditError>(())
//! ```

#[cfg_attr(not(feature = "std"), allow(dead_code, reason = "only a layout file gives changes"))]
mod change;
mod error;
mod guides;
mod init;
mod judge;
#[cfg(feature = "std")]
mod layout;
pub(crate) mod report;
pub(crate) mod scene;
pub(crate) mod spacing;
#[cfg(feature = "std")]
mod store;
#[cfg(any(feature = "__egui", feature = "iced"))]
pub(crate) mod window;
mod words;

pub use change::{Change, Difference};
pub use error::AuditError;
pub use guides::{Finding, Offence, SetAside, Warning};
#[cfg(feature = "std")]
pub(crate) use guides::{demands::Demands, verdict::Verdict};
#[doc(hidden)]
pub use init::first_config;
pub use judge::Audit;
pub use report::Report;
pub use scene::{Area, Capture, Hold, Ink, Judged, Kind, NamedBox, PerAxis, Reason, Screen, Sides, Stated, View};
pub use spacing::{Allowed, OffScale};
#[cfg(feature = "std")]
pub use store::{Accepted, Comparison};
