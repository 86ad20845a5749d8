//! Lets recursion go as deep as memory allows.
//!
//! A recursive function has a twin in the module `deep`, written as a future. Once the calls have used
//! their share of the thread's stack, the twin takes over, and its calls wait in a vector instead.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// The bytes of stack that recursion may use: a quarter of what Rust gives a new thread.
const ALLOWANCE: usize = 512 << 10;

/// The same on the main thread of a Unix program, whose stack is four times as large by default.
const MAIN_ALLOWANCE: usize = 2 << 20;

type Frame = Pin<Box<dyn Future<Output = ()>>>;

thread_local! {
    /// The highest address of the stack that has been seen, and how far below it calls may go.
    static ROOM: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
    /// The call that the running frame has just made.
    static CALLED: Cell<Option<Frame>> = const { Cell::new(None) };
}

/// Whether a recursive function should hand over to its twin.
#[inline(always)]
pub fn is_deep() -> bool {
    let mark = 0_u8;
    let (here, (top, allowance)) = (std::ptr::from_ref(&mark).addr(), ROOM.get());
    top.wrapping_sub(here) > allowance && (here < top || start_at(here))
}

/// Takes an address for the top of the stack. Stacks grow downwards, so that is not deep.
#[cold]
fn start_at(top: usize) -> bool {
    let is_main = cfg!(unix) && std::thread::current().name() == Some("main");
    ROOM.set((top, if is_main { MAIN_ALLOWANCE } else { ALLOWANCE }));
    false
}

/// The result of a call between twins. It must be awaited at once.
pub struct Answer<T>(Rc<Cell<Option<T>>>);

impl<T> Future for Answer<T> {
    type Output = T;

    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> {
        self.0.take().map_or(Poll::Pending, Poll::Ready)
    }
}

/// Calls a twin from another.
pub fn call<T: 'static>(twin: impl Future<Output = T> + 'static) -> Answer<T> {
    let result = Rc::new(Cell::new(None));
    let answer = Answer(Rc::clone(&result));
    CALLED.set(Some(Box::pin(async move { result.set(Some(twin.await)) })));
    answer
}

/// Runs the twin that `start` calls to its end. It is a closure to keep the twin out of the caller's frame.
#[cold]
#[inline(never)]
pub fn run<T: 'static, F: Future<Output = T> + 'static>(start: impl FnOnce() -> F) -> T {
    let Answer(result) = call(start());
    let mut frames = Vec::from_iter(CALLED.take());
    let mut context = Context::from_waker(Waker::noop());
    while let Some(frame) = frames.last_mut() {
        match frame.as_mut().poll(&mut context) {
            Poll::Ready(()) => drop(frames.pop()),
            Poll::Pending => frames.extend(CALLED.take()),
        }
    }
    result.take().expect("the first frame has ended")
}
