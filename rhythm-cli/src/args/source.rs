use super::scene::SceneArgs;
use super::values::BoxUnit;
use clap::{ArgGroup, Args};
use std::path::PathBuf;

/// Where the boxes come from.
#[derive(Args)]
#[command(group(ArgGroup::new("source").required(true).args(["boxes", "url"])))]
pub(crate) struct SourceArgs {
    /// The layout: JSON such as [{"name": "Save", "left": 16, "top": 8, "right": 80, "bottom": 40}], or a dump of
    /// uiautomator, Appium or Maestro; - reads stdin
    #[arg(long, value_name = "FILE")]
    pub(crate) boxes: Option<PathBuf>,
    /// The unit of the JSON's numbers [default: dp]
    #[arg(long, value_name = "UNIT", conflicts_with = "url", ignore_case = true)]
    pub(crate) boxes_unit: Option<BoxUnit>,
    /// Check the page's elements that match, instead of its text, pictures and controls
    #[arg(long, value_name = "CSS", requires = "url", conflicts_with = "boxes")]
    pub(crate) select: Option<String>,
    #[command(flatten)]
    pub(crate) scene: SceneArgs,
}
