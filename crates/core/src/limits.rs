//! The sizes Foata accepts. Past one of them it refuses at once and names it.

/// Processes in one specification.
pub const PROCESSES: usize = 128;
/// Letters in one alphabet.
pub const LETTERS: usize = 512;
/// States in one DFA.
pub const STATES: usize = 1_000_000;
/// Parts in one network.
pub const PARTS: usize = PROCESSES;
/// Transitions in the product of a network.
pub const PRODUCT_TRANSITIONS: usize = 20_000_000;
/// Bytes in the tuples of a product, and in their names.
pub const PRODUCT_BYTES: usize = 256 << 20;
/// Arrows looked at and states of parts copied, in finding a product.
pub const PRODUCT_EFFORT: usize = 1_000_000_000;
/// States on the canvas; a larger DFA is shown as a table.
pub const DRAWN_STATES: usize = 300;
/// The fairness bound k.
pub const K: u32 = 256;
/// Letters in a word on the page.
pub const PAGE_WORD: usize = 100_000;
/// Letters in a word anywhere else.
pub const WORD: usize = 10_000_000;
/// Bytes in a file.
pub const FILE_BYTES: usize = 64 << 20;
/// Bytes that a link may inflate to.
pub const LINK_BYTES: usize = 8 << 20;
/// States that determinising, or compiling an expression, may build.
pub const DETERMINISED_STATES: usize = 100_000;
/// Depth of brackets, elements or subgraphs in anything parsed.
pub const NESTING: usize = 100;
