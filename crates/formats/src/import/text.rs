//! From bytes to text: the one place that knows about encodings and line endings.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use foata_core::limits;

use crate::Error;

/// The characters of a file that a message quotes.
const EXCERPT: usize = 40;

/// The text of a file, without a byte-order mark and with `\n` for every line ending.
pub(super) fn decode(bytes: &[u8], notices: &mut Vec<String>) -> Result<String, Error> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Error(format!(
            "it is larger than the limit of {} MB",
            limits::FILE_BYTES >> 20
        )));
    }
    refuse_binary(bytes)?;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes, notices), 0));
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let broken = if malformed { text.find('\u{fffd}') } else { None };
    let text_end = text.trim_end_matches(['\0', '\u{1a}']);
    if let Some(offset) = broken.or(text_end.find('\0')) {
        return Err(error_at(&text, offset, format!("this is not text in {}", encoding.name())));
    }
    Ok(text_end
        .trim_start_matches('\u{feff}')
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

fn refuse_binary(bytes: &[u8]) -> Result<(), Error> {
    const SAVE_AS_CSV: &str =
        "a spreadsheet or an archive; save the table as CSV, or copy its cells and paste them";
    let kinds: [(&[u8], &str); 8] = [
        (b"PK\x03\x04", SAVE_AS_CSV),
        (b"\xd0\xcf\x11\xe0", SAVE_AS_CSV),
        (b"\x1f\x8b", "compressed with gzip; unpack it first"),
        (b"%PDF", "a PDF, not an automaton"),
        (b"\x89PNG", "a picture, not an automaton"),
        (b"\xff\xd8\xff", "a picture, not an automaton"),
        (b"\xff\xfe\0\0", "text in UTF-32; save it as UTF-8"),
        (b"\0\0\xfe\xff", "text in UTF-32; save it as UTF-8"),
    ];
    match kinds.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        Some((_, kind)) => Err(Error(format!("this is {kind}"))),
        None => Ok(()),
    }
}

/// The encoding of a file without a byte-order mark.
fn guess(bytes: &[u8], notices: &mut Vec<String>) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(200)];
    let zeros =
        |start: usize| head.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    if zeros(1) * 4 > head.len() {
        return UTF_16LE;
    } else if zeros(0) * 4 > head.len() {
        return UTF_16BE;
    }
    // Text in a code page is almost never valid UTF-8 by chance, so more good characters than bad
    // bytes mean damaged UTF-8, which is better refused at the damage than read as something else.
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), |(good, bad), chunk| {
        (
            good + chunk.valid().chars().filter(|c| !c.is_ascii()).count(),
            bad + chunk.invalid().len(),
        )
    });
    if good >= bad {
        return UTF_8;
    }
    let head = String::from_utf8_lossy(head);
    let label = head
        .strip_prefix("<?xml")
        .and_then(|rest| rest.split_once("encoding")?.1.split(['"', '\'']).nth(1));
    let declared = label.and_then(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    declared.filter(|&declared| declared.output_encoding() != UTF_8).unwrap_or_else(|| {
        notices.push(
            "The file is not UTF-8 and was read as Windows-1252; check any accented names.".into(),
        );
        WINDOWS_1252
    })
}

/// An error at the byte `offset` of `text`.
pub(super) fn error_at(text: &str, offset: usize, cause: impl std::fmt::Display) -> Error {
    let before = &text[..text.floor_char_boundary(offset)];
    let column = before.chars().rev().take_while(|&c| c != '\n').count();
    Error::at(before.matches('\n').count() + 1, column + 1, cause)
}

/// The start of `text`, short enough to quote in a message.
pub(super) fn excerpt(text: &str) -> String {
    shortened(text.trim())
}

/// The start of a name or a label, in quotation marks and with its spaces.
pub(super) fn cited(text: &str) -> String {
    format!("“{}”", shortened(text).replace('\n', "⏎"))
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(EXCERPT) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
