//! Giving jobs their input, and starting those that the screen needs.

use std::sync::Arc;

use foata_formats::Project;
use foata_worker::Subject;
use foata_worker::jobs::{self, Axis, Method, Redrawing, Target};
use foata_worker::parcel::Parcel;
use foata_worker::protocol::AnyJob;

use crate::model::{Dialog, Drawing, Effect, PageState, SpecView, Tab, Work, size};

impl PageState {
    pub(in crate::model) fn start(&mut self, work: Work, effects: &mut Vec<Effect>) {
        if let Work::Redraw { redrawing, target } = &work
            && !self.can_redraw(redrawing, target)
        {
            return;
        }
        if matches!(work, Work::Redraw { .. }) {
            // It told of an earlier attempt.
            self.drop_warnings();
        }
        // A link asks for one synthesis, and not for another after each edit.
        self.view.wants_synthesis &= work != Work::Synthesise;
        let job = self.job_for(work);
        self.submit(job, effects);
    }

    /// Starts a job that has its input.
    pub(in crate::model) fn submit(&mut self, job: AnyJob, effects: &mut Vec<Effect>) {
        self.refresh(effects);
        self.jobs.enter(job, effects);
    }

    fn job_for(&mut self, work: Work) -> AnyJob {
        let project = || Parcel::of(&self.project);
        match work {
            Work::Analyse => jobs::Analyse { project: project() }.into(),
            Work::Multiply => {
                let at_any_size = self.derived.wants_any_product;
                jobs::Multiply { project: Parcel::of(&self.specification()), at_any_size }.into()
            }
            Work::PlaceProduct => {
                let mut product = Project::default();
                product.draft = self.derived.dfa.clone();
                jobs::PlaceProduct { product: Parcel::of(&product) }.into()
            }
            Work::CompareAnswer => jobs::CompareAnswer { project: project() }.into(),
            Work::MarkFiles => {
                jobs::MarkFiles { project: project(), files: self.hand_over_unmarked() }.into()
            }
            Work::TestWords => jobs::TestWords { project: project() }.into(),
            Work::SuggestBags => jobs::SuggestBags { project: project() }.into(),
            Work::RandomRun { length, seed } => {
                jobs::RandomRun { project: project(), length, seed }.into()
            }
            Work::Redraw { redrawing, target } => {
                let project = Parcel::of(&self.to_redraw(&redrawing, &target));
                jobs::Redraw { project, redrawing, target }.into()
            }
            Work::Export { content, destination } => {
                jobs::Export { project: project(), content, destination }.into()
            }
            Work::ExportExplored { format, destination } => {
                let subject = self.remembered_subject();
                jobs::ExportExplored { subject, format, destination }.into()
            }
            Work::ExportSmall { method, format, destination } => {
                let subject = self.subject_of(method);
                jobs::ExportSmall { subject, method, format, destination }.into()
            }
            Work::WriteLink => jobs::WriteLink { project: project() }.into(),
            Work::EncodeQr { link } => jobs::EncodeQr { link }.into(),
            Work::Explore => jobs::Explore { subject: self.remembered_subject() }.into(),
            Work::Verify => jobs::Verify { subject: self.remembered_subject() }.into(),
            Work::FindBreakage => jobs::FindBreakage { subject: self.remembered_subject() }.into(),
            Work::Shrink => {
                let shrinking = self.jobs.shrinking_keeps;
                jobs::Shrink { subject: self.remembered_subject(), shrinking }.into()
            }
            Work::Synthesise => jobs::Synthesise { subject: self.language_subject() }.into(),
            Work::EditSmall(method) => {
                jobs::EditSmall { subject: self.subject_of(method), method }.into()
            }
            Work::CompareConstructions => {
                jobs::CompareConstructions { subject: self.language_subject() }.into()
            }
            Work::FindWaysOut => jobs::FindWaysOut { subject: self.remembered_subject() }.into(),
            Work::TryRandomRuns => {
                jobs::TryRandomRuns { subject: self.remembered_subject() }.into()
            }
            Work::Plot => {
                jobs::Plot { subject: self.remembered_subject(), axis: self.plot_axis() }.into()
            }
        }
    }

