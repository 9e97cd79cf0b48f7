//! The commands in the manual run, and print what it says.

mod support;

use support::Folder;

#[test]
fn the_manuals_commands_work() {
    let page = std::fs::read_to_string("../docs/command.md").unwrap().replace("\r\n", "\n");
    let blocks = |language: &str| -> Vec<String> {
        let fence = format!("```{language}\n");
        page.split(&fence).skip(1).map(|rest| rest.split("```").next().unwrap().to_owned()).collect()
    };
    let folder = Folder::new();
    folder.write("app.rhythm", &blocks("rhythm")[0]);
    folder.write("boxes.json", &blocks("json")[0]);
    image::RgbImage::new(72, 128).save(folder.path("screenshot.png")).unwrap();

    let transcript = blocks("console").concat();
    let runs: Vec<_> = transcript.split("$ rhythm ").skip(1).map(|run| run.split_once('\n').unwrap()).collect();
    assert!(runs.len() > 4);
    for (arguments, printed) in runs {
        // Only an audit that fails prints anything.
        assert_eq!(folder.run(arguments, i32::from(!printed.is_empty())).stdout, printed);
    }
}
