use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Barrier, Mutex};
use std::thread;

use crate::table::map_in_order;

fn threads(count: usize) -> NonZeroUsize {
    count.try_into().unwrap()
}

fn numbers(count: usize) -> impl FnMut() -> Result<Option<usize>, usize> + Send {
    let mut numbers = 0..count;
    move || Ok(numbers.next())
}

#[test]
fn results_come_in_order_and_reading_stays_close_to_writing() {
    let (started, read, mut delivered) = (AtomicUsize::new(0), AtomicUsize::new(0), Vec::new());
    let work = |_: &mut usize, n: usize| {
        read.fetch_max(n, SeqCst);
        (0..n % 7 * 3).for_each(|_| thread::yield_now());
        Ok(n)
    };
    let deliver = |n: usize| {
        assert!(read.load(SeqCst) <= n + 20);
        delivered.push(n);
        Ok(())
    };
    map_in_order(
        threads(4),
        numbers(500),
        || started.fetch_add(1, SeqCst),
        work,
        deliver,
    )
    .unwrap();
    assert_eq!(delivered, (0..500).collect::<Vec<_>>());
    assert!(started.into_inner() <= 4);
}

#[test]
fn one_thread_is_the_calling_one() {
    let caller = thread::current().id();
    let work = |(): &mut (), _| Ok(thread::current().id());
    let deliver = |worker| if worker == caller { Ok(()) } else { Err(0) };
    assert_eq!(
        map_in_order(threads(1), numbers(100), || (), work, deliver),
        Ok(())
    );
}

#[test]
fn the_first_error_in_input_order_ends_the_run() {
    let (both_fail, delivered) = (Barrier::new(2), Mutex::new(Vec::new()));
    let work = |(): &mut (), n: usize| {
        if n == 3 || n == 4 {
            both_fail.wait();
            return Err(n);
        }
        Ok(n)
    };
    let deliver = |n| {
        delivered.lock().unwrap().push(n);
        Ok(())
    };
    assert_eq!(
        map_in_order(threads(2), numbers(usize::MAX), || (), work, deliver),
        Err(3)
    );
    assert_eq!(delivered.into_inner().unwrap(), [0, 1, 2]);
}

#[test]
#[should_panic = "panicked"]
fn a_panic_does_not_leave_the_others_waiting() {
    let work = |(): &mut (), n: usize| {
        if n == 5 {
            panic!("a worker panicked")
        } else {
            Ok(n)
        }
    };
    let _ = map_in_order(threads(3), numbers(usize::MAX), || (), work, |_| Ok(()));
}
