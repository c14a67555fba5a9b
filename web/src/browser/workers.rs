//! The Web Workers, one for each lane. A busy worker cannot be asked to stop, so cancelling ends
//! it, and the next job starts another from the module that is already compiled.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use foata_wasm::protocol::{Reply, Request};
use gloo::events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::{fetch, fetch_text, files, setting, wait};
use crate::model::{Action, Lane, Purpose};

/// Follows the bindings in a worker's script. Its first message is the compiled module; requests
/// that arrive while that is instantiated are replayed to the listener that Rust installs.
const BOOT: &str = "
const early = [];
onmessage = ({ data }) => {
  onmessage = (event) => early.push(event);
  wasm_bindgen({ module_or_path: data }).then(() => early.forEach(onmessage)).catch(reportError);
};";

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

#[derive(Default)]
struct Pool {
    /// The script's URL and the compiled module.
    program: Option<(String, JsValue)>,
    loading: bool,
    running: [Option<Running>; Lane::COUNT],
    /// The jobs that have no final reply yet, each with its request until that is posted.
    jobs: VecDeque<(Lane, Purpose, Option<JsValue>)>,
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

    pub fn submit(&self, lane: Lane, purpose: Purpose, request: &Request) {
        let message = serde_wasm_bindgen::to_value(request).unwrap_or(JsValue::NULL);
        self.pool.borrow_mut().jobs.push_back((lane, purpose, Some(message)));
        self.pump();
    }

    /// Ends the lane's worker, and returns the purposes of the jobs that are lost with it.
    pub fn end(&self, lane: Lane) -> Vec<Purpose> {
        let mut pool = self.pool.borrow_mut();
        if let Some(running) = pool.running[lane as usize].take() {
            running.worker.terminate();
        }
        let lost = pool.jobs.iter().filter(|job| job.0 == lane).map(|job| job.1.clone()).collect();
        pool.jobs.retain(|job| job.0 != lane);
        lost
    }

    /// Loads the program if it is not there, and posts every waiting request if it is.
    pub fn pump(&self) {
        let mut pool = self.pool.borrow_mut();
        let Some((script, module)) = pool.program.clone() else {
            if !std::mem::replace(&mut pool.loading, true) {
                wasm_bindgen_futures::spawn_local(self.clone().load());
            }
            return;
        };
        let Pool { running, jobs, .. } = &mut *pool;
        let mut broken = None;
        for (lane, _, request) in jobs {
            let Some(request) = request.take() else { continue };
            let slot = &mut running[*lane as usize];
            if slot.is_none() {
                *slot = self.spawn(*lane, &script, &module).ok();
            }
            if slot.as_ref().is_none_or(|running| running.worker.post_message(&request).is_err()) {
                broken = Some(*lane);
            }
        }
        drop(pool);
        if let Some(lane) = broken {
            self.fail(lane, "this browser does not allow a background worker");
        }
    }

    async fn load(self) {
        let program = async {
            let script = fetch_text(&setting("foata-worker-script")).await? + BOOT;
            let bytes = wait(fetch(&setting("foata-worker-module")).await?.array_buffer()?).await?;
            Ok::<_, JsValue>((
                files::url_of(&script, "text/javascript")?,
                wait(js_sys::WebAssembly::compile(&bytes)).await?,
            ))
        };
        let program = program.await.ok();
        let lanes: Vec<Lane> = {
            let mut pool = self.pool.borrow_mut();
            (pool.program, pool.loading) = (program.clone(), false);
            pool.jobs.iter().map(|job| job.0).collect()
        };
        match program {
            Some(_) => self.pump(),
            None => lanes.into_iter().for_each(|lane| {
                self.fail(lane, "part of Foata could not be loaded; check the connection")
            }),
        }
    }

    fn spawn(&self, lane: Lane, script: &str, module: &JsValue) -> Result<Running, JsValue> {
        let (worker, hears, fails) = (Worker::new(script)?, self.clone(), self.clone());
        worker.post_message(module)?;
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                hears.hear(lane, event.unchecked_ref::<MessageEvent>().data())
            }),
            EventListener::new(&worker, "error", move |_| {
                fails.fail(lane, "the worker stopped, perhaps for lack of memory")
            }),
        ];
        Ok(Running { worker, _listeners: listeners })
    }

    fn hear(&self, lane: Lane, message: JsValue) {
        let Ok(reply) = serde_wasm_bindgen::from_value::<Reply>(message) else {
            return self.fail(lane, "Foata has been updated since this page was opened; reload it");
        };
        let mut pool = self.pool.borrow_mut();
        let Some(index) = pool.jobs.iter().position(|job| job.0 == lane) else { return };
        let purpose = pool.jobs[index].1.clone();
        if reply.is_final() {
            pool.jobs.remove(index);
        }
        drop(pool);
        self.send.emit(Action::Reply(lane, purpose, Rc::new(reply)));
    }

    fn fail(&self, lane: Lane, why: &str) {
        for purpose in self.end(lane) {
            self.send.emit(Action::Reply(lane, purpose, Rc::new(Reply::Failed(why.into()))));
        }
    }
}
