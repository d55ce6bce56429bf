//! Runs the real binary in a scratch folder.

pub mod manifests;
pub mod packing;

use std::ffi::OsStr;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// The binary under test.
pub const CONFORM: &str = env!("CARGO_BIN_EXE_conform");

/// A path in the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().join(path)
}

/// The bytes of a file in `examples/samples`.
pub fn sample(name: &str) -> Vec<u8> {
    fs::read(repository("examples/samples").join(name)).unwrap()
}

/// The shared library of a stock format, which cargo builds beside the tests.
pub fn library(format: &str) -> PathBuf {
    let name = libloading::library_filename(format!("conform_{}", format.replace('-', "_")));
    std::env::current_exe().unwrap().with_file_name(name)
}

/// A folder that is removed with its content when dropped.
pub struct Scratch(TempDir);

impl Default for Scratch {
    fn default() -> Self {
        Self(TempDir::new().unwrap())
    }
}

impl Scratch {
    /// A path in the folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Writes a file, with the folders that it needs.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    /// Reads a text file.
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A program set to run in the folder, with `conform` on its path and no settings inherited.
    pub fn program(&self, program: impl AsRef<OsStr>) -> Command {
        let inherited = std::env::var_os("PATH").unwrap_or_default();
        let own = Path::new(CONFORM).parent().unwrap().to_owned();
        let path = std::env::join_paths([own].into_iter().chain(std::env::split_paths(&inherited)));
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("PATH", path.unwrap()).stdin(Stdio::null());
        for variable in ["CONFORM_PLUGIN_PATH", "CLICOLOR_FORCE", "NO_COLOR", "GITHUB_STEP_SUMMARY"]
        {
            command.env_remove(variable);
        }
        command
    }

    /// Runs `conform` in the folder.
    pub fn conform(&self, arguments: &[&str]) -> Ran {
        Ran::of(self.program(CONFORM).args(arguments))
    }

    /// Runs a shell script, with the folders of `programs` first on its path. Both of its streams
    /// go to standard output.
    pub fn shell(&self, script: &str, programs: &[String]) -> Ran {
        let folder =
            |program: &String| format!("{}:", Path::new(program).parent().unwrap().display());
        let mut shell = self.program("sh");
        shell.env("FIRST", String::from_iter(programs.iter().map(folder)));
        Ran::of(shell.args(["-c", &format!("PATH=$FIRST$PATH; exec 2>&1; {script}")]))
    }

    /// Runs `conform` with bytes on its standard input.
    pub fn pipe(&self, arguments: &[&str], input: &[u8]) -> Ran {
        let mut command = self.program(CONFORM);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        std::thread::scope(|scope| {
            // The child may rightly stop reading early.
            scope.spawn(move || _ = stdin.write_all(input));
            child.wait_with_output().unwrap().into()
        })
    }

    /// Compiles C with the plugin header on the include path, and returns the output's path.
    pub fn compile(&self, source: &Path, output: &str, flags: &[&str]) -> String {
        let mut compiler = self.program(std::env::var_os("CC").unwrap_or("cc".into()));
        compiler.args(["-std=c11", "-Wall", "-Wextra", "-Werror", "-I"]);
        compiler.arg(repository("plugins/sdk/include")).args(flags).arg(source);
        Ran::of(compiler.args(["-o", output])).exits(0);
        self.path(output).display().to_string()
    }
}

/// What a finished program did.
pub struct Ran {
    /// `None` if a signal ended it.
    pub code: Option<i32>,
    /// Standard output, as text.
    pub stdout: String,
    /// Standard error, as text.
    pub stderr: String,
    /// Standard output, as it was.
    pub bytes: Vec<u8>,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let (stdout, stderr) = (text(&output.stdout), text(&output.stderr));
        Self { code: output.status.code(), stdout, stderr, bytes: output.stdout }
    }
}

impl Ran {
    /// Runs a program to its end.
    pub fn of(command: &mut Command) -> Self {
        command.output().unwrap_or_else(|error| panic!("{command:?}: {error}")).into()
    }

    /// Asserts the exit code.
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that standard output or standard error holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        let is_said = self.stdout.contains(text) || self.stderr.contains(text);
        assert!(is_said, "{text:?} is not in:\n{}\n{}", self.stdout, self.stderr);
        self
    }

    /// Standard output as JSON.
    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}:\n{}\n{}", self.stdout, self.stderr))
    }
}

/// Text as a Windows editor saves it: UTF-16LE with a byte-order mark.
pub fn utf16(text: &str) -> Vec<u8> {
    "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect()
}
