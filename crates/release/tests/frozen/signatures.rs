//! The signature of each function, and the type of each constant. It is enough that this compiles.

use std::ops::RangeInclusive;
use std::sync::Arc;

use foata_core::whole::{
    self, Budget, Exploration, Progress, Runner, Shrunk, Stopped, Table, Verification,
};
use foata_core::{
    Alphabet, Analysis, Automaton, Bag, BuildError, Construction, Cut, Dfa, Draft, Expression,
    Fairness, Family, Foata, Letter, LocalState, Options, Phase, Process, ProcessSet, RepairError,
    Role, Specification, State, Step, StepReport, Timeline, TooLarge, Verdict, Walk, determinise,
    limits, minimise,
};
use foata_formats::export::{self, DfaFormat, RunFigure};
use foata_formats::import::{self, Opened, Reading, WordList};
use foata_formats::syntax::{self, SyntaxError};
use foata_formats::{Error, Point, Project, file, link};

// Each takes an iterator that has at least these bounds.
fn iterator<T>(_: impl Iterator<Item = T>) {}
fn clonable<T>(_: impl Iterator<Item = T> + Clone) {}
fn sized<T>(_: impl ExactSizeIterator<Item = T> + Clone) {}
fn reversible<T>(_: impl DoubleEndedIterator<Item = T> + Clone) {}
fn owned<T>(_: impl Iterator<Item = T> + 'static) {}

fn letter() {
    let _: fn(usize) -> Letter = Letter::new;
    let _: fn(Letter) -> usize = Letter::index;
    const _: usize = Letter::new(0).index();
    reversible::<Letter>(Letter::all(0usize));
}

fn process() {
    let _: fn(usize) -> Process = Process::new;
    let _: fn(Process) -> usize = Process::index;
    const _: usize = Process::new(0).index();
    reversible::<Process>(Process::all(0usize));
}

fn state() {
    let _: fn(usize) -> State = State::new;
    let _: fn(State) -> usize = State::index;
    const _: usize = State::new(0).index();
    reversible::<State>(State::all(0usize));
}

fn construction() {
    const _: &[Construction] = Construction::ALL;
    let _: fn(Construction) -> &'static str = Construction::name;
    let _: fn(&str) -> Option<Construction> = Construction::named;
}

fn cut() {
    const _: &[Cut] = Cut::ALL;
    let _: fn(Cut) -> &'static str = Cut::name;
    let _: fn(&str) -> Option<Cut> = Cut::named;
}

fn phase() {
    const _: &[Phase] = Phase::ALL;
    let _: fn(Phase) -> &'static str = Phase::name;
    let _: fn(&str) -> Option<Phase> = Phase::named;
}

fn process_set(set: ProcessSet) {
    const _: ProcessSet = ProcessSet::EMPTY;
    let _: fn(Process) -> ProcessSet = ProcessSet::of;
    let _: fn(ProcessSet, Process) -> bool = ProcessSet::contains;
    let _: fn(ProcessSet, ProcessSet) -> bool = ProcessSet::meets;
    let _: fn(ProcessSet, ProcessSet) -> bool = ProcessSet::covers;
    let _: fn(ProcessSet, ProcessSet) -> ProcessSet = ProcessSet::without;
    clonable::<Process>(set.iter());
}

fn constants() {
    const _: usize = limits::PROCESSES;
    const _: usize = limits::LETTERS;
    const _: usize = limits::STATES;
    const _: usize = limits::DRAWN_STATES;
    const _: usize = limits::PAGE_WORD;
    const _: usize = limits::WORD;
    const _: usize = limits::FILE_BYTES;
    const _: usize = limits::LINK_BYTES;
    const _: usize = limits::DETERMINISED_STATES;
    const _: usize = limits::NESTING;
    const _: u32 = limits::K;
    const _: u64 = file::VERSION;
}

fn draft(bag: &Bag) {
    let _: fn(&Draft) -> Result<(), TooLarge> = Draft::within_limits;
    let _: fn(&Draft, State) -> &str = Draft::state_name;
    let _: fn(&Draft, Letter) -> &str = Draft::letter_name;
    let _: fn(&Draft, Process) -> &str = Draft::process_name;
    let _: fn(&Draft, &str) -> Option<State> = Draft::find_state;
    let _: fn(&Draft, &str) -> Option<Letter> = Draft::find_letter;
    let _: fn(&Draft, &str) -> Option<Process> = Draft::find_process;
    let _: fn(&mut Draft, &str) -> Letter = Draft::intern_letter;
    let _: fn(&mut Draft, String, bool) -> State = Draft::add_state;
    let _: fn(&Draft) -> Result<Draft, RepairError> = determinise;
    let _: fn(&Draft) -> Result<Draft, RepairError> = minimise;
    let _: fn(&Expression, &Draft) -> Result<Draft, RepairError> = Expression::compile;
    clonable::<Process>(bag.members());
}

fn family() {
    const _: &[Family] = Family::ALL;
    let _: fn(Family) -> &'static str = Family::name;
    let _: fn(Family) -> (RangeInclusive<u32>, u32) = Family::sizes;
    let _: fn(Family, u32) -> Option<Draft> = Family::generate;
}

fn alphabet(alphabet: &Alphabet) {
    let _: fn(&Draft) -> Alphabet = Alphabet::new;
    let _: fn(&Alphabet) -> usize = Alphabet::letter_count;
    let _: fn(&Alphabet) -> usize = Alphabet::process_count;
    let _: fn(&Alphabet, Letter) -> ProcessSet = Alphabet::loc;
    let _: fn(&Alphabet, Letter) -> &[Process] = Alphabet::participants;
    let _: fn(&Alphabet, Letter, Letter) -> bool = Alphabet::independent;
    let _: fn(&Alphabet, Process) -> ProcessSet = Alphabet::neighbours;
    reversible::<Letter>(alphabet.letters());
    reversible::<Process>(alphabet.processes());
    owned(alphabet.letters());
    owned(alphabet.processes());
}

fn dfa(dfa: &Dfa, walk: &Walk, word: &[Letter]) {
    let _: fn(&Dfa) -> State = Dfa::initial;
    let _: fn(&Dfa) -> usize = Dfa::state_count;
    let _: fn(&Dfa, State) -> bool = Dfa::is_accepting;
    let _: fn(&Dfa, State) -> &[(Letter, State)] = Dfa::arrows;
    let _: fn(&Dfa, State, Letter) -> Option<State> = Dfa::next;
    let _: fn(&Dfa, State, Vec<Letter>) -> Option<State> = Dfa::read;
    let _: fn(&Dfa, &[Letter]) -> bool = Dfa::accepts;
    let _: fn(&Dfa, State, Vec<Letter>) -> Walk = Dfa::walk;
    let _: fn(&Walk) -> Option<State> = Walk::end;
    let _: fn(&Walk) -> Option<(State, Letter)> = Walk::stuck;
    dfa.read(dfa.initial(), word.iter().copied());
    dfa.walk(dfa.initial(), word.iter().copied());
    iterator::<(State, Letter, State)>(walk.arrows());
}

fn specification() {
    let _: fn(&Draft) -> Analysis = Analysis::of;
    let _: fn(&Analysis) -> Option<u32> = Analysis::least_k;
    let _: fn(&Analysis) -> bool = Analysis::has_fair_bags;
    let _: fn(&Analysis) -> bool = Analysis::has_finite_automaton;
    let _: fn(&Fairness) -> Option<u32> = Fairness::k;
    let _: fn(Draft) -> Result<Specification, Arc<Analysis>> = Specification::new;
    let _: fn(Arc<Draft>) -> Result<Specification, Arc<Analysis>> = Specification::new;
    let _: fn(&Specification) -> &Draft = Specification::draft;
    let _: fn(&Specification) -> &Analysis = Specification::analysis;
    let _: fn(&Specification) -> &Alphabet = Specification::alphabet;
    let _: fn(&Specification) -> &Dfa = Specification::dfa;
    let _: fn(&Specification) -> Option<Vec<Bag>> = Specification::suggest_bags;
}

fn foata<'a>(foata: &'a Foata, step: Step<'static>) {
    let _: fn(&Alphabet) -> Foata = Foata::new;
    let _: fn(&Foata) -> usize = Foata::letter_count;
    let _: fn(&Foata) -> usize = Foata::step_count;
    let _: fn(&'a Foata, usize) -> Option<Step<'a>> = Foata::step;
    let _: fn(Step<'a>) -> usize = Step::size;
    let _: fn(Step<'a>, Letter) -> bool = Step::contains;
    reversible::<Step<'a>>(foata.steps());
    sized::<Step<'a>>(foata.steps());
    clonable::<Letter>(foata.letters());
    clonable::<(usize, Letter)>(foata.events());
    clonable::<Letter>(step.letters());
    owned(step.letters());
}

fn automaton() {
    let _: fn(Specification, Options) -> Result<Automaton, BuildError> = Automaton::new;
    let _: fn(Arc<Specification>, Options) -> Result<Automaton, BuildError> = Automaton::new;
    let _: fn(&Automaton) -> &Arc<Specification> = Automaton::specification;
    let _: fn(&Automaton) -> &Alphabet = Automaton::alphabet;
    let _: fn(&Automaton) -> &Dfa = Automaton::dfa;
    let _: fn(&Automaton) -> Options = Automaton::options;
    let _: fn(&Automaton) -> Option<u32> = Automaton::restriction;
    let _: fn(&Automaton, Process) -> Option<u32> = Automaton::k;
    let _: fn(&Automaton, Process) -> Option<u64> = Automaton::modulus;
    let _: fn(&Automaton, Process) -> usize = Automaton::keep;
    let _: fn(&Automaton, Process) -> Role = Automaton::role;
    let _: fn(&Automaton) -> Vec<LocalState> = Automaton::initial;
    let _: fn(&Automaton, &mut [LocalState], Letter) -> StepReport = Automaton::step;
    let _: fn(&Automaton, &[LocalState]) -> Vec<Letter> = Automaton::enabled;
    let _: fn(&Automaton, &[LocalState]) -> Verdict = Automaton::verdict;
    let _: fn(&Automaton, usize, u64) -> Vec<Letter> = Automaton::random_run;
    let _: fn(&StepReport, Process, Phase) -> Option<&LocalState> = StepReport::local;
}

fn timeline() {
    let _: fn(Automaton, &[Letter]) -> Timeline = Timeline::new;
    let _: fn(Arc<Automaton>, &[Letter]) -> Timeline = Timeline::new;
    let _: fn(&Timeline) -> &Arc<Automaton> = Timeline::automaton;
    let _: fn(&Timeline) -> &[Letter] = Timeline::word;
    let _: fn(&Timeline) -> Option<usize> = Timeline::blocked_at;
    let _: fn(&Timeline) -> usize = Timeline::readable;
    let _: fn(&Timeline) -> bool = Timeline::accepted;
    let _: fn(&Timeline, usize) -> Option<State> = Timeline::dfa_state;
    let _: fn(&Timeline) -> Option<usize> = Timeline::died_at;
    let _: fn(&Timeline, usize) -> Vec<LocalState> = Timeline::global_state;
}

fn searches() {
    type Observer<'a> = &'a mut dyn FnMut(Progress);
    let _: fn(usize) -> Budget = Budget::states;
    let _: fn(&Automaton, Budget, Observer) -> Result<Exploration, Stopped> = whole::explore;
    let _: fn(&Automaton, Budget, Observer) -> Result<Shrunk, Stopped> = whole::shrink;
    let _: fn(&Automaton, Budget, Observer) -> Result<Verification, Stopped> = whole::verify;
    let _: fn(&Table, &Automaton, Budget, Observer) -> Result<Verification, Stopped> =
        whole::verify_table;
    let _: fn(&Automaton) -> Runner = Runner::new;
    let _: fn(&Automaton, usize) -> Runner = Runner::with_budget;
    let _: fn(&mut Runner, &[Letter]) -> bool = Runner::accepts;
}

fn exploration(table: &Table, letter: Letter) {
    let _: fn(&Exploration) -> usize = Exploration::global_states;
    let _: fn(&Exploration) -> usize = Exploration::transitions;
    let _: fn(&Exploration) -> Vec<usize> = Exploration::local_states;
    let _: fn(&Exploration, Process, usize) -> LocalState = Exploration::local_state;
    let _: fn(&mut Exploration, Process, usize) -> Vec<Letter> = Exploration::word_to;
    let _: fn(&mut Exploration) -> Table = Exploration::table;
    let _: fn(&Table) -> &[usize] = Table::local_states;
    let _: fn(&Table, Budget) -> Result<(usize, usize), Stopped> = Table::count;
    sized::<(&[u32], &[u32])>(table.rows(letter));
    sized::<&[u32]>(table.accepting());
}

fn projects() {
    let _: fn(f64, f64) -> Point = Point::near;
    let _: fn(&Project) -> bool = Project::is_laid_out;
    let _: fn(&str) -> Result<Project, Error> = file::read;
    let _: fn(&Project) -> String = file::write;
    let _: fn(&Project) -> String = file::write_compact;
    let _: fn(&str) -> Result<Project, Error> = link::read;
    let _: fn(&Project) -> Result<String, Error> = link::write;
    let _: fn(&str) -> bool = link::is_link;
    let _: fn(&str, &str) -> Option<String> = link::parameter;
    let _: fn(&[u8], Reading) -> Result<Opened, Error> = import::open;
    let _: fn(&Draft, &[u8]) -> Result<WordList, Error> = import::read_word_list;
}

fn exports() {
    let _: fn(&Project, DfaFormat) -> Result<String, Error> = export::dfa;
    let _: fn(&Timeline, RunFigure) -> Result<String, Error> = export::svg;
    let _: fn(&Timeline, RunFigure) -> Result<String, Error> = export::tikz;
    let _: fn(&Timeline) -> Result<String, Error> = export::beamer;
}

fn typed_text<'a>() {
    let _: fn(&Draft, &str) -> Result<Vec<Letter>, SyntaxError> = syntax::read_word;
    let _: fn(&Draft, &[Letter]) -> String = syntax::write_word;
    let _: fn(&str) -> Result<Vec<Option<String>>, SyntaxError> = syntax::read_label;
    let _: fn(Vec<Option<&'a str>>) -> String = syntax::write_label;
    let _: fn(&Draft, &str) -> Result<Expression, SyntaxError> = syntax::read_expression;
}
