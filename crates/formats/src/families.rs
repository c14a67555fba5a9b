//! The members of the generated families as projects: where their states go, and a word for each.

use foata_core::{Draft, Family, Letter, limits};

use crate::{Error, Point, Project};

/// The member `n` of `family`, laid out if it is small enough to draw.
pub(crate) fn member(family: Family, n: u32) -> Result<Project, Error> {
    let Some(draft) = family.generate(n) else { return Err(no_such_member(family, n)) };
    let positions = positions(family, n, &draft);
    Ok(Project { family: Some((family, n)), positions, ..draft.into() })
}

fn no_such_member(family: Family, n: u32) -> Error {
    let (range, stride) = family.sizes();
    let multiple = if stride > 1 { format!(" a multiple of {stride}") } else { String::new() };
    Error(format!(
        "n is {n}, but for {} it must be{multiple} from {} to {}",
        family.name(),
        range.start(),
        range.end()
    ))
}

/// In every family a letter moves the state by a fixed vector, so the first arrow into a state
/// places it. There are no positions if there are too many states to draw.
pub(crate) fn positions(family: Family, n: u32, draft: &Draft) -> Vec<Point> {
    if draft.states.len() > limits::DRAWN_STATES {
        return Vec::new();
    }
    let n = n as i32;
    let mut points = vec![Point(0, 0)];
    for transition in &draft.transitions {
        if transition.to.index() != points.len() {
            continue;
        }
        let from @ Point(x, y) = points[transition.from.index()];
        let letter = transition.letter.map_or(0, Letter::index) as i32;
        let Point(right, down) = match family {
            Family::TwoOf => two_of_move(n, letter, from),
            Family::LowerBound => lower_bound_move(n, letter),
            Family::Philosophers | Family::Eating => philosophers_move(n, letter),
        };
        points.push(Point(x + right, y + down));
    }
    points
}

/// The first letter of a round fans out, and the second comes back to the middle line. That is
/// left free for the way back.
fn two_of_move(n: i32, letter: i32, Point(x, y): Point) -> Point {
    const LEAST_FIRST_STRIDE: i32 = 130;
    const FIRST_STRIDE_PER_PROCESS: i32 = 30;
    const LEAST_SECOND_STRIDE: i32 = 220;
    const SECOND_STRIDE_PER_PROCESS: i32 = 80;
    /// From the middle line to the first two rows on each side. Further out the arrows are
    /// steeper, and their labels need the rows further apart.
    const NEAR_ROWS: [i32; 2] = [56, 156];
    const FAR_ROW: i32 = 160;
    if x != 0 {
        return Point(LEAST_SECOND_STRIDE.max(SECOND_STRIDE_PER_PROCESS * n), -y);
    }
    let above = (n + 1) / 2;
    let (side, row) = if letter < above { (-1, above - 1 - letter) } else { (1, letter - above) };
    let distance = if row == 0 { NEAR_ROWS[0] } else { NEAR_ROWS[1] + FAR_ROW * (row - 1) };
    Point(LEAST_FIRST_STRIDE.max(FIRST_STRIDE_PER_PROCESS * n), side * distance)
}

/// The processes in each block of the lower bound.
const BLOCK: u32 = 4;

/// Each block is a stem and a diamond.
fn lower_bound_move(n: i32, letter: i32) -> Point {
    const STEM: Point = Point(110, 0);
    const UP: Point = Point(90, -70);
    const DOWN: Point = Point(90, 70);
    const BLOCK_LETTERS: [Point; 5] = [STEM, UP, DOWN, DOWN, UP];
    /// A letter is named by two numbers up to n.
    const PER_DIGIT: i32 = 24;
    /// The last arrow has a letter for each block, until they wrap and take room more slowly.
    const LAST_ARROW: i32 = 70;
    const PER_BLOCK: i32 = 50;
    const UNWRAPPED_BLOCKS: i32 = 4;
    let blocks = n / BLOCK as i32;
    if letter >= blocks * BLOCK_LETTERS.len() as i32 {
        return Point(LAST_ARROW + PER_BLOCK * blocks.min(UNWRAPPED_BLOCKS) + n, 0);
    }
    let Point(x, y) = BLOCK_LETTERS[letter as usize % BLOCK_LETTERS.len()];
    Point(x + PER_DIGIT * n.ilog10() as i32, y)
}

