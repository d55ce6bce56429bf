//! `conform_link`, from both sides: a [`Link`] as C functions, and those as a [`Link`] again.

use std::ffi::c_void;

use super::Bytes;
use crate::live::{Channel, Event, Link, Wait};
use crate::{Error, Result};

const SOCKET_DATA: i32 = 0;
const TERMINAL_DATA: i32 = 1;
const CLOSED: i32 = 2;
const EXITED: i32 = 3;
const SILENCE: i32 = 4;
const STOP: i32 = -1;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct RawLink {
    size: usize,
    context: *mut c_void,
    send: unsafe extern "C" fn(*mut c_void, i32, Bytes),
    close: unsafe extern "C" fn(*mut c_void, i32),
    receive: unsafe extern "C" fn(*mut c_void, i32, *mut Bytes) -> i32,
}

/// What `conform_link.context` points to.
struct Loan<'a> {
    link: &'a mut dyn Link,
    /// The bytes of the last event, which the plugin borrows until its next call.
    data: Vec<u8>,
}

/// Lends `link` for the length of `call`.
pub fn lend<T>(link: &mut dyn Link, call: impl FnOnce(&RawLink) -> T) -> T {
    let mut loan = Loan { link, data: Vec::new() };
    let context = std::ptr::from_mut(&mut loan).cast();
    call(&RawLink { size: size_of::<RawLink>(), context, send, close, receive })
}

impl Loan<'_> {
    /// # Safety
    /// `context` comes from `lend`, which has not returned, and no other call is using it.
    unsafe fn of<'a>(context: *mut c_void) -> &'a mut Self {
        // SAFETY: the caller's promise.
        unsafe { &mut *context.cast() }
    }
}

fn channel(number: i32) -> Option<Channel> {
    [Channel::Socket, Channel::Terminal].into_iter().find(|channel| *channel as i32 == number)
}

unsafe extern "C" fn send(context: *mut c_void, number: i32, bytes: Bytes) {
    if let Some(channel) = channel(number) {
        // SAFETY: the plugin passes back our context from one thread, and lends the bytes.
        unsafe { Loan::of(context).link.send(channel, bytes.slice()) }
    }
}

unsafe extern "C" fn close(context: *mut c_void, number: i32) {
    if let Some(channel) = channel(number) {
        // SAFETY: the plugin passes back our context from one thread.
        unsafe { Loan::of(context) }.link.close(channel);
    }
}

unsafe extern "C" fn receive(context: *mut c_void, wait: i32, data: *mut Bytes) -> i32 {
    // SAFETY: the plugin passes back our context from one thread.
    let loan = unsafe { Loan::of(context) };
    let wait = if wait == Wait::Briefly as i32 { Wait::Briefly } else { Wait::Fully };
    let (kind, bytes) = match loan.link.receive(wait) {
        Ok(Event::Data(Channel::Socket, bytes)) => (SOCKET_DATA, bytes),
        Ok(Event::Data(Channel::Terminal, bytes)) => (TERMINAL_DATA, bytes),
        Ok(Event::Closed) => (CLOSED, Vec::new()),
        Ok(Event::Exited) => (EXITED, Vec::new()),
        Ok(Event::Silence) => (SILENCE, Vec::new()),
        Err(_) => (STOP, Vec::new()),
    };
    loan.data = bytes;
    // SAFETY: the plugin gives a place for the bytes.
    unsafe { data.write(Bytes::of(&loan.data)) };
    kind
}

impl Link for RawLink {
    fn send(&mut self, channel: Channel, bytes: &[u8]) {
        // SAFETY: the host's own function and context; the bytes outlive the call.
        unsafe { (self.send)(self.context, channel as i32, Bytes::of(bytes)) }
    }

    fn close(&mut self, channel: Channel) {
        // SAFETY: the host's own function and context.
        unsafe { (self.close)(self.context, channel as i32) }
    }

    fn receive(&mut self, wait: Wait) -> Result<Event> {
        let mut data = Bytes::optional(None);
        // SAFETY: the host's own function and context; its bytes are copied before the next call.
        let (kind, bytes) = unsafe {
            let kind = (self.receive)(self.context, wait as i32, &raw mut data);
            (kind, data.slice().to_vec())
        };
        match kind {
            SOCKET_DATA => Ok(Event::Data(Channel::Socket, bytes)),
            TERMINAL_DATA => Ok(Event::Data(Channel::Terminal, bytes)),
            CLOSED => Ok(Event::Closed),
            EXITED => Ok(Event::Exited),
            SILENCE => Ok(Event::Silence),
            _ => Err(Error::refused("the host has ended the case")),
        }
    }
}
