//! Files in and out.

use foata_core::limits;
use foata_worker::jobs::{Destination, FileKind, NamedFile};
use gloo::timers::callback::Timeout;
use gloo::timers::future::TimeoutFuture;
use gloo::utils::document;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, File, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

use super::{best_effort, wait};

/// A PNG has this many pixels to each of the figure's, as far as a canvas allows.
const SHARPNESS: f64 = 3.0;
const CANVAS_SIDE: f64 = 16_000.0;
const CANVAS_AREA: f64 = 16e6;
/// It is drawn in upright bands of this many pixels, with a turn for the browser between them.
const BAND_AREA: f64 = 2e6;
/// Milliseconds that a download has to start in.
const URL_LIFETIME: u32 = 60_000;

pub fn url_of(text: &str, kind: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Url::create_object_url_with_blob(&Blob::new_with_u8_array_sequence_and_options(
        &js_sys::Array::of1(&js_sys::Uint8Array::from(text.as_bytes())),
        &options,
    )?)
}

/// Saves `text` as a file.
pub async fn download(destination: &Destination, text: &str) -> Result<(), &'static str> {
    const NOT_DRAWN: &str = "The browser would not draw the PNG. A site with a \
        Content-Security-Policy must allow img-src blob: for that; the SVG needs nothing.";
    let url = match destination.kind {
        FileKind::Png => Ok(rasterise(text).await.map_err(|_| NOT_DRAWN)?),
        FileKind::Text => url_of(text, "application/octet-stream"),
    };
    url.and_then(|url| save(&destination.name, url))
        .map_err(|_| "The browser could not make that file.")
}

fn save(name: &str, url: String) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(URL_LIFETIME, move || best_effort(Url::revoke_object_url(&url))).forget();
    Ok(())
}

async fn rasterise(svg: &str) -> Result<String, JsValue> {
    let image = HtmlImageElement::new()?;
    let url = url_of(svg, "image/svg+xml")?;
    image.set_src(&url);
    wait(image.decode()).await?;
    let width = f64::from(image.width());
    let height = f64::from(image.height());
    let scale =
        SHARPNESS.min(CANVAS_SIDE / width.max(height)).min((CANVAS_AREA / (width * height)).sqrt());
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    let width = width * scale;
    let height = height * scale;
    let band = (BAND_AREA / height).ceil();
    for left in (0..canvas.width()).step_by(band as usize).map(f64::from) {
        TimeoutFuture::new(0).await;
        context.save();
        context.begin_path();
        context.rect(left, 0.0, band, height);
        context.clip();
        context
            .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
        context.restore();
        // The browser puts off drawing until a pixel is asked for.
        context.get_image_data(left, 0.0, 1.0, 1.0)?;
    }
    TimeoutFuture::new(0).await;
    Url::revoke_object_url(&url)?;
    // The browser encodes a blob in the background, but a data URL on the spot.
    let encoded = js_sys::Promise::new(&mut |resolve, reject| {
        if canvas.to_blob(&resolve).is_err() {
            best_effort(reject.call0(&JsValue::NULL));
        }
    });
    Url::create_object_url_with_blob(&wait(encoded).await?.dyn_into()?)
}

/// Reads `files` for as long as together they are within the limit on one.
pub async fn read_all(files: Vec<File>) -> Vec<NamedFile> {
    let limit = limits::FILE_BYTES >> 20;
    let mut room = limits::FILE_BYTES as f64;
    let mut all = Vec::new();
    for file in files {
        let mut read = NamedFile { name: file.name(), bytes: Vec::new(), unreadable: None };
        if file.size() > limits::FILE_BYTES as f64 {
            read.unreadable = Some(format!("it is larger than the limit of {limit} MB"));
        } else if file.size() > room {
            read.unreadable =
                Some(format!("with those before it, it passes the limit of {limit} MB"));
        } else if let Ok(buffer) = wait(file.array_buffer()).await {
            room -= file.size();
            read.bytes = js_sys::Uint8Array::new(&buffer).to_vec();
        } else {
            read.unreadable = Some("the browser cannot read it".into());
        }
        all.push(read);
    }
    all
}
