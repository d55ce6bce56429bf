//! The state of making one sample. Each other module adds the methods for its kind of input.

use conform_sdk::generate::Dice;

use crate::settings::Profile;

pub struct Generator<'a> {
    pub dice: Dice<'a>,
    pub profile: Profile,
}
