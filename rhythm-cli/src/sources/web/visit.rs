//! Loading a page at one size, waiting until it is all there, and reading it.

use super::address::without_credentials;
use super::clock::Clock;
use super::connection::Stop;
use super::launch::{LEAST_TIME_TO_START, Launched};
use super::plan::Plan;
use super::reading::{Reading, Sight};
use super::tab::{Opening, Tab};
use super::traffic::Traffic;
use crate::args::DpSize;
use crate::screenshot::shrink_to_fit;
use serde::de::DeserializeOwned;
use std::time::Instant;
use url::Url;

const LOAD: &str = "the page to load";
const UNFINISHED_SCROLL: &str = "scrolling did not reach the page's end, so what it would bring is not seen. \
    If it has an end, --timeout allows longer";
/// How often a page may grow on being scrolled to its end, before it counts as endless.
const MOST_GROWTHS: usize = 10;
/// After this share of its time, a visit scrolls no further.
const LAST_SCROLL: f32 = 0.6;
/// How often a page is read and pictured, if it changes in between.
const MOST_TAKES: usize = 3;

struct Visit<'a> {
    tab: Tab<'a>,
    plan: &'a Plan<'a>,
    /// `--script`, until it has run.
    script: Option<&'a str>,
    /// Whether what `--wait-for` names has shown.
    has_shown: bool,
    warnings: Vec<String>,
}

/// Also gives what the user should know about how the page was seen.
pub(super) fn run(
    browser: &mut Launched,
    plan: &Plan<'_>,
    url: &Url,
    size: DpSize,
) -> Result<(Sight, Vec<String>), Stop> {
    browser.connection.clock = Clock::start(plan.options.timeout.max(LEAST_TIME_TO_START), "a tab to open");
    let traffic = Traffic::new(plan.patience_with_request());
    let opening = browser.next_tab.take().map_or_else(|| Opening::begin(&mut browser.connection, &mut ()), Ok)?;
    let mut tab = Tab::open(&mut browser.connection, opening, url, &plan.credentials.headers, traffic)?;
    tab.set_screen(size, plan.scale, plan.options.mobile)?;
    if plan.options.mobile {
        tab.pose_as_phone(&browser.version)?;
    }
    tab.restore(&plan.credentials.storage)?;
    tab.prepend(&plan.hooks)?;
    tab.connection.clock = Clock::start(plan.options.timeout, LOAD);
    tab.navigate(url)?;
    browser.visits_left -= 1;
    if browser.visits_left > 0 {
        browser.next_tab = Some(Opening::begin(tab.connection, &mut tab.events)?);
    }
    let mut visit = Visit { tab, plan, script: plan.script.as_deref(), has_shown: false, warnings: Vec::new() };
    // A page that sends the browser elsewhere starts the steps again.
    let sight = loop {
        match visit.bring_to_rest().and_then(|()| visit.see(size)) {
            Err(Stop::PageLeft) => visit.warnings.clear(),
            result => break result?,
        }
    };
    visit.note_doubts(&sight);
    visit.tab.close();
    Ok((sight, visit.warnings))
}

