//! Changing the parts, and with them the letters and the processes that mirror them.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::network::{Network, Part};
use foata_core::{DraftProcess, Letter, Process, State};
use foata_formats::{Layout, Project, syntax};

use super::{draft_mut, letters, processes, tuples};
use crate::model::drawing::{Drawing, DrawingEdit};
use crate::model::naming::{fresh_name, numbered};
use crate::model::parts::{drawing_of, put_drawing};

#[derive(Clone, Debug, PartialEq)]
pub enum PartEdit {
    Drawing(DrawingEdit),
    /// Another automaton for the same words, so a letter that loses its arrows is still refused.
    Simplify(Rc<Drawing>),
    /// Its name, and as a typed label the letters that it has even without an arrow.
    Describe {
        name: String,
        listed: String,
    },
    /// Adds a copy with this name, and with these letters in place of its own, in their order.
    Duplicate {
        name: String,
        letters: Vec<String>,
    },
    /// Changes places with the part of this index.
    Swap(usize),
    Remove,
}

pub(super) fn network_mut(project: &mut Project) -> &mut Network {
    Arc::make_mut(project.network.get_or_insert_default())
}

pub(super) fn parts(project: &Project) -> &[Part] {
    project.network.as_ref().map_or(&[], |network| &network.parts)
}

pub(super) fn change(project: &mut Project, index: usize, edit: PartEdit) -> Result<(), String> {
    let Some(before) = parts(project).get(index).cloned() else { return Ok(()) };
    let mirror = mirroring_process(project, &before);
    match edit {
        PartEdit::Drawing(edit) => redraw(project, index, edit)?,
        PartEdit::Simplify(drawing) => {
            redraw(project, index, DrawingEdit::Replace(drawing))?;
            let part = &mut network_mut(project).parts[index];
            let kept = part.letters();
            part.listed.extend(before.letters().into_iter().filter(|it| !kept.contains(it)));
            part.listed.sort_unstable();
        }
        PartEdit::Describe { name, listed } => describe(project, index, &name, &listed)?,
        PartEdit::Duplicate { name, letters } => {
            duplicate(project, index, &name, &letters)?;
            if mirror.is_some() {
                mirror_last_part(project);
            }
            return Ok(());
        }
        PartEdit::Swap(other) => {
            swap(project, index, other);
            return Ok(());
        }
        PartEdit::Remove => {
            project.remove_part(index);
            if let Some(process) = mirror {
                processes::remove(draft_mut(project), process);
            }
            remove_slips(project, &before);
            project.network.take_if(|network| network.parts.is_empty());
            return Ok(());
        }
    }
    if let Some(process) = mirror {
        let part = &parts(project)[index];
        let mirrored = DraftProcess { name: part.name.clone(), letters: part.letters() };
        if project.draft.find_process(&mirrored.name).is_none_or(|other| other == process) {
            draft_mut(project).processes[process.index()] = mirrored;
        }
    }
    remove_slips(project, &before);
    Ok(())
}

/// The process that has the name and the letters of `part`, and so follows it through an edit.
/// An exercise's processes are given, and follow nothing.
fn mirroring_process(project: &Project, part: &Part) -> Option<Process> {
    let process = project.draft.find_process(&part.name)?;
    let is_same = project.draft.processes[process.index()].letters == part.letters();
    (is_same && project.exercise.is_none()).then_some(process)
}

fn mirror_last_part(project: &mut Project) {
    let Some(part) = parts(project).last() else { return };
    let mirrored = DraftProcess { name: part.name.clone(), letters: part.letters() };
    if project.draft.find_process(&mirrored.name).is_none() {
        processes::add_as(draft_mut(project), mirrored);
    }
}

/// A letter that a part had `before`, and that now neither a part nor a process has, was a slip.
fn remove_slips(project: &mut Project, before: &Part) {
    let mut kept: Vec<Letter> = parts(project).iter().flat_map(Part::letters).collect();
    kept.extend(project.draft.processes.iter().flat_map(|process| &process.letters));
    for letter in before.letters().into_iter().rev().filter(|letter| !kept.contains(letter)) {
        letters::forget(project, letter);
    }
}

