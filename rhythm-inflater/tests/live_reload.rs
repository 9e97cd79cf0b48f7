//! Saving a config, in the ways that editors do, changes the group that follows it.

use rhythm_inflater::{Inflater, Watch};
use rhythm_runtime::OverlayGroup;
use std::fs;
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// Only so that a failure ends. How quick a reload is, the benchmarks measure.
const PATIENCE: Duration = Duration::from_secs(20);

struct Project {
    group: OverlayGroup,
    watch: Option<Watch>,
    folder: tempfile::TempDir,
}

impl Project {
    fn start(files: &[(&str, &str)]) -> Self {
        let mut project = Self { folder: tempfile::tempdir().unwrap(), group: OverlayGroup::new("", []), watch: None };
        files.iter().for_each(|(name, text)| project.save(name, text));
        project.watch = Some(Inflater::new().live_reload(project.path("app.rhythm"), &project.group).unwrap());
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn save(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn title(&self) -> Option<String> {
        Some(self.group.current()?.title()?.to_owned())
    }

    #[track_caller]
    fn wait_until(&self, holds: impl Fn(&Self) -> bool) {
        let start = Instant::now();
        while !holds(self) {
            assert!(start.elapsed() < PATIENCE, "{:?}", self.group);
            std::thread::sleep(Duration::from_millis(5));
        }
    }

    #[track_caller]
    fn wait_for_title(&self, title: &str) {
        self.wait_until(|it| it.title().as_deref() == Some(title) && it.group.problem().is_none());
    }

    #[track_caller]
    fn wait_for_problem(&self, words: &str) {
        self.wait_until(|it| it.group.problem().is_some_and(|problem| problem.contains(words)));
    }
}

#[test]
fn saving_in_place_or_by_renaming_reloads_every_time() {
    let project = Project::start(&[("app.rhythm", "# Start\nfill")]);
    assert_eq!(project.title().as_deref(), Some("Start"));
    for round in 0..3 {
        project.save("app.rhythm.tmp", &format!("# Renamed {round}\nfill"));
        fs::rename(project.path("app.rhythm.tmp"), project.path("app.rhythm")).unwrap();
        project.wait_for_title(&format!("Renamed {round}"));
        project.save("app.rhythm", &format!("# Written {round}\nfill"));
        project.wait_for_title(&format!("Written {round}"));
    }
}

#[test]
fn a_broken_edit_keeps_the_last_good_overlays() {
    let project = Project::start(&[("app.rhythm", "# Good\nfill")]);
    project.save("next", "# Broken\nfill colour=red\nfil");
    fs::rename(project.path("next"), project.path("app.rhythm")).unwrap();
    project.wait_for_problem("app.rhythm:2:6");
    assert!(project.group.problem().unwrap().ends_with("`color`?\n\nThere are more errors on stderr."));
    assert_eq!(project.title().as_deref(), Some("Good"));
    fs::remove_file(project.path("app.rhythm")).unwrap();
    project.wait_for_problem("cannot find");
    assert_eq!(project.title().as_deref(), Some("Good"));
    project.save("app.rhythm", "# Mended\nfill");
    project.wait_for_title("Mended");
}

#[test]
fn imports_are_followed_even_before_they_exist() {
    let project = Project::start(&[("app.rhythm", "# Plain\nfill")]);
    project.save("app.rhythm", "import file=kit/deep/tokens\n# Imports\nfill color=@ink");
    project.wait_for_problem("cannot find");
    project.save("kit/deep/tokens", "@ink=red");
    project.wait_for_title("Imports");
    project.save("kit/deep/tokens", "@ink=bleu");
    project.wait_for_problem("did you mean `blue`?");
}

#[cfg(unix)]
#[test]
fn a_link_is_followed_to_its_target() {
    let project = Project::start(&[("elsewhere/real", "# One\nfill")]);
    std::os::unix::fs::symlink(project.path("elsewhere/real"), project.path("app.rhythm")).unwrap();
    project.wait_for_title("One");
    project.save("elsewhere/real", "# Two\nfill");
    project.wait_for_title("Two");
}

#[test]
fn dropping_the_watch_frees_its_callback() {
    let project = Project::start(&[("app.rhythm", "fill")]);
    let (sender, results) = std::sync::mpsc::channel();
    drop(Inflater::new().watch(project.path("app.rhythm"), move |it| sender.send(it.is_ok()).unwrap()).unwrap());
    assert_eq!(results.iter().collect::<Vec<_>>(), [true]);
}

#[cfg(unix)]
#[test]
fn a_link_to_a_folder_can_be_pointed_elsewhere() {
    let project = Project::start(&[("v1/grid", "# One\nfill"), ("v2/grid", "# Two\nfill")]);
    let point_at = |version: &str| {
        std::os::unix::fs::symlink(version, project.path("next")).unwrap();
        fs::rename(project.path("next"), project.path("current")).unwrap();
    };
    point_at("v1");
    std::os::unix::fs::symlink("current/grid", project.path("app.rhythm")).unwrap();
    project.wait_for_title("One");
    point_at("v2");
    project.wait_for_title("Two");
    fs::remove_file(project.path("v2/grid")).unwrap();
    project.wait_for_problem("cannot find");
    project.save("v2/grid", "# Three\nfill");
    project.wait_for_title("Three");
}

#[test]
fn a_folder_further_up_can_be_replaced() {
    let config = "import file=app/kit/ink\n# Inked\nfill color=@ink";
    let project = Project::start(&[("app.rhythm", config), ("app/kit/ink", "@ink=red")]);
    fs::rename(project.path("app"), project.path("app.old")).unwrap();
    project.save("app/kit/ink", "@ink=red");
    project.wait_for_title("Inked");
    project.save("app/kit/ink", "@ink=bleu");
    project.wait_for_problem("did you mean `blue`?");
}

#[test]
fn a_change_that_keeps_the_size_and_the_time_is_seen() {
    let project = Project::start(&[("app.rhythm", "# One\nfill")]);
    let time = fs::metadata(project.path("app.rhythm")).unwrap().modified().unwrap();
    project.save("next", "# Two\nfill");
    fs::File::options().write(true).open(project.path("next")).unwrap().set_modified(time).unwrap();
    fs::rename(project.path("next"), project.path("app.rhythm")).unwrap();
    project.wait_for_title("Two");
}
