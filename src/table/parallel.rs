//! Works on a stream with several threads and delivers the results in order.
//!
//! Every thread reads an item, works on it and delivers whatever is next in line. So reading and
//! writing overlap with the others' work, no thread exists just to wait, and one thread is enough.

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

/// How many finished items for each thread may wait for a slower one. This bounds the memory.
const BACKLOG_PER_THREAD: usize = 4;

struct Intake<R> {
    read: R,
    taken: usize,
    is_done: bool,
}

struct Outlet<T, E, D> {
    deliver: D,
    delivered: usize,
    /// A place for each item after those that are delivered.
    waiting: VecDeque<Option<Result<T, E>>>,
    error: Option<E>,
    is_stopped: bool,
}

/// Maps the items that `read` yields with `work` and hands the results to `deliver`, in order.
/// Each thread, the calling one included, keeps one state from `start` for the whole run.
/// The error that is returned is the first in the order of the items.
pub(crate) fn map_in_order<I, S, T: Send, E: Send>(
    threads: NonZeroUsize,
    read: impl FnMut() -> Result<Option<I>, E> + Send,
    start: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, I) -> Result<T, E> + Sync,
    deliver: impl FnMut(T) -> Result<(), E> + Send,
) -> Result<(), E> {
    let intake = Mutex::new(Intake {
        read,
        taken: 0,
        is_done: false,
    });
    let outlet = Mutex::new(Outlet {
        deliver,
        delivered: 0,
        waiting: VecDeque::new(),
        error: None,
        is_stopped: false,
    });
    let room = Condvar::new();
    let backlog = BACKLOG_PER_THREAD * threads.get();

    let run = || {
        let _release_the_others = OnPanic(|| {
            lock(&outlet).is_stopped = true;
            room.notify_all();
        });
        let mut state = None;
        while let Some((number, item)) = take(&intake) {
            let result = item.and_then(|item| work(state.get_or_insert_with(&start), item));
            let mut outlet = lock(&outlet);
            outlet.accept(number, result);
            room.notify_all();
            let is_full = |o: &mut Outlet<_, _, _>| !o.is_stopped && o.waiting.len() >= backlog;
            if room
                .wait_while(outlet, is_full)
                .map_or(true, |outlet| outlet.is_stopped)
            {
                break;
            }
        }
    };
    on_threads(threads, &run);
    lock(&outlet).error.take().map_or(Ok(()), Err)
}

fn on_threads(threads: NonZeroUsize, run: &(dyn Fn() + Sync)) {
    thread::scope(|scope| {
        for _ in 1..threads.get() {
            // If the system has no more threads to give, those that run do all the work.
            if thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, run)
                .is_err()
            {
                break;
            }
        }
        run();
    });
}

/// As much as a main thread usually has, so that no result depends on which thread took an item.
const STACK_BYTES: usize = 8 << 20;

fn take<I, E>(
    intake: &Mutex<Intake<impl FnMut() -> Result<Option<I>, E>>>,
) -> Option<(usize, Result<I, E>)> {
    let mut intake = intake.lock().ok().filter(|intake| !intake.is_done)?;
    let item = (intake.read)().transpose();
    intake.is_done = !matches!(item, Some(Ok(_)));
    intake.taken += 1;
    Some((intake.taken - 1, item?))
}

impl<T, E, D: FnMut(T) -> Result<(), E>> Outlet<T, E, D> {
    fn accept(&mut self, number: usize, result: Result<T, E>) {
        let place = number - self.delivered;
        if self.waiting.len() <= place {
            self.waiting.resize_with(place + 1, || None);
        }
        self.waiting[place] = Some(result);
        while !self.is_stopped
            && let Some(Some(next)) = self.waiting.pop_front_if(|next| next.is_some())
        {
            self.delivered += 1;
            self.error = next.and_then(&mut self.deliver).err();
            self.is_stopped = self.error.is_some();
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct OnPanic<F: Fn()>(F);

impl<F: Fn()> Drop for OnPanic<F> {
    fn drop(&mut self) {
        if thread::panicking() {
            self.0();
        }
    }
}
