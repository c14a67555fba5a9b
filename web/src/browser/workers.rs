//! The Web Workers, one for each lane. A busy worker cannot be asked to stop, so cancelling ends
//! it, and the next job starts another from the module that is already compiled.

use std::cell::RefCell;
use std::rc::Rc;

use foata_worker::JobError;
use foata_worker::protocol::{Answer, JobId, JobKind, News, Request};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{AbortController, AbortSignal, ErrorEvent, MessageEvent, Worker};
use yew::Callback;

use super::worker_program::{NOT_LOADED, Program};
use crate::model::{Action, Lane, WorkerDownload};

const UPDATED: &str = "Foata has been updated since this page was opened; reload it";
/// After so many milliseconds the download is said to have timed out. It goes on until the user
/// starts it again, as the connection may only be slow.
const DOWNLOAD_TIMEOUT: u32 = 15_000;

/// A download of the program that is under way.
struct Download {
    abort: AbortController,
    _timeout: Timeout,
}

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

/// A job that has no final reply yet.
struct Pending {
    id: JobId,
    kind: JobKind,
    lane: Lane,
    /// `None` once it is posted.
    request: Option<JsValue>,
}

#[derive(Default)]
struct Pool {
    program: Option<Program>,
    download: Option<Download>,
    running: [Option<Running>; Lane::ALL.len()],
    jobs: Vec<Pending>,
}

#[derive(Clone)]
pub struct Workers {
    pool: Rc<RefCell<Pool>>,
    send: Callback<Action>,
}

impl Workers {
    pub fn new(send: Callback<Action>) -> Self {
        Self { pool: Rc::default(), send }
    }

    pub fn submit(&self, lane: Lane, request: &Request) {
        let message = serde_wasm_bindgen::to_value(request).unwrap_or(JsValue::NULL);
        let job =
            Pending { id: request.id, kind: request.job.kind(), lane, request: Some(message) };
        self.pool.borrow_mut().jobs.push(job);
        self.pump();
    }

    pub fn end(&self, lane: Lane) {
        self.terminate(lane);
    }

    /// Ends the lane's worker, and returns the jobs that are lost with it.
    fn terminate(&self, lane: Lane) -> Vec<Pending> {
        let mut pool = self.pool.borrow_mut();
        if let Some(running) = pool.running[lane as usize].take() {
            running.worker.terminate();
        }
        pool.jobs.extract_if(.., |job| job.lane == lane).collect()
    }

    /// Loads the program if it is not there, and posts every waiting request if it is.
    pub fn pump(&self) {
        let mut pool = self.pool.borrow_mut();
        let Some(program) = pool.program.clone() else {
            let is_downloading = pool.download.is_some();
            drop(pool);
            if !is_downloading {
                self.download();
            }
            return;
        };
        let Pool { running, jobs, .. } = &mut *pool;
        let mut broken = Vec::new();
        for Pending { lane, request, .. } in jobs {
            let Some(request) = request.take() else { continue };
            let slot = &mut running[*lane as usize];
            if slot.is_none() {
                *slot = self.spawn(*lane, &program).ok();
            }
            if slot.as_ref().is_none_or(|running| running.worker.post_message(&request).is_err()) {
                broken.push(*lane);
            }
        }
        drop(pool);
        for lane in broken {
            self.fail(lane, "the browser would not start a background worker for it");
        }
    }

    /// Starts to download the program, in place of any download that is under way.
    pub fn download(&self) {
        let Ok(abort) = AbortController::new() else { return };
        wasm_bindgen_futures::spawn_local(self.clone().load(abort.signal()));
        let send = self.send.clone();
        let time_out = move || send.emit(Action::WorkerDownload(WorkerDownload::TimedOut));
        let download = Download { abort, _timeout: Timeout::new(DOWNLOAD_TIMEOUT, time_out) };
        let older = self.pool.borrow_mut().download.replace(download);
        if let Some(older) = older {
            older.abort.abort();
        }
        self.send.emit(Action::WorkerDownload(WorkerDownload::Running));
    }

    async fn load(self, abort: AbortSignal) {
        let program = Program::load(&abort).await;
        if abort.aborted() {
            return;
        }
        let mut pool = self.pool.borrow_mut();
        pool.download = None;
        pool.program = program.clone().ok();
        drop(pool);
        self.send.emit(Action::WorkerDownload(WorkerDownload::Idle));
        match program {
            Ok(_) => self.pump(),
            Err(why) => {
                for lane in Lane::ALL {
                    self.fail(lane, why);
                }
            }
        }
    }

    fn spawn(&self, lane: Lane, program: &Program) -> Result<Running, JsValue> {
        let worker = Worker::new(&program.script)?;
        worker.post_message(&program.module)?;
        let hears = self.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            hears.hear(lane, event.unchecked_ref::<MessageEvent>().data());
        });
        let fails = self.clone();
        let on_error = EventListener::new(&worker, "error", move |event| {
            // A script that does not arrive gives a plain event.
            if event.is_instance_of::<ErrorEvent>() {
                fails.fail(lane, "the worker stopped, perhaps for lack of memory");
            } else {
                fails.fail(lane, NOT_LOADED);
            }
        });
        Ok(Running { worker, _listeners: [on_message, on_error] })
    }

    fn hear(&self, lane: Lane, message: JsValue) {
        let Ok(answer) = serde_wasm_bindgen::from_value::<Answer>(message) else {
            // It is an answer of another version, or says that the script does not fit the module.
            return self.fail(lane, UPDATED);
        };
        if let News::Final(_) = answer.news {
            self.pool.borrow_mut().jobs.retain(|job| job.id != answer.id);
        }
        self.send.emit(Action::Reply(answer));
    }

    fn fail(&self, lane: Lane, why: &str) {
        for job in self.terminate(lane) {
            let reply = job.kind.failure(JobError::failed(why));
            self.send.emit(Action::Reply(Answer::last(job.id, reply)));
        }
    }
}
