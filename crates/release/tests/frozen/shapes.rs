//! The fields and variants of each type. It is enough that this compiles.
//!
//! A literal stops compiling when its struct gains a field, and a match without a wildcard when its
//! enum gains a variant. The fields of the other structs are only read.

use std::collections::BTreeMap;
use std::sync::Arc;

use foata_core::whole::{Budget, Progress, Shrunk, Stopped, Table, Verification};
use foata_core::{
    Analysis, Bag, BagFault, Blocked, BrokenDiamond, BuildError, Construction, Cut, CutReport,
    CutStop, Diamond, Draft, DraftProcess, DraftState, Expression, Fairness, Family, Fault, Foata,
    GroupVerdict, Letter, LocalState, Misaligned, Options, Part, Phase, Process, ProcessSet,
    RepairError, Role, Separation, SitOut, Starvation, State, StepReport, Synchronisation,
    Transition, Verdict, Walk,
};
use foata_formats::export::{DfaFormat, RunFigure};
use foata_formats::import::{Opened, Reading, WordList};
use foata_formats::syntax::SyntaxError;
use foata_formats::{Point, Project, Run, TestWords};

/// A value of exactly the type `T`.
fn any<T>() -> T {
    unreachable!("these functions are compiled, and never called")
}

fn literals() {
    let _ =
        Options { construction: any::<Construction>(), cut: any::<Cut>(), k: any::<Option<u32>>() };
    let _ = Draft {
        processes: any::<Vec<DraftProcess>>(),
        letters: any::<Vec<String>>(),
        states: any::<Vec<DraftState>>(),
        initial: any::<Option<State>>(),
        transitions: any::<Vec<Transition>>(),
        bags: any::<Vec<Bag>>(),
    };
    let _ = DraftProcess { name: any::<String>(), letters: any::<Vec<Letter>>() };
    let _ = DraftState { name: any::<String>(), accepting: any::<bool>() };
    let _ =
        Transition { from: any::<State>(), letter: any::<Option<Letter>>(), to: any::<State>() };
    let _ = Bag { outer: any::<Process>(), inner: any::<Vec<Process>>() };
    let _ = Walk { letters: any::<Vec<Letter>>(), states: any::<Vec<State>>() };
    let _ = Separation { accepted: any::<Vec<Letter>>(), rejected: any::<Vec<Letter>>() };
    let _ =
        SitOut { process: any::<Process>(), approach: any::<Vec<Letter>>(), walk: any::<Walk>() };
    let _ = Budget { states: any::<usize>(), bytes: any::<usize>() };
    let _ = Progress { states: any::<usize>(), transitions: any::<usize>(), depth: any::<usize>() };
    let _ = TestWords { accept: any::<Vec<String>>(), reject: any::<Vec<String>>() };
    let _ = Stopped(any::<Progress>());
    let _ = Point(any::<i32>(), any::<i32>());
}

fn match_construction(value: Construction) -> Construction {
    match value {
        Construction::Infinite => Construction::Infinite,
        Construction::Counter => Construction::Counter,
        Construction::Finite => Construction::Finite,
        Construction::Bags => Construction::Bags,
    }
}

fn match_cut(value: Cut) -> Cut {
    match value {
        Cut::Standard => Cut::Standard,
        Cut::Eager => Cut::Eager,
    }
}

fn match_phase(value: Phase) -> Phase {
    match value {
        Phase::Synchronise => Phase::Synchronise,
        Phase::Expand => Phase::Expand,
        Phase::Cut => Phase::Cut,
    }
}

fn match_role(value: Role) -> Role {
    match value {
        Role::View => Role::View,
        Role::Counting => Role::Counting,
        Role::Inner => Role::Inner,
        Role::Outer => Role::Outer,
    }
}

fn match_family(value: Family) -> Family {
    match value {
        Family::TwoOf => Family::TwoOf,
        Family::Philosophers => Family::Philosophers,
        Family::Eating => Family::Eating,
        Family::LowerBound => Family::LowerBound,
    }
}

fn match_reading(value: Reading) -> Reading {
    match value {
        Reading::Lists => Reading::Lists,
        Reading::Characters => Reading::Characters,
    }
}

fn match_blocked(value: Blocked) -> Blocked {
    match value {
        Blocked::Dead(_) => Blocked::Dead(any::<Walk>()),
        Blocked::Starves(_) => Blocked::Starves(any::<Starvation>()),
        Blocked::Misaligned(_) => Blocked::Misaligned(any::<Misaligned>()),
    }
}

