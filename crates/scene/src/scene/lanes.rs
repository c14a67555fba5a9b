//! Where the events of a trace go in its two diagrams.

use foata_core::Alphabet;

/// An event on process lanes: a bar from its first lane to its last.
struct Bar {
    top: usize,
    bottom: usize,
    slot: usize,
}

/// Sideways shifts, in columns, that keep the events of one step apart on process lanes. Each
/// event is given as its lanes; two need different places only if their bars would cross.
pub fn lane_slots(events: impl Iterator<Item = impl Iterator<Item = usize> + Clone>) -> Vec<f64> {
    let mut bars: Vec<Bar> = Vec::new();
    for lanes in events {
        let top = lanes.clone().min().unwrap_or(0);
        let bottom = lanes.max().unwrap_or(0);
        let mut slot = 0;
        while bars.iter().any(|bar| bar.slot == slot && bar.top <= bottom && top <= bar.bottom) {
            slot += 1;
        }
        bars.push(Bar { top, bottom, slot });
    }
    let slots = bars.iter().map(|bar| bar.slot + 1).max().unwrap_or(1) as f64;
    bars.iter().map(|bar| (bar.slot as f64 + 0.5) / slots - 0.5).collect()
}

/// A row of the Hasse diagram for each letter. Letters share a row only if no step can hold both.
pub fn hasse_rows(alphabet: &Alphabet) -> Vec<usize> {
    let mut rows: Vec<usize> = Vec::new();
    for letter in alphabet.letters() {
        let mut taken = Vec::new();
        for (earlier, &row) in alphabet.letters().zip(&rows) {
            if alphabet.independent(letter, earlier) {
                taken.push(row);
            }
        }
        rows.push((0..).find(|row| !taken.contains(row)).unwrap_or(0));
    }
    rows
}
