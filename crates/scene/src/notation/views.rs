//! Writing whole views, which are as long as the run, without going through them step by step.

use foata_core::{Foata, Step};

use super::{Names, StepWriter};

/// Where the text of some first steps ends, and how many letters they hold.
#[derive(Clone, Copy, Default)]
struct Prefix {
    bytes: usize,
    letters: usize,
}

/// The text of a trace's normal form. A view differs from the start of it only near its own end.
pub struct ViewWriter {
    text: String,
    /// One for each number of steps.
    prefixes: Vec<Prefix>,
}

impl ViewWriter {
    pub fn new(names: Names, whole: &Foata) -> Self {
        let mut writer = StepWriter::new(names);
        let mut text = String::new();
        let mut prefix = Prefix::default();
        let mut prefixes = vec![prefix];
        for step in whole.steps() {
            writer.write(step, &mut text);
            prefix = Prefix { bytes: text.len(), letters: prefix.letters + step.size() };
            prefixes.push(prefix);
        }
        Self { text, prefixes }
    }

    /// As [`Names::suffix`].
    ///
    /// Precondition: `view` is a view of the trace, and `names` are those that it was written in.
    pub fn write(&self, names: Names, view: &Foata) -> String {
        let mut complete = view.step_count();
        let mut letters = view.letter_count();
        let mut from_end = view.steps().rev();
        while letters < self.prefixes[complete].letters {
            letters -= from_end.next().map_or(0, Step::size);
            complete -= 1;
        }
        let start = &self.text[..self.prefixes[complete].bytes];
        if complete == view.step_count() && complete > 0 {
            return start.to_owned();
        }
        let end = (complete..view.step_count()).filter_map(|index| view.step(index));
        [start, &names.steps(end)].concat()
    }
}
