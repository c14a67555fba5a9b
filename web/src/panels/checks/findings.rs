//! Each result of the checks, with its witness and its repairs.

use foata_core::{
    Analysis, BrokenDiamond, BuildError, ConstructionKind, Cut, Fairness, Fault, Letter, Process,
    Recipe, SitOut, State, limits,
};
use foata_formats::TestWords;
use foata_scene::explain;
use foata_scene::notation::{count, grouped, list};
use foata_worker::jobs::Redrawing;
use foata_worker::words::Verdict;
use yew::prelude::*;

use crate::model::{
    Action, DrawingEdit, Edit, Independence, Notice, ProcessView, Selection, Spotlight, Tab, Tone,
    Work,
};
use crate::ui::{App, entry, form};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Status {
    Holds,
    Note,
    Fails,
    /// There is no automaton because of it.
    Blocks,
}

pub(super) struct Finding {
    pub status: Status,
    pub title: String,
    /// The glossary's entry for the title.
    pub term: Option<&'static str>,
    pub detail: String,
    pub offers: Vec<Html>,
}

fn finding(
    status: Status,
    title: &str,
    term: Option<&'static str>,
    detail: String,
    offers: Vec<Html>,
) -> Finding {
    Finding { status, title: title.into(), term, detail, offers }
}

fn primary(app: &App, label: &str, action: Action) -> Html {
    app.button(label, action).class("button primary").html()
}

pub(super) fn findings(app: &App, analysis: &Analysis) -> Vec<Finding> {
    let error =
        app.derived.automaton.as_ref().and_then(|automaton| automaton.as_ref().err().copied());
    let mut all: Vec<Finding> =
        analysis.faults.iter().map(|fault| self::fault(app, fault)).collect();
    if analysis.faults.is_empty() {
        all.push(finding(Status::Holds, "Deterministic", None, String::new(), Vec::new()));
        all.push(
            analysis
                .broken_diamond
                .as_ref()
                .map_or_else(|| diamond(app), |broken| broken_diamond(app, broken)),
        );
    }
    all.extend(analysis.fairness.as_ref().map(|fairness| {
        self::fairness(app, analysis, fairness, error == Some(BuildError::Unfair))
    }));
    all.extend(bags(app, analysis, error == Some(BuildError::BadBags)));
    all.extend(
        error
            .filter(|error| !matches!(error, BuildError::Unfair | BuildError::BadBags))
            .map(|error| options(app, analysis, error)),
    );
    all.extend(useless(app, &analysis.useless));
    all.extend(test_words(app));
    all
}

fn fault(app: &App, fault: &Fault) -> Finding {
    let (draft, names) = (app.draft(), app.names());
    let mut detail = explain::fault(names, fault);
    let (title, offers) = match fault {
        Fault::TooLarge => ("Too large", Vec::new()),
        Fault::NoInitialState => {
            detail += " Which state should it be?";
            let choice = |state: State| {
                (names.state(state), false, Action::from(DrawingEdit::SetInitial(state)))
            };
            let prompt = ("Choose the initial state…".into(), true, Action::Menu(None));
            let choices = [prompt]
                .into_iter()
                .chain(State::all(draft.states.len().min(limits::DRAWN_STATES)).map(choice));
            ("No initial state", vec![app.select("Initial state", choices.collect())])
        }
        Fault::NoProcess => {
            ("No process", vec![primary(app, "Add a process", Action::Edit(Edit::AddProcess))])
        }
        Fault::Unassigned(letters) => {
            detail += " Under Processes, tick who takes part in which letter: letters that share no process can happen in either order.";
            let everyone = Edit::Assign {
                processes: Process::all(draft.processes.len()).collect(),
                letters: letters.clone(),
                takes_part: true,
            };
            let offers = [
                (app.view.processes != ProcessView::Letters).then(|| {
                    app.button("Show the grid", Action::ProcessView(ProcessView::Letters))
                }),
                (!draft.processes.is_empty())
                    .then(|| app.button("Give to every process", Action::Edit(everyone))),
                draft
                    .processes
                    .is_empty()
                    .then(|| app.button("Start with one process", Action::Edit(Edit::AddProcess))),
            ];
            (
                "Letters without a process",
                offers.into_iter().flatten().map(|offer| offer.html()).collect(),
            )
        }
        Fault::Epsilon { .. } => (
            "An ε-arrow",
            vec![primary(app, "Determinise", Action::redraw(Redrawing::Determinise))],
        ),
        Fault::Nondeterministic { .. } => (
            "Not deterministic",
            vec![primary(app, "Determinise", Action::redraw(Redrawing::Determinise))],
        ),
    };
    finding(Status::Blocks, title, None, detail, offers)
}