impl Visit<'_> {
    /// Calls a method of `Steps`, in page.js.
    fn step<T: DeserializeOwned>(&mut self, call: &str) -> Result<T, Stop> {
        let expression = format!("(async () => JSON.stringify(await steps.{call} ?? null))()");
        let json = self.tab.evaluate_apart(&self.plan.library, &expression)?;
        Ok(serde_json::from_str(&json).map_err(|error| error.to_string())?)
    }

    fn waits_for(&mut self, what: &str) {
        self.tab.connection.clock.wait_for(what);
    }

    fn bring_to_rest(&mut self) -> Result<(), Stop> {
        self.waits_for(LOAD);
        self.step::<()>("load()")?;
        if let Some(script) = self.script {
            // `--wait-for` may name what the script needs, or what it opens.
            self.settle()?;
            if self.plan.options.wait_for.is_some() {
                self.wait_until_shown(Some(Instant::now() + self.plan.patience_with_request()))?;
                self.settle()?;
            }
            self.script = None;
            self.tab.events.traffic.forget_polling();
            self.waits_for("--script to end");
            self.tab.run_script(script).map_err(|stop| match stop {
                Stop::Failed(cause) => Stop::Failed(format!("--script failed: {cause}")),
                stop => stop,
            })?;
        } else if self.plan.script.is_none() {
            self.has_shown = false;
        }
        self.wait_until_shown(None)?;
        self.settle()?;
        if self.plan.options.full_page { self.sweep() } else { Ok(()) }
    }

    fn wait_until_shown(&mut self, latest: Option<Instant>) -> Result<(), Stop> {
        let Some(selector) = &self.plan.options.wait_for else { return Ok(()) };
        self.waits_for(&format!("`{selector}` to show"));
        while !self.has_shown && latest.is_none_or(|it| Instant::now() < it) {
            self.has_shown = self.step("isShown()")?;
        }
        Ok(())
    }

    /// Waits until nothing is on its way and nothing moves, or until what still does has had its time.
    fn settle(&mut self) -> Result<(), Stop> {
        let (mut quiet_since, mut changes) = (Instant::now(), None);
        loop {
            self.tab.wait_for_requests()?;
            self.waits_for("the page to stop moving");
            if changes.replace(self.tab.events.traffic.changes) != Some(self.tab.events.traffic.changes) {
                self.step::<()>("beginWait()")?;
                quiet_since = if self.tab.is_late() { quiet_since } else { Instant::now() };
            }
            let is_load_overdue = !self.tab.events.traffic.abandoned.is_empty();
            let is_at_rest: bool = self.step(&format!("isAtRest({is_load_overdue})"))?;
            if is_at_rest && changes == Some(self.tab.events.traffic.changes) {
                return Ok(());
            }
            let is_quiet = changes == Some(self.tab.events.traffic.changes) || self.tab.is_late();
            if is_quiet && quiet_since.elapsed() > self.plan.patience_with_motion() {
                return self.step("giveUp()");
            }
        }
    }

    /// Scrolls to the end, so that the page shows all that it has, and comes back.
    fn sweep(&mut self) -> Result<(), Stop> {
        if !self.scroll_to_end()? {
            self.warnings.push(UNFINISHED_SCROLL.into());
        }
        for step in ["returnToTop()", "layOutAll()"] {
            if self.step(step)? {
                self.settle()?;
            }
        }
        Ok(())
    }

    fn scroll_to_end(&mut self) -> Result<bool, Stop> {
        for _ in 0..MOST_GROWTHS {
            let mut has_scrolled = false;
            self.tab.events.traffic.forget_polling();
            while self.step("canScrollOn()")? {
                if self.tab.connection.clock.share_spent() > LAST_SCROLL {
                    return Ok(false);
                }
                self.step::<()>("scrollOn()")?;
                has_scrolled = true;
                self.tab.wait_for_requests()?;
            }
            if has_scrolled {
                self.settle()?;
            }
            if !self.step::<bool>("hasGrown()")? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The boxes and the picture, of one state of the page.
    fn see(&mut self, size: DpSize) -> Result<Sight, Stop> {
        let mut takes = 0;
        loop {
            self.waits_for("the page to be measured");
            let reading: Reading = self.step("read()")?;
            if !self.plan.needs_picture {
                return Ok(Sight { size, reading, png: None });
            }
            self.waits_for("the screenshot");
            let (clip, scale) = (reading.clip, f64::from(self.plan.scale));
            let zoom = shrink_to_fit((clip.width * scale).round(), (clip.height * scale).round());
            let is_just_the_window = !self.plan.options.full_page && !reading.is_zoomed_out && zoom == 1.0;
            let png = Some(self.tab.screenshot((!is_just_the_window).then_some(clip), zoom)?);
            takes += 1;
            if self.step("hasMoved()")? {
                if takes < MOST_TAKES {
                    self.settle()?;
                    continue;
                }
                self.warnings.push("the page keeps changing, so its picture may not match its boxes".into());
            }
            return Ok(Sight { size, reading, png });
        }
    }

    fn note_doubts(&mut self, Sight { size, reading, .. }: &Sight) {
        let (events, options) = (&self.tab.events, self.plan.options);
        let mut warn = |holds: bool, words: &str| self.warnings.extend(holds.then(|| words.into()));
        if let Some(words) = &events.dialog {
            warn(true, &format!("the page opened a dialog, which was dismissed: \"{words}\""));
        }
        if let Some(first) = events.traffic.abandoned.iter().min() {
            let others = if events.traffic.abandoned.iter().any(|it| it != first) { " and others" } else { "" };
            let first = without_credentials(first);
            warn(true, &format!("went on without `{first}`{others}, still loading; --timeout allows longer"));
        }
        if let Some(work) = unfinished_work(reading, &events.traffic).filter(|_| options.wait_for.is_none()) {
            warn(true, &format!("it was measured while {work}. If more is to come, name that with --wait-for"));
        }
        warn(reading.is_moving, "gave up waiting for part of the page to stop moving, and set it aside");
        warn(
            reading.has_lost_rows,
            "the page removed rows while it was scrolled, as a virtualised list does. They are not checked or pictured: \
            a taller --size shows more",
        );
        warn(reading.frames > 0, "the page has frames. Each is one box: to check what is inside, give its own address");
        warn(
            options.full_page && reading.runs_sideways,
            "the page goes on sideways, where --full-page does not follow",
        );
        let width = reading.window.width;
        let is_not_fitted = options.mobile && width != size.width;
        warn(is_not_fitted, &format!("its viewport meta, or the lack of one, makes a phone lay it out {width}dp wide"));
    }
}

/// Completes "while".
fn unfinished_work(Reading { pending, is_moving, .. }: &Reading, traffic: &Traffic) -> Option<String> {
    if let Some(address) = traffic.poll(pending.timer) {
        return Some(format!("it was polling `{}`", without_credentials(address)));
    }
    let kinds = [
        (pending.worker, "a worker had not answered"),
        (pending.new_timer, "a timer was pending"),
        // What moves has its own warning.
        (pending.frame_loop && !is_moving, "a script ran at every frame"),
    ];
    kinds.into_iter().find_map(|(holds, words)| holds.then(|| words.into()))
}
