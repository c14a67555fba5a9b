//! Giving jobs their input, and starting those that the screen needs.

use foata_formats::Project;
use foata_worker::Subject;
use foata_worker::jobs;
use foata_worker::parcel::Parcel;
use foata_worker::protocol::AnyJob;

use crate::model::{Dialog, Effect, PageState, Tab, Work, size};

/// A plot explores many automata, so each gets a smaller budget.
const PLOT_BUDGET: usize = 300_000;

impl PageState {
    pub(in crate::model) fn start(&mut self, work: Work, effects: &mut Vec<Effect>) {
        self.submit(self.job_for(work), effects);
    }

    /// Starts a job that has its input.
    pub(in crate::model) fn submit(&mut self, job: AnyJob, effects: &mut Vec<Effect>) {
        self.refresh(effects);
        self.jobs.enter(job, effects);
    }

    fn job_for(&self, work: Work) -> AnyJob {
        let project = || Parcel::of(&self.project);
        let subject = |most_states| Subject { project: project(), most_states };
        let budget = self.jobs.budget;
        match work {
            Work::Analyse => jobs::Analyse { project: project() }.into(),
            Work::TestWords => jobs::TestWords { project: project() }.into(),
            Work::SuggestBags => jobs::SuggestBags { project: project() }.into(),
            Work::RandomRun { length, seed } => {
                jobs::RandomRun { project: project(), length, seed }.into()
            }
            Work::Redraw(redrawing) => jobs::Redraw { project: project(), redrawing }.into(),
            Work::Place => jobs::Place { project: project() }.into(),
            Work::Export { content, destination } => {
                jobs::Export { project: project(), content, destination }.into()
            }
            Work::ExportExplored { format, destination } => {
                let subject = self.remembered_subject();
                jobs::ExportExplored { subject, format, destination }.into()
            }
            Work::ExportShrunk { format, destination } => {
                let subject = self.remembered_subject();
                jobs::ExportShrunk { subject, format, destination }.into()
            }
            Work::WriteLink => jobs::WriteLink { project: project() }.into(),
            Work::EncodeQr { link } => jobs::EncodeQr { link }.into(),
            Work::Explore => jobs::Explore { subject: self.remembered_subject() }.into(),
            Work::Verify => jobs::Verify { subject: subject(budget) }.into(),
            Work::FindBreakage => jobs::FindBreakage { subject: subject(budget) }.into(),
            Work::Shrink => jobs::Shrink { subject: self.remembered_subject() }.into(),
            Work::Plot => jobs::Plot { subject: subject(budget.min(PLOT_BUDGET)) }.into(),
        }
    }

    /// The automaton alone. A worker recognises it by its parcel, which stepping must not change.
    pub(super) fn remembered_subject(&self) -> Subject {
        let mut bare = Project::default();
        bare.draft = self.project.draft.clone();
        bare.family = self.project.family;
        bare.run.set_recipe(self.project.run.recipe());
        bare.run.weakening = self.project.run.weakening;
        Subject { project: Parcel::of(&bare), most_states: self.jobs.budget }
    }

    /// The next job whose result is needed on the screen without anybody asking for it.
    pub(in crate::model) fn needed_work(&self) -> Option<Work> {
        let Self { derived, jobs, view, .. } = self;
        let is_checked = derived.analysis.is_some();
        if !is_checked && jobs.analysis().is_untried() {
            return Some(Work::Analyse);
        }
        if is_checked && derived.verdicts.is_none() && jobs.test_words().is_untried() {
            return Some(Work::TestWords);
        }
        let is_finite = derived
            .automaton()
            .is_some_and(|automaton| automaton.recipe().construction.is_finite());
        if is_finite && view.tab == Tab::Automaton && jobs.exploration().is_untried() {
            return Some(Work::Explore);
        }
        let is_sharing = view.dialog == Some(Dialog::Share);
        let shows_link = is_sharing || view.embedded;
        if shows_link && jobs.link().is_untried() && !size::fits(&self.project, size::LIGHT_BYTES) {
            return Some(Work::WriteLink);
        }
        if is_sharing && jobs.qr_code().is_untried() {
            let fragment = self.fragment()?.ok()?;
            return Some(Work::EncodeQr { link: self.site.base.clone() + &fragment });
        }
        None
    }
}