fn redraw(project: &mut Project, index: usize, edit: DrawingEdit) -> Result<(), String> {
    let is_replacing = matches!(edit, DrawingEdit::Replace(_));
    let keeps_numbers = matches!(edit, DrawingEdit::RenameState { .. });
    let mut drawing = drawing_of(project, index);
    let before = drawing.draft.clone();
    edit.apply(&mut drawing)?;
    project.part_layouts[index].positions = drawing.positions;
    project.part_layouts[index].bends = drawing.bends;
    if drawing.draft == before {
        return Ok(());
    }
    let network = Arc::make_mut(project.network.get_or_insert_default());
    put_drawing(&mut network.parts[index], &drawing.draft, Arc::make_mut(&mut project.draft));
    match &mut network.accepting_together {
        Some(tuples) if is_replacing => tuples::replace_part(tuples, index, &drawing.draft.states),
        Some(tuples) if !keeps_numbers => {
            tuples::follow_names(tuples, index, &before.states, &drawing.draft.states);
        }
        _ => {}
    }
    Ok(())
}

fn part_name(project: &Project, typed: &str, own: Option<usize>) -> Result<String, String> {
    let is_taken = |name: &str| {
        parts(project).iter().enumerate().any(|(index, it)| it.name == name && Some(index) != own)
    };
    fresh_name("part", typed, is_taken)
}

fn describe(project: &mut Project, index: usize, name: &str, listed: &str) -> Result<(), String> {
    let name = part_name(project, name, Some(index))?;
    let names = syntax::read_label(listed).map_err(|error| format!("In the letters: {error}."))?;
    let draft = draft_mut(project);
    let mut listed: Vec<Letter> =
        names.iter().flatten().map(|it| draft.intern_letter(it)).collect();
    listed.sort_unstable();
    let part = &mut network_mut(project).parts[index];
    part.name = name;
    part.listed = listed;
    Ok(())
}

fn duplicate(
    project: &mut Project,
    index: usize,
    name: &str,
    letters: &[String],
) -> Result<(), String> {
    let mut copy = parts(project)[index].clone();
    copy.name = part_name(project, name, None)?;
    let mut over = project.draft.without_states();
    for (letter, typed) in copy.letters().into_iter().zip(letters) {
        over.letters[letter.index()] = fresh_name("letter", typed, |_| false)?;
    }
    let layout = project.part_layouts[index].clone();
    project.add_part(copy, &over, layout).map_err(too_much)
}

fn too_much(error: foata_formats::Error) -> String {
    format!("That is too much: {error}.")
}

fn swap(project: &mut Project, one: usize, other: usize) {
    if other >= parts(project).len() {
        return;
    }
    project.part_layouts.swap(one, other);
    let network = network_mut(project);
    network.parts.swap(one, other);
    for tuple in network.accepting_together.iter_mut().flatten() {
        tuple.swap(one, other);
    }
}

/// Adds a part, which has one state unless it is `drawn` already. A project's one automaton
/// becomes its first part.
pub(super) fn add(
    project: &mut Project,
    name: &str,
    drawn: Option<&Drawing>,
) -> Result<(), String> {
    if project.network.is_none() {
        become_network(project, name.trim())?;
    }
    let name = match name.trim() {
        "" => {
            numbered("part", parts(project).len() + 1, |it| part_name(project, it, None).is_err())
        }
        typed => part_name(project, typed, None)?,
    };
    let mut drawing = drawn.cloned().unwrap_or_default();
    if drawn.is_none() {
        DrawingEdit::AddState(None).apply(&mut drawing)?;
        DrawingEdit::SetAccepting { states: vec![State::new(0)], accepting: true }
            .apply(&mut drawing)?;
    }
    let mut part = Part::named(name);
    let mut over = project.draft.without_states();
    put_drawing(&mut part, &drawing.draft, &mut over);
    let mut layout = Layout::default();
    layout.positions = drawing.positions;
    project.add_part(part, &over, layout).map_err(too_much)
}

/// `reserved` is the name of the part that is about to be added.
fn become_network(project: &mut Project, reserved: &str) -> Result<(), String> {
    let whole = project.draft.clone();
    let layout = Layout::of(project);
    project.positions.clear();
    project.bends.clear();
    if whole.states.is_empty() {
        return Ok(());
    }
    let mut part = Part::of(numbered("part", 1, |name| name == reserved), &whole);
    // A letter without arrows stays dead, until another part takes it up.
    part.listed.clear();
    project.add_part(part, &whole, layout).map_err(too_much)
}

/// Puts one automaton in place of the parts.
pub(super) fn flatten(project: &mut Project, product: Rc<Drawing>) {
    project.network = None;
    project.part_layouts.clear();
    Rc::unwrap_or_clone(product).put_into(project);
}
