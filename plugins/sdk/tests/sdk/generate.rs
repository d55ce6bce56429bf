use std::collections::BTreeSet;

use conform_sdk::generate::{Dice, weighted};

#[test]
fn zeros_and_spent_entropy_choose_the_first_option() {
    for entropy in [&[][..], &[0; 64]] {
        let mut dice = Dice::new(entropy);
        assert_eq!((dice.below(9), dice.below(0), dice.between(-3..=3)), (0, 0, -3));
        assert_eq!((dice.pick(&['a', 'b']), dice.in_turn(&['a', 'b'])), ('a', 'a'));
        assert_eq!((dice.one_in(2), dice.one_in(1), dice.one_in(0)), (false, true, false));
        assert_eq!((dice.bytes(), dice.any::<u32>()), ([0; 3], 0));
        assert_eq!(dice.choose::<char>(&[]), None);
    }
}

/// Stored seeds and case ids depend on which bytes each choice reads.
#[test]
fn a_choice_reads_only_the_bytes_that_its_range_needs() {
    let mut dice = Dice::new(&[0xC0, 0, 13, 1, 2, 7, 8, 9]);
    assert_eq!((dice.below(1), dice.below(10), dice.up_to(999)), (0, 3, 258));
    let mut part = dice.split_off(2);
    assert_eq!((part.bytes(), part.turn_below(4)), ([7, 8, 0], 3));
    assert_eq!((dice.remaining(), dice.below(256), dice.is_spent()), (1, 9, true));
}

#[test]
fn evenly_spread_turns_reach_every_nested_choice_once() {
    let choices = |case: u32| {
        let turn = ((2 * case + 1) << 16) / (2 * 15);
        let entropy = (turn as u16).to_be_bytes();
        let mut dice = Dice::new(&entropy);
        (dice.divide_turn(3), dice.divide_turn(5))
    };
    assert_eq!((0..15).map(choices).collect::<BTreeSet<_>>().len(), 15);
}

#[test]
fn a_weight_repeats_its_rule_in_place() {
    assert_eq!(weighted([("a", 2), ("b", 0), ("c", 1)]), ["a", "a", "c"]);
}
