//! The plugin's side: a [`Format`] as a table of C functions.

use std::any::Any;
use std::ffi::c_void;
use std::io;
use std::mem::{MaybeUninit, offset_of};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;

use super::perform::{Method, guarded, parse, perform};
use super::{
    ABI_VERSION, Bytes, INVALID, OK, PANICKED, Plugin, REFUSED, RawFinding, RawHost, RawLink,
    UNKNOWN, UNSUPPORTED,
};
use crate::host::Host;
use crate::instance::Compiled;
use crate::live::Link;
use crate::parallel::lock;
use crate::{Context, Error, Finding, Format, Input, Result};

/// Wraps a method as a `conform_call`.
macro_rules! call {
    ($method:ident) => {{
        unsafe extern "C" fn call<F: Format>(host: *const RawHost, request: Bytes) -> i32 {
            // SAFETY: the host lends both for the length of the call.
            let (host, request) = unsafe { (&RawHost::copy_of(host), request.slice()) };
            status(host, perform(&Compiled::<F>::IT, Method::$method, request, host))
        }
        Some(call::<F>)
    }};
}

impl Plugin {
    /// The table of a format.
    pub const fn of<F: Format>() -> Self {
        Self {
            abi_version: ABI_VERSION,
            size: size_of::<Self>(),
            describe: call!(Describe),
            resource: call!(Resource),
            detect: Some(detect::<F>),
            check: call!(Check),
            decode: call!(Decode),
            encode: call!(Encode),
            operate: call!(Operate),
            generate: call!(Generate),
            simplify: call!(Simplify),
            converse: Some(converse::<F>),
        }
    }
}

fn status(host: &RawHost, result: Result<()>) -> i32 {
    let (status, reason) = match result {
        Ok(()) => return OK,
        Err(Error::Unsupported) => return UNSUPPORTED,
        Err(Error::Invalid(reason)) => (INVALID, reason),
        Err(Error::Refused(reason)) => (REFUSED, reason),
        Err(Error::Panicked(reason) | Error::Stopped(reason)) => (PANICKED, reason),
    };
    // SAFETY: the host's own function and context, during the call.
    unsafe { (host.fail)(host.context, Bytes::of(&reason)) };
    status
}

unsafe extern "C" fn detect<F: Format>(head: Bytes, file_name: Bytes) -> i32 {
    // SAFETY: the host lends both for the length of the call.
    let (head, file_name) = unsafe { (head.slice(), file_name.text().unwrap_or_default()) };
    catch_unwind(|| F::detect(head, &file_name) as i32).unwrap_or(PANICKED)
}

unsafe extern "C" fn converse<F: Format>(
    host: *const RawHost,
    request: Bytes,
    link: *const RawLink,
) -> i32 {
    // SAFETY: the host lends all three for the length of the call, and the link may be null.
    let (host, request, mut link) =
        unsafe { (&RawHost::copy_of(host), request.slice(), link.as_ref().copied()) };
    let result = guarded(host, |transcript| {
        let (request, script) = (&parse(request)?, Input { host }.whole()?);
        let link = link.as_mut().map(|link| link as &mut dyn Link);
        F::converse(&request.op, &script, link, &Context { host, request }, transcript)
    });
    status(host, result)
}

impl RawHost {
    /// # Safety
    /// `host` points to a `conform_host` of the size that it states.
    unsafe fn copy_of(host: *const Self) -> Self {
        let mut copy = MaybeUninit::<Self>::zeroed();
        // SAFETY: every host has the fields before `reserve`, and zeros are `None` for the rest.
        unsafe {
            let is_older = (&raw const (*host).size).read() < size_of::<Self>();
            let known = if is_older { offset_of!(Self, reserve) } else { size_of::<Self>() };
            host.cast::<u8>().copy_to_nonoverlapping(copy.as_mut_ptr().cast(), known);
            copy.assume_init()
        }
    }

    fn is_granted(&self, bytes: u64, is_optional: bool) -> bool {
        // SAFETY: the host's own function and context.
        self.reserve.is_none_or(|it| unsafe { it(self.context, bytes, is_optional.into()) } == 0)
    }
}

