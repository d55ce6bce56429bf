//! Returns freed memory to the system. glibc keeps what a thread has freed for that thread, so
//! threads that take turns at large work would each keep as much as one needs.

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code, reason = "the standard library has no way to ask for this")]
pub fn trim() {
    use std::ffi::c_int;

    // SAFETY: these are glibc's declarations, and no argument can make either unsound.
    unsafe extern "C" {
        safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
        safe fn malloc_trim(padding: usize) -> c_int;
    }
    const M_TRIM_THRESHOLD: c_int = -1;
    const M_MMAP_THRESHOLD: c_int = -3;

    // Left to itself, glibc raises these to 64 and 32 MiB, and `malloc_trim` spares that much.
    mallopt(M_TRIM_THRESHOLD, 8 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    malloc_trim(0);
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn trim() {}
