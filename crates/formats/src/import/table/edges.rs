//! A table with a row for each transition.

use foata_core::{Draft, State};
use rustc_hash::FxHashSet;

use super::declarations::Declarations;
use super::filling::Filling;
use super::matrix::WIDEST;
use super::names::{Marked, Names, is_nothing, unmark};
use super::order::{Evidence, ORDERS, Order, headed_order, likelihood};
use super::sheet::Row;
use super::vocabulary::{self, Heading, Role, is_corner, is_number};
use super::{PREAMBLE, rows_below, take_title};
use crate::Error;
use crate::import::builder::Builder;
use crate::import::text::cited;
use foata_scene::notation::list;

/// What some courses write for ε, and others use as a letter.
const EPSILON_SIGNS: [&str; 5] = ["~", "∼", "&", "-", "_"];

pub(super) struct Edges<'a> {
    above: Vec<Row<'a>>,
    pub header: Option<Row<'a>>,
    body: Vec<Row<'a>>,
    order: Order,
    pub evidence: Evidence,
}

impl<'a> Edges<'a> {
    pub(super) fn find(rows: &[Row<'a>], declarations: &Declarations<'a>) -> Option<Self> {
        let headed = (0..rows.len().min(PREAMBLE)).find_map(|at| {
            let (order, evidence) = headed_order(rows[at])?;
            let edges = Self::below_header(rows, at, order, evidence);
            (evidence == Evidence::Headings || edges.is_convincing(declarations)).then_some(edges)
        });
        headed.or_else(|| Self::by_cells(rows, declarations))
    }

    /// The first three columns, in the commonest order.
    pub(super) fn requested(rows: &[Row<'a>]) -> Option<Self> {
        let at = rows.iter().take(PREAMBLE).position(|row| row.width() >= 3)?;
        Some(Self::from_row(rows, at, ORDERS[0], Evidence::Request))
    }

    fn by_cells(rows: &[Row<'a>], declarations: &Declarations<'a>) -> Option<Self> {
        let at = rows.iter().take(PREAMBLE).position(|row| row.width() == 3)?;
        if rows[at..].iter().any(|row| row.width() > 3) {
            return None;
        }
        let readings = ORDERS.iter().rev().filter_map(|&order| {
            let edges = Self::from_row(rows, at, order, Evidence::Cells);
            Some((likelihood(&edges.body, order, declarations)?, edges))
        });
        readings.max_by_key(|(likelihood, _)| *likelihood).map(|(_, edges)| edges)
    }

    fn below_header(rows: &[Row<'a>], at: usize, order: Order, evidence: Evidence) -> Self {
        let body = rows_below(rows, at);
        Self { above: rows[..at].to_vec(), header: Some(rows[at]), body, order, evidence }
    }

    /// Starts at the row `at`, which is a header if the others do not share its cells.
    fn from_row(rows: &[Row<'a>], at: usize, order: Order, evidence: Evidence) -> Self {
        let top = rows[at];
        let is_shared = |column: usize| {
            let name = unmark(top.cell(column)).name;
            rows[at + 1..].iter().flat_map(|row| row.cells()).any(|cell| unmark(cell).name == name)
        };
        let is_header = if is_corner(top.cell(0)) {
            !is_shared(0)
        } else {
            rows.len() > at + 1 && !(0..3).any(is_shared)
        };
        if is_header {
            return Self::below_header(rows, at, order, evidence);
        }
        Self {
            above: rows[..at].to_vec(),
            header: None,
            body: rows[at..].to_vec(),
            order,
            evidence,
        }
    }

    /// Whether its cells alone show that it is a table.
    pub(super) fn is_convincing(&self, declarations: &Declarations<'a>) -> bool {
        likelihood(&self.body, self.order, declarations).is_some()
    }

    /// Whether the header could as well be “state” and two letters, such as `read` and `next`.
    pub(super) fn has_corner(&self) -> bool {
        self.header.is_some_and(|header| is_corner(header.cell(self.order.from)))
    }

    pub(super) fn has_numbers_for_letters(&self) -> bool {
        self.body.iter().all(|row| is_number(row.cell(self.order.letter)))
    }

    /// Whether a heading speaks of letters or of targets.
    pub(super) fn has_telling_heading(&self) -> bool {
        let mut headings = self.header.iter().flat_map(|header| header.cells()).map(Heading::of);
        headings.any(|heading| heading.as_letter().or(heading.as_target()).is_some())
    }

    pub(super) fn fill(
        &self,
        declarations: &Declarations<'a>,
        builder: &mut Builder,
    ) -> Result<(), Error> {
        let Order { from, letter, to } = self.order;
        take_title(&self.above, builder);
        self.describe_order(builder);
        let column = |column: usize| self.body.iter().map(move |row| row.cell(column));
        let names = Names::new(column(from), column(to));
        let flags = self.flag_columns(builder);
        let mut filling = Filling::new(builder, &names);
        let mut sources = Vec::new();
        for &row in &self.body {
            let marked = filling.source(row, from)?;
            sources.push(filling.state(marked)?);
        }
        let mut signs = FxHashSet::default();
        let mut unfinished = Vec::new();
        for (&row, source) in self.body.iter().zip(sources) {
            self.check_width(row)?;
            let mut text = row.cell(letter);
            let targets = filling.targets(row, to)?;
            if targets.is_empty() {
                if row.cell(to).is_empty() && !is_nothing(text) {
                    unfinished.push(format!("line {}", row.line()));
                }
                continue;
            }
            if text.is_empty() || EPSILON_SIGNS.contains(&text) {
                signs.insert(text);
                if is_undeclared(text, declarations) {
                    text = "";
                }
            }
            let label = filling.builder.label(text)?;
            for target in targets {
                filling.arrow(source, &label, target)?;
            }
        }
        if !unfinished.is_empty() {
            let lines = list(&unfinished);
            filling.builder.notices.push(format!("Left out for want of a target: {lines}."));
        }
        for flag in flags {
            self.apply(flag, &mut filling)?;
        }
        for &text in &declarations.letters {
            filling.builder.label(text)?;
        }
        describe_signs(&signs, declarations, filling.builder);
        filling.finish(declarations)?;
        builder.notices.extend(loose_ends(builder.draft(), builder.marked_initial()));
        Ok(())
    }

    fn check_width(&self, row: Row) -> Result<(), Error> {
        let width = self.header.map_or(3, Row::width);
        match row.filled().find(|(column, _)| *column >= width) {
            Some((column, cell)) => {
                let cause = "lies beyond the table's columns; put a list in quotes";
                Err(row.error(column, format!("{} {cause}", cited(cell))))
            }
            None => Ok(()),
        }
    }

    fn describe_order(&self, builder: &mut Builder) {
        let Order { from, letter, to } = self.order;
        let heading = |column| Heading::of(self.header.map_or("", |header| header.cell(column)));
        if self.evidence == Evidence::Headings && heading(letter).as_letter().is_some() {
            return;
        }
        let [from, letter, to] = [from, letter, to].map(|column| match self.header {
            Some(header) if !header.cell(column).is_empty() => cited(header.cell(column)),
            _ => format!("column {}", column + 1),
        });
        builder.notices.push(format!(
            "Each row was read as a transition, with its source in {from}, its letter in {letter} \
             and its target in {to}."
        ));
    }

    /// The further columns that mark states. The others are left out.
    fn flag_columns(&self, builder: &mut Builder) -> Vec<FlagColumn> {
        let Order { from, letter, to } = self.order;
        let Some(header) = self.header else { return Vec::new() };
        let filled: FxHashSet<usize> =
            self.body.iter().flat_map(|row| row.filled()).map(|(column, _)| column).collect();
        let mut flags: Vec<FlagColumn> = Vec::new();
        let mut left_out = Vec::new();
        for (column, text) in header.cells().enumerate() {
            if [from, letter, to].contains(&column) || !filled.contains(&column) {
                continue;
            }
            let role = Heading::of(text).role();
            match role.filter(|&role| flags.iter().all(|flag| flag.role != role)) {
                Some(role) => flags.push(FlagColumn { column, role }),
                None if text.is_empty() => left_out.push(format!("column {}", column + 1)),
                None => left_out.push(format!("the column {}", cited(text))),
            }
        }
        if !left_out.is_empty() {
            let left_out = list(&left_out);
            builder.notices.push(format!("Left out as no part of a transition: {left_out}."));
        }
        flags
    }

    /// A cell says yes or no of its row's source or target, or names the states itself.
    fn apply(&self, flag: FlagColumn, filling: &mut Filling<'a, '_>) -> Result<(), Error> {
        let FlagColumn { column, role } = flag;
        let answer = |row: &Row| vocabulary::flag(row.cell(column), role);
        let are_flags = self.body.iter().all(|row| answer(row).is_some());
        let is_about_targets =
            !self.is_consistent(flag, self.order.from) && self.is_consistent(flag, self.order.to);
        let (subject, meaning) = if !are_flags {
            (column, "naming the states that are")
        } else if is_about_targets {
            (self.order.to, "saying that a row’s target is")
        } else {
            (self.order.from, "saying that a row’s source is")
        };
        for &row in self.body.iter().filter(|row| !are_flags || answer(row) == Some(true)) {
            let states: Vec<Marked> = if subject == self.order.from {
                vec![filling.source(row, subject)?]
            } else {
                filling.names.targets(row.cell(subject))
            };
            for mut marked in states {
                if !filling.has(marked.name) {
                    let cause = format!("{} is neither yes, no nor a state", cited(marked.name));
                    return Err(row.error(column, cause));
                }
                marked.give(role);
                filling.state(marked)?;
            }
        }
        let heading = cited(self.header.map_or("", |header| header.cell(column)));
        let role = if role == Role::Initial { "initial" } else { "accepting" };
        filling.builder.notices.push(format!("The column {heading} was read as {meaning} {role}."));
        Ok(())
    }

    /// Whether no state in the column `states` has both a yes and an outright no.
    fn is_consistent(&self, flag: FlagColumn, states: usize) -> bool {
        let with = |answer: bool| {
            let rows = self.body.iter().filter(move |row| {
                let cell = row.cell(flag.column);
                !cell.is_empty() && vocabulary::flag(cell, flag.role) == Some(answer)
            });
            rows.map(|row| unmark(row.cell(states)).name)
        };
        let chosen: FxHashSet<&str> = with(true).collect();
        !with(false).any(|name| chosen.contains(name))
    }
}

#[derive(Clone, Copy)]
struct FlagColumn {
    column: usize,
    role: Role,
}

/// In an edge list a mistyped name is a new state, which is then never entered or never left.
fn loose_ends(draft: &Draft, initial: &[State]) -> Option<String> {
    let mut is_entered = vec![false; draft.states.len()];
    let mut is_left = vec![false; draft.states.len()];
    for transition in &draft.transitions {
        is_left[transition.from.index()] = true;
        is_entered[transition.to.index()] = true;
    }
    let mut is_start = vec![initial.is_empty(); draft.states.len()];
    for state in initial {
        is_start[state.index()] = true;
    }
    let has_accepting = draft.states.iter().any(|state| state.accepting);
    let mut loose = Vec::new();
    for (at, state) in draft.states.iter().enumerate() {
        let is_unreached = is_left[at] && !is_entered[at] && !is_start[at];
        let is_dead_end = is_entered[at] && !is_left[at] && has_accepting && !state.accepting;
        if is_unreached || is_dead_end {
            loose.push(cited(&state.name));
        }
    }
    let loose = list(&loose);
    (!loose.is_empty())
        .then(|| format!("Never entered or never left, and perhaps mistyped: {loose}."))
}

/// A sign that the declared letters lack can only be ε.
fn is_undeclared(sign: &str, declarations: &Declarations) -> bool {
    let letters = &declarations.letters;
    !letters.is_empty() && !letters.iter().take(WIDEST).any(|letter| *letter == sign)
}

fn describe_signs(signs: &FxHashSet<&str>, declarations: &Declarations, builder: &mut Builder) {
    if signs.contains("") {
        builder.notices.push("A transition without a letter was read as ε.".into());
    }
    for sign in EPSILON_SIGNS.into_iter().filter(|sign| signs.contains(sign)) {
        if is_undeclared(sign, declarations) {
            builder.notices.push(format!("“{sign}” is not among the letters, and was read as ε."));
        } else if declarations.letters.is_empty() {
            let notice = format!("“{sign}” was read as a letter; for the empty word write ε.");
            builder.notices.push(notice);
        }
    }
}
