//! What an accept does to the file itself: its comments, encoding, owner and links.

mod support;

use rhythm_runtime::audit::{Audit, NamedBox, Report, Screen};
use std::fs;
use std::path::PathBuf;
use tempfile::TempDir;

const HEADING: &str = "rhythm known offences, format 1\n";

/// Each of `names` is 3dp off.
fn report_at(width: f32, names: &[&str]) -> Report {
    let boxes: Vec<_> = names.iter().map(|name| NamedBox::new(*name, 3.0, 0.0, 9.0, 9.0)).collect();
    let grid = rhythm_macros::overlay!("keyline from=left distance=0");
    Audit::new(&grid).check(&Screen::new(width, 90.0, 1.0), &boxes).unwrap()
}

fn report(names: &[&str]) -> Report {
    report_at(90.0, names)
}

fn line(name: &str) -> String {
    format!("90x90@1: \"{name}\" left +3dp\n")
}

fn file_with(bytes: impl AsRef<[u8]>) -> (TempDir, PathBuf) {
    let folder = support::folder_with(&[]);
    let path = folder.path().join("known");
    fs::write(&path, bytes).unwrap();
    (folder, path)
}

#[test]
fn comments_line_ends_and_the_encoding_stay() {
    let [a, b, c, d] = ["A", "B", "C", "D"].map(line);
    let old = format!("# Top\n{HEADING}\n# Of D é\n{d}# Of B\n{b}  # Of C\n{c}# Last\n");
    let new = format!("# Top\n{HEADING}{a}# Of B\n  # Of C\n{c}\n# Of D é\n{d}# Last\n");
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.into(),
        |text| format!("\u{FEFF}{text}").replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.chars().map(|latin1| latin1 as u8).collect(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encode in encodings {
        let (_folder, path) = file_with(encode(&old));
        report(&["A", "C", "D"]).accept(&path).unwrap();
        assert_eq!(fs::read(&path).unwrap(), encode(&new));
    }
}

#[test]
fn accepts_at_once_lose_nothing_and_leave_no_other_file() {
    let folder = support::folder_with(&[]);
    let path = &folder.path().join("known");
    std::thread::scope(|scope| {
        for thread in 0..8 {
            let accept = move |round| report_at((100 + 10 * thread + round) as f32, &["A"]).accept(path).unwrap();
            scope.spawn(move || (0..10).for_each(accept));
        }
    });
    assert_eq!(fs::read_to_string(path).unwrap().lines().count(), 81);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_file_past_the_limit_is_not_read() {
    let (_folder, path) = file_with(HEADING);
    fs::File::options().write(true).open(&path).unwrap().set_len(300 << 20).unwrap();
    let error = report(&["A"]).compare_with_known(&path).unwrap_err();
    assert_eq!(error.to_string(), "it is larger than the limit of 64 MiB");
}

#[test]
fn a_merge_conflict_is_named_wherever_it_is() {
    for (text, cause) in [
        (format!("<<<<<<< ours\n{HEADING}"), "line 1 starts a merge conflict"),
        (format!("{HEADING}\r\n=======\n"), "line 3 is left over from a merge conflict"),
    ] {
        let (_folder, path) = file_with(text);
        assert_eq!(report(&["A"]).accept(&path).unwrap_err().to_string(), cause);
    }
}

#[cfg(unix)]
#[test]
fn the_owner_and_hard_links_stay_and_a_read_only_file_is_an_error() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    let (folder, path) = file_with(HEADING);
    // Only root may give a file away. For others, the owner to keep is their own.
    _ = chown(&path, Some(1234), Some(1234));
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    let identity = || fs::metadata(&path).map(|it| (it.uid(), it.gid(), it.mode())).unwrap();
    let before = identity();
    report(&["A"]).accept(&path).unwrap();
    assert_eq!(identity(), before);

    let link = folder.path().join("link");
    fs::hard_link(&path, &link).unwrap();
    for name in ["Longer", "B"] {
        report(&[name]).accept(&path).unwrap();
        assert_eq!(fs::read_to_string(&link).unwrap(), format!("{HEADING}{}", line(name)));
    }
    fs::set_permissions(&path, fs::Permissions::from_mode(0o444)).unwrap();
    assert_eq!(report(&["C"]).accept(&path).unwrap_err().to_string(), "it is read-only");
    report(&["B"]).accept(&path).expect("nothing changes");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}
