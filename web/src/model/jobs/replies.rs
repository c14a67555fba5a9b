//! What comes back from the workers.

use std::rc::Rc;

use foata_core::Bag;
use foata_core::whole::Progress;
use foata_scene::scene::{Moment, WrongMoment};
use foata_worker::jobs::{Damage, Exported, FileKind, Redrawing, Redrawn, Target};
use foata_worker::parcel::Parcel;
use foata_worker::protocol::{Answer, News, Reply};
use foata_worker::{Interim, JobError, Outcome, page_limits};

use super::Kept;
use crate::model::{
    Action, Dialog, Drawing, DrawingEdit, DrawingId, Edit, Effect, Notice, PageState, PartEdit,
    Shared, Tone,
};

fn keep<T>(outcome: Outcome<T>) -> Kept<T> {
    Some(Shared::new(outcome))
}

impl PageState {
    pub(in crate::model) fn receive(&mut self, answer: Answer, effects: &mut Vec<Effect>) {
        let Some(&job) = self.jobs.pending.iter().find(|job| job.id == answer.id) else { return };
        match answer.news {
            News::Interim(Interim::Progress(progress)) => {
                if let Some(running) = &mut self.jobs.activity[job.lane as usize].running {
                    *running = progress;
                }
            }
            News::Interim(Interim::Trying(source)) => {
                self.jobs.trying = Some(source);
                if let Some(running) = &mut self.jobs.activity[job.lane as usize].running {
                    *running = Progress::default();
                }
            }
            News::Interim(Interim::Tried(attempt)) => {
                match self.jobs.attempts.iter_mut().find(|old| old.source == attempt.source) {
                    Some(old) => *old = attempt,
                    None => self.jobs.attempts.push(attempt),
                }
            }
            News::Interim(Interim::Compared(row)) => self.jobs.compared.push(row),
            News::Interim(Interim::Plotted(point)) => self.jobs.plot_points.push(point),
            News::Final(reply) => {
                self.jobs.finish(job, effects);
                if let Err(error) = self.use_reply(*reply, effects) {
                    self.complain(format!("That did not work: {error}."));
                }
            }
        }
    }

    /// Returns the error of a job that has no panel to show it.
    fn use_reply(&mut self, reply: Reply, effects: &mut Vec<Effect>) -> Outcome<()> {
        match reply {
            Reply::OpenFile(outcome)
            | Reply::OpenTogether(outcome)
            | Reply::ReadLink(outcome)
            | Reply::ReadSaved(outcome)
            | Reply::SetExercise(outcome) => {
                self.finish_opening(outcome, effects);
            }
            Reply::Analyse(outcome) => {
                self.jobs.outcomes.analysis = keep(without_reply(&outcome));
                if let Ok(analysis) = outcome {
                    self.derived.accept(Some(analysis));
                }
            }
            Reply::Multiply(outcome) => {
                let taken = outcome.and_then(|product| self.derived.accept_product(product));
                self.jobs.outcomes.analysis = keep(taken);
            }
            Reply::PlaceProduct(outcome) => {
                self.jobs.outcomes.product_layout = keep(without_reply(&outcome));
                self.derived.place_product(outcome?);
            }
            Reply::CompareAnswer(outcome) => {
                if let Ok(difference) = &outcome {
                    self.show_comparison(difference.as_ref());
                }
                self.jobs.outcomes.comparison = keep(outcome);
            }
            Reply::MarkFiles(Ok(marks)) => self.accept_marks(marks),
            Reply::MarkFiles(Err(error)) => self.jobs.outcomes.marks = keep(Err(error)),
            Reply::EditSmall(outcome) => self.open_shrunk(&outcome?, effects)?,
            Reply::TestWords(outcome) => {
                self.jobs.outcomes.test_words = keep(without_reply(&outcome));
                if let Ok(verdicts) = outcome {
                    self.derived.verdicts = Some(verdicts.into());
                }
            }
            Reply::SuggestBags(outcome) => self.use_bags(outcome?, effects),
            Reply::RandomRun(outcome) => self.show_random_word(&outcome?),
            Reply::Redraw(outcome) => self.redraw(outcome?, effects)?,
            Reply::Place(outcome) => self.place(&outcome?),
            Reply::Export(outcome)
            | Reply::ExportExplored(outcome)
            | Reply::ExportSmall(outcome) => self.deliver(outcome?, effects),
            Reply::WriteLink(outcome) => self.jobs.outcomes.link = keep(outcome),
            Reply::EncodeQr(outcome) => self.jobs.outcomes.qr_code = keep(outcome),
            Reply::Explore(outcome) => {
                self.jobs.outcomes.exploration = keep(outcome);
                self.search(self.jobs.local_states.query.clone(), effects);
                self.search(self.jobs.transitions.query.clone(), effects);
            }
            Reply::ListLocalStates(outcome) => {
                self.jobs.local_states.listing = Some(Shared::new(outcome?));
            }
            Reply::ListTransitions(outcome) => {
                self.jobs.transitions.listing = Some(Shared::new(outcome?));
            }
            Reply::Verify(outcome) => self.jobs.outcomes.verification = keep(outcome),
            Reply::FindBreakage(outcome) => {
                if let Ok(damage) = &outcome {
                    self.show_damage(damage, effects);
                }
                self.jobs.outcomes.breakage = keep(outcome);
            }
            Reply::Shrink(outcome) => self.jobs.outcomes.shrinking = keep(outcome),
            Reply::Synthesise(outcome) => self.jobs.outcomes.synthesis = keep(outcome),
            Reply::CompareConstructions(outcome) => {
                self.jobs.outcomes.constructions = keep(outcome)
            }
            Reply::FindWaysOut(outcome) => self.jobs.outcomes.ways_out = keep(outcome),
            Reply::TryRandomRuns(outcome) => self.jobs.outcomes.sample = keep(outcome),
            Reply::Plot(outcome) => self.jobs.outcomes.plot = keep(outcome),
        }
        Ok(())
    }

