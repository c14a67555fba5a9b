//! `scripts/build` cuts the page's program in two: what the first screen needs, and the *rest*.
//!
//! A function marked `wasm_split(rest)` goes to the rest, with all the code and data that only
//! such functions use, and is called through [`now!`]. Without the feature `split`, as under Trunk
//! and in the tests, the program is whole.

use std::cell::Cell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

thread_local! {
    static IS_HERE: Cell<bool> = const { Cell::new(cfg!(not(feature = "split"))) };
    static MISSES: Cell<u32> = const { Cell::new(0) };
}

pub fn is_here() -> bool {
    IS_HERE.get()
}

/// The shell says when it arrives, and the tests pretend that it has not.
pub fn set_here(is_here: bool) {
    IS_HERE.set(is_here);
}

/// How many calls have come too early.
pub(super) fn misses() -> u32 {
    MISSES.get()
}

/// Calls a marked function, or gives `None` if the rest has not arrived.
///
/// A view may then leave a gap, as all panels are drawn again when it does. An action is undone,
/// and the session tries it again.
macro_rules! now {
    ($call:expr) => {{
        // The mark makes a function `async`.
        #[cfg(feature = "split")]
        let call = $call;
        #[cfg(not(feature = "split"))]
        let call = async { $call };
        $crate::model::rest::attempt(call)
    }};
}
pub(crate) use now;

pub fn attempt<T>(call: impl Future<Output = T>) -> Option<T> {
    /// One to ask `web/loader.js`, which answers at once or never, and one to take its answer.
    const POLLS: usize = 2;
    // A call that comes too early is still made, so that the loader can tell the user.
    if cfg!(feature = "split") || is_here() {
        let mut call = pin!(call);
        let mut context = Context::from_waker(Waker::noop());
        for _ in 0..POLLS {
            if let Poll::Ready(result) = call.as_mut().poll(&mut context) {
                return Some(result);
            }
        }
    }
    MISSES.set(MISSES.get() + 1);
    None
}

/// For waiting on the rest without calling anything else in it.
#[cfg_attr(feature = "split", wasm_split(rest))]
pub(super) fn arrival() {}
