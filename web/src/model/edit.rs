//! The edits that a user can make to a project.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::{
    Bag, Construction, Draft, DraftProcess, Letter, Options, Process, State, Transition, limits,
};
use foata_formats::{Point, Project, syntax};

use super::grouping;

/// The title that marks a project on the clipboard as part of a drawing, to be pasted into one.
pub const SELECTION_TITLE: &str = "Foata selection";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub states: Vec<State>,
    pub arrows: Vec<(State, State)>,
}

impl Selection {
    pub fn state(state: State) -> Self {
        Self { states: vec![state], arrows: Vec::new() }
    }

    pub fn arrow(from: State, to: State) -> Self {
        Self { states: Vec::new(), arrows: vec![(from, to)] }
    }

    pub fn is_empty(&self) -> bool {
        self.states.is_empty() && self.arrows.is_empty()
    }

    /// Lets go of the arrows that `draft` does not have.
    pub(super) fn keep_arrows_of(&mut self, draft: &Draft) {
        if !self.arrows.is_empty() {
            let arrows = arrows_of(draft);
            self.arrows.retain(|ends| arrows.binary_search(ends).is_ok());
        }
    }
}

/// The ends of every arrow, in order.
fn arrows_of(draft: &Draft) -> Vec<(State, State)> {
    let mut arrows: Vec<(State, State)> =
        draft.transitions.iter().map(|t| (t.from, t.to)).collect();
    arrows.sort_unstable();
    arrows
}

/// One of the two lists of test words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordList {
    Accept,
    Reject,
}

