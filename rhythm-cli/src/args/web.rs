use super::values::seconds;
use clap::Args;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Args, Clone)]
#[command(next_help_heading = "Web page")]
pub(crate) struct WebArgs {
    /// Open this address or HTML file in a headless Chromium or Chrome
    #[arg(long, value_name = "URL|FILE")]
    pub(crate) url: Option<String>,
    /// Go on below the fold
    #[arg(long, requires = "url")]
    pub(crate) full_page: bool,
    /// Lay the grid on this element
    #[arg(long, value_name = "CSS", requires = "url")]
    pub(crate) within: Option<String>,
    /// Wait until this element shows
    #[arg(long, value_name = "CSS", requires = "url")]
    pub(crate) wait_for: Option<String>,
    /// How long the page may take at each size
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    pub(crate) timeout: Duration,
    /// The browser's program [default: found on PATH or in the usual places]
    #[arg(long, value_name = "PATH", requires = "url")]
    pub(crate) browser: Option<PathBuf>,
}
