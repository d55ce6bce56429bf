use serde::{Deserialize, Serialize};

use crate::live::Role;

/// What a plugin tells the host about itself.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Descriptor {
    /// Lower-case letters, digits and `-`. It starts every rule id.
    pub name: String,
    /// The plugin's own version.
    pub version: String,
    /// One line on what the format is.
    pub about: String,
    /// The usual file name extension, without the dot.
    pub extension: String,
    /// What `--set` takes.
    pub options: Vec<Param>,
    /// What `conform <format> <operation>` runs.
    pub operations: Vec<Operation>,
    /// Whether the plugin decodes and encodes.
    pub codec: bool,
    /// Whether the plugin decodes, though it is no `codec` since it cannot encode.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub decodes: bool,
    /// The kinds of input that an adapter may decline. `check` gives an input's kind as the fact
    /// [`Descriptor::KIND`].
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub kinds: Vec<String>,
    /// Those of the kinds that are checked but have no decoded form, and so no round trip.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub undecoded_kinds: Vec<String>,
    /// Whether encoding a decoded valid input gives the same bytes, not just the same value.
    pub exact_round_trip: bool,
    /// Inputs may hold private data, so reports show only excerpts that the plugin supplies.
    pub private_input: bool,
    /// Whether the way to read a file depends on its name, which a request then has.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub reads_names: bool,
    /// What the `group` of a record names, such as `software`.
    pub group_by: Option<String>,
    /// The ops that the generator makes inputs for: `check`, and any operations.
    pub generates: Vec<String>,
    /// The rules that the generator can break one at a time. A rule listed twice is broken twice
    /// as often: see [`weighted`](crate::generate::weighted).
    pub breaches: Vec<String>,
    /// Whether the generator has a [plan](crate::plan).
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub plans: bool,
    /// The parts that a running program can be tested in.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub roles: Vec<Role>,
    /// Which two inputs of one `check` belong together.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pairing: Option<Pairing>,
    /// The paths of the plugin's files. A Rust plugin leaves this to the SDK.
    pub resources: Vec<String>,
}

impl Descriptor {
    /// The name of the fact that says which of the [`kinds`](Self::kinds) an input is. No report
    /// shows it.
    pub const KIND: &str = "conform.kind";

    /// A format that only checks. Set the fields for anything more.
    pub fn new(name: &str, version: &str, about: &str, extension: &str) -> Self {
        Self {
            name: name.into(),
            version: version.into(),
            about: about.into(),
            extension: extension.into(),
            ..Self::default()
        }
    }
}

/// How the host finds two files that belong together, as the directions of a connection do. It
/// checks each with the other as the value of `option`, unless the user has set that.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Pairing {
    /// An option of the kind [`ParamKind::File`].
    pub option: String,
    /// An op of [`Format::operate`](crate::Format::operate) that is no command. It is given the
    /// start of a file and the argument [`Pairing::PATH`]. Its value is a [`Half`], if the file is one.
    pub op: String,
}

impl Pairing {
    /// The name of the argument that has the file's absolute path, without a compression suffix.
    pub const PATH: &str = "path";

    /// A pairing through this option, of the files that this op describes.
    pub fn new(option: &str, op: &str) -> Self {
        Self { option: option.into(), op: op.into() }
    }
}

/// A file that may have a partner: see [`Pairing`].
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Half {
    /// Which half it is. Its partner has another.
    pub side: String,
    /// What it would share with its partner, the surest first. A key that more than two files have
    /// pairs none of them.
    pub keys: Vec<String>,
}

impl Half {
    /// A half with this side and these keys.
    pub fn new(side: &str, keys: impl IntoIterator<Item = String>) -> Self {
        Self { side: side.into(), keys: keys.into_iter().collect() }
    }
}

/// A command of a plugin's own. The host adds `--profile`, `--json` and `--out`.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Operation {
    /// The subcommand's name, and `op` in a vector.
    pub name: String,
    /// Its help. The first line is the summary.
    pub about: String,
    /// Where its input comes from.
    pub operand: Operand,
    /// What it writes.
    pub output: Output,
    /// Its flags.
    pub params: Vec<Param>,
    /// The ASCII characters by which the fuzzer tells two failures of this operation apart, such as
    /// an expression's operators. See [`Operation::signs`] for the default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub signs: Option<String>,
    /// The repeatable flag that takes any operands after the first. The output must be text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub more_operands: Option<String>,
    /// The spec gives no result for a damaged input, so the fuzzer sends only generated ones.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub generated_only: bool,
}