fn diamond(app: &App) -> Finding {
    let Independence { pairs, example } = app.derived.independence;
    let detail = match example {
        None => "no letters commute".into(),
        Some(pair) if pairs == 1 => format!("{} commute", app.names().letters(&pair)),
        Some(_) => format!("{} commute", count(pairs, "pair")),
    };
    finding(Status::Holds, "Diamond property", Some("diamond property"), detail, Vec::new())
}

fn broken_diamond(app: &App, broken: &BrokenDiamond) -> Finding {
    let names = app.names();
    let mut offers = Vec::new();
    if broken.separation.is_none() {
        offers.push(primary(app, "Minimise", Action::redraw(Redrawing::Minimise)));
    } else if let Some((from, letter, to)) = broken.missing_arrow {
        let label = format!(
            "Close the square: add {} from {} to {}",
            names.letter(letter),
            names.state(from),
            names.state(to)
        );
        offers.push(primary(
            app,
            &label,
            Action::from(DrawingEdit::AddTransition { from, letter, to }),
        ));
    }
    let (a, b) = (broken.one.letters[0], broken.one.letters[1]);
    if let Some(process) = app
        .draft()
        .processes
        .iter()
        .position(|process| process.letters.contains(&a))
        .map(Process::new)
    {
        let label = format!(
            "Make them dependent: give {} to {} too",
            names.letter(b),
            names.process(process)
        );
        offers.push(
            app.button(
                &label,
                Action::Edit(Edit::Assign {
                    processes: vec![process],
                    letters: vec![b],
                    takes_part: true,
                }),
            )
            .html(),
        );
    }
    finding(
        Status::Blocks,
        "The diamond property fails",
        Some("diamond property"),
        explain::broken_diamond(names, broken),
        offers,
    )
}

/// The witness as a word. A loop goes round often enough to pass the bound that is in force.
fn witness(app: &App, fairness: &Fairness) -> Option<Vec<Letter>> {
    let (SitOut { approach, walk, .. }, rounds) = match fairness {
        Fairness::Fair { longest, .. } => (longest.as_ref()?, 1),
        Fairness::Unfair(starving) => (
            starving,
            (app.project.run.recipe().k.unwrap_or(0).min(limits::K) as usize)
                .div_ceil(starving.walk.letters.len())
                .max(3),
        ),
    };
    Some([&approach[..], &walk.letters.repeat(rounds)].concat())
}

fn witness_offers(app: &App, fairness: &Fairness, spotlight: Spotlight, blocks: bool) -> Vec<Html> {
    let Some(word) = witness(app, fairness) else { return Vec::new() };
    let shown = app.view.spotlight == Some(spotlight);
    match blocks {
        true => vec![app.button("Load the loop as the word", Action::Load(word)).html()],
        false => vec![
            app.button("show", Action::Spotlight((!shown).then_some(spotlight)))
                .class("link")
                .pressed(shown)
                .html(),
            app.button("run it", Action::Load(word)).class("link").html(),
        ],
    }
}

fn fairness(app: &App, analysis: &Analysis, fairness: &Fairness, blocks: bool) -> Finding {
    let (names, options) = (app.names(), app.project.run.recipe());
    let reason = explain::sit_out(names, fairness);
    let mut offers = witness_offers(app, fairness, Spotlight::Fairness, blocks);
    if let Some(k) = fairness.k() {
        let detail = reason.map_or(String::new(), |reason| format!("not {}: {reason}", k - 1));
        let (status, kept) = match options.k.filter(|&kept| kept < k) {
            Some(kept) => (Status::Note, format!("; kept to k = {kept}")),
            None => (Status::Holds, String::new()),
        };
        return finding(status, &format!("{k}-fair{kept}"), Some("k-fair"), detail, offers);
    }
    let reason = reason.unwrap_or_default();
    let use_bags = match &analysis.suggested_bags {
        Some(bags) => Some(("Suggest bags", Action::Edit(Edit::UseBags(bags.clone())))),
        None if analysis.has_fair_bags() && options.construction != ConstructionKind::Bags => {
            Some(("Use its bags", Action::Edit(Edit::UseBags(app.draft().bags.clone()))))
        }
        None => None,
    };
    if !blocks {
        offers.extend(use_bags.map(|(_, action)| app.link("fair in bags", action)));
        let title = options.k.map_or("Not fair".into(), |k| format!("Not fair; kept to k = {k}"));
        return finding(Status::Note, &title, Some("k-fair"), reason, offers);
    }
    let restrict =
        app.send.reform(move |values: Vec<String>| match values.concat().trim().parse() {
            Ok(k @ 1..=limits::K) => Action::Choose(options.with_k(Some(k))),
            _ => Notice::new(
                Tone::Error,
                format!("k must be a whole number from 1 to {}.", limits::K),
            )
            .into(),
        });
    let usual = (2 * app.draft().processes.len()).max(3).to_string();
    let infinite = Action::Choose(options.with_construction(ConstructionKind::Infinite));
    let mut detail = format!("No k bounds the wait: {reason}, and can go round for ever.");
    if use_bags.is_some() {
        detail += " Its processes can be grouped into a tree of fair bags, though, and then the whole language has a finite automaton.";
    }
    offers.insert(
        0,
        form(
            "inline",
            vec![entry("k", &usual, false)],
            "Keep only its k-fair runs",
            Vec::new(),
            restrict,
        ),
    );
    offers.splice(1..1, use_bags.map(|(label, action)| primary(app, label, action)));
    offers.push(app.button("Keep whole views", infinite).html());
    finding(Status::Blocks, "Not fair", Some("k-fair"), detail, offers)
}

