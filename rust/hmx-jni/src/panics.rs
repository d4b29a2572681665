//! Turns a panic into text that says where it was, since the host discards a client's stderr.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static LAST: RefCell<String> = const { RefCell::new(String::new()) };
}

pub fn caught<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    // This library has a standard library of its own, so the hook is no one else's.
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        panic::set_hook(Box::new(|panic| {
            LAST.set(panic.to_string().replace('\n', " "));
        }));
    });
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|_| LAST.take())
}

#[test]
fn a_panic_keeps_its_place_and_message() {
    let text = caught(|| panic!("{} is too many", std::hint::black_box(3))).unwrap_err();
    assert!(text.contains("panics.rs") && text.ends_with(" 3 is too many"));
    assert_eq!(caught(|| 1), Ok(1));
}