fn match_misaligned(value: Misaligned) -> Misaligned {
    match value {
        Misaligned::NoLeader => Misaligned::NoLeader,
        Misaligned::SplitStep { process: _, lag: _ } => {
            Misaligned::SplitStep { process: any::<Process>(), lag: any::<usize>() }
        }
    }
}

fn match_cut_stop(value: CutStop) -> CutStop {
    match value {
        CutStop::LastStep => CutStop::LastStep,
        CutStop::TooFew(_) => CutStop::TooFew(any::<usize>()),
        CutStop::Unknown(_, _) => CutStop::Unknown(any::<Letter>(), any::<ProcessSet>()),
        CutStop::NotCommon(_, _) => CutStop::NotCommon(any::<Letter>(), any::<ProcessSet>()),
    }
}

fn match_bag_fault(value: BagFault) -> BagFault {
    match value {
        BagFault::Missing(_) => BagFault::Missing(any::<Process>()),
        BagFault::Repeated(_) => BagFault::Repeated(any::<Process>()),
        BagFault::Leak { letter: _, inner: _, stranger: _ } => BagFault::Leak {
            letter: any::<Letter>(),
            inner: any::<Process>(),
            stranger: any::<Process>(),
        },
        BagFault::Cycle(_) => BagFault::Cycle(any::<Vec<(Process, Letter)>>()),
    }
}

fn match_fairness(value: Fairness) -> Fairness {
    match value {
        Fairness::Fair { k: _, longest: _ } => {
            Fairness::Fair { k: any::<u32>(), longest: any::<Option<SitOut>>() }
        }
        Fairness::Unfair(_) => Fairness::Unfair(any::<SitOut>()),
    }
}

fn match_fault(value: Fault) -> Fault {
    match value {
        Fault::TooLarge => Fault::TooLarge,
        Fault::NoInitialState => Fault::NoInitialState,
        Fault::NoProcess => Fault::NoProcess,
        Fault::Unassigned(_) => Fault::Unassigned(any::<Vec<Letter>>()),
        Fault::Epsilon { from: _, to: _ } => {
            Fault::Epsilon { from: any::<State>(), to: any::<State>() }
        }
        Fault::Nondeterministic { from: _, letter: _, to: _ } => Fault::Nondeterministic {
            from: any::<State>(),
            letter: any::<Letter>(),
            to: any::<[State; 2]>(),
        },
    }
}

fn match_expression(value: Expression) -> Expression {
    match value {
        Expression::Class(_) => Expression::Class(any::<Vec<Letter>>()),
        Expression::Sequence(_) => Expression::Sequence(any::<Vec<Expression>>()),
        Expression::Union(_) => Expression::Union(any::<Vec<Expression>>()),
        Expression::Star(_) => Expression::Star(any::<Box<Expression>>()),
        Expression::Power(_, _) => Expression::Power(any::<Box<Expression>>(), any::<usize>()),
    }
}

fn match_verification(value: Verification) -> Verification {
    match value {
        Verification::Equivalent { states: _ } => {
            Verification::Equivalent { states: any::<usize>() }
        }
        Verification::Different { word: _, automaton_accepts: _ } => {
            Verification::Different { word: any::<Vec<Letter>>(), automaton_accepts: any::<bool>() }
        }
    }
}

/// These enums may grow.
fn variants() {
    let _: BuildError = BuildError::Unfair;
    let _: BuildError = BuildError::BadK(any::<u32>());
    let _: BuildError = BuildError::NoBags;
    let _: BuildError = BuildError::BadBags;
    let _: BuildError = BuildError::BagsWithK;
    let _: BuildError = BuildError::BagsWithEagerCut;
    let _: BuildError = BuildError::BadWeakening;
    let _: RepairError = RepairError::NoInitialState;
    let _: RepairError = RepairError::Budget(any::<usize>());
    let _: DfaFormat = DfaFormat::Jff;
    let _: DfaFormat = DfaFormat::Dot;
    let _: DfaFormat = DfaFormat::Svg;
    let _: DfaFormat = DfaFormat::Tikz;
    let _: RunFigure = RunFigure::Trace;
    let _: RunFigure = RunFigure::Hasse;
    let _: RunFigure = RunFigure::Phases(any::<usize>());
    let _: RunFigure = RunFigure::History;
}

fn fields_of_local_state(value: LocalState) {
    let LocalState { met, state, counter, suffix, .. } = value;
    let _: State = met;
    let _: State = state;
    let _: u64 = counter;
    let _: Foata = suffix;
}