fn bags(app: &App, analysis: &Analysis, blocks: bool) -> Option<Finding> {
    let (names, bags) = (app.names(), &app.draft().bags);
    let unfair = analysis.bag_fairness.iter().position(|bag| bag.k().is_none());
    if analysis.bag_fault.is_none() && unfair.is_none() {
        let each = bags.iter().zip(&analysis.bag_fairness).map(|(bag, fair)| {
            format!("{} for {}", fair.k().unwrap_or(0), names.process(bag.outer))
        });
        let detail = format!("k is {}", list(&each.collect::<Vec<_>>()));
        return analysis
            .has_fair_bags()
            .then(|| finding(Status::Holds, "Fair bags", Some("bag"), detail, Vec::new()));
    }
    let mut offers = unfair
        .map(|bag| witness_offers(app, &analysis.bag_fairness[bag], Spotlight::Bag(bag), blocks))
        .unwrap_or_default();
    offers.extend(blocks.then(|| regroup(app)).into_iter().flatten());
    let title = if unfair.is_some() { "An unfair bag" } else { "Not a tree of bags" };
    let status = if blocks { Status::Blocks } else { Status::Fails };
    Some(finding(
        status,
        title,
        Some("bag"),
        explain::build_error(names, analysis, BuildError::BadBags),
        offers,
    ))
}

fn regroup(app: &App) -> Vec<Html> {
    // The checks look for bags only if nothing else gives an automaton.
    let suggestion = app.derived.analysis.as_ref().and_then(|analysis| {
        if analysis.has_finite_automaton() {
            return Some(Action::Start(Work::SuggestBags));
        }
        Some(Action::Edit(Edit::UseBags(analysis.suggested_bags.clone()?)))
    });
    let offers = [
        suggestion.map(|action| primary(app, "Use bags that work", action)),
        Some(app.button("Group the processes", Action::ProcessView(ProcessView::Bags)).html()),
        Some(app.button("Do without bags", Action::Choose(Recipe::default())).html()),
    ];
    offers.into_iter().flatten().collect()
}

fn options(app: &App, analysis: &Analysis, error: BuildError) -> Finding {
    let chosen = app.project.run.recipe();
    let offers = match error {
        BuildError::NoBags => regroup(app),
        BuildError::BadK(_) if chosen.k.is_none() => {
            vec![primary(
                app,
                "Keep whole views",
                Action::Choose(chosen.with_construction(ConstructionKind::Infinite)),
            )]
        }
        _ => vec![primary(
            app,
            "Use the usual options",
            Action::Choose(chosen.with_k(None).with_cut(Cut::Standard)),
        )],
    };
    finding(
        Status::Blocks,
        "No automaton for these options",
        None,
        explain::build_error(app.names(), analysis, error),
        offers,
    )
}

fn useless(app: &App, states: &[State]) -> Option<Finding> {
    if states.len() == app.draft().states.len() {
        return Some(finding(
            Status::Note,
            "Empty language",
            None,
            "no run ends accepting".into(),
            Vec::new(),
        ));
    }
    let trim = Action::from(DrawingEdit::Delete(Selection {
        states: states.to_vec(),
        arrows: Vec::new(),
    }));
    let detail = "on no accepted run".into();
    (!states.is_empty()).then(|| {
        finding(
            Status::Note,
            &count(states.len(), "useless state"),
            None,
            detail,
            vec![app.link("Trim", trim)],
        )
    })
}

fn test_words(app: &App) -> Option<Finding> {
    let TestWords { accept, reject } = &app.project.words;
    let total = accept.len() + reject.len();
    let wrong = app.derived.verdicts.as_ref().map(|verdicts| {
        let each = verdicts.iter().enumerate();
        each.filter(|&(at, verdict)| *verdict != Verdict::of(at < accept.len())).count()
    });
    let (status, detail) = match wrong {
        None if app.jobs.test_words().has_stopped() => (Status::Note, "not run".into()),
        None => (Status::Note, "being run…".into()),
        Some(0) => (Status::Holds, "each gets its verdict".into()),
        Some(wrong) => (Status::Fails, format!("{} without the right verdict", grouped(wrong))),
    };
    let offers = vec![app.link("see", Action::Tab(Tab::Automaton))];
    (total > 0).then(|| finding(status, &count(total, "test word"), None, detail, offers))
}
