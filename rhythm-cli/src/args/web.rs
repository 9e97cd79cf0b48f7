use super::values::seconds;
use clap::Args;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Args)]
#[command(next_help_heading = "Web page")]
pub(crate) struct WebArgs {
    /// Open this address or HTML file in a headless Chromium or Chrome; may be repeated
    #[arg(id = "url", long = "url", value_name = "URL|FILE")]
    pub(crate) urls: Vec<String>,
    /// Go on below the fold
    #[arg(long, requires = "url")]
    pub(crate) full_page: bool,
    /// Lay the grid on each element that matches
    #[arg(long, value_name = "CSS", requires = "url")]
    pub(crate) within: Option<String>,
    /// Wait until this element shows
    #[arg(long, value_name = "CSS", requires = "url")]
    pub(crate) wait_for: Option<String>,
    /// Run this JavaScript in the page and await it, before measuring
    #[arg(long, value_name = "FILE", requires = "url")]
    pub(crate) script: Option<PathBuf>,
    /// Be a phone, with touch and the viewport meta, instead of a desktop
    #[arg(long, requires = "url")]
    pub(crate) mobile: bool,
    /// Start with the cookies and local storage of this file, as Playwright writes it
    #[arg(long, value_name = "FILE", requires = "url")]
    pub(crate) storage_state: Option<PathBuf>,
    /// Send this header to the page's own origin; may be repeated
    // A plain string, as clap would repeat a value that it refuses.
    #[arg(long = "header", value_name = "NAME: VALUE", requires = "url")]
    pub(crate) headers: Vec<String>,
    /// Accept a certificate that is not trusted, such as a self-signed one
    #[arg(long, requires = "url")]
    pub(crate) insecure: bool,
    /// How long the page may take at each size
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    pub(crate) timeout: Duration,
    /// The browser's program [default: found on PATH or in the usual places]
    #[arg(long, value_name = "PATH", requires = "url")]
    pub(crate) browser: Option<PathBuf>,
}
