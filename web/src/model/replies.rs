//! What comes back from the workers.

use std::rc::Rc;

use foata_core::whole::Breakage;
use foata_scene::scene::Moment;
use foata_worker::page_limits;
use foata_worker::parcel::Parcel;
use foata_worker::protocol::{JobId, Reply};

use super::jobs::Pending;
use super::{Action, Dialog, Edit, Effect, Lane, Notice, PageState, Purpose, Tone};

impl PageState {
    pub(super) fn receive(&mut self, id: JobId, reply: Rc<Reply>, effects: &mut Vec<Effect>) {
        let job = self.jobs.pending.iter().find(|job| job.id == id);
        let Some(Pending { lane, purpose, .. }) = job.cloned() else { return };
        match &*reply {
            Reply::Progress(progress) => {
                if let Some(running) = &mut self.jobs.tasks[lane as usize].running {
                    *running = *progress;
                }
            }
            Reply::Plotted(point) => self.jobs.plot.push(point.clone()),
            _ => {
                self.finish_job(id, lane, effects);
                self.use_result(lane, purpose, reply, effects);
            }
        }
    }

    fn use_result(
        &mut self,
        lane: Lane,
        purpose: Purpose,
        reply: Rc<Reply>,
        effects: &mut Vec<Effect>,
    ) {
        match (purpose, &*reply) {
            (Purpose::Open(opening), reply) => self.finish_opening(opening, reply, effects),
            (Purpose::Show, _) => self.show_outcome(lane, reply, effects),
            (Purpose::Place, Reply::Project { parcel, .. }) => self.place(parcel),
            (Purpose::Redraw, Reply::Project { parcel, .. }) => self.redraw(parcel, effects),
            (Purpose::Redraw, Reply::Bags(Some(bags))) => {
                self.edit(Edit::UseBags(bags.clone()), effects);
            }
            (Purpose::Redraw, Reply::Bags(None)) => {
                let why = "No grouping of these processes gives a tree of fair bags.";
                self.notify(Notice::new(Tone::Passing, why));
            }
            (Purpose::Download(name), Reply::File { text, warnings }) => {
                self.deliver(name, text, warnings, effects);
            }
            (purpose, Reply::Listing(listing)) => {
                let table = usize::from(purpose == Purpose::Transitions);
                self.jobs.tables[table].1 = Some(Rc::new(listing.clone()));
            }
            (_, Reply::Failed(why)) => self.report_failure(why),
            (_, Reply::Stopped { .. }) => {
                self.report_failure("the budget is now too small for it");
            }
            _ => {}
        }
    }

    fn report_failure(&mut self, why: &str) {
        self.complain(format!("That did not work: {why}."));
    }

    fn show_outcome(&mut self, lane: Lane, reply: Rc<Reply>, effects: &mut Vec<Effect>) {
        self.jobs.tasks[lane as usize].outcome = Some(reply.clone());
        match &*reply {
            Reply::Analysis(analysis) => self.derived.accept(Some(*analysis.clone())),
            Reply::Verdicts(verdicts) => self.derived.verdicts = Some(verdicts[..].into()),
            Reply::Word(word) => self.show_random_word(word),
            Reply::Explored(_) => {
                for (query, _) in self.jobs.tables.clone() {
                    self.search(query, effects);
                }
            }
            // The word is a shortest one, so it goes wrong at its very end.
            Reply::Breakage(Breakage::AtLetter(word)) => {
                self.load(word, Moment::after(word.len().saturating_sub(1)).next());
            }
            Reply::Breakage(Breakage::AtVerdict(word)) => {
                self.load(word, Moment::after(word.len()));
                self.run_mut().finale = true;
            }
            Reply::Failed(why) if lane == Lane::Random => {
                self.report_failure(why);
            }
            _ => {}
        }
    }

    fn deliver(
        &mut self,
        name: String,
        text: &str,
        warnings: &[String],
        effects: &mut Vec<Effect>,
    ) {
        self.notices.retain(|notice| notice.tone != Tone::Warning);
        let download = Effect::Download(name.clone(), text.into());
        if name.ends_with(".png")
            && let Err(why) = page_limits::check_picture(text)
        {
            let heading = format!("The PNG was not made: {why}. The SVG has no limit.");
            let notice = Notice::new(Tone::Warning, heading);
            return self.notify(notice.offering("Make it anyway", Action::Do(download)));
        }
        if !warnings.is_empty() {
            let notice = Notice::new(Tone::Warning, format!("Take care with {name}."));
            self.notify(Notice { details: warnings.to_vec(), ..notice });
        }
        effects.push(download);
    }

    fn place(&mut self, parcel: &Parcel) {
        if let Ok(placed) = parcel.project() {
            Rc::make_mut(&mut self.project).positions = placed.positions;
            self.layouts += 1;
        }
    }

    fn redraw(&mut self, parcel: &Parcel, effects: &mut Vec<Effect>) {
        match parcel.project() {
            Ok(project) => {
                self.edit(Edit::Redraw(Rc::new(project)), effects);
                self.view.dialog.take_if(|dialog| *dialog == Dialog::Expression);
                self.layouts += 1;
            }
            Err(error) => self.report_failure(&error.to_string()),
        }
    }
}
