//! A file as the digits of a link: deflated, and in base64url.

use base64::Engine;
use base64::engine::{GeneralPurpose, general_purpose::NO_PAD};
use foata_core::limits;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{DecompressError, TINFLStatus, decompress_to_vec_with_limit};

use crate::Error;

/// Trailing bits are allowed so that a link cut anywhere reaches the inflater, which can tell.
const BASE64: GeneralPurpose =
    GeneralPurpose::new(&base64::alphabet::URL_SAFE, NO_PAD.with_decode_allow_trailing_bits(true));
const COMPRESSION_LEVEL: u8 = 7;
/// Padding, and what a mail client adds when it quotes a link.
const IGNORED: &[u8] = b" \t>=";

pub(super) fn pack(text: &str) -> Result<String, Error> {
    if text.len() > limits::LINK_BYTES {
        return Err(too_large());
    }
    Ok(BASE64.encode(compress_to_vec(text.as_bytes(), COMPRESSION_LEVEL)))
}

pub(super) fn unpack(digits: &str) -> Result<String, Error> {
    let deflated =
        from_base64(digits).ok_or_else(|| damaged("it has characters that no link has"))?;
    let inflated =
        decompress_to_vec_with_limit(&deflated, limits::LINK_BYTES).map_err(inflating_error)?;
    String::from_utf8(inflated).map_err(|_| damaged("it does not hold text"))
}

/// Whether `digits` hold more than so many `bytes`. It inflates no further.
pub(super) fn inflates_past(digits: &str, bytes: usize) -> bool {
    let Some(deflated) = from_base64(digits) else { return false };
    decompress_to_vec_with_limit(&deflated, bytes)
        .is_err_and(|error| error.status == TINFLStatus::HasMoreOutput)
}

fn from_base64(digits: &str) -> Option<Vec<u8>> {
    let mut digits: Vec<u8> = digits.bytes().filter(|byte| !IGNORED.contains(byte)).collect();
    // One digit after a whole group of four is less than a byte, and the decoder would refuse it.
    if digits.len() % 4 == 1 {
        digits.pop();
    }
    BASE64.decode(digits).ok()
}

fn inflating_error(error: DecompressError) -> Error {
    match error.status {
        TINFLStatus::HasMoreOutput => too_large(),
        TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => {
            Error("this link looks cut short; ask for it again, or for the project file".into())
        }
        _ => damaged("part of it is missing or has been changed"),
    }
}

fn damaged(cause: &str) -> Error {
    Error(format!("this link is damaged: {cause}"))
}

fn too_large() -> Error {
    let limit = limits::LINK_BYTES >> 20;
    Error(format!(
        "this link inflates to more than the limit of {limit} MB; share the project as a file"
    ))
}
