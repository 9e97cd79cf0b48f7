//! A phone's screen, as uiautomator, Appium and Maestro dump it. Each format is read into nodes, and those into boxes.

mod key;
pub(super) mod maestro;
mod mend;
mod node;
mod role;
mod scroll;
mod tree;
pub(super) mod xml;

pub(super) use node::Platform;
pub(super) use tree::Dump;
