//! Values as designers paste them from CSS and Figma.

mod support;

use rhythm_inflater::Inflater;
use rhythm_runtime::Metrics;
use support::{only_error, overlay, painted, screen};

fn help(config: &str) -> String {
    only_error(Inflater::new().inflate_str(config)).help().unwrap().into()
}

fn warnings(inflater: &Inflater, config: &str) -> Vec<String> {
    inflater.inflate_str(config).unwrap().warnings.iter().map(|it| it.help().unwrap().into()).collect()
}

#[test]
fn css_colours_have_the_values_that_browsers_give() {
    for (written, argb) in [
        ("rgba(255, 0, 0, 0.1)", 0x1AFF_0000_u32),
        ("rgb(255 0 0 / 10%)", 0x1AFF_0000),
        ("RGB(100%,50%,0%)", 0xFFFF_8000),
        ("rgb(300 none -4 / 2)", 0xFFFF_0000),
        ("hsl(120, 100%, 25%)", 0xFF00_8000),
        ("hsla(210deg 50% 40% / .5)", 0x8033_6699),
        ("hsl(-0.25turn 100 50)", 0xFF80_00FF),
        ("Orange", 0xFFFF_A500),
        ("rebeccapurple", 0xFF66_3399),
        ("green", 0xFF00_FF00),
        ("gray", 0xFF88_8888),
        ("darkgrey", 0xFF44_4444),
        ("silver", 0xFFC0_C0C0),
    ] {
        for config in [format!("fill color={written} // note"), format!("@c={written}\nfill color=@c")] {
            assert_eq!(painted(&overlay(&config), screen(1, 1), &Metrics::new(1.0))[0].1.to_argb(), argb, "{config}");
        }
    }
    let clear = painted(&overlay("fill color=transparent"), screen(1, 1), &Metrics::new(1.0));
    assert!(clear.iter().all(|(_, color)| color.alpha() == 0));
    for wrong in ["rgb(1 2)", "rgb(1 2 3 4)", "rgb(1,2,3,4,5)", "rgb(1 2 nan)", "rgb(1, 2, 3", "hsl(1px 2 3)"] {
        assert!(help(&format!("fill color={wrong}")).starts_with("write it like"), "{wrong}");
    }
    assert!(help("fill color=oklch(70% 0.1 200)").contains("convert it"));
}

#[test]
fn a_colour_with_alpha_last_is_warned_of_where_it_vanishes() {
    let inflater = Inflater::new();
    assert!(warnings(&inflater, "fill color=#0091EA80")[0].starts_with("write `#800091EA`"));
    assert_eq!(warnings(&inflater, "@c=#0091EA80\nfill color=@c\nfill color=@c").len(), 1);
    for quiet in ["fill color=#00000000", "fill color=#00ffffff", "fill color=#0091EA", "label text=#00112233"] {
        assert!(warnings(&inflater, quiet).is_empty(), "{quiet}");
    }
}

#[test]
fn the_help_is_the_exact_fix() {
    for (config, fix) in [
        ("fill color=#F008", "write `#88FF0000` if it is from CSS or Figma, which put alpha last, or `#FF000088` if"),
        ("fill color=red opacity=10%", "`color=#1AFF0000`"),
        ("fill opacity=0.5", "`color=#800091EA`"),
        ("fill color=ornage", "`orange`"),
        ("keyline from=top distance=1.5rem", "write `24dp`"),
        ("keyline from=top distance=(1rem + 2dp)", "write `16dp`"),
        ("keyline distance=calc(16dp + 8dp) from=top", "write `(16dp + 8dp)`"),
        ("@d=calc(50% - calc(1rem + 8px))\nkeyline from=top distance=@d", "write `(50% - (16dp + 8dp))`"),
        ("@layout_bounds_crosshair_size=8dp\nlayout-bounds", "`@layout_bounds_crosshair_size` is declared, but magic"),
    ] {
        assert!(help(config).contains(fix), "{config}: {}", help(config));
    }
}

#[test]
fn a_variable_from_outside_that_nothing_uses_is_named() {
    let with = |name| Inflater::new().with_variable(name, "24dp").unwrap();
    let config = "@margin=16dp\nkeyline from=left distance=@margin";
    assert_eq!(warnings(&with("margn"), config), ["did you mean `@margin`?"]);
    assert!(warnings(&with("margin"), config).is_empty());
    assert!(warnings(&with("keyline_thickness").with_magic_variables(true), config).is_empty());
    assert_eq!(warnings(&with("keyline_thickness"), config).len(), 1);
}