fn fields_of_step_report(value: StepReport) {
    let StepReport { letter, synchronisation, diamond, reading, blocked, cut, .. } = value;
    let _: Letter = letter;
    let _: Option<Synchronisation> = synchronisation;
    let _: Option<Diamond> = diamond;
    let _: Option<Walk> = reading;
    let _: Option<Blocked> = blocked;
    let _: Option<CutReport> = cut;
}

fn fields_of_synchronisation(value: Synchronisation) {
    let Synchronisation { leader, parts, joint, .. } = value;
    let _: Process = leader;
    let _: Vec<Part> = parts;
    let _: LocalState = joint;
}

fn fields_of_part(value: Part) {
    let Part { process, before, reading, behind, lag, dropped, learnt, .. } = value;
    let _: Process = process;
    let _: LocalState = before;
    let _: u64 = reading;
    let _: usize = behind;
    let _: usize = lag;
    let _: usize = dropped;
    let _: Vec<(usize, Letter)> = learnt;
}

fn fields_of_starvation(value: Starvation) {
    let Starvation { process, events, .. } = value;
    let _: Process = process;
    let _: Vec<(usize, Letter)> = events;
}

fn fields_of_cut_report(value: CutReport) {
    let CutReport { steps, letters, walk, stop, knowers, .. } = value;
    let _: usize = steps;
    let _: Vec<Letter> = letters;
    let _: Option<Walk> = walk;
    let _: CutStop = stop;
    let _: Vec<ProcessSet> = knowers;
}

fn fields_of_diamond(value: Diamond) {
    let Diamond { bag, fork, inside, outside, walk, .. } = value;
    let _: usize = bag;
    let _: State = fork;
    let _: State = inside;
    let _: State = outside;
    let _: Walk = walk;
}

fn fields_of_verdict(value: Verdict) {
    let Verdict { accepted, state, groups, forest, refusal, .. } = value;
    let _: bool = accepted;
    let _: Option<State> = state;
    let _: Vec<GroupVerdict> = groups;
    let _: Vec<Diamond> = forest;
    let _: Option<Blocked> = refusal;
}

fn fields_of_group_verdict(value: GroupVerdict) {
    let GroupVerdict { synchronisation, walk, diamonds, .. } = value;
    let _: Synchronisation = synchronisation;
    let _: Walk = walk;
    let _: Vec<Diamond> = diamonds;
}

fn fields_of_broken_diamond(value: BrokenDiamond) {
    let BrokenDiamond { one, other, separation, missing_arrow, .. } = value;
    let _: Walk = one;
    let _: Walk = other;
    let _: Option<Separation> = separation;
    let _: Option<(State, Letter, State)> = missing_arrow;
}

fn fields_of_analysis(value: Analysis) {
    let Analysis {
        faults,
        useless,
        broken_diamond,
        fairness,
        bag_fault,
        bag_fairness,
        suggested_bags,
        ..
    } = value;
    let _: Vec<Fault> = faults;
    let _: Vec<State> = useless;
    let _: Option<BrokenDiamond> = broken_diamond;
    let _: Option<Fairness> = fairness;
    let _: Option<BagFault> = bag_fault;
    let _: Vec<Fairness> = bag_fairness;
    let _: Option<Vec<Bag>> = suggested_bags;
}

fn fields_of_shrunk(value: Shrunk) {
    let Shrunk { table, verification, exhausted_merges, .. } = value;
    let _: Table = table;
    let _: Verification = verification;
    let _: bool = exhausted_merges;
}

fn fields_of_project(value: Project) {
    let Project { title, notes, draft, family, positions, bends, run, words, .. } = value;
    let _: String = title;
    let _: String = notes;
    let _: Arc<Draft> = draft;
    let _: Option<(Family, u32)> = family;
    let _: Vec<Point> = positions;
    let _: BTreeMap<(State, State), i32> = bends;
    let _: Run = run;
    let _: TestWords = words;
}

fn fields_of_run(value: Run) {
    let Run { word, step, phase, finale, options, predict, .. } = value;
    let _: String = word;
    let _: usize = step;
    let _: Phase = phase;
    let _: bool = finale;
    let _: Options = options;
    let _: bool = predict;
}

fn fields_of_opened(value: Opened) {
    let Opened { project, notices, ambiguous, .. } = value;
    let _: Project = project;
    let _: Vec<String> = notices;
    let _: bool = ambiguous;
}

fn fields_of_word_list(value: WordList) {
    let WordList { words, notices, .. } = value;
    let _: Vec<Vec<Letter>> = words;
    let _: Vec<String> = notices;
}

fn fields_of_syntax_error(value: SyntaxError) {
    let SyntaxError { at, cause, .. } = value;
    let _: usize = at;
    let _: String = cause;
}
