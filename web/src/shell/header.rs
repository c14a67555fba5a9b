use yew::prelude::*;

use crate::model::{self, Action, Dialog, Effect, Menu, Tab};
use crate::ui::{App, div, element, icon, icons, span, text, words};

pub(super) fn header(app: &App) -> Html {
    let dialog = |dialog| Action::Dialog(Some(dialog));
    let title = model::title(&app.project);
    let project = app
        .button(title, dialog(Dialog::Library))
        .class("plain project")
        .name(&format!("{title}: examples and projects"));
    let tab = |label, tab| {
        app.button(label, Action::Tab(tab)).class("tab").pressed(app.view.tab == tab).html()
    };
    let mut items = vec![
        app.button("New", Action::New),
        app.button("Examples and projects…", dialog(Dialog::Library)),
        app.button("Open a file…", Action::Do(Effect::PickFile)),
        app.button("Paste a file or a link…", dialog(Dialog::Paste)),
        app.button("Save to a file", Action::SaveFile),
        app.button("Export…", dialog(Dialog::Export)),
        app.button("Share, QR code, embed…", dialog(Dialog::Share)),
        app.button("Title and notes…", dialog(Dialog::Details)),
    ];
    items.extend((!app.site.is_local).then(|| {
        app.button("Download Foata for offline use", Action::Do(Effect::DownloadOffline))
    }));
    let opener = |action| {
        app.button("File", action)
            .class("plain")
            .content(html! { <>{ text("File") }{ icon(icons::DOWN) }</> })
    };
    element(
        "header",
        "top",
        vec![
            div(
                "brand",
                vec![
                    words("h1", "", "Foata"),
                    project.content(html! { <>{ span("", title) }{ icon(icons::DOWN) }</> }).html(),
                ],
            ),
            element(
                "nav",
                "",
                vec![
                    tab("Run", Tab::Run),
                    tab("Automaton", Tab::Automaton),
                    tab("Learn", Tab::Learn),
                ],
            ),
            div(
                "tools",
                vec![
                    app.menu(Menu::File, opener, items),
                    app.button("Present", Action::Present(true)).class("plain wide-only").html(),
                    app.button("Switch between light and dark", Action::Do(Effect::SwitchTheme))
                        .icon(icons::THEME)
                        .html(),
                    app.button("?", dialog(Dialog::Help))
                        .class("icon")
                        .name("Keys and credits")
                        .html(),
                ],
            ),
            app.button("Copy link", Action::CopyLink).class("button primary share").html(),
        ],
    )
}
