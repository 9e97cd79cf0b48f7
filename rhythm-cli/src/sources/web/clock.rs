//! The time that a visit may take, and what it is waiting for.

use indicatif::{ProgressBar, ProgressFinish};
use std::time::{Duration, Instant};

pub(super) struct Clock {
    start: Instant,
    allowed: Duration,
    /// Completes "waiting for".
    awaited: String,
    /// It draws only on a terminal, and clears itself when it is dropped.
    spinner: ProgressBar,
}

impl Clock {
    pub(super) fn start(allowed: Duration, awaited: &str) -> Self {
        let spinner = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
        let mut clock = Self { start: Instant::now(), allowed, awaited: String::new(), spinner };
        clock.wait_for(awaited);
        clock
    }

    pub(super) fn wait_for(&mut self, awaited: &str) {
        self.awaited = awaited.into();
        self.spinner.set_message(format!("waiting for {awaited}"));
    }

    /// From 0 to 1.
    pub(super) fn share_spent(&self) -> f32 {
        self.start.elapsed().div_duration_f32(self.allowed)
    }

    /// Fails once the time is up.
    pub(super) fn tick(&self) -> Result<(), String> {
        self.spinner.tick();
        if self.share_spent() < 1.0 {
            return Ok(());
        }
        let Self { allowed, awaited, .. } = self;
        Err(format!("gave up after {} s of waiting for {awaited}; --timeout allows longer", allowed.as_secs_f32()))
    }
}