impl Operation {
    /// Sets the characters by which the fuzzer tells failures apart. They are part of a failure's
    /// id, so changing them outdates users' baselines.
    #[must_use]
    pub fn told_apart_by(self, signs: &str) -> Self {
        Self { signs: Some(signs.into()), ..self }
    }

    /// Those characters. If none are set, a text operand has all punctuation, and any other none.
    pub fn signs(&self) -> &str {
        let usual = match self.operand {
            Operand::Text(_) => r##"!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~"##,
            _ => "",
        };
        self.signs.as_deref().unwrap_or(usual)
    }

    /// An operation that writes text.
    pub fn new(name: &str, about: &str, operand: Operand) -> Self {
        Self { name: name.into(), about: about.into(), operand, ..Self::default() }
    }

    /// Sets what it writes.
    #[must_use]
    pub fn output(self, output: Output) -> Self {
        Self { output, ..self }
    }

    /// Lets it take further operands, as values of this repeatable flag.
    #[must_use]
    pub fn more_operands(self, param: &str) -> Self {
        Self { more_operands: Some(param.into()), ..self }
    }

    /// Keeps the fuzzer from mutating and cutting its inputs.
    #[must_use]
    pub fn generated_only(self) -> Self {
        Self { generated_only: true, ..self }
    }

    /// Adds a flag.
    #[must_use]
    pub fn param(mut self, param: Param) -> Self {
        self.params.push(param);
        self
    }
}

/// An operation's positional argument.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Operand {
    /// There is none, and the input is empty.
    None,
    /// A path, or `-`. The input is the file, decompressed.
    #[default]
    File,
    /// The argument itself is the input. This names it in the help, as in `EXPR`.
    Text(String),
}

/// What an operation writes, which decides where it may go.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Output {
    /// To standard output, or whole to a file. The plugin must escape control characters.
    #[default]
    Text,
    /// The same, but never to a terminal.
    Binary,
    /// Only to a new file that its owner alone can read.
    Secret,
}

/// An option of a format or a flag of an operation. The host checks its value.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Param {
    /// The key for `--set`, or the flag without its dashes; the key in a vector's `args`.
    pub name: String,
    /// Its help.
    pub about: String,
    /// The type of its value.
    pub kind: ParamKind,
    /// Whether it may be given several times. Its value is then a list.
    pub repeatable: bool,
    /// Whether it must be given.
    pub required: bool,
    /// Whether its file may be compressed, as an input may. The host then unpacks it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unpacked: bool,
}

impl Param {
    /// An optional parameter, given at most once.
    pub fn new(name: &str, kind: ParamKind, about: &str) -> Self {
        Self { name: name.into(), about: about.into(), kind, ..Self::default() }
    }

    /// Lets it be given several times.
    #[must_use]
    pub fn repeatable(self) -> Self {
        Self { repeatable: true, ..self }
    }

    /// Makes it required.
    #[must_use]
    pub fn required(self) -> Self {
        Self { required: true, ..self }
    }

    /// Has the host unpack its file, if that is compressed.
    #[must_use]
    pub fn unpacked(self) -> Self {
        Self { unpacked: true, ..self }
    }
}

/// The type of a parameter, and the [`Args`](crate::Args) function that reads it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ParamKind {
    /// Present or not: `flag`.
    Flag,
    /// Any text: `text`, `texts`.
    #[default]
    Text,
    /// One of these words: `text`.
    Choice(Vec<String>),
    /// A whole number from 0, or a size such as `64MiB`: `integer`.
    Integer,
    /// Whole numbers separated by commas: `integers`.
    Integers,
    /// A file that the host reads: `files`.
    File,
    /// Text, or the path of a file if there is one of that name: `texts` and `files`.
    TextOrFile,
    /// A file in the named format, which the host checks and decodes with that format's plugin,
    /// so that no plugin depends on another: `get`.
    Document(String),
}