impl Host for RawHost {
    fn input_size(&self) -> Option<u64> {
        (self.input_size != UNKNOWN).then_some(self.input_size)
    }

    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the host's own function and context; the buffer outlives the call.
        let count = unsafe { (self.read)(self.context, buffer.as_mut_ptr(), buffer.len()) };
        usize::try_from(count).map_err(|_| io::Error::other("the input could not be read"))
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        // SAFETY: the host's own function and context; the bytes outlive the call.
        match unsafe { (self.write)(self.context, Bytes::of(bytes)) } {
            0 => Ok(()),
            _ => Err(io::Error::other("the output could not be written")),
        }
    }

    fn finding(&self, finding: Finding) {
        let excerpt = finding.excerpt.as_ref();
        let raw = RawFinding {
            size: size_of::<RawFinding>(),
            rule: Bytes::of(&*finding.rule),
            message: Bytes::of(&finding.message),
            offset: finding.offset.unwrap_or(UNKNOWN),
            length: finding.length.unwrap_or(UNKNOWN),
            line: finding.line.unwrap_or(UNKNOWN),
            column: finding.column.unwrap_or(UNKNOWN),
            pointer: Bytes::optional(finding.pointer.as_deref()),
            label: Bytes::optional(finding.label.as_deref()),
            group: Bytes::optional(finding.group.as_deref()),
            excerpt: Bytes::optional(excerpt.map(|excerpt| excerpt.text.as_str())),
            excerpt_mark_offset: excerpt.map_or(0, |excerpt| excerpt.mark.start as u64),
            excerpt_mark_length: excerpt.map_or(0, |excerpt| excerpt.mark.len() as u64),
        };
        // SAFETY: the host's own function and context; `finding` outlives the call.
        unsafe { (self.finding)(self.context, &raw) }
    }

    fn records(&self, count: u64, group: Option<&str>) {
        // SAFETY: the host's own function and context; the text outlives the call.
        unsafe { (self.records)(self.context, count, Bytes::optional(group)) }
    }

    fn fact(&self, name: &str, text: &str) {
        // SAFETY: the host's own function and context; the texts outlive the call.
        unsafe { (self.fact)(self.context, Bytes::of(name), Bytes::of(text)) }
    }

    fn value(&self, json: &[u8]) {
        // SAFETY: the host's own function and context; the bytes outlive the call.
        unsafe { (self.value)(self.context, Bytes::of(json)) }
    }

    fn reserve(&self, bytes: u64) -> io::Result<()> {
        let refused = || io::Error::other("there is not enough memory");
        self.is_granted(bytes, false).then_some(()).ok_or_else(refused)
    }

    fn try_reserve(&self, bytes: u64) -> bool {
        self.is_granted(bytes, true)
    }

    fn release(&self, bytes: u64) {
        if let Some(release) = self.release {
            // SAFETY: the host's own function and context.
            unsafe { release(self.context, bytes) }
        }
    }

    fn threads(&self) -> usize {
        self.threads
    }

    fn parallel(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        let tasks = Tasks { task, panic: Mutex::new(None) };
        let data = std::ptr::from_ref(&tasks).cast_mut().cast();
        // SAFETY: the host returns only when every task has ended, so `tasks` outlives them.
        unsafe { (self.parallel)(self.context, count, run_task, data) };
        if let Some(payload) = lock(&tasks.panic).take() {
            resume_unwind(payload);
        }
    }
}

/// A panic in a task may not cross into the host, so it is carried back to the calling thread.
struct Tasks<'a> {
    task: &'a (dyn Fn(usize) + Sync),
    panic: Mutex<Option<Box<dyn Any + Send>>>,
}

unsafe extern "C" fn run_task(data: *mut c_void, index: usize) {
    // SAFETY: `data` is the `Tasks` that `parallel` passed.
    let tasks = unsafe { &*data.cast::<Tasks<'_>>() };
    if let Err(payload) = catch_unwind(AssertUnwindSafe(|| (tasks.task)(index))) {
        lock(&tasks.panic).get_or_insert(payload);
    }
}
