//! The host's side: a table of C functions as safe calls.

use std::ffi::c_void;
use std::io;
use std::mem::{MaybeUninit, offset_of};
use std::sync::Mutex;

use super::perform::Method;
use super::{
    ABI_VERSION, Bytes, Call, Detect, Entry, INVALID, OK, PANICKED, Plugin, REFUSED, RawFinding,
    RawHost, Task, UNKNOWN, UNSUPPORTED, link,
};
use crate::host::Host;
use crate::live::Link;
use crate::parallel::lock;
use crate::{Detection, Error, Excerpt, Finding, Result};

/// Where the table ended before anything was appended.
const FIRST_SIZE: usize = offset_of!(Plugin, converse);

/// A plugin's table, known to be of this ABI version.
#[derive(Clone, Copy)]
pub struct Table {
    plugin: Plugin,
    detect: Detect,
}

impl Table {
    /// The table of a plugin that is linked into this program.
    pub fn linked(entry: Entry) -> Result<Self> {
        // SAFETY: safe code can only get a `Plugin` from `Plugin::of`.
        unsafe { Self::from_raw(entry()) }
    }

    /// The table that a library's entry point returned.
    ///
    /// # Safety
    /// `plugin` is null or starts with an ABI version. If that is this version, it is a table as
    /// the header describes it, whose library stays loaded.
    pub unsafe fn from_raw(plugin: *const Plugin) -> Result<Self> {
        if plugin.is_null() {
            return Err(Error::refused("its entry point returned no table"));
        }
        // SAFETY: every version of the table starts with this field.
        let version = unsafe { plugin.cast::<u32>().read() };
        if version != ABI_VERSION {
            return Err(Error::refused(format!(
                "it has plugin ABI version {version}, and this conform takes {ABI_VERSION}"
            )));
        }
        // SAFETY: in this version the size follows.
        let size = unsafe { (&raw const (*plugin).size).read() };
        if size < FIRST_SIZE {
            return Err(Error::refused("its table is smaller than `conform_plugin`"));
        }
        let known = if size < size_of::<Plugin>() { FIRST_SIZE } else { size_of::<Plugin>() };
        let mut copy = MaybeUninit::<Plugin>::zeroed();
        // SAFETY: the table is at least `known` bytes, and zeros are `None` for what it lacks.
        let plugin = unsafe {
            plugin.cast::<u8>().copy_to_nonoverlapping(copy.as_mut_ptr().cast(), known);
            copy.assume_init()
        };
        match (plugin.describe, plugin.resource, plugin.detect, plugin.check) {
            (Some(_), Some(_), Some(detect), Some(_)) => Ok(Self { plugin, detect }),
            _ => Err(Error::refused("its table lacks describe, resource, detect or check")),
        }
    }

    /// Asks whether an input is in the plugin's format.
    pub fn detect(&self, head: &[u8], file_name: &str) -> Result<Detection> {
        // SAFETY: a function of a checked table; both arguments outlive the call.
        match unsafe { (self.detect)(Bytes::of(head), Bytes::of(file_name)) } {
            0 => Ok(Detection::No),
            1 => Ok(Detection::Name),
            2 => Ok(Detection::Content),
            _ => Err(Error::Panicked("while detecting the format".into())),
        }
    }

    /// Calls the plugin. A failed read or write fails the call, whatever the plugin returns.
    pub fn call(&self, method: Method, request: &[u8], host: &dyn Host) -> Result<()> {
        if method == Method::Converse {
            let function = self.plugin.converse.ok_or(Error::Unsupported)?;
            // SAFETY: a function of a checked table; the host and `request` outlive the call.
            let call = |raw: &_| unsafe { function(raw, Bytes::of(request), std::ptr::null()) };
            return Self::lend(host, call);
        }
        let function = self.function(method).ok_or(Error::Unsupported)?;
        // SAFETY: a function of a checked table; the host and `request` outlive the call.
        Self::lend(host, |raw| unsafe { function(raw, Bytes::of(request)) })
    }

    /// Has the plugin play a script against a running program.
    pub fn converse(&self, request: &[u8], host: &dyn Host, link: &mut dyn Link) -> Result<()> {
        let function = self.plugin.converse.ok_or(Error::Unsupported)?;
        link::lend(link, |link| {
            // SAFETY: a function of a checked table; all three arguments outlive the call.
            Self::lend(host, |raw| unsafe { function(raw, Bytes::of(request), link) })
        })
    }

    fn lend(host: &dyn Host, call: impl FnOnce(&RawHost) -> i32) -> Result<()> {
        let loan = Loan { host, reason: Mutex::new(None), io_error: Mutex::new(None) };
        let raw = RawHost {
            size: size_of::<RawHost>(),
            context: std::ptr::from_ref(&loan).cast_mut().cast(),
            input_size: host.input_size().unwrap_or(UNKNOWN),
            threads: host.threads(),
            read,
            write,
            finding,
            records,
            fact,
            value,
            fail,
            parallel,
            reserve: Some(reserve),
            release: Some(release),
        };
        let status = call(&raw);
        let reason = lock(&loan.reason).take();
        let reason = || reason.unwrap_or_else(|| "the plugin gave no reason".into());
        match (status, lock(&loan.io_error).take()) {
            (PANICKED, _) => Err(Error::Panicked(reason())),
            (_, Some(error)) => Err(error.into()),
            (OK, _) => Ok(()),
            (INVALID, _) => Err(Error::Invalid(reason())),
            (REFUSED, _) => Err(Error::Refused(reason())),
            (UNSUPPORTED, _) => Err(Error::Unsupported),
            _ => Err(Error::Panicked(format!("it returned the unknown status {status}"))),
        }
    }

