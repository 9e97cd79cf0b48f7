//! What `--url` names, and what that page is called.

use crate::failure::Failure;
use std::path::{Component, Path, PathBuf};
use url::{Position, Url};

pub(super) struct Address {
    pub(super) url: Url,
    /// As it was given, less any user and password.
    pub(super) shown: String,
    /// The same on every machine and port.
    pub(super) name: String,
}

impl Address {
    /// No two have the same name: a later one gets a number.
    pub(super) fn all(given: &[String]) -> Result<Vec<Self>, Failure> {
        let mut all: Vec<Self> = Vec::new();
        for given in given {
            let mut address = Self::parse(given)?;
            let (plain, mut number) = (address.name.clone(), 1);
            while all.iter().any(|it| it.name == address.name) {
                number += 1;
                address.name = format!("{plain} ({number})");
            }
            all.push(address);
        }
        Ok(all)
    }

    fn parse(given: &str) -> Result<Self, Failure> {
        let shown = without_credentials(given);
        let Some(url) = file(given).or_else(|| web(given)) else {
            let advice = "an address starts with http:// or https://";
            return Err(Failure::File(format!("there is no file `{shown}`, and {advice}")));
        };
        let path = path_of(&url).map(|path| relative(&path));
        let name = match url.scheme() {
            "data" => "data".into(),
            _ => [path.as_deref().unwrap_or(url.path()), query(&url), &route(&url)].concat(),
        };
        Ok(Self { url, shown, name })
    }

    /// Where the page ended, if that is elsewhere. A query may hold a token, so it is never spelt out.
    pub(super) fn departure(&self, end: &str) -> Option<String> {
        let end = Url::parse(end).ok().filter(|it| it.scheme() != "data")?;
        let place = |url: &Url| format!("{}://{}", url.scheme(), &url[Position::BeforeHost..Position::AfterPath]);
        let is_same_place = place(&end) == place(&self.url);
        if is_same_place && query(&end) == query(&self.url) && route(&end) == route(&self.url) {
            return None;
        }
        let hint = if is_same_place && end.query().is_some() { "?…" } else { "" };
        Some(format!("{}{hint}{}", place(&end), route(&end).split('?').next().unwrap_or_default()))
    }
}

/// The file that a browser shows for `--url`, if any.
pub(crate) fn page_file(given: &str) -> Option<PathBuf> {
    path_of(&Address::parse(given).ok()?.url).map(|path| relative(&path).into())
}

fn path_of(url: &Url) -> Option<PathBuf> {
    url.to_file_path().ok().filter(|_| url.scheme() == "file")
}

fn file(given: &str) -> Option<Url> {
    let (path, fragment) = given.split_once('#').filter(|_| !Path::new(given).exists()).unwrap_or((given, ""));
    let (path, query) = path.split_once('?').filter(|_| !Path::new(path).exists()).unwrap_or((path, ""));
    let path = std::path::absolute(path).ok().filter(|path| path.exists())?;
    let url = Url::from_file_path(if path.is_dir() { path.join("index.html") } else { path }).ok()?;
    // Parsing takes out each `..`, as the browser will.
    let mut url = Url::parse(url.as_str()).ok()?;
    url.set_query(Some(query).filter(|it| !it.is_empty()));
    url.set_fragment(Some(fragment).filter(|it| !it.is_empty()));
    Some(url)
}

fn web(given: &str) -> Option<Url> {
    let host = given.split('/').next()?.trim_end_matches(char::is_numeric).trim_end_matches(':');
    let is_local = ["localhost", "127.0.0.1", "[::1]"].contains(&host);
    let url = Url::parse(&if is_local { format!("http://{given}") } else { given.into() }).ok()?;
    ["http", "https", "file", "data"].contains(&url.scheme()).then_some(url)
}

pub(super) fn without_credentials(address: &str) -> String {
    let Some((scheme, rest)) = address.split_once("://") else { return address.into() };
    let authority = rest.split(['/', '?', '#']).next().unwrap_or_default();
    format!("{scheme}://{}", &rest[authority.rfind('@').map_or(0, |at| at + 1)..])
}

fn query(url: &Url) -> &str {
    &url[Position::AfterPath..Position::AfterQuery]
}

/// A fragment that picks a page of an app, and not a place on a page. `#/` is where every such app starts.
fn route(url: &Url) -> String {
    let route = url.fragment().filter(|it| it.starts_with(['/', '!']) && !["/", "!", "!/"].contains(it));
    route.map(|it| format!("#{it}")).unwrap_or_default()
}

/// From the working folder, with forward slashes.
fn relative(path: &Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    let shared = path.components().zip(here.components()).take_while(|(a, b)| a == b).count();
    let up = here.components().skip(shared).map(|_| Component::ParentDir);
    let parts: Vec<_> = up.chain(path.components().skip(shared)).map(|it| it.as_os_str().to_string_lossy()).collect();
    parts.join("/")
}

#[cfg(test)]
mod tests {
    use super::Address;

    fn all(given: &[&str]) -> Vec<Address> {
        Address::all(&given.iter().map(|it| it.to_string()).collect::<Vec<_>>()).ok().unwrap()
    }

    #[test]
    fn a_name_has_no_host_and_is_unique() {
        let given = [
            "http://me:pw@localhost:81/a?b=1#top",
            "localhost:82/a?b=1",
            "localhost/#/users",
            "http://localhost#!x",
            "./src/../Cargo.toml?q#/r",
            "../README.md",
            "data:text/html,Hi",
        ];
        let names = ["/a?b=1", "/a?b=1 (2)", "/#/users", "/#!x", "Cargo.toml?q#/r", "../README.md", "data"];
        assert_eq!(all(&given).iter().map(|it| &it.name).collect::<Vec<_>>(), names);
    }

    #[test]
    fn a_departure_holds_no_credentials() {
        let address = &all(&["http://me:pw@localhost/a#top"])[0];
        assert_eq!(address.shown, "http://localhost/a#top");
        for (end, said) in [
            ("http://localhost/a#/", None),
            ("http://me:pw@localhost/login?token=1#key=2", Some("http://localhost/login")),
            ("http://localhost/a?token=1", Some("http://localhost/a?…")),
            ("http://localhost/a#/login?token=1", Some("http://localhost/a#/login")),
        ] {
            assert_eq!(address.departure(end).as_deref(), said);
        }
    }
}
