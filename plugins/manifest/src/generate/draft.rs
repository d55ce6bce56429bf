//! Valid manifests, as lines that can still be changed.

use super::dice::Dice;
use super::expression;
use crate::condition::LONGEST_TIMER;
use crate::field::{Field, Kind, Layout};
use crate::report::Profile;

const PLAIN_PRELUDES: [&str; 3] =
    ["Hello", "Enter the password shown.", "Gr\u{FC}ezi \u{4F60}\u{597D}"];
const PLAIN_PAGES: [&str; 3] = ["a.htm", "section.htm", "pages/consent.html"];

/// Text that a reader might trim, skip, split, unquote or take for another field.
const ODD_TEXTS: [&str; 23] = [
    " padded ",
    "\ttab\t",
    " ",
    "# not a comment",
    "// nor this",
    "; nor this",
    "\"quoted, with a comma\"",
    "back\\nslash\\",
    "<b>&amp;</b>",
    "100% {0} $x",
    "1",
    "remote",
    "on",
    "T0S1",
    "caf\u{E9} \u{1F511}",
    "line\u{2028}separator",
    "next\u{85}line",
    "form\u{C}feed\u{B}tab",
    "nul\0\u{1A}",
    "e\u{301}\u{FFFF}",
    "../a b.htm?c=d#e",
    "\u{FEFF}mark",
    "\u{FFFD}",
];

pub struct Draft {
    pub layout: Layout,
    pub mark: bool,
    pub lines: Vec<(Field, String)>,
    /// What follows the last line.
    pub tail: &'static str,
}

impl Draft {
    /// Any valid manifest.
    pub fn any(dice: &mut Dice<'_>) -> Self {
        let layout = if dice.warns_one_in(4) { Layout::Flat } else { dice.profile.layout() };
        let sections = match layout {
            Layout::Flat => 1,
            Layout::Sections if dice.warns_one_in(6) => 0,
            Layout::Sections if dice.one_in(250) => 257,
            Layout::Sections => dice.pick(&[1, 1, 1, 2, 2, 3, 5, 12]),
        };
        let mut draft = Self::plain(layout, sections, dice);
        for (field, text) in &mut draft.lines {
            match field.kind() {
                Kind::Text => vary_text(*field, text, dice),
                Kind::Number if dice.one_in(10) => text.insert_str(0, dice.pick(&["0", "000000"])),
                _ => {}
            }
        }
        draft.mark = dice.one_in(8);
        if dice.profile == Profile::Deployed {
            draft.tail = dice.pick(&["", "\n", "\n", "\n\n", " ", "\t\n", "\n \t\n\n"]);
        }
        draft
    }

    /// A valid manifest in which no line could be taken for another field, so that a fault put
    /// into it is unambiguous.
    pub fn plain(layout: Layout, sections: usize, dice: &mut Dice<'_>) -> Self {
        let mut ids = Vec::new();
        let mut line = |field| match field {
            Field::Version => "1".into(),
            Field::SessionId => id(dice).to_string(),
            Field::SectionId => unused_id(&mut ids, dice).to_string(),
            Field::OutputType if !dice.warns_one_in(3) => dice.pick(&["none", "remote"]).into(),
            Field::Prelude => dice.pick(&PLAIN_PRELUDES).into(),
            Field::Html => dice.pick(&PLAIN_PAGES).into(),
            _ => match field.kind() {
                Kind::Keyword(words) => dice.pick(words).into(),
                _ => prefix(field, dice) + &usual_expression(dice),
            },
        };
        let lines = layout.places(sections).map(|place| (place.field, line(place.field))).collect();
        Self { layout, mark: false, lines, tail: "" }
    }

    pub fn text(&self, line_ending: &str) -> String {
        let lines: Vec<&str> = self.lines.iter().map(|(_, text)| text.as_str()).collect();
        let mark = if self.mark { "\u{FEFF}" } else { "" };
        [mark, &lines.join(line_ending), &self.tail.replace('\n', line_ending)].concat()
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.text("\n").into_bytes()
    }
}

/// `T`, a timer and a strictness letter.
pub fn prefix(field: Field, dice: &mut Dice<'_>) -> String {
    let timer = if dice.warns_one_in(10) {
        dice.pick(&[LONGEST_TIMER + 1, 1 << 32, u64::MAX])
    } else if field == Field::NewSecret && !dice.warns_one_in(4) {
        0
    } else {
        dice.pick(&[0, 0, 0, 1, 10, 30, 300, 65_536, LONGEST_TIMER])
    };
    let zeros = if dice.one_in(10) { "00" } else { "" };
    format!("T{zeros}{timer}{}", dice.pick(&["S", "L"]))
}

fn usual_expression(dice: &mut Dice<'_>) -> String {
    if dice.one_in(2) { expression::valid(dice) } else { dice.pick(&["1", "0", "_2,0,>"]).into() }
}

fn id(dice: &mut Dice<'_>) -> u16 {
    let any = dice.up_to(u16::MAX.into()) as u16;
    dice.pick(&[1, 0, 10, 255, 256, 32_768, u16::MAX, any])
}

fn unused_id(used: &mut Vec<u16>, dice: &mut Dice<'_>) -> u16 {
    if !used.is_empty() && dice.warns_one_in(4) {
        return dice.pick(used);
    }
    let mut id = id(dice);
    while used.contains(&id) {
        id = id.wrapping_add(1);
    }
    used.push(id);
    id
}

fn vary_text(field: Field, text: &mut String, dice: &mut Dice<'_>) {
    match dice.up_to(11) {
        // Just past the sizes that a line buffer is likely to have.
        6 if dice.one_in(8) => {
            let size = dice.pick(&[256, 256, 1024, 4096, 8192, 65_536]);
            *text = text.repeat(size / text.len() + 1);
        }
        7 if dice.warns_one_in(2) => text.push('\r'),
        8 if field == Field::Prelude => text.clear(),
        // Blank text is not a file name, though only an empty one is an error.
        9.. => match dice.pick(&ODD_TEXTS) {
            " " if field == Field::Html => {}
            odd => *text = odd.into(),
        },
        _ => {}
    }
}
