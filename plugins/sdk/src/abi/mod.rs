//! The C ABI. `include/conform_plugin.h` is its reference, and documents every field.
//!
//! `guest` puts a [`Format`](crate::Format) behind the table, and `caller` calls a table on
//! behalf of a [`Host`](crate::host::Host). All of the project's `unsafe` calls into and out of
//! plugins are in those two, and in `link`, which holds both sides of a [`Link`](crate::live::Link).
#![allow(unsafe_code, reason = "this is the boundary")]
#![allow(missing_docs, reason = "the header documents each field")]

mod caller;
mod guest;
mod link;
mod perform;

use std::ffi::c_void;

pub use caller::Table;
use link::RawLink;
pub use perform::{Method, perform};

pub const ABI_VERSION: u32 = 1;
/// The start of every entry point's name.
pub const ENTRY_PREFIX: &str = "conform_plugin_";

const UNKNOWN: u64 = u64::MAX;

const OK: i32 = 0;
const INVALID: i32 = 1;
const REFUSED: i32 = 2;
const UNSUPPORTED: i32 = 3;
const PANICKED: i32 = 4;

/// The entry point that [`export!`](crate::export) defines.
pub type Entry = extern "C" fn() -> &'static Plugin;

type Call = unsafe extern "C" fn(host: *const RawHost, request: Bytes) -> i32;
type Converse =
    unsafe extern "C" fn(host: *const RawHost, request: Bytes, link: *const RawLink) -> i32;
type Detect = unsafe extern "C" fn(head: Bytes, file_name: Bytes) -> i32;
type Task = unsafe extern "C" fn(data: *mut c_void, index: usize);

/// `conform_plugin`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Plugin {
    abi_version: u32,
    size: usize,
    describe: Option<Call>,
    resource: Option<Call>,
    detect: Option<Detect>,
    check: Option<Call>,
    decode: Option<Call>,
    encode: Option<Call>,
    operate: Option<Call>,
    generate: Option<Call>,
    simplify: Option<Call>,
    converse: Option<Converse>,
}

/// `conform_host`.
#[repr(C)]
struct RawHost {
    size: usize,
    context: *mut c_void,
    input_size: u64,
    threads: usize,
    read: unsafe extern "C" fn(*mut c_void, *mut u8, usize) -> isize,
    write: unsafe extern "C" fn(*mut c_void, Bytes) -> i32,
    finding: unsafe extern "C" fn(*mut c_void, *const RawFinding),
    records: unsafe extern "C" fn(*mut c_void, u64, Bytes),
    fact: unsafe extern "C" fn(*mut c_void, Bytes, Bytes),
    value: unsafe extern "C" fn(*mut c_void, Bytes),
    fail: unsafe extern "C" fn(*mut c_void, Bytes),
    parallel: unsafe extern "C" fn(*mut c_void, usize, Task, *mut c_void),
    reserve: Option<unsafe extern "C" fn(*mut c_void, u64, i32) -> i32>,
    release: Option<unsafe extern "C" fn(*mut c_void, u64)>,
}

// SAFETY: the header lets a plugin call the host from any thread that `parallel` lends.
unsafe impl Sync for RawHost {}

/// `conform_finding`.
#[repr(C)]
struct RawFinding {
    size: usize,
    rule: Bytes,
    message: Bytes,
    offset: u64,
    length: u64,
    line: u64,
    column: u64,
    pointer: Bytes,
    label: Bytes,
    group: Bytes,
    excerpt: Bytes,
    excerpt_mark_offset: u64,
    excerpt_mark_length: u64,
}

/// `conform_bytes`.
#[repr(C)]
#[derive(Clone, Copy)]
struct Bytes {
    data: *const u8,
    size: usize,
}

impl Bytes {
    fn of(bytes: &(impl AsRef<[u8]> + ?Sized)) -> Self {
        Self { data: bytes.as_ref().as_ptr(), size: bytes.as_ref().len() }
    }

    fn optional(text: Option<&str>) -> Self {
        text.map_or(Self { data: std::ptr::null(), size: 0 }, Self::of)
    }

    /// # Safety
    /// The bytes must stay alive and unchanged for `'a`.
    unsafe fn slice<'a>(self) -> &'a [u8] {
        if self.data.is_null() {
            return &[];
        }
        // SAFETY: the caller's promise.
        unsafe { std::slice::from_raw_parts(self.data, self.size) }
    }

    /// # Safety
    /// The bytes must be alive.
    unsafe fn text(self) -> Option<String> {
        // SAFETY: the caller's promise; the text is copied at once.
        let bytes = (!self.data.is_null()).then(|| unsafe { self.slice() })?;
        // The lossy conversion is the slower one, even of valid text.
        Some(
            str::from_utf8(bytes)
                .map_or_else(|_| String::from_utf8_lossy(bytes).into(), Into::into),
        )
    }
}
