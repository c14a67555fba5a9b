//! The traits that each type implements.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::{BitOr, BitOrAssign};
use std::panic::{RefUnwindSafe, UnwindSafe};

use foata_core::whole::{
    Budget, Exploration, Progress, Runner, Shrunk, Stopped, Table, Verification,
};
use foata_core::{
    Alphabet, Analysis, Automaton, Bag, BagFault, Blocked, BrokenDiamond, BuildError, Construction,
    Cut, CutReport, CutStop, Dfa, Diamond, Draft, DraftProcess, DraftState, Expression, Fairness,
    Family, Fault, Foata, GroupVerdict, Letter, LocalState, Misaligned, Options, Part, Phase,
    Process, ProcessSet, RepairError, Role, Separation, SitOut, Specification, Starvation, State,
    Step, StepReport, Synchronisation, Timeline, TooLarge, Transition, Verdict, Walk,
};
use foata_formats::export::{DfaFormat, RunFigure};
use foata_formats::import::{Opened, Reading, WordList};
use foata_formats::syntax::SyntaxError;
use foata_formats::{Error, Point, Project, Run, TestWords};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Compiles only if each of the types has the bounds.
macro_rules! implement {
    ([$($bounds:tt)+] for $($each:ty),+ $(,)?) => {
        const _: fn() = || {
            fn has<T: $($bounds)+>() {}
            $(has::<$each>();)+
        };
    };
}

implement!([Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Clone + Debug + 'static] for
    Alphabet, Analysis, Automaton, Bag, BagFault, Blocked, BrokenDiamond, BuildError, Construction,
    Cut, CutReport, CutStop, Dfa, Diamond, Draft, DraftProcess, DraftState, Expression, Fairness,
    Family, Fault, Foata, GroupVerdict, Letter, LocalState, Misaligned, Options, Part, Phase,
    Process, ProcessSet, RepairError, Role, Separation, SitOut, Specification, Starvation, State,
    Step<'static>, StepReport, Synchronisation, Timeline, TooLarge, Transition, Verdict, Walk,
    Budget, Exploration, Progress, Runner, Shrunk, Stopped, Table, Verification,
    DfaFormat, RunFigure, Opened, Reading, WordList, SyntaxError, Error, Point, Project, Run,
    TestWords,
);

implement!([Eq] for
    Alphabet, Analysis, Bag, BagFault, Blocked, BrokenDiamond, BuildError, Construction, Cut,
    CutReport, CutStop, Diamond, Draft, DraftProcess, DraftState, Expression, Fairness, Family,
    Fault, Foata, GroupVerdict, Letter, LocalState, Misaligned, Options, Part, Phase, Process,
    ProcessSet, RepairError, Role, Separation, SitOut, Starvation, State, Step<'static>,
    StepReport, Synchronisation, TooLarge, Transition, Verdict, Walk,
    Budget, Progress, Stopped, Verification,
    DfaFormat, RunFigure, Opened, Reading, WordList, SyntaxError, Error, Point, Project, Run,
    TestWords,
);

implement!([Copy] for
    BuildError, Construction, Cut, CutStop, Family, Letter, Misaligned, Options, Phase, Process,
    ProcessSet, RepairError, Role, State, Step<'static>, TooLarge, Transition,
    Budget, Progress, Stopped, DfaFormat, RunFigure, Reading, Point,
);

implement!([Default] for
    Analysis, Construction, Cut, Draft, Letter, Options, Phase, Process, ProcessSet, State, Verdict,
    Walk, Budget, Progress, Reading, Point, Project, Run, TestWords,
);

implement!([Hash] for
    Construction, Cut, Foata, Letter, LocalState, Options, Phase, Process, ProcessSet, State,
    Transition, Point,
);

implement!([Ord] for Construction, Cut, Letter, Phase, Process, ProcessSet, State, Transition);

implement!([Serialize + DeserializeOwned] for
    Analysis, Bag, BagFault, BrokenDiamond, Construction, Cut, Fairness, Fault, Letter, Phase,
    Process, Separation, SitOut, State, Walk, Budget, Progress, Stopped, Verification,
    DfaFormat, RunFigure, Reading, Point, TestWords,
);

implement!([std::error::Error] for BuildError, RepairError, TooLarge, Stopped, SyntaxError, Error);
implement!([BitOr<Output = ProcessSet> + BitOrAssign + FromIterator<Process>] for ProcessSet);
implement!([From<Draft>] for Project);
implement!([From<TooLarge>] for Error);

#[test]
fn values_are_serialised_as_they_were() {
    fn json(value: impl Serialize) -> String {
        serde_json::to_string(&value).unwrap()
    }
    assert_eq!(json(Construction::ALL), r#"["infinite","counter","finite","bags"]"#);
    assert_eq!(json(Cut::ALL), r#"["standard","eager"]"#);
    assert_eq!(json(Phase::ALL), r#"["synchronise","expand","cut"]"#);
    assert_eq!(json((Letter::new(1), Process::new(2), State::new(3))), "[1,2,3]");
    assert_eq!(json(Walk::default()), r#"{"letters":[],"states":[]}"#);
    assert_eq!(json(Budget::default()), r#"{"states":5000000,"bytes":1073741824}"#);
    assert_eq!(json(Verification::Equivalent { states: 6 }), r#"{"Equivalent":{"states":6}}"#);
    assert_eq!(json((DfaFormat::Jff, RunFigure::Phases(2))), r#"["Jff",{"Phases":2}]"#);
    assert_eq!(json((Reading::Lists, Point(1, -2))), r#"["Lists",[1,-2]]"#);
    assert_eq!(json(TestWords::default()), r#"{"accept":[],"reject":[]}"#);
}
