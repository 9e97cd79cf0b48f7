//! Asks the editor to report changes on disk: a design tool may write a token file that it does not have open.

use super::client::Client;
use rhythm_inflater::editor::TOKEN_EXTENSIONS;
use serde_json::{Value, json};
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use url::Url;

#[derive(Default)]
pub(super) struct Watched(HashSet<PathBuf>);

/// The configs and token files of the workspace.
pub(super) fn by_extension(client: &Client) -> Option<Value> {
    let upper = TOKEN_EXTENSIONS.join(",").to_uppercase();
    request(client, "watch", &[json!(format!("**/*.{{rhythm,{},{upper}}}", TOKEN_EXTENSIONS.join(",")))])
}

impl Watched {
    /// An import may lie outside the workspace, or have any extension.
    pub(super) fn add<'a>(&mut self, client: &Client, imports: impl Iterator<Item = &'a Path>) -> Option<Value> {
        if !client.can("/workspace/didChangeWatchedFiles/relativePatternSupport") {
            return None;
        }
        let pattern = |file: &Path| {
            let name = file.file_name()?.to_str()?.replace(['*', '[', ']', '{', '}', '\\'], "?");
            Some(json!({ "baseUri": Url::from_file_path(file.parent()?).ok()?.as_str(), "pattern": name }))
        };
        let patterns: Vec<_> = imports.filter(|file| self.0.insert(file.into())).filter_map(pattern).collect();
        request(client, &format!("watch {}", self.0.len()), &patterns)
    }
}

fn request(client: &Client, id: &str, patterns: &[Value]) -> Option<Value> {
    let watchers: Vec<_> = patterns.iter().map(|pattern| json!({ "globPattern": pattern })).collect();
    let registration =
        json!({ "id": id, "method": "workspace/didChangeWatchedFiles", "registerOptions": { "watchers": watchers } });
    let params = json!({ "registrations": [registration] });
    (client.can("/workspace/didChangeWatchedFiles/dynamicRegistration") && !patterns.is_empty())
        .then(|| json!({ "jsonrpc": "2.0", "id": id, "method": "client/registerCapability", "params": params }))
}
