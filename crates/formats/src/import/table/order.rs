//! Which columns of an edge list hold the source, the letter and the target.

use rustc_hash::FxHashSet;

use super::declarations::Declarations;
use super::matrix::WIDEST;
use super::names::{Names, is_nothing};
use super::sheet::Row;
use super::vocabulary::{Heading, Role, is_corner, is_number};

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
    let surest = |rank: fn(&Heading) -> Option<usize>| {
        let ranked = headings.iter().enumerate().filter_map(|(at, own)| Some((rank(own)?, at)));
        ranked.min().map(|(_, column)| column)
    };
    let with_role = |role| headings.iter().position(|heading| heading.role() == Some(role));
    let corner = headings.iter().position(Heading::is_state);
    let source = surest(Heading::as_source);
    let mut from = source.or(corner);
    let mut to = surest(Heading::as_target);
    let letter = surest(Heading::as_letter);
    // “start” and “end” are the ends of a transition only where nothing else is.
    let mut evidence = Evidence::Headings;
    if from.is_none() && letter.is_some() {
        if is_corner(header.cell(0)) {
            evidence = Evidence::Cells;
        }
        from = with_role(Role::Initial);
        to = to.or(with_role(Role::Accepting));
    }
    let named = [from, letter, to];
    let unnamed = header.filled().map(|(column, _)| column).filter(|&column| {
        !named.contains(&Some(column)) && (header.width() == 3 || headings[column].role().is_none())
    });
    let unnamed: Vec<usize> = unnamed.collect();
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

/// How much the cells look like transitions in this order, if they do: the targets are states, and
/// the letters are not, or are numbers. Of two columns of numbers the letters have fewer values.
pub(super) fn likelihood<'a>(
    body: &[Row<'a>],
    order: Order,
    declarations: &Declarations<'a>,
) -> Option<(isize, isize)> {
    let column = |column: usize| body.iter().map(move |row| row.cell(column));
    let sources = Names::new(column(order.from), column(order.to));
    let declared = Names::exact(declarations.names());
    let is_state = |cell: &&'a str| {
        let known = |name| sources.knows(name) || declared.knows(name);
        sources.targets(cell).iter().any(|target| known(target.name))
    };
    let letters: FxHashSet<&str> = column(order.letter).filter(|cell| !is_nothing(cell)).collect();
    let known_targets = column(order.to).filter(is_state).count();
    let known_letters = column(order.letter).filter(is_state).count();
    let are_apart = 2 * known_letters < body.len() && !letters.is_empty();
    let repeats = order.from == 0 && sources.len() < body.len();
    let are_numbers = repeats && letters.iter().any(|letter| is_number(letter));
    let are_joined = 4 * known_targets >= body.len().max(1);
    let excess = known_targets as isize - known_letters as isize;
    (are_joined && (are_apart || are_numbers)).then_some((excess, -(letters.len() as isize)))
}