impl WordList {
    fn of(self, project: &mut Project) -> &mut Vec<String> {
        match self {
            Self::Accept => &mut project.words.accept,
            Self::Reject => &mut project.words.reject,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// At a point, or wherever there is room.
    AddState(Option<Point>),
    Move(Vec<(State, Point)>),
    RenameState(State, String),
    SetInitial(State),
    SetAccepting(Vec<State>, bool),
    Delete(Selection),
    /// The whole label, as typed, of the arrow between two states.
    Label(State, State, String),
    /// The label of a new arrow. Any that is there already keeps its letters.
    Connect(State, State, String),
    /// `None` lets the arrow find its own way.
    Bend(State, State, Option<i32>),
    /// A cell of the transition table, as typed. Unknown names become new states.
    Targets(State, Option<Letter>, String),
    AddTransition(State, Letter, State),
    Paste(Rc<Project>),
    Clear,
    /// A new automaton and its layout, over the same letters.
    Redraw(Rc<Project>),
    AddProcess,
    RenameProcess(Process, String),
    SwapProcesses(Process, Process),
    RemoveProcess(Process),
    /// Whether these processes take part in these letters.
    Assign(Vec<Process>, Vec<Letter>, bool),
    /// Renames a letter everywhere, or adds one.
    NameLetter(Option<Letter>, String),
    RemoveLetter(Letter),
    Bags(Vec<Bag>),
    /// Moves a process to the bag of another, or to one of its own. Moving it to itself makes it
    /// the outer one of its bag.
    Regroup(Process, Option<Process>),
    /// Makes the bag of this process the root.
    Root(Process),
    /// New bags, and a switch to the bags construction.
    UseBags(Vec<Bag>),
    /// The title and the notes.
    Describe(String, String),
    AddTestWord(WordList, String),
    RemoveTestWord(WordList, String),
}

impl Edit {
    /// Why `project` would refuse the edit, if it would.
    pub fn objection(&self, project: &Project) -> Option<String> {
        self.clone().apply(&mut project.clone()).err()
    }

    /// Applies the edit. After an error `project` is in no particular state, so pass a copy.
    pub(super) fn apply(self, project: &mut Project) -> Result<(), String> {
        let original = project.draft.clone();
        match self {
            Self::Move(moves) => {
                for (state, to) in moves {
                    // An automaton that has grown too large to draw has no positions.
                    if let Some(position) = project.positions.get_mut(state.index()) {
                        *position = to;
                    }
                }
            }
            Self::Bend(from, to, Some(bend)) => drop(project.bends.insert((from, to), bend)),
            Self::Bend(from, to, None) => drop(project.bends.remove(&(from, to))),
            Self::Describe(title, notes) => (project.title, project.notes) = (title, notes),
            Self::AddTestWord(list, text) => list.of(project).push(text),
            Self::RemoveTestWord(list, text) => {
                let words = list.of(project);
                if let Some(index) = words.iter().position(|word| *word == text) {
                    words.remove(index);
                }
            }
            Self::Redraw(new) => {
                let Project { draft, positions, bends, .. } = Rc::unwrap_or_clone(new);
                (project.draft, project.positions, project.bends) = (draft, positions, bends);
            }
            Self::Bags(bags) => Arc::make_mut(&mut project.draft).bags = bags,
            Self::UseBags(bags) => {
                Arc::make_mut(&mut project.draft).bags = bags;
                project.run.options =
                    Options { construction: Construction::Bags, ..Options::default() };
            }
            Self::AddState(at) => drop(add_state(project, None, at)),
            Self::Delete(selection) => delete(project, &selection),
            Self::Clear => delete(
                project,
                &Selection {
                    states: State::all(original.states.len()).collect(),
                    arrows: Vec::new(),
                },
            ),
            Self::Paste(part) => paste(project, &part),
            Self::Targets(from, letter, text) => set_targets(project, from, letter, &text)?,
            Self::NameLetter(letter, name) => name_letter(project, letter, name)?,
            Self::RemoveLetter(gone) => {
                remove_letter(Arc::make_mut(&mut project.draft), gone);
                let renumber =
                    |a: Letter| (a != gone).then(|| Letter::new(a.index() - usize::from(a > gone)));
                retype_words(project, &original, &renumber);
            }
            other => other.apply_to_draft(Arc::make_mut(&mut project.draft))?,
        }
        project.draft.within_limits().map_err(|error| format!("That is too much: {error}."))?;
        settle(project, original);
        Ok(())
    }

    fn apply_to_draft(self, draft: &mut Draft) -> Result<(), String> {
        match self {
            Self::RenameState(state, name) => {
                let name = fresh_name("state", name, |name| {
                    draft.find_state(name).is_some_and(|other| other != state)
                })?;
                draft.states[state.index()].name = name;
            }
            Self::SetInitial(state) => draft.initial = Some(state),
            Self::SetAccepting(states, yes) => {
                states.iter().for_each(|state| draft.states[state.index()].accepting = yes)
            }
            Self::Label(from, to, text) => {
                let letters = connect(draft, from, to, &text)?;
                draft
                    .transitions
                    .retain(|t| (t.from, t.to) != (from, to) || letters.contains(&t.letter));
            }
            Self::Connect(from, to, text) => {
                connect(draft, from, to, &text)?;
            }
            Self::Regroup(process, host) => draft.bags = grouping::regrouped(draft, process, host),
            Self::Root(process) => draft.bags = grouping::rooted(draft, process),
            Self::AddTransition(from, letter, to) => {
                add_transition(draft, Transition { from, letter: Some(letter), to })
            }
            Self::AddProcess => {
                let name = numbered("p", draft.processes.len() + 1, |name| {
                    draft.find_process(name).is_some()
                });
                draft.processes.push(DraftProcess { name, letters: Vec::new() });
                if !draft.bags.is_empty() {
                    draft.bags.push(Bag {
                        outer: Process::new(draft.processes.len() - 1),
                        inner: Vec::new(),
                    });
                }
            }
            Self::RenameProcess(process, name) => {
                let name = fresh_name("process", name, |name| {
                    draft.find_process(name).is_some_and(|other| other != process)
                })?;
                draft.processes[process.index()].name = name;
            }
            Self::SwapProcesses(one, other) => {
                draft.processes.swap(one.index(), other.index());
                renumber_bags(draft, &|p| {
                    Some(if p == one {
                        other
                    } else if p == other {
                        one
                    } else {
                        p
                    })
                });
            }
            Self::RemoveProcess(gone) => {
                draft.processes.remove(gone.index());
                renumber_bags(draft, &|p| {
                    (p != gone).then(|| Process::new(p.index() - usize::from(p > gone)))
                });
            }
            Self::Assign(processes, letters, yes) => {
                for process in processes {
                    let own = &mut draft.processes[process.index()].letters;
                    let takes_part = |letter: &Letter| {
                        if letters.contains(letter) { yes } else { own.contains(letter) }
                    };
                    *own = Letter::all(draft.letters.len()).filter(takes_part).collect();
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// Restores what every project promises, and lets an unchanged automaton keep its identity.
fn settle(project: &mut Project, original: Arc<Draft>) {
    if project.draft == original {
        project.draft = original;
        return;
    }
    let draft = Arc::make_mut(&mut project.draft);
    if (&draft.states, &draft.transitions, &draft.processes, &draft.letters, draft.initial)
        != (
            &original.states,
            &original.transitions,
            &original.processes,
            &original.letters,
            original.initial,
        )
    {
        project.family = None;
    }
    // A letter that has just lost its last arrow, and that no process holds, was a slip.
    if draft.letters.len() >= original.letters.len() {
        let [was_read, is_read] = [&*original, &*draft].map(|draft| {
            let mut read = vec![false; limits::LETTERS];
            draft
                .transitions
                .iter()
                .filter_map(|t| t.letter)
                .for_each(|letter| read[letter.index()] = true);
            read
        });
        for letter in Letter::all(original.letters.len())
            .rev()
            .filter(|a| was_read[a.index()] && !is_read[a.index()])
        {
            if !draft.processes.iter().any(|process| process.letters.contains(&letter)) {
                remove_letter(draft, letter);
            }
        }
    }
    if !project.bends.is_empty() {
        let arrows = arrows_of(draft);
        project.bends.retain(|ends, _| arrows.binary_search(ends).is_ok());
    }
    place_provisionally(project);
}

/// Puts the states of a drawable automaton that has no layout on a grid. Returns whether it did.
pub(super) fn place_provisionally(project: &mut Project) -> bool {
    let count = project.draft.states.len() as i32;
    let needed = !project.is_laid_out() && count as usize <= limits::DRAWN_STATES;
    if needed {
        let side = count.isqrt() + 1;
        project.positions = (0..count).map(|at| Point(at % side * 140, at / side * 120)).collect();
    }
    needed
}

fn numbered(stem: &str, first: usize, taken: impl Fn(&str) -> bool) -> String {
    (first..).map(|number| format!("{stem}{number}")).find(|name| !taken(name)).unwrap_or_default()
}

fn fresh_name(kind: &str, name: String, taken: impl Fn(&str) -> bool) -> Result<String, String> {
    match name.trim() {
        "" => Err(format!("A {kind} needs a name.")),
        name if taken(name) => Err(format!("There is already a {kind} called “{name}”.")),
        name => Ok(name.to_owned()),
    }
}

/// Adds a transition for each letter of `label`, and returns those letters.
fn connect(
    draft: &mut Draft,
    from: State,
    to: State,
    label: &str,
) -> Result<Vec<Option<Letter>>, String> {
    let names = syntax::read_label(label).map_err(|error| error.to_string())?;
    let mut letters = Vec::new();
    for name in names {
        let letter = name.map(|name| draft.intern_letter(&name));
        add_transition(draft, Transition { from, letter, to });
        letters.push(letter);
    }
    Ok(letters)
}

fn add_transition(draft: &mut Draft, transition: Transition) {
    if !draft.transitions.contains(&transition) {
        draft.transitions.push(transition);
    }
}

/// The first state of an automaton is made initial.
fn add_state(project: &mut Project, name: Option<String>, at: Option<Point>) -> State {
    if project.is_laid_out() {
        let (corner, taken) =
            (project.positions.first().copied().unwrap_or_default(), &project.positions);
        let is_free = |spot: &Point| {
            taken.iter().all(|p| (p.0 - spot.0).abs() > 90 || (p.1 - spot.1).abs() > 80)
        };
        let mut spots = (0..).map(|at| Point(corner.0 + at % 3 * 130, corner.1 + at / 3 * 110));
        let at = at.or_else(|| spots.find(is_free));
        project.positions.extend(at);
    }
    let draft = Arc::make_mut(&mut project.draft);
    let first = if draft.states.len() > limits::DRAWN_STATES { draft.states.len() } else { 0 };
    let name = name.filter(|name| draft.find_state(name).is_none());
    let state = draft.add_state(
        name.unwrap_or_else(|| numbered("q", first, |name| draft.find_state(name).is_some())),
        false,
    );
    if draft.states.len() == 1 {
        draft.initial = Some(state);
    }
    state
}

fn delete(project: &mut Project, selection: &Selection) {
    let draft = Arc::make_mut(&mut project.draft);
    let mut keep = vec![true; draft.states.len()];
    selection.states.iter().for_each(|state| keep[state.index()] = false);
    let mut arrows = selection.arrows.clone();
    arrows.sort_unstable();
    draft.transitions.retain(|t| arrows.binary_search(&(t.from, t.to)).is_err());
    let moved = draft.retain_states(|state| keep[state.index()]);
    project.positions =
        project.positions.iter().zip(keep).filter(|kept| kept.1).map(|kept| *kept.0).collect();
    for ((from, to), bend) in std::mem::take(&mut project.bends) {
        project.bends.extend(moved[from.index()].zip(moved[to.index()]).map(|ends| (ends, bend)));
    }
}

/// The selected states with the arrows between them.
pub fn selection_as_project(project: &Project, selection: &Selection) -> Project {
    let mut part = project.clone();
    let others =
        State::all(project.draft.states.len()).filter(|state| !selection.states.contains(state));
    delete(&mut part, &Selection { states: others.collect(), arrows: Vec::new() });
    part.title = SELECTION_TITLE.into();
    part.family = None;
    part.notes = String::new();
    part.run = Default::default();
    part.words = Default::default();
    part
}

fn paste(project: &mut Project, part: &Project) {
    let shifted = |by: i32| {
        part.positions.iter().map(move |at| Point::near(f64::from(at.0 + by), f64::from(at.1 + by)))
    };
    let shift = (0..100)
        .map(|turn| turn * 60)
        .find(|&by| shifted(by).all(|at| !project.positions.contains(&at)));
    let mut places = shifted(shift.unwrap_or(0));
    let states: Vec<State> = part
        .draft
        .states
        .iter()
        .map(|state| add_state(project, Some(state.name.clone()), places.next()))
        .collect();
    let draft = Arc::make_mut(&mut project.draft);
    states
        .iter()
        .zip(&part.draft.states)
        .for_each(|(new, old)| draft.states[new.index()].accepting = old.accepting);
    for t in &part.draft.transitions {
        let letter = t.letter.map(|letter| draft.intern_letter(part.draft.letter_name(letter)));
        draft.transitions.push(Transition {
            from: states[t.from.index()],
            letter,
            to: states[t.to.index()],
        });
    }
    project.bends.extend(
        part.bends
            .iter()
            .map(|(&(from, to), &bend)| ((states[from.index()], states[to.index()]), bend)),
    );
}

fn set_targets(
    project: &mut Project,
    from: State,
    letter: Option<Letter>,
    text: &str,
) -> Result<(), String> {
    let names = match project.draft.find_state(text.trim()) {
        Some(_) => vec![Some(text.trim().to_owned())],
        None => syntax::read_label(text).map_err(|error| error.to_string())?,
    };
    Arc::make_mut(&mut project.draft).transitions.retain(|t| (t.from, t.letter) != (from, letter));
    for name in names.into_iter().map(|name| name.unwrap_or("ε".into())) {
        let to =
            project.draft.find_state(&name).unwrap_or_else(|| add_state(project, Some(name), None));
        Arc::make_mut(&mut project.draft).transitions.push(Transition { from, letter, to });
    }
    Ok(())
}

fn name_letter(project: &mut Project, letter: Option<Letter>, name: String) -> Result<(), String> {
    let before = project.draft.clone();
    let name = fresh_name("letter", name, |name| {
        before.find_letter(name).is_some_and(|other| Some(other) != letter)
    })?;
    let draft = Arc::make_mut(&mut project.draft);
    match letter {
        Some(letter) => draft.letters[letter.index()] = name,
        None => draft.letters.push(name),
    }
    retype_words(project, &before, &Some);
    Ok(())
}

/// Carries a change of the letters into the typed words that could be read `before` it.
fn retype_words(
    project: &mut Project,
    before: &Draft,
    renumber: &dyn Fn(Letter) -> Option<Letter>,
) {
    let Project { draft, run, words, .. } = project;
    for text in [&mut run.word].into_iter().chain(&mut words.accept).chain(&mut words.reject) {
        if let Some(retyped) = syntax::retype_word(before, draft, text, renumber) {
            *text = retyped;
        }
    }
}

fn remove_letter(draft: &mut Draft, gone: Letter) {
    let renumber = |letter: &mut Letter| {
        let stays = *letter != gone;
        *letter = Letter::new(letter.index() - usize::from(*letter > gone));
        stays
    };
    draft.letters.remove(gone.index());
    draft.processes.iter_mut().for_each(|process| process.letters.retain_mut(renumber));
    draft.transitions.retain_mut(|t| t.letter.as_mut().is_none_or(renumber));
}

/// A bag that loses its outer process is led by its first inner one.
fn renumber_bags(draft: &mut Draft, renumber: &dyn Fn(Process) -> Option<Process>) {
    let bag = |bag: &Bag| {
        let mut members = bag.members().filter_map(renumber);
        Some(Bag { outer: members.next()?, inner: members.collect() })
    };
    draft.bags = draft.bags.iter().filter_map(bag).collect();
}
