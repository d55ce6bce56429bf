//! Where pipes cannot be polled: a thread for each.

use std::io::{self, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::thread;
use std::time::Duration;

use super::{READ_SIZE, Received};

/// How many reads may wait to be taken, which bounds memory.
const BACKLOG: usize = 4;

pub fn start_family(command: &mut Command) -> io::Result<Child> {
    command.spawn()
}

pub fn end_family(child: &mut Child) {
    if cfg!(windows) && matches!(child.try_wait(), Ok(None)) {
        let mut taskkill = Command::new("taskkill");
        taskkill.args(["/T", "/F", "/PID", &child.id().to_string()]);
        _ = taskkill.stdout(Stdio::null()).stderr(Stdio::null()).status();
    }
    _ = child.kill();
    _ = child.wait();
}

pub struct Pipes {
    input: Option<Sender<Vec<u8>>>,
    output: Option<Receiver<Chunk>>,
}

enum Chunk {
    Stdout(Vec<u8>),
    Stderr(Vec<u8>),
}

impl Pipes {
    pub fn of(child: &mut Child) -> io::Result<Self> {
        let (input, unsent) = mpsc::channel::<Vec<u8>>();
        if let Some(mut stdin) = child.stdin.take() {
            let write = move || unsent.iter().try_for_each(|bytes| stdin.write_all(&bytes));
            thread::Builder::new().spawn(write)?;
        }
        let (chunks, output) = mpsc::sync_channel(BACKLOG);
        forward(child.stdout.take(), Chunk::Stdout, chunks.clone())?;
        forward(child.stderr.take(), Chunk::Stderr, chunks)?;
        Ok(Self { input: Some(input), output: Some(output) })
    }

    pub fn send(&mut self, bytes: &[u8]) {
        if let Some(input) = &self.input {
            // A child is free to stop reading. It is judged by what it answers.
            _ = input.send(bytes.into());
        }
    }

    pub fn close_input(&mut self) {
        self.input = None;
    }

    /// Whether there is anything left to pump.
    pub fn are_open(&self) -> bool {
        self.output.is_some()
    }

    /// Reads and writes whatever is ready within `wait`, and returns whether anything was.
    pub fn pump(&mut self, wait: Duration, received: &mut Received) -> io::Result<bool> {
        match self.output.as_ref().map(|output| output.recv_timeout(wait)) {
            Some(Ok(Chunk::Stdout(bytes))) => received.stdout.extend(bytes),
            Some(Ok(Chunk::Stderr(bytes))) => received.add_stderr(&bytes),
            Some(Err(RecvTimeoutError::Disconnected)) => self.output = None,
            Some(Err(RecvTimeoutError::Timeout)) | None => return Ok(false),
        }
        Ok(true)
    }
}

fn forward(
    pipe: Option<impl Read + Send + 'static>,
    label: fn(Vec<u8>) -> Chunk,
    chunks: SyncSender<Chunk>,
) -> io::Result<()> {
    let Some(mut pipe) = pipe else { return Ok(()) };
    let forward = move || {
        let mut buffer = vec![0; READ_SIZE];
        while let Ok(length @ 1..) = pipe.read(&mut buffer) {
            if chunks.send(label(buffer[..length].into())).is_err() {
                return;
            }
        }
    };
    thread::Builder::new().spawn(forward).map(drop)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn start(script: &str) -> (Child, Pipes) {
        let mut command = Command::new("sh");
        command.args(["-c", script]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = start_family(&mut command).unwrap();
        let pipes = Pipes::of(&mut child).unwrap();
        (child, pipes)
    }

    #[test]
    fn more_than_a_pipe_holds_goes_both_ways() {
        let (mut child, mut pipes) = start("cat; echo done >&2");
        let (sent, mut received) = (vec![b'x'; 1 << 20], Received::default());
        pipes.send(&sent);
        pipes.close_input();
        while pipes.are_open() {
            assert!(pipes.pump(Duration::from_secs(60), &mut received).unwrap());
        }
        assert!(received.stdout == sent);
        assert_eq!(received.stderr, b"done\n");
        end_family(&mut child);
    }

    #[test]
    fn a_child_that_never_reads_blocks_nothing() {
        let (mut child, mut pipes) = start("exec sleep 600");
        pipes.send(&vec![0; 1 << 20]);
        assert!(!pipes.pump(Duration::from_millis(10), &mut Received::default()).unwrap());
        end_family(&mut child);
        assert!(!child.wait().unwrap().success());
    }
}
