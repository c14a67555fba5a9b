//! The Web Workers, one for each lane. A busy worker cannot be asked to stop, so cancelling ends
//! it, and the next job starts another from the module that is already compiled.

use std::cell::RefCell;
use std::rc::Rc;

use foata_worker::JobError;
use foata_worker::protocol::{Answer, JobId, JobKind, News, Request};
use gloo::events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{ErrorEvent, MessageEvent, Worker};
use yew::Callback;

use super::{fetch, fetch_text, files, setting, wait};
use crate::model::{Action, Lane};

const START: &str = include_str!("../../foata-worker-start.js");
/// The same script, as a file of the site.
const START_FILE: &str = "foata-worker-start.js";

const NOT_LOADED: &str = "part of Foata could not be loaded; check the connection";
const FORBIDDEN: &str = "this site’s Content-Security-Policy, or a sandbox round the page, forbids \
    background workers; the policy needs worker-src 'self'";

#[derive(Clone)]
struct Program {
    /// The address of its script.
    script: String,
    module: JsValue,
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
    loading: bool,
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
            if !std::mem::replace(&mut pool.loading, true) {
                wasm_bindgen_futures::spawn_local(self.clone().load());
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

    async fn load(self) {
        let program = Program::load().await;
        self.pool.borrow_mut().loading = false;
        match program {
            Ok(program) => {
                self.pool.borrow_mut().program = Some(program);
                self.pump();
            }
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
            return self.fail(lane, "Foata has been updated since this page was opened; reload it");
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

impl Program {
    /// A script in memory works offline and from a disk, but a strict policy allows only a file.
    async fn load() -> Result<Self, &'static str> {
        let (bindings, module) = Self::fetch().await.map_err(|_| NOT_LOADED)?;
        let in_memory = files::url_of(&(bindings + START), "text/javascript").unwrap_or_default();
        for script in [in_memory, START_FILE.into()] {
            if can_start(&script).await {
                return Ok(Self { script, module });
            }
        }
        Err(FORBIDDEN)
    }

    async fn fetch() -> Result<(String, JsValue), JsValue> {
        let bindings = fetch_text(&setting("foata-worker-script")).await?;
        let bytes = wait(fetch(&setting("foata-worker-module")).await?.array_buffer()?).await?;
        Ok((bindings, wait(js_sys::WebAssembly::compile(&bytes)).await?))
    }
}

/// Some browsers refuse a worker at once, and others by an error later.
async fn can_start(script: &str) -> bool {
    let Ok(worker) = Worker::new(script) else { return false };
    let answer = js_sys::Promise::new(&mut |resolve, reject| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&reject));
    });
    let has_started = worker.post_message(&JsValue::NULL).is_ok() && wait(answer).await.is_ok();
    worker.terminate();
    has_started
}