/// A lattice with one axis for each chopstick, which lies on the table or is in one of two hands.
fn philosophers_move(n: i32, letter: i32) -> Point {
    let takes_left = letter < n;
    let chopstick = if takes_left { letter } else { (letter + 1) % n };
    let Point(x, y) = chopstick_axis(n, chopstick);
    if takes_left { Point(x, y) } else { Point(-x, -y) }
}

fn chopstick_axis(n: i32, chopstick: i32) -> Point {
    /// Small ones, found by a random search, at which no arrow of either family can be misread.
    const OF_THREE: [Point; 3] = [Point(490, -20), Point(230, -290), Point(70, 240)];
    const OF_FOUR: [Point; 4] =
        [Point(270, 450), Point(1570, 410), Point(360, -1070), Point(720, -150)];
    const COLUMN: i32 = 190;
    const ROW: i32 = 150;
    /// Longer moves lean by this much more, so that they miss the states between their ends.
    const SLANT: i32 = 50;
    match n {
        3 => OF_THREE[chopstick as usize],
        4 => OF_FOUR[chopstick as usize],
        _ => {
            // Each is a digit in base 3: the even ones across, and the odd ones down.
            let digit = chopstick / 2;
            let reach = 3i32.pow(digit as u32);
            let slant = digit * SLANT;
            if chopstick % 2 == 0 {
                Point(reach * COLUMN, slant)
            } else {
                Point(slant, reach * ROW)
            }
        }
    }
}

/// A word that shows what the member `n` of `family` is about.
pub(crate) fn sample_word(family: Family, n: u32, draft: &Draft) -> Vec<Letter> {
    let names = match family {
        Family::TwoOf => two_of_word(n),
        Family::Philosophers => philosophers_word(n),
        Family::Eating => eating_word(n),
        Family::LowerBound => lower_bound_word(n),
    };
    names.iter().filter_map(|name| draft.find_letter(name)).collect()
}

/// Three rounds in which two processes act, and then one in which three do.
fn two_of_word(n: u32) -> Vec<String> {
    let mut word = Vec::new();
    for first in [0, 2, 1] {
        word.push(format!("a{}", first % n + 1));
        word.push(format!("a{}", (first + 1) % n + 1));
        word.push("c".into());
    }
    word.extend(["a1", "a2", "a3"].map(String::from));
    word
}

/// Round the table chopstick by chopstick, with the odd and even seats eating in turn.
fn philosophers_word(n: u32) -> Vec<String> {
    const TURNS: u32 = 3;
    let mut word = Vec::new();
    for turn in 0..TURNS {
        for verb in ["take", "drop"] {
            for chopstick in 0..n {
                if (chopstick + turn).is_multiple_of(2) {
                    word.push(format!("{verb}L{chopstick}"));
                } else {
                    word.push(format!("{verb}R{}", (chopstick + n - 1) % n));
                }
            }
        }
    }
    word
}

/// Some meals, and then the deadlock.
fn eating_word(n: u32) -> Vec<String> {
    /// Only at a table this small can everyone eat in turn within k = 2n.
    const SMALL_TABLE: u32 = 3;
    let eaters = if n <= SMALL_TABLE { n } else { 1 };
    let mut word = Vec::new();
    for seat in 0..eaters {
        word.extend([format!("takeL{seat}"), format!("takeR{seat}"), format!("drop{seat}")]);
    }
    for seat in 0..n {
        word.push(format!("takeL{seat}"));
    }
    word
}

/// The message takes the two routes in turn.
fn lower_bound_word(n: u32) -> Vec<String> {
    let hop = |from: u32, to: u32| format!("{from}-{to}");
    let mut word = Vec::new();
    for block in 0..n / BLOCK {
        let first = block * BLOCK;
        word.push(hop(first, first + 1));
        if block.is_multiple_of(2) {
            word.push(hop(first + 1, first + 2));
            word.push(hop(first + 2, first + BLOCK));
        } else {
            word.push(hop(first, first + 3));
            word.push(hop(first + 3, first + BLOCK));
        }
    }
    word.push(hop(0, n));
    word
}