    /// Whether the drawing is still there, as the click may come from before an undo.
    fn can_redraw(&self, redrawing: &Redrawing, target: &Target) -> bool {
        match target {
            Target::Whole => self.project.network.is_some() == (*redrawing == Redrawing::Flatten),
            Target::Part(index) => *index < self.derived.parts.len(),
            Target::NewPart(_) => true,
        }
    }

    /// An expression needs all the letters and processes, and anything else only its drawing.
    fn to_redraw(&self, redrawing: &Redrawing, target: &Target) -> Project {
        let mut project = Project::default();
        match (target, redrawing) {
            (Target::Whole, _) => project = self.specification(),
            (Target::NewPart(_), _) | (_, Redrawing::Expression { .. }) => {
                project.draft = Arc::new(self.draft().without_states());
            }
            (Target::Part(index), _) => {
                Drawing::clone(&self.derived.parts[*index].drawing).put_into(&mut project);
            }
        }
        project
    }

    /// The project without anything that does not change its language or its processes.
    fn specification(&self) -> Project {
        let mut bare = Project::default();
        bare.draft = self.project.draft.clone();
        bare.family = self.project.family;
        bare.network = self.project.network.clone();
        bare
    }

    /// The automaton alone. A worker recognises it by its parcel, which stepping must not change.
    pub(super) fn remembered_subject(&self) -> Subject {
        let mut bare = self.specification();
        bare.run.set_recipe(self.project.run.recipe());
        bare.run.weakening = self.project.run.weakening;
        Subject { project: Parcel::of(&bare), most_states: self.jobs.budget }
    }

    /// The language alone, which stays the same under most choices of construction.
    fn language_subject(&self) -> Subject {
        let mut bare = self.specification();
        bare.run.options.k = self.derived.restriction;
        Subject { project: Parcel::of(&bare), most_states: self.jobs.budget }
    }

    fn subject_of(&self, method: Method) -> Subject {
        match method {
            Method::Synthesis => self.language_subject(),
            Method::Shrinking(_) => self.remembered_subject(),
        }
    }

    pub fn plot_axis(&self) -> Axis {
        if self.jobs.plots_members && self.project.family.is_some() {
            Axis::N
        } else if self.derived.automaton().is_some_and(|automaton| automaton.bags().is_some()) {
            Axis::Process
        } else {
            Axis::K
        }
    }

    /// The next job whose result is needed on the screen without anybody asking for it.
    pub(in crate::model) fn needed_work(&self) -> Option<Work> {
        let Self { derived, jobs, view, .. } = self;
        let is_checked = derived.analysis.is_some();
        let has_parts = self.project.network.is_some();
        if !is_checked && derived.product.is_none() && jobs.analysis().is_untried() {
            return Some(if has_parts { Work::Multiply } else { Work::Analyse });
        }
        let shows_comparison = self.is_trying() || view.dialog == Some(Dialog::SetExercise);
        if self.project.exercise.is_some() && shows_comparison && jobs.comparison().is_untried() {
            return Some(Work::CompareAnswer);
        }
        if jobs.marks().is_untried() && self.has_unmarked_answers() {
            return Some(Work::MarkFiles);
        }
        let is_beside_parts = self.is_trying() && self.project.exercise.is_none();
        let shows_product = is_beside_parts || view.spec == SpecView::Product;
        let can_draw_product = derived.product().is_some() && derived.is_drawable();
        if shows_product && can_draw_product && jobs.product_layout().is_untried() {
            return Some(Work::PlaceProduct);
        }
        if is_checked && derived.verdicts.is_none() && jobs.test_words().is_untried() {
            return Some(Work::TestWords);
        }
        let is_specified = derived.specification.is_some();
        if view.wants_synthesis && is_specified && jobs.synthesis().is_untried() {
            return Some(Work::Synthesise);
        }
        let is_finite = derived
            .automaton()
            .is_some_and(|automaton| automaton.recipe().construction.is_finite());
        if is_finite && self.is_walking() && jobs.exploration().is_untried() {
            return Some(Work::Explore);
        }
        if view.tab == Tab::Automaton
            && jobs.ways_out().is_untried()
            && !jobs.over_budget().is_empty()
        {
            return Some(Work::FindWaysOut);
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
