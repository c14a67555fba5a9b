//! The sizes up to which the page stays quick and fits a phone's memory. They are lower than
//! [`foata_core::limits`], so a file past them can still be opened on request.

use foata_core::Draft;
use foata_formats::notation::grouped;

const FILE_MEGABYTES: usize = 12;
const STATES: usize = 200_000;
/// Ten philosophers have nearly this many.
const TRANSITIONS: usize = 800_000;

pub fn check_file(bytes: usize) -> Result<(), String> {
    let megabytes = bytes.div_ceil(1 << 20);
    if megabytes > FILE_MEGABYTES {
        return Err(format!("it has {megabytes} MB, and the page’s limit is {FILE_MEGABYTES} MB"));
    }
    Ok(())
}

pub(crate) fn check_draft(draft: &Draft) -> Result<(), String> {
    let sizes = [
        ("states", draft.states.len(), STATES),
        ("transitions", draft.transitions.len(), TRANSITIONS),
    ];
    for (what, count, limit) in sizes {
        if count > limit {
            let (count, limit) = (grouped(count), grouped(limit));
            return Err(format!("it has {count} {what}, and the page’s limit is {limit}"));
        }
    }
    Ok(())
}
