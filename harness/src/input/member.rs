use std::io::Read;

/// What an archive holds under one path. Folders are not members.
pub enum Member<'a> {
    /// With its size.
    File(&'a mut (dyn Read + Send), u64),
    /// Another name for the earlier member at this path.
    HardLink(String),
    /// A member with no content. The text says what it is.
    Special(&'static str),
    /// Why its content cannot be read.
    Unreadable(String),
}

pub const SYMBOLIC_LINK: &str = "a symbolic link, which an archive holds without its target";