    fn function(&self, method: Method) -> Option<Call> {
        match method {
            Method::Describe => self.plugin.describe,
            Method::Resource => self.plugin.resource,
            Method::Check => self.plugin.check,
            Method::Decode => self.plugin.decode,
            Method::Encode => self.plugin.encode,
            Method::Operate => self.plugin.operate,
            Method::Generate => self.plugin.generate,
            Method::Simplify => self.plugin.simplify,
            Method::Converse => None,
        }
    }
}

/// What `conform_host.context` points to.
struct Loan<'a> {
    host: &'a dyn Host,
    reason: Mutex<Option<String>>,
    io_error: Mutex<Option<io::Error>>,
}

impl Loan<'_> {
    /// # Safety
    /// `context` comes from `Table::call`, which has not returned.
    unsafe fn of<'a>(context: *mut c_void) -> &'a Self {
        // SAFETY: the caller's promise.
        unsafe { &*context.cast() }
    }

    fn keep_error<T>(&self, result: io::Result<T>) -> Option<T> {
        result.map_err(|error| _ = lock(&self.io_error).get_or_insert(error)).ok()
    }
}

unsafe extern "C" fn read(context: *mut c_void, buffer: *mut u8, capacity: usize) -> isize {
    if capacity == 0 {
        return 0;
    }
    // SAFETY: the plugin passes back our context, and a buffer of that capacity.
    let (loan, buffer) =
        unsafe { (Loan::of(context), std::slice::from_raw_parts_mut(buffer, capacity)) };
    loop {
        match loan.host.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return loan.keep_error(result).map_or(-1, usize::cast_signed),
        }
    }
}

unsafe extern "C" fn write(context: *mut c_void, bytes: Bytes) -> i32 {
    // SAFETY: the plugin passes back our context, and lends the bytes.
    let (loan, bytes) = unsafe { (Loan::of(context), bytes.slice()) };
    loan.keep_error(loan.host.write(bytes)).map_or(-1, |()| 0)
}

unsafe extern "C" fn finding(context: *mut c_void, raw: *const RawFinding) {
    let known = |number: u64| (number != UNKNOWN).then_some(number);
    let index = |number: u64| usize::try_from(number).unwrap_or(usize::MAX);
    // SAFETY: the plugin passes back our context, and lends the finding with its texts.
    unsafe {
        let raw = &*raw;
        let mark_end = raw.excerpt_mark_offset.saturating_add(raw.excerpt_mark_length);
        let mark = index(raw.excerpt_mark_offset)..index(mark_end);
        Loan::of(context).host.finding(Finding {
            rule: raw.rule.text().unwrap_or_default().into(),
            message: raw.message.text().unwrap_or_default(),
            offset: known(raw.offset),
            length: known(raw.length),
            line: known(raw.line),
            column: known(raw.column),
            pointer: raw.pointer.text(),
            label: raw.label.text(),
            group: raw.group.text(),
            excerpt: raw.excerpt.text().map(|text| Excerpt { text, mark }),
        });
    }
}

unsafe extern "C" fn records(context: *mut c_void, count: u64, group: Bytes) {
    // SAFETY: the plugin passes back our context, and lends the text.
    unsafe { Loan::of(context).host.records(count, group.text().as_deref()) }
}

unsafe extern "C" fn fact(context: *mut c_void, name: Bytes, text: Bytes) {
    // SAFETY: the plugin passes back our context, and lends the texts.
    let (loan, name, text) = unsafe { (Loan::of(context), name.text(), text.text()) };
    loan.host.fact(&name.unwrap_or_default(), &text.unwrap_or_default());
}

unsafe extern "C" fn value(context: *mut c_void, json: Bytes) {
    // SAFETY: the plugin passes back our context, and lends the bytes.
    unsafe { Loan::of(context).host.value(json.slice()) }
}

unsafe extern "C" fn fail(context: *mut c_void, message: Bytes) {
    // SAFETY: the plugin passes back our context, and lends the text.
    unsafe { *lock(&Loan::of(context).reason) = message.text() }
}

unsafe extern "C" fn parallel(context: *mut c_void, count: usize, task: Task, data: *mut c_void) {
    // The plugin vouches that its data may be shared, which a pointer's type cannot say.
    let address = data.expose_provenance();
    // SAFETY: the plugin's own task and data, which it keeps alive until this returns.
    let run = |index| unsafe { task(std::ptr::with_exposed_provenance_mut(address), index) };
    // SAFETY: the plugin passes back our context.
    unsafe { Loan::of(context) }.host.parallel(count, &run);
}

unsafe extern "C" fn reserve(context: *mut c_void, bytes: u64, is_optional: i32) -> i32 {
    // SAFETY: the plugin passes back our context.
    let loan = unsafe { Loan::of(context) };
    let is_granted = match is_optional {
        0 => loan.keep_error(loan.host.reserve(bytes)).is_some(),
        _ => loan.host.try_reserve(bytes),
    };
    if is_granted { 0 } else { -1 }
}

unsafe extern "C" fn release(context: *mut c_void, bytes: u64) {
    // SAFETY: the plugin passes back our context.
    unsafe { Loan::of(context) }.host.release(bytes);
}
