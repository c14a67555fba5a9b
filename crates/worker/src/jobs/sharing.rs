//! Links and their QR codes.

use foata_formats::link;
use qrcodegen::QrCodeEcc;
use serde::{Deserialize, Serialize};

use crate::parcel::Parcel;
use crate::subject::unpack;
use crate::{Context, Job, JobError, Outcome};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WriteLink {
    pub project: Parcel,
}

/// The part of a link from its `#` on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fragment {
    #[serde(with = "crate::utf8")]
    pub text: String,
}

impl Job for WriteLink {
    type Reply = Fragment;

    fn run(self, _: Context<'_>) -> Outcome<Fragment> {
        let text = link::write(&unpack(&self.project)?).map_err(JobError::failed)?;
        Ok(Fragment { text })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EncodeQr {
    #[serde(with = "crate::utf8")]
    pub link: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QrCode {
    /// The modules along one side.
    pub side: u32,
    /// SVG path data for the dark ones.
    #[serde(with = "crate::utf8")]
    pub path: String,
}

impl Job for EncodeQr {
    type Reply = QrCode;

    fn run(self, _: Context<'_>) -> Outcome<QrCode> {
        let link = self.link.as_bytes();
        let Ok(code) = qrcodegen::QrCode::encode_binary(link, QrCodeEcc::Low) else {
            let why = format!("the link has {} characters, and a QR code holds 2,953", link.len());
            return Err(JobError::Failed(why));
        };
        let mut path = String::new();
        for y in 0..code.size() {
            for x in 0..code.size() {
                if code.get_module(x, y) {
                    path += &format!("M{x},{y}h1v1h-1z");
                }
            }
        }
        Ok(QrCode { side: code.size().unsigned_abs(), path })
    }
}
