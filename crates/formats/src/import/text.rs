//! From bytes to text: the one place that knows about encodings and line endings.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use foata_core::limits;

use super::budget::MEGABYTE;
use crate::Error;

/// The characters of a file that a message quotes.
const EXCERPT: usize = 40;
/// The bytes in which UTF-16 or a declared encoding is looked for.
const HEAD: usize = 200;
/// What DOS puts at the end of a file.
const END_OF_FILE: char = '\u{1a}';
const BYTE_ORDER_MARK: char = '\u{feff}';

/// The text of a file, without a byte-order mark and with `\n` for every line ending.
pub(super) fn decode(bytes: &[u8], notices: &mut Vec<String>) -> Result<String, Error> {
    if bytes.len() > limits::FILE_BYTES {
        let limit = limits::FILE_BYTES / MEGABYTE;
        return Err(Error(format!("it is larger than the limit of {limit} MB")));
    }
    if let Some(kind) = binary_kind(bytes) {
        return Err(Error(format!("this is {kind}")));
    }
    let (text, encoding, is_malformed) = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked.decode(bytes),
        None => guess(bytes, notices).decode(bytes),
    };
    let not_text = |at| error_at(&text, at, format!("this is not text in {}", encoding.name()));
    if is_malformed && let Some(offset) = text.find(char::REPLACEMENT_CHARACTER) {
        return Err(not_text(offset));
    }
    let unpadded = text.trim_end_matches(['\0', END_OF_FILE]);
    if let Some(offset) = unpadded.find('\0') {
        return Err(not_text(offset));
    }
    Ok(unpadded
        .trim_start_matches(BYTE_ORDER_MARK)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// What a file is whose first bytes show that it cannot be read.
fn binary_kind(bytes: &[u8]) -> Option<&'static str> {
    let starts = |magic: &[u8]| bytes.starts_with(magic);
    if starts(b"PK\x03\x04") || starts(b"\xd0\xcf\x11\xe0") {
        Some("a spreadsheet or an archive; save the table as CSV, or copy its cells and paste them")
    } else if starts(b"\x1f\x8b") {
        Some("compressed with gzip; unpack it first")
    } else if starts(b"%PDF") {
        Some("a PDF, not an automaton")
    } else if starts(b"\x89PNG") || starts(b"\xff\xd8\xff") {
        Some("a picture, not an automaton")
    } else if starts(b"\xff\xfe\0\0") || starts(b"\0\0\xfe\xff") {
        Some("text in UTF-32; save it as UTF-8")
    } else {
        None
    }
}

/// The encoding of a file without a byte-order mark.
fn guess(bytes: &[u8], notices: &mut Vec<String>) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(HEAD)];
    if let Some(utf_16) = utf_16_by_zeros(head) {
        return utf_16;
    }
    if is_mostly_utf_8(bytes) {
        return UTF_8;
    }
    if let Some(declared) = declared_in_xml(head)
        && declared.output_encoding() != UTF_8
    {
        return declared;
    }
    notices.push(
        "The file is not UTF-8 and was read as Windows-1252; check any accented names.".into(),
    );
    WINDOWS_1252
}

/// In UTF-16 an ASCII character has a zero for its high byte, and most characters are ASCII.
fn utf_16_by_zeros(head: &[u8]) -> Option<&'static Encoding> {
    let is_mostly_zero = |first: usize| {
        let zeros = head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
        let characters = head.len() / 2;
        2 * zeros > characters
    };
    if is_mostly_zero(1) {
        Some(UTF_16LE)
    } else if is_mostly_zero(0) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Text in a code page is almost never valid UTF-8 by chance, so more good characters than bad
/// bytes mean damaged UTF-8, which is better refused at the damage than read as something else.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let mut good = 0;
    let mut bad = 0;
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += chunk.invalid().len();
    }
    good >= bad
}

/// The encoding in `<?xml version="1.0" encoding="…"?>`.
fn declared_in_xml(head: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(head);
    let (_, after) = head.strip_prefix("<?xml")?.split_once("encoding")?;
    let label = after.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes())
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
