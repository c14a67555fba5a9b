//! The bar at the top of the page.

use foata_formats::Project;
use yew::prelude::*;

use crate::model::{Action, Dialog, Effect, Menu, Tab, Touring, has_parts_tab};
use crate::ui::{Button, Dispatch, MenuButton, icon, icons, text};

#[derive(PartialEq, Properties)]
pub(super) struct HeaderProps {
    pub title: String,
    pub tab: Tab,
    /// Each with its label.
    pub tabs: Vec<(&'static str, Tab)>,
    pub is_menu_open: bool,
    /// Whether the page is the single file already.
    pub is_local: bool,
    pub send: Dispatch,
}

/// A lesson shows its own parts, so their tab does not come and go from page to page.
pub(super) fn tabs(project: &Project, shown: Tab) -> Vec<(&'static str, Tab)> {
    let mut tabs = vec![("Run", Tab::Run), ("Automaton", Tab::Automaton), ("Learn", Tab::Learn)];
    if has_parts_tab(project) && shown != Tab::Learn {
        let is_set = project.exercise.as_ref().is_some_and(|it| !it.statement.is_empty());
        tabs.insert(0, (if is_set { "Exercise" } else { "Parts" }, Tab::Parts));
    }
    tabs
}

fn open(dialog: Dialog) -> Action {
    Action::Dialog(Some(dialog))
}

#[function_component]
pub(super) fn Header(props: &HeaderProps) -> Html {
    let HeaderProps { title, tab, tabs, is_menu_open, is_local, send } = props;
    let project = send
        .button(title, open(Dialog::Library))
        .class("plain project")
        .name(&format!("{title}: examples and projects"))
        .content(with_arrow(html! { <span>{ text(title) }</span> }));
    let tab = |&(label, to): &(&str, Tab)| {
        send.button(label, Action::Tab(to)).class("tab").pressed(*tab == to).html()
    };
    let opener = Button::opener("File").class("plain").content(with_arrow(text("File")));
    let theme = send.button("Switch between light and dark", Action::Do(Effect::SwitchTheme));
    let help = send.button("?", open(Dialog::Help)).class("icon").name("Keys and credits");
    html! {
        <header class="top">
            <div class="brand">
                <h1>{ "Foata" }</h1>
                { project.html() }
            </div>
            <nav aria-label="Tabs">{ for tabs.iter().map(tab) }</nav>
            <div class="tools">
                <MenuButton
                    menu={Menu::File}
                    is_open={*is_menu_open}
                    {opener}
                    items={file_menu(*is_local, send)}
                    send={send.clone()}
                />
                { send.button("Present", Action::Present(true)).class("plain wide-only").html() }
                { theme.icon(icons::THEME).html() }
                { help.html() }
            </div>
            { send.button("Copy link", Action::CopyLink).class("button share").html() }
        </header>
    }
}

fn with_arrow(label: Html) -> Html {
    html! {
        <>
            { label }
            { icon(icons::DOWN) }
        </>
    }
}

fn file_menu(is_local: bool, send: &Dispatch) -> Vec<Button> {
    let mut items = vec![
        send.button("New", Action::New),
        send.button("Examples and projects…", open(Dialog::Library)),
        send.button("Open a file…", Action::Do(Effect::PickFile)),
        send.button("Paste a file or a link…", open(Dialog::Paste)),
        send.button("Save to a file", Action::SaveFile),
        send.button("Export…", open(Dialog::Export)),
        send.button("Share, QR code, embed…", open(Dialog::Share)),
        send.button("Add this moment to your tour", Touring::Collect.into()),
        send.button("Tour…", open(Dialog::Tour)),
        send.button("Set an exercise…", open(Dialog::SetExercise)),
        send.button("Mark answers…", open(Dialog::Marks)),
        send.button("Title and notes…", open(Dialog::Details)),
    ];
    if !is_local {
        let download = Action::Do(Effect::DownloadOffline);
        items.push(send.button("Download Foata for offline use", download));
    }
    items
}
