//! The files of a pack, in the binary or in a folder.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use serde::de::DeserializeOwned;

use super::error::{Misfit, PackError};

const MAX_FILE_BYTES: u64 = 256 << 20;

/// The folder that messages name, and each file's name and bytes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct EmbeddedFiles {
    pub folder: &'static str,
    pub files: &'static [(&'static str, &'static [u8])],
}

/// The [`EmbeddedFiles`] of a folder of this package.
macro_rules! embed {
    ($folder:literal: $($name:literal)*) => {{
        // A constant would put a copy into the binary for each place that uses it.
        static FILES: [(&str, &[u8]); [$($name),*].len()] = [$((
            $name,
            include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/", $folder, "/", $name)),
        )),*];
        EmbeddedFiles {
            folder: $folder,
            files: &FILES,
        }
    }};
}
pub(crate) use embed;

#[derive(Clone, Debug)]
pub(crate) enum PackFiles {
    Embedded(EmbeddedFiles),
    Folder(PathBuf),
}

/// A text file, with the name that messages call it by.
#[derive(Clone, Debug)]
pub(crate) struct PackText {
    pub name: String,
    pub text: Cow<'static, str>,
}

impl PackFiles {
    pub(super) fn name(&self, file: &str) -> String {
        match self {
            PackFiles::Embedded(embedded) => format!("{}/{file}", embedded.folder),
            PackFiles::Folder(folder) => folder.join(file).display().to_string(),
        }
    }

    pub(super) fn fault(&self, file: &str, cause: impl ToString) -> PackError {
        PackError {
            file: self.name(file),
            line: None,
            cause: cause.to_string(),
        }
    }

    /// Only the bytes of an embedded file are borrowed.
    pub(super) fn bytes(&self, file: &str) -> Result<Cow<'static, [u8]>, PackError> {
        let bytes = match self {
            PackFiles::Embedded(embedded) => {
                let found = embedded.files.iter().find(|(name, _)| *name == file);
                found
                    .map(|&(_, bytes)| bytes.into())
                    .ok_or(io::ErrorKind::NotFound.into())
            }
            PackFiles::Folder(folder) => read_inside(folder, Path::new(file)).map(Cow::Owned),
        };
        bytes.map_err(|error| self.fault(file, format_args!("cannot read it: {error}")))
    }

    pub(crate) fn text(&self, file: &str) -> Result<PackText, PackError> {
        let decoded = match self.bytes(file)? {
            Cow::Borrowed(bytes) => decode(bytes),
            Cow::Owned(bytes) => decode(&bytes).map(|text| text.into_owned().into()),
        };
        let not_unicode = |line| PackError {
            line: Some(line),
            ..self.fault(file, "this is not UTF-8; save the file as that")
        };
        Ok(PackText {
            name: self.name(file),
            text: decoded.map_err(not_unicode)?,
        })
    }
}

/// A pack may come from anybody, so it names no file outside its folder.
fn read_inside(folder: &Path, file: &Path) -> io::Result<Vec<u8>> {
    if !file
        .components()
        .all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
    {
        return Err(io::Error::other("a pack's files must lie in its folder"));
    }
    let path = folder.join(file);
    let facts = path.metadata()?;
    if !facts.is_file() || facts.len() > MAX_FILE_BYTES {
        return Err(io::Error::other("it is not a file of up to 256 MiB"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// UTF-8, or UTF-16 with a byte order mark. The error is the line of the first bad byte.
fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, usize> {
    let (text, _, is_malformed) = encoding_rs::UTF_8.decode(bytes);
    match text
        .find(char::REPLACEMENT_CHARACTER)
        .filter(|_| is_malformed)
    {
        Some(at) => Err(1 + text[..at].matches('\n').count()),
        None => Ok(text),
    }
}

impl PackText {
    pub(super) fn universal(name: &str, text: &'static str) -> PackText {
        PackText {
            name: format!("rules/universal/{name}"),
            text: text.into(),
        }
    }

    pub(super) fn yaml<T: DeserializeOwned>(&self) -> Result<T, PackError> {
        serde_yaml::from_str(&self.text).map_err(|error| {
            let message = error.to_string();
            let cause = message
                .split_once(" at line ")
                .map_or(&*message, |(cause, _)| cause);
            PackError {
                file: self.name.clone(),
                line: Some(error.location().map_or(1, |place| place.line())),
                cause: cause.into(),
            }
        })
    }

    pub(super) fn locate(&self, misfit: Misfit) -> PackError {
        PackError {
            file: self.name.clone(),
            line: Some(misfit.line_in(&self.text).unwrap_or(1)),
            cause: misfit.cause,
        }
    }
}
