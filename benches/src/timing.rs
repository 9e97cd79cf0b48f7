//! Times two things in turns, so that a busy moment of the machine hits both.

use std::time::{Duration, Instant};

const TURNS: usize = 41;
const SHORTEST_TURN: Duration = Duration::from_millis(10);

pub(crate) fn compare(what: &str, mut ours: impl FnMut(), mut baseline: impl FnMut()) {
    let (ours, baseline): (Vec<_>, Vec<_>) = (0..TURNS).map(|_| (turn(&mut ours), turn(&mut baseline))).unzip();
    report(what, median(ours), median(baseline));
}

pub(crate) fn report(what: &str, ours: Duration, baseline: Duration) {
    let ratio = ours.div_duration_f64(baseline);
    let verdict =
        if ratio >= 1.0 { format!("{ratio:.2} × the time") } else { format!("{:.2} × faster", 1.0 / ratio) };
    println!("{what:<52} {ours:>9.2?} against {baseline:>9.2?}: {verdict}");
}

pub(crate) fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}

/// The time of one call. The clock is read between batches that double, so that it costs next to nothing.
fn turn(work: &mut impl FnMut()) -> Duration {
    let (start, mut calls) = (Instant::now(), 0);
    while start.elapsed() < SHORTEST_TURN {
        (0..=calls).for_each(|_| work());
        calls = 2 * calls + 1;
    }
    start.elapsed() / calls
}
