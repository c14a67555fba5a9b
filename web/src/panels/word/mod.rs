//! The word, and the controls that move through its run.

mod options;

pub use options::options;

use foata_core::{Letter, Phase};
use foata_scene::notation::grouped;
use foata_scene::scene::Moment;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::{host, keys};
use crate::model::{Action, Go, ShownRun};
use crate::ui::{App, Button, Styled, alert, card, div, icons, in_order, span, value_of};

/// The letters drawn on each side of the current one, so that the DOM does not grow with the word.
const AROUND: usize = 24;
/// A longer word gets a slider.
const UNSLID: usize = 40;

pub fn panel(app: &App) -> Html {
    let run = app.derived.run.as_deref();
    let oninput = app.send.reform(|event: InputEvent| Action::Type(value_of(&event)));
    let onkeydown = Callback::from(|event: KeyboardEvent| {
        if matches!(keys::name(&event).as_deref(), Some("enter" | "escape")) {
            crate::browser::best_effort(event.target_unchecked_into::<HtmlElement>().blur());
        }
    });
    let invalid = app.derived.word_error.as_ref().map(|_| "true");
    let input = html! {
        <input class="typed" aria-label="Word" aria-invalid={invalid} placeholder="Type a word" value={app.project.run.word.clone()}
            {oninput} {onkeydown} enterkeyhint="done"/>
    };
    let random = Button::new("Random", app.send.reform(|_| Action::Random(host::random())));
    let erase = app.button("Remove the last letter", Action::DropLetter).icon(icons::ERASE);
    let builders = vec![
        input.verbatim(),
        run.map(|run| palette(app, run)).unwrap_or_default(),
        erase.enabled(run.is_some_and(|run| !run.timeline.word().is_empty())).html(),
        random.class("plain").enabled(run.is_some()).html(),
    ];
    card("word", "Word and controls", vec![
        div("word-row", vec![run.map(|run| html! { <Chips app={app.clone()} length={run.timeline.word().len()}/> }).unwrap_or_default(), div("builders", builders)]),
        app.derived.word_error.as_ref().map(|why| alert("complaint", why)).unwrap_or_default(),
        div("control-row", vec![transport(app, run), phases(app, run), options(app)]),
    ])
}

#[derive(PartialEq, Properties)]
struct ChipsProps {
    app: App,
    length: usize,
}

#[function_component]
fn Chips(ChipsProps { app, length }: &ChipsProps) -> Html {
    let (strip, step) = (use_node_ref(), app.moment().step);
    use_effect_with((step, *length), {
        let strip = strip.clone();
        // Measuring now would force a layout in the middle of the redraw.
        move |_| {
            let frame = gloo::render::request_animation_frame(move |_| centre_current(&strip));
            move || drop(frame)
        }
    });
    let Some(run) = &app.derived.run else { return Html::default() };
    let (timeline, names) = (&run.timeline, app.names());
    // The window moves in strides, so that most steps change two chips and no more.
    let first =
        (step / AROUND * AROUND).saturating_sub(AROUND).min(length.saturating_sub(3 * AROUND));
    let chip = |index: usize| {
        let class = match timeline.blocked_at() {
            Some(blocked) if index == blocked => "chip refused",
            Some(blocked) if index > blocked => "chip unreached",
            _ if index < step => "chip read",
            _ => "chip",
        };
        let name = names.letter(timeline.word()[index]);
        let spoken = format!(
            "Letter {}: {name}{}",
            index + 1,
            if class == "chip refused" { ", blocked" } else { "" }
        );
        app.button(&name, Action::Go(Go::To(Moment::after(index).next())))
            .class(class)
            .name(&spoken)
            .pressed(index + 1 == step)
            .html()
    };
    let chips: Vec<Html> = (first..(first + 3 * AROUND).min(*length)).map(chip).collect();
    let oninput = app.send.reform(|event: InputEvent| {
        Action::Go(Go::To(Moment::after(value_of(&event).parse().unwrap_or(0))))
    });
    let scrubber = (*length > UNSLID).then(|| html! {
        <div class="scrubber">
            <input type="range" aria-label="Position in the word" min="0" max={length.to_string()} value={step.to_string()} {oninput}/>
            { span("quiet", &format!("{} of {}", grouped(step), grouped(*length))) }
        </div>
    });
    let empty = (*length == 0).then(|| span("quiet", "ε, the empty word"));
    html! { <div class="letters"><div class="chips" ref={strip}>{ in_order(chips) }{ empty.unwrap_or_default() }</div>{ scrubber.unwrap_or_default() }</div> }
}

