//! `--header` and `--storage-state`. No error here repeats a value.

use crate::args::WebArgs;
use crate::failure::{self, Failure};
use crate::json_text::without_lone_surrogates;
use crate::streams;
use serde::{Deserialize, Serialize};
use std::path::Path;
use std::time::UNIX_EPOCH;
use url::Url;

const LARGEST_FILE_MEBIBYTES: u64 = 64;
const BROWSERS_OWN_HEADERS: &str =
    "connection content-length cookie2 host keep-alive set-cookie te trailer transfer-encoding upgrade";

pub(super) struct Credentials {
    pub(super) headers: Vec<Entry>,
    pub(super) storage: StorageState,
}

/// A header, or an item of local storage.
#[derive(Deserialize, Serialize)]
pub(super) struct Entry {
    pub(super) name: String,
    pub(super) value: String,
}

/// As Playwright's `storageState` writes it.
#[derive(Default)]
pub(super) struct StorageState {
    pub(super) cookies: Vec<Cookie>,
    pub(super) origins: Vec<Origin>,
}

#[derive(Deserialize)]
struct StorageFile {
    cookies: Option<Vec<Cookie>>,
    origins: Option<Vec<Origin>>,
}

/// The protocol has the same keys.
#[derive(Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Cookie {
    name: String,
    value: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    url: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    domain: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    path: Option<String>,
    /// In seconds since 1970, or -1 for a session's.
    #[serde(skip_serializing_if = "Option::is_none")]
    expires: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    http_only: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    secure: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    same_site: Option<SameSite>,
}

#[derive(Deserialize, Serialize)]
enum SameSite {
    #[serde(alias = "strict")]
    Strict,
    #[serde(alias = "lax")]
    Lax,
    #[serde(alias = "none")]
    None,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Origin {
    pub(super) origin: Url,
    pub(super) local_storage: Vec<Entry>,
    #[serde(default, rename = "indexedDB")]
    databases: Vec<serde::de::IgnoredAny>,
}

impl Credentials {
    pub(super) fn read(options: &WebArgs) -> Result<Self, Failure> {
        let headers = options.headers.iter().map(|it| header(it)).collect::<Result<_, _>>()?;
        let read = |path| StorageState::read(path).map_err(|cause| Failure::cannot("read", path, cause));
        Ok(Self { headers, storage: options.storage_state.as_deref().map(read).transpose()?.unwrap_or_default() })
    }
}

fn header(text: &str) -> Result<Entry, Failure> {
    let is_token = |name: &str| {
        !name.is_empty() && name.chars().all(|it| it.is_ascii_alphanumeric() || "!#$%&'*+-.^_`|~".contains(it))
    };
    let parts = text.split_once(':').map(|(name, value)| (name.trim(), value.trim()));
    let Some((name, value)) = parts.filter(|(name, value)| is_token(name) && !value.contains(char::is_control)) else {
        return Err(Failure::Usage("--header takes `Name: value`, on one line".into()));
    };
    let lower = name.to_ascii_lowercase();
    if BROWSERS_OWN_HEADERS.split(' ').any(|it| it == lower) || lower.starts_with("proxy-") {
        return Err(Failure::Usage(format!("--header: the browser does not let `{name}` be set")));
    }
    Ok(Entry { name: name.into(), value: value.into() })
}

impl StorageState {
    fn read(path: &Path) -> Result<Self, String> {
        let text = without_lone_surrogates(&streams::read_text(path, LARGEST_FILE_MEBIBYTES)?.content);
        let expected = "expected the `cookies` and `origins` that Playwright's storageState writes";
        let file: StorageFile = serde_json::from_str(&text).map_err(|error| {
            let fault = if error.is_data() { expected } else { "it is not JSON" };
            format!("{fault} (line {}, column {})", error.line(), error.column())
        })?;
        if file.cookies.is_none() && file.origins.is_none() {
            return Err(expected.into());
        }
        let state = Self { cookies: file.cookies.unwrap_or_default(), origins: file.origins.unwrap_or_default() };
        if let Some(index) = state.cookies.iter().position(|it| it.url.is_none() && it.domain.is_none()) {
            return Err(format!("cookie {} has no `domain`", index + 1));
        }
        if let Some(index) = state.origins.iter().position(|it| !["http", "https"].contains(&it.origin.scheme())) {
            return Err(format!("origin {} does not start with http:// or https://", index + 1));
        }
        if state.origins.iter().any(|it| !it.databases.is_empty()) {
            failure::warn(format_args!("`{}` has IndexedDB databases, which are left out", path.display()));
        }
        let now = UNIX_EPOCH.elapsed().unwrap_or_default().as_secs_f64();
        if let Some(index) = state.cookies.iter().position(|it| it.expires.is_some_and(|at| (0.0..now).contains(&at))) {
            let (number, path) = (index + 1, path.display());
            failure::warn(format_args!("cookie {number} of `{path}` has expired, so the page may be signed out"));
        }
        Ok(state)
    }
}
