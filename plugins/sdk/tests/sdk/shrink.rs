use conform_sdk::shrink::{boundaries, from_the_end, halves, overlapping};

#[test]
fn long_ranges_come_first() {
    assert_eq!(Vec::from_iter(halves(5, 2)), [0..5, 0..3, 3..5, 0..2, 2..4, 0..1, 1..2]);
    assert_eq!(Vec::from_iter(from_the_end(7).take(4)), [4..7, 1..4, 5..7, 4..6]);
    assert_eq!(Vec::from_iter(overlapping(3)), [0..3, 0..2, 1..3, 0..1, 1..2, 2..3]);
}

#[test]
fn every_order_stays_in_the_list_and_tries_each_item_alone() {
    for count in 0..70 {
        let orders: [Vec<_>; 3] = [
            halves(count, usize::MAX).collect(),
            from_the_end(count).collect(),
            overlapping(count).collect(),
        ];
        for ranges in orders {
            assert!(ranges.iter().all(|range| !range.is_empty() && range.end <= count));
            assert!((0..count).all(|item| ranges.contains(&(item..item + 1))));
        }
    }
}

#[test]
fn a_final_separator_starts_no_empty_piece() {
    assert_eq!(boundaries(b"a,b\n", b",\n"), [0, 2, 4]);
    assert_eq!(boundaries(b"a,b", b",\n"), [0, 2, 3]);
    assert_eq!(boundaries(b"", b","), [0]);
}
