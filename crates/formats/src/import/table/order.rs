//! Which columns of an edge list hold the source, the letter and the target.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::declarations::Declarations;
use super::header::WIDEST;
use super::names::{Names, is_nothing};
use super::sheet::{EDGE_WIDTH, Row, column_cells};
use super::vocabulary::{Heading, StateRole, is_corner, is_number};

/// One target in so many must be a known state.
const TARGETS_PER_KNOWN: usize = 4;

/// Which column is which.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Order {
    pub from: usize,
    pub letter: usize,
    pub to: usize,
}

/// The orders that people use, the commonest first.
pub(super) const ORDERS: [Order; 3] = [
    Order { from: 0, letter: 1, to: 2 },
    Order { from: 0, letter: 2, to: 1 },
    Order { from: 1, letter: 0, to: 2 },
];

/// What told the columns apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Evidence {
    /// All three headings, or those of the source and the target.
    Headings,
    /// The cells, and perhaps some of the headings.
    Cells,
    /// Nothing: it was asked for.
    Request,
}

/// The order that a row of headings gives. One of the three may be the only column that is left.
pub(super) fn headed_order(header: Row) -> Option<(Order, Evidence)> {
    if header.width() > WIDEST {
        return None;
    }
    let headings: Vec<Heading> = header.cells().map(Heading::of).collect();
    let with_role = |role| headings.iter().position(|heading| heading.role() == Some(role));
    let corner = headings.iter().position(Heading::is_state);
    let source = surest(&headings, Heading::as_source);
    let mut from = source.or(corner);
    let mut to = surest(&headings, Heading::as_target);
    let letter = surest(&headings, Heading::as_letter);
    // “start” and “end” are the ends of a transition only where nothing else is.
    let mut evidence = Evidence::Headings;
    if from.is_none() && letter.is_some() {
        if is_corner(header.cell(0)) {
            evidence = Evidence::Cells;
        }
        from = with_role(StateRole::Initial);
        to = to.or(with_role(StateRole::Accepting));
    }
    let named = [from, letter, to];
    let mut unnamed = Vec::new();
    for (column, _) in header.filled() {
        let may_be_flags = header.width() != EDGE_WIDTH && headings[column].role().is_some();
        if !named.contains(&Some(column)) && !may_be_flags {
            unnamed.push(column);
        }
    }
    match (from, letter, to, &unnamed[..]) {
        (Some(from), Some(letter), Some(to), _) => Some((Order { from, letter, to }, evidence)),
        (Some(from), None, Some(to), &[letter]) => {
            let evidence = if source.is_some() { Evidence::Headings } else { Evidence::Cells };
            Some((Order { from, letter, to }, evidence))
        }
        (Some(from), Some(letter), None, &[to]) | (None, Some(letter), Some(to), &[from]) => {
            Some((Order { from, letter, to }, Evidence::Cells))
        }
        _ => None,
    }
}

/// The first of the columns whose headings have the lowest `rank`.
fn surest(headings: &[Heading], rank: fn(&Heading) -> Option<usize>) -> Option<usize> {
    let best = headings.iter().filter_map(rank).min()?;
    headings.iter().position(|heading| rank(heading) == Some(best))
}

/// How much cells look like transitions. The greater is the likelier, and the first field decides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Likelihood {
    /// How many more of the targets than of the letters are states.
    excess: isize,
    /// Of two columns of numbers the letters have fewer values.
    letters: Reverse<usize>,
}

/// How much the cells look like transitions in this order, if they do: the targets are states, and
/// the letters are not, or are numbers.
pub(super) fn likelihood<'a>(
    body: &[Row<'a>],
    order: Order,
    declarations: &Declarations<'a>,
) -> Option<Likelihood> {
    let sources = Names::new(column_cells(body, order.from), column_cells(body, order.to));
    let declared = Names::exact(declarations.names());
    let is_state = |cell: &&'a str| {
        let targets = sources.targets(cell);
        targets.iter().any(|target| sources.knows(target.name) || declared.knows(target.name))
    };
    let known_targets = column_cells(body, order.to).filter(is_state).count();
    if known_targets == 0 || TARGETS_PER_KNOWN * known_targets < body.len() {
        return None;
    }
    let letters: FxHashSet<&str> =
        column_cells(body, order.letter).filter(|cell| !is_nothing(cell)).collect();
    let known_letters = column_cells(body, order.letter).filter(is_state).count();
    let are_apart = 2 * known_letters < body.len() && !letters.is_empty();
    let sources_repeat = order.from == 0 && sources.len() < body.len();
    let are_numbers = sources_repeat && letters.iter().any(|letter| is_number(letter));
    if !are_apart && !are_numbers {
        return None;
    }
    let excess = known_targets as isize - known_letters as isize;
    Some(Likelihood { excess, letters: Reverse(letters.len()) })
}
