use super::values::{DpSize, dpi, factor, size};
use super::web::WebArgs;
use clap::Args;
use std::path::PathBuf;

/// What screen.
#[derive(Args)]
#[command(next_help_heading = "Screen")]
pub(crate) struct SceneArgs {
    /// The screen's size in dp, such as 360x640; with --url it may be repeated
    #[arg(long = "size", value_name = "WxH", value_parser = size, allow_hyphen_values = true)]
    pub(crate) sizes: Vec<DpSize>,
    /// Device pixels to a dp, such as 2, 2x or 150% [default: 1, or what --over and --size imply]
    #[arg(long, value_parser = factor, allow_negative_numbers = true)]
    scale: Option<f32>,
    /// The scale as Android states it: 160 is a scale of 1
    #[arg(long = "dpi", value_name = "DPI", value_parser = dpi, conflicts_with = "scale")]
    scale_by_dpi: Option<f32>,
    /// Draw on this PNG, JPEG or WebP screenshot, and take its size
    #[arg(long, value_name = "SCREENSHOT", conflicts_with = "url")]
    pub(crate) over: Option<PathBuf>,
    /// Lay out right-to-left
    #[arg(long)]
    pub(crate) rtl: bool,
    /// The text scale that sp lengths follow
    #[arg(long, default_value = "1", value_parser = factor, allow_negative_numbers = true)]
    pub(crate) font_scale: f32,
    #[command(flatten)]
    pub(crate) web: WebArgs,
}

impl SceneArgs {
    pub(crate) fn scale(&self) -> Option<f32> {
        self.scale.or(self.scale_by_dpi)
    }
}