fn centre_current(strip: &NodeRef) {
    let Some(strip) = strip.cast::<HtmlElement>() else { return };
    let current = strip
        .query_selector("[aria-pressed=true]")
        .ok()
        .flatten()
        .map(JsCast::unchecked_into::<HtmlElement>);
    let middle = current.map_or(0, |chip| chip.offset_left() + chip.offset_width() / 2);
    strip.set_scroll_left(middle - strip.client_width() / 2);
}

fn palette(app: &App, run: &ShownRun) -> Html {
    let key = |letter: Letter| {
        let (name, blocks) = (app.names().letter(letter), !run.enabled.contains(&letter));
        let spoken = format!("Add {name}{}", if blocks { ", which would be blocked" } else { "" });
        app.button(&name, Action::Append(letter))
            .class(if blocks { "key blocks" } else { "key" })
            .name(&spoken)
            .html()
    };
    // In a large alphabet the letters that can come next would be hard to find among the rest.
    let letters = run.timeline.automaton().alphabet().letters();
    let is_early =
        |letter: &Letter| app.draft().letters.len() <= 12 || run.enabled.contains(letter);
    let ordered =
        letters.clone().filter(is_early).chain(letters.filter(|letter| !is_early(letter)));
    div("palette", vec![span("quiet", "Add"), div("keys", ordered.map(key).collect())])
}

fn transport(app: &App, run: Option<&ShownRun>) -> Html {
    let moment = app.moment();
    let (behind, ahead) =
        (moment > Moment::default(), run.is_some_and(|run| moment < Moment::last(&run.timeline)));
    // At either end a button is dimmed but not disabled, which would drop the keyboard's focus.
    let go = |label, icon, go, possible: bool| {
        app.button(label, Action::Go(go))
            .icon(icon)
            .class(if possible { "icon" } else { "icon spent" })
            .enabled(run.is_some())
            .html()
    };
    let (label, icon) =
        if app.view.playing { ("Pause", icons::PAUSE) } else { ("Play", icons::PLAY) };
    let speeds = [("½×", 2400), ("1×", 1200), ("2×", 600), ("4×", 300), ("12×", 100)];
    let speeds = speeds
        .map(|(label, speed)| (label.to_owned(), app.view.speed == speed, Action::Speed(speed)));
    div(
        if run.is_some() { "transport running" } else { "transport" },
        vec![
            go("Go to the start", icons::START, Go::Start, behind),
            go("Previous letter", icons::BACK_TWICE, Go::PreviousLetter, behind),
            go("Previous phase", icons::BACK, Go::PreviousPhase, behind),
            app.button(label, Action::Play(!app.view.playing))
                .icon(icon)
                .class("icon play")
                .enabled(behind || ahead)
                .html(),
            go("Next phase", icons::FORWARD, Go::NextPhase, ahead),
            go("Next letter", icons::FORWARD_TWICE, Go::NextLetter, ahead),
            go("Go to the end", icons::END, Go::End, ahead),
            app.select("Speed", speeds.into()),
        ],
    )
}

fn phases(app: &App, run: Option<&ShownRun>) -> Html {
    let now = app.moment();
    let pill = |(&phase, label): (&Phase, &str)| {
        let moment = Moment { step: now.step.max(1), phase };
        let exists = run.is_some_and(|run| moment.within(&run.timeline) == moment);
        app.button(label, Action::Go(Go::To(moment)))
            .class("phase")
            .pressed(moment == now && !app.project.run.finale)
            .enabled(exists)
            .html()
    };
    div("phases", Phase::ALL.iter().zip(["1 Synchronise", "2 Expand", "3 Cut"]).map(pill).collect())
}
