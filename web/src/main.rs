//! Foata's page. One [`model::PageState`] and one reducer hold all the logic; the panels turn that
//! state into HTML, and [`shell`] does what the reducer asks of the browser.

#[cfg(test)]
mod boundaries;
mod browser;
mod model;
#[cfg(test)]
mod monkey;
mod panels;
mod shell;
mod ui;

fn main() {
    browser::crash::install();
    if let Some(root) = gloo::utils::document().get_element_by_id("foata") {
        shell::start(root);
    }
}
