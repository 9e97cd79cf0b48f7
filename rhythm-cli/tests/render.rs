//! `rhythm render`.

mod support;

use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;
use support::{Folder, red_columns};

#[test]
fn options_shape_the_picture() {
    let folder = Folder::new();
    for (options, width, columns) in [
        ("", 100, [14, 15]),
        ("--scale 2", 200, [30, 31]),
        ("--rtl", 100, [84, 85]),
        ("--var margin=24dp", 100, [22, 23]),
        ("--overlay Text", 100, [8, 9]),
        ("--overlay 1 --font-scale 1.5", 100, [13, 14]),
    ] {
        folder.run(&format!("render app.rhythm --size 100x60 -o out.png {options}"), 0);
        let picture = folder.picture("out.png");
        assert_eq!((picture.width(), red_columns(&picture)), (width, columns.into()), "{options}");
    }
}

#[test]
fn an_svg_keeps_its_text() {
    let folder = Folder::new();
    folder.run("render app.rhythm --size 100x60 --overlay Text -o out.SVG", 0);
    assert!(folder.read("out.SVG").contains(">Note</text>"));
}

#[test]
fn a_screenshot_gives_the_size_and_shows_through() {
    let folder = Folder::new();
    for name in ["shot.png", "shot.jpg"] {
        image::RgbImage::from_pixel(120, 80, image::Rgb([0, 0, 250])).save(folder.path(name)).unwrap();
        for options in ["--scale 2", "--size 60x40"] {
            folder.run(&format!("render app.rhythm --over {name} {options} -o out.png"), 0);
            let picture = folder.picture("out.png");
            assert_eq!((picture.width(), picture.height(), red_columns(&picture)), (120, 80, vec![30, 31]));
            assert!(picture.pixel(60, 40).unwrap().blue() > 240);
        }
    }
    folder.run("render app.rhythm --over shot.png -o out.svg", 0);
    assert!(folder.read("out.svg").contains("data:image/png;base64,"));
    folder.run("render app.rhythm --over shot.png --size 60x90 -o out.png", 2);
}

#[test]
fn a_failed_run_names_its_cause_and_leaves_the_output() {
    let folder = Folder::new();
    folder.write("bad.rhythm", "fil");
    folder.write("empty.rhythm", "");
    folder.write("out.png", "precious");
    for (arguments, code, words) in [
        ("bad.rhythm --size 9x9", 1, "unknown layer"),
        ("empty.rhythm --size 9x9", 1, "has no overlay"),
        ("app.rhythm --over app.rhythm", 1, "cannot read `app.rhythm`"),
        ("app.rhythm", 2, "--size"),
        ("app.rhythm --size 0x9", 2, "above zero"),
        ("app.rhythm --size NaNx9", 2, "above zero"),
        ("app.rhythm --size 999999x999999", 2, "too large"),
        ("app.rhythm --size 2000x2000 --scale 50", 2, "too large"),
        ("app.rhythm --size 9x9 --scale -1", 2, "from 0.01 to 100"),
        ("app.rhythm --size 9x9 --overlay 2", 2, "1  Text"),
    ] {
        let stderr = folder.run(&format!("render {arguments} -o out.png"), code).stderr;
        assert!(stderr.contains(words), "{arguments}: {stderr}");
        assert_eq!(folder.read("out.png"), "precious");
    }
    folder.run("render app.rhythm --size 9x9 -o out.gif", 2);
    folder.run("render app.rhythm --size 9x9 -o nowhere/out.png", 1);
}

#[test]
fn watching_renders_on_every_save_and_survives_a_broken_one() {
    struct KillOnDrop(std::process::Child);
    impl Drop for KillOnDrop {
        fn drop(&mut self) {
            let _ = (self.0.kill(), self.0.wait());
        }
    }
    let folder = Folder::new();
    let mut command = folder.command("render app.rhythm --size 100x9 -o out.png --watch");
    let mut child = KillOnDrop(command.stderr(Stdio::piped()).spawn().unwrap());
    let (stderr, (sender, lines)) = (BufReader::new(child.0.stderr.take().unwrap()), mpsc::channel());
    std::thread::spawn(move || stderr.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let wait_for = |words: &str| while !lines.recv_timeout(Duration::from_secs(20)).unwrap().contains(words) {};
    let save = |text| {
        folder.write("next", text);
        std::fs::rename(folder.path("next"), folder.path("app.rhythm")).unwrap();
    };

    wait_for("watching");
    save("fil");
    wait_for("unknown layer");
    assert_eq!(red_columns(&folder.picture("out.png")), [14, 15]);
    save("keyline from=left distance=50 color=red");
    wait_for("wrote");
    assert_eq!(red_columns(&folder.picture("out.png")), [48, 49]);
}

#[test]
fn a_screenshot_keeps_its_colour_profile_and_may_be_taller_than_the_size() {
    use image::{ImageDecoder, ImageEncoder, codecs::png};
    let (folder, profile) = (Folder::new(), [&[0; 16], &b"RGB and so on"[..]].concat());
    let mut encoder = png::PngEncoder::new(std::fs::File::create(folder.path("shot.png")).unwrap());
    encoder.set_icc_profile(profile.clone()).unwrap();
    encoder.write_image(&[0; 108 * 240 * 3], 108, 240, image::ExtendedColorType::Rgb8).unwrap();
    folder.run("render app.rhythm --over shot.png --size 36x75 -o out.png", 0);
    assert_eq!(red_columns(&folder.picture("out.png")), [46, 47]);
    let written = BufReader::new(std::fs::File::open(folder.path("out.png")).unwrap());
    assert_eq!(png::PngDecoder::new(written).unwrap().icc_profile().unwrap(), Some(profile));
}

#[test]
fn without_a_browser_it_says_what_to_install() {
    let folder = Folder::new();
    folder.write("page.html", "Hello");
    let stderr = folder.run("render app.rhythm --url page.html --browser ./none -o out.png", 1).stderr;
    assert!(stderr.contains("cannot start the browser `./none`"), "{stderr}");
    assert!(folder.run("render app.rhythm --url pgae.html -o out.png", 1).stderr.contains("no file `pgae.html`"));
    if cfg!(target_os = "linux") {
        let mut command = folder.command("render app.rhythm --url page.html -o out.png");
        let output = command.env("PATH", folder.path("")).env_remove("CHROME").output().unwrap();
        assert!(String::from_utf8_lossy(&output.stderr).contains("install Chromium"));
    }
}
