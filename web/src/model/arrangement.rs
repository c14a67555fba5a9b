//! What a link says of the panels: its `tab`, and the list in its `show`.

use foata_core::{Process, limits};
use foata_formats::link;

use super::lessons::Picture;
use super::size::LIGHT_BYTES;
use super::{Effect, Lens, PageState, ProcessView, SpecView, Tab, has_parts_tab};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Arrangement {
    tab: Option<Tab>,
    /// Items that mean nothing here are passed over, as a newer Foata may have written them.
    shown: Vec<String>,
}

const SPEC_VIEWS: [(&str, SpecView); 4] = [
    ("drawing", SpecView::Drawing),
    ("product", SpecView::Product),
    ("table", SpecView::Table),
    ("diners", SpecView::Dining),
];
const PROCESS_VIEWS: [(&str, ProcessView); 2] =
    [("independence", ProcessView::Independence), ("bags", ProcessView::Bags)];

impl Arrangement {
    pub(super) fn in_link(text: &str) -> Self {
        // Only the end of a long link has parameters, and reading all of it would take a while.
        let start = if text.len() > LIGHT_BYTES { text.find('&').unwrap_or(text.len()) } else { 0 };
        let parameter = |name| link::parameter(&text[start..], name).unwrap_or_default();
        let tab = parameter("tab");
        Self {
            tab: [Tab::Parts, Tab::Run, Tab::Automaton].into_iter().find(|it| it.name() == tab),
            shown: parameter("show").split_terminator(',').map(str::to_owned).collect(),
        }
    }

    fn shows(&self, name: &str) -> bool {
        self.shown.iter().any(|item| item == name)
    }

    fn first_shown<T: Copy>(&self, named: &[(&str, T)]) -> Option<T> {
        named.iter().find(|(name, _)| self.shows(name)).map(|&(_, value)| value)
    }
}

/// Reads the like of `views:1.3`, whose processes are counted from 1.
fn read_lens(item: &str) -> Option<Lens> {
    let (name, numbers) = item.split_once(':').unwrap_or((item, ""));
    let numbers = numbers.split('.').filter_map(|number| number.parse::<usize>().ok());
    let mut processes = numbers
        .filter(|number| (1..=limits::PROCESSES).contains(number))
        .map(|number| Process::new(number - 1));
    match name {
        "views" => Some(Lens::Views(processes.collect())),
        "sit-out" => Some(Lens::SitOut(processes.next())),
        "words" => Some(Lens::Words),
        "brackets" => Some(Lens::Brackets),
        _ => None,
    }
}

fn write_lens(lens: Lens) -> String {
    let (name, processes): (&str, Vec<Process>) = match lens {
        Lens::Views(chosen) => ("views", chosen.iter().collect()),
        Lens::SitOut(process) => ("sit-out", process.into_iter().collect()),
        Lens::Words => ("words", Vec::new()),
        Lens::Brackets => ("brackets", Vec::new()),
    };
    let numbers: Vec<String> = processes.iter().map(|it| (it.index() + 1).to_string()).collect();
    if numbers.is_empty() { name.to_owned() } else { format!("{name}:{}", numbers.join(".")) }
}

impl PageState {
    /// Whatever `wanted` does not mention is put as it usually is.
    pub(super) fn arrange(&mut self, wanted: &Arrangement, effects: &mut Vec<Effect>) {
        // What is set here belongs to the project that has just been opened.
        self.refresh(effects);
        let usual_tab = if self.project.exercise.is_some() { Tab::Parts } else { Tab::Run };
        let usual_spec = self.usual_spec_view();
        let lens = wanted.shown.iter().find_map(|item| read_lens(item));
        let processes = self.draft().processes.len();
        let view = &mut self.view;
        view.tab = wanted.tab.unwrap_or(usual_tab);
        view.spec = wanted.first_shown(&SPEC_VIEWS).unwrap_or(usual_spec);
        view.processes = wanted.first_shown(&PROCESS_VIEWS).unwrap_or_default();
        view.lens = lens.map(|lens| lens.within(processes));
        view.hasse = wanted.shows("hasse");
        view.history = wanted.shows("history");
        view.compare = wanted.shows("cuts");
        view.maximised = wanted.shows("large");
        view.wants_synthesis = wanted.shows("synthesis");
        self.is_question_due &= !wanted.shows("answered");
    }

    pub(super) fn usual_spec_view(&self) -> SpecView {
        if self.has_philosophers() { SpecView::Dining } else { SpecView::Drawing }
    }

    /// What follows the project in its link.
    pub(super) fn arrangement_parameters(&self) -> String {
        let mut parameters = self.tab_parameter().map(|tab| format!("&{tab}")).unwrap_or_default();
        let shown = self.shown_items();
        if !shown.is_empty() {
            parameters += &format!("&show={}", shown.join(","));
        }
        parameters
    }

    /// `tab=automaton`, unless the tab on show is the one that the project always opens on.
    pub(super) fn tab_parameter(&self) -> Option<String> {
        // A lesson's page shows the panels of one of the other tabs.
        let tab = match self.lesson_page() {
            Some(page) if page.shows(Picture::Board) || page.shows(Picture::Trial) => Tab::Parts,
            Some(_) => Tab::Run,
            None => self.view.tab,
        };
        let is_usual = tab == Tab::Run && !has_parts_tab(&self.project);
        (!is_usual).then(|| format!("tab={}", tab.name()))
    }

    fn shown_items(&self) -> Vec<String> {
        let view = &self.view;
        let has_synthesis = view.tab == Tab::Automaton && !self.jobs.synthesis().is_untried();
        // Without this, a link with Predict goes on to the next question.
        let is_answered =
            self.project.run.predict && !self.is_question_due && self.quiz.asked_moment().is_none();
        let mut flags = vec![
            ("answered", is_answered),
            ("large", view.maximised),
            ("hasse", view.hasse),
            ("history", view.history),
            ("cuts", view.compare),
            ("synthesis", has_synthesis),
        ];
        if view.spec != self.usual_spec_view() {
            flags.extend(SPEC_VIEWS.map(|(name, spec)| (name, view.spec == spec)));
        }
        flags.extend(PROCESS_VIEWS.map(|(name, processes)| (name, view.processes == processes)));
        let set = flags.into_iter().filter(|&(_, is_set)| is_set);
        set.map(|(name, _)| name.to_owned()).chain(view.lens.map(write_lens)).collect()
    }
}
