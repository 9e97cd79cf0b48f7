//! Puts Ctrl+C off while there is a browser to clear away.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

static IS_DEFERRED: AtomicBool = AtomicBool::new(false);
static HAS_COME: AtomicBool = AtomicBool::new(false);

pub(super) struct Deferred;

pub(super) fn defer() -> Deferred {
    IS_DEFERRED.store(true, SeqCst);
    // It fails only if the handler is already set.
    let _ = ctrlc::set_handler(|| {
        HAS_COME.store(true, SeqCst);
        exit_if_due();
    });
    Deferred
}

pub(super) fn has_come() -> bool {
    HAS_COME.load(SeqCst)
}

impl Drop for Deferred {
    fn drop(&mut self) {
        IS_DEFERRED.store(false, SeqCst);
        exit_if_due();
    }
}

fn exit_if_due() {
    if has_come() && !IS_DEFERRED.load(SeqCst) {
        std::process::exit(130);
    }
}