    fn use_bags(&mut self, suggested: Option<Vec<Bag>>, effects: &mut Vec<Effect>) {
        match suggested {
            Some(bags) => {
                self.edit(Edit::UseBags(bags), effects);
            }
            None => {
                let why = "No grouping of these processes gives a tree of fair bags.";
                self.notify(Notice::new(Tone::Passing, why));
            }
        }
    }

    /// Shows the moment at which the run first goes wrong.
    fn show_damage(&mut self, damage: &Damage, effects: &mut Vec<Effect>) {
        let (Damage::WrongVerdict(word) | Damage::WrongSynchronisation { word, .. }) = damage
        else {
            return;
        };
        self.load(word, Moment::after(word.len()));
        self.refresh(effects);
        if let Some(wrong) =
            self.derived.run.as_ref().and_then(|run| WrongMoment::of(&run.timeline))
        {
            self.show_moment(wrong.moment);
            self.run_mut().finale = wrong.in_finale;
        }
    }

    fn deliver(&mut self, exported: Exported, effects: &mut Vec<Effect>) {
        let Exported { destination, text, warnings } = exported;
        self.drop_warnings();
        if destination.kind == FileKind::Png
            && let Err(why) = page_limits::check_picture(&text)
        {
            let heading = format!("The PNG was not made: {why}. The SVG has no limit.");
            let insist = Action::Do(Effect::Download { destination, text });
            self.notify(Notice::new(Tone::Warning, heading).offering("Make it anyway", insist));
            return;
        }
        if !warnings.is_empty() {
            let heading = format!("Take care with {}.", destination.name);
            self.notify(Notice { details: warnings, ..Notice::new(Tone::Warning, heading) });
        }
        effects.push(Effect::Download { destination, text });
    }

    fn place(&mut self, parcel: &Parcel) {
        if let Ok(placed) = parcel.project() {
            let project = Rc::make_mut(&mut self.project);
            project.positions = placed.positions;
            project.part_layouts = placed.part_layouts;
            if project.exercise != placed.exercise {
                project.exercise = placed.exercise;
            }
            self.layouts += 1;
        }
    }

    fn redraw(&mut self, redrawn: Redrawn, effects: &mut Vec<Effect>) -> Outcome<()> {
        let mut project = redrawn.drawing.project().map_err(JobError::failed)?;
        let drawing = Rc::new(Drawing::take_from(&mut project));
        let edit = match (redrawn.target, redrawn.redrawing) {
            (Target::Whole, Redrawing::Flatten) => Edit::Flatten(drawing),
            (Target::Whole, _) => DrawingEdit::Replace(drawing).into(),
            (Target::Part(index), Redrawing::Determinise | Redrawing::Minimise) => {
                Edit::Part { index, edit: PartEdit::Simplify(drawing) }
            }
            (Target::Part(index), _) => DrawingId::Part(index).edit(DrawingEdit::Replace(drawing)),
            (Target::NewPart(name), _) => Edit::AddPart { name, drawing: Some(drawing) },
        };
        let is_new_part = matches!(edit, Edit::AddPart { .. });
        if self.edit(edit, effects) {
            self.view.dialog.take_if(|dialog| match dialog {
                Dialog::AddPart => is_new_part,
                Dialog::Expression(_) => !is_new_part,
                _ => false,
            });
        }
        self.layouts += 1;
        Ok(())
    }
}

fn without_reply<T>(outcome: &Outcome<T>) -> Outcome<()> {
    match outcome {
        Ok(_) => Ok(()),
        Err(error) => Err(error.clone()),
    }
}
