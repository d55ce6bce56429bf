//! The system's cap on memory, where it is known. Work that cannot fit it is refused, since a
//! failed allocation would abort the process, and a full container would kill it.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, LazyLock};
use std::{fs, io};

/// With glibc, a thread's stack and heap take 72 MiB of address space, however little it uses.
const SPACE_PER_JOB: u64 = 512 << 20;
/// Under a cap so tight, a refusal by estimate would more often be wrong than right.
const LEAST_ROOM: u64 = 64 << 20;

/// `ulimit -v` or `ulimit -d`.
static ADDRESS_SPACE: LazyLock<Option<u64>> = LazyLock::new(address_space);
static CAP: LazyLock<Option<u64>> =
    LazyLock::new(|| ADDRESS_SPACE.into_iter().chain(container()).chain(machine()).min());

pub(super) fn cap() -> Option<u64> {
    *CAP
}

pub fn most_threads() -> usize {
    ADDRESS_SPACE.map_or(usize::MAX, |space| (space / SPACE_PER_JOB).max(1) as usize)
}

/// Fails if one piece of work cannot have so many bytes. The rest of the cap is left for the
/// program, its threads and the budget of the other work.
pub fn ensure_room(bytes: u64) -> io::Result<()> {
    // Reading the cap takes time, which a small job is spared.
    if bytes <= LEAST_ROOM {
        return Ok(());
    }
    match cap() {
        Some(cap) if bytes > cap / 16 * 9 => Err(io::Error::other(format!(
            "it may need more memory than the system's limit of {} MiB leaves",
            cap >> 20
        ))),
        _ => Ok(()),
    }
}

/// If an estimate was too low and an allocation fails, Rust says so and aborts. This makes that an
/// exit with `code`.
pub fn exit_on_abort(code: i32) {
    if ADDRESS_SPACE.is_some() {
        let (abort, always) = (signal_hook::consts::SIGABRT, Arc::new(AtomicBool::new(true)));
        _ = signal_hook::flag::register_conditional_shutdown(abort, code, always);
    }
}

#[cfg(target_os = "linux")]
fn address_space() -> Option<u64> {
    use rustix::process::{Resource, getrlimit};
    [Resource::As, Resource::Data].into_iter().filter_map(|kind| getrlimit(kind).current).min()
}

#[cfg(not(target_os = "linux"))]
fn address_space() -> Option<u64> {
    None
}

/// Memory and swap.
fn machine() -> Option<u64> {
    let table = fs::read_to_string("/proc/meminfo").ok()?;
    let kibibytes = |name| {
        let line = table.lines().find_map(|line| line.strip_prefix(name))?;
        line.trim().strip_suffix(" kB")?.parse::<u64>().ok()
    };
    Some((kibibytes("MemTotal:")? + kibibytes("SwapTotal:").unwrap_or(0)) << 10)
}

/// The lowest limit of the process's control groups, of version 2 or 1, and of those above them.
fn container() -> Option<u64> {
    lowest_limit(&fs::read_to_string("/proc/self/cgroup").ok()?, |path| {
        fs::read_to_string(format!("/sys/fs/cgroup{path}")).ok()
    })
}

fn lowest_limit(groups: &str, read: impl Fn(&str) -> Option<String>) -> Option<u64> {
    let files = groups.lines().filter_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (root, name) = match controllers {
            "" => ("", "memory.max"),
            "memory" => ("/memory", "memory.limit_in_bytes"),
            _ => return None,
        };
        let ends = group.match_indices('/').map(|(at, _)| at).chain([group.len()]);
        Some(ends.map(move |end| format!("{root}{}/{name}", &group[..end])))
    });
    files.flatten().filter_map(|file| read(&file)?.trim().parse().ok()).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limit_may_be_set_on_any_group_above_the_process() {
        let read = |path: &str| match path {
            "/jobs/memory.max" => Some("1000\n".into()),
            "/memory/memory.limit_in_bytes" => Some("2000\n".into()),
            _ => Some("max\n".into()),
        };
        assert_eq!(lowest_limit("0::/jobs/one\n", read), Some(1000));
        assert_eq!(lowest_limit("5:cpu:/jobs\n4:memory:/docker/one\n", read), Some(2000));
        assert_eq!(lowest_limit("0::/other\n", read), None);
    }
}
