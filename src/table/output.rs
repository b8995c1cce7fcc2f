//! Where results go: standard output, or a file that is replaced in one step.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

const BUFFER_BYTES: usize = 64 * 1024;
const MAX_LINKS: usize = 40;

/// The drafts that exist now, for an interrupt to remove.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// A buffered destination. A file keeps its old content until [`Output::finish`], so it may be
/// the input; an `Output` that is dropped unfinished leaves no trace. Errors name the file.
pub(crate) struct Output {
    name: String,
    writer: BufWriter<Box<dyn Write + Send>>,
    draft: Option<(File, PendingFile)>,
}

impl Output {
    /// Opens `path`, or standard output for `None` and `-`.
    pub(crate) fn create(path: Option<&Path>) -> io::Result<Self> {
        match path.filter(|path| *path != Path::new("-")) {
            None => Ok(Self::new("standard output".into(), io::stdout())),
            Some(path) => {
                let name = path.display().to_string();
                Self::open(path, name.clone()).map_err(|error| named(&name, &error))
            }
        }
    }

    fn new(name: String, writer: impl Write + Send + 'static) -> Self {
        let writer = BufWriter::with_capacity(BUFFER_BYTES, Box::new(writer) as _);
        Self {
            name,
            writer,
            draft: None,
        }
    }

    fn open(path: &Path, name: String) -> io::Result<Self> {
        let Some(target) = replaceable_target(path)? else {
            return Ok(Self::new(name, OpenOptions::new().append(true).open(path)?));
        };
        let (file, draft) = PendingFile::beside(target)?;
        let mut output = Self::new(name, file.try_clone()?);
        output.draft = Some((file, draft));
        Ok(output)
    }

    /// Writes out what is buffered and puts the new file in the old one's place.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        self.flush()?;
        drop(self.writer);
        match self.draft {
            Some((file, draft)) => draft
                .commit(file)
                .map_err(|error| named(&self.name, &error)),
            None => Ok(()),
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer
            .write(bytes)
            .map_err(|error| named(&self.name, &error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer
            .flush()
            .map_err(|error| named(&self.name, &error))
    }
}

/// Removes every unfinished file, for a process that is about to exit.
/// No other file can be started or finished while the returned value lives.
#[must_use]
pub(crate) fn discard_unfinished() -> impl Sized {
    let drafts = drafts();
    for path in drafts.iter() {
        let _ = fs::remove_file(path);
    }
    drafts
}

fn drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn named(name: &str, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}

/// A hidden file in the target's folder, so that renaming it is atomic.
struct PendingFile {
    path: TempPath,
    target: PathBuf,
}

impl PendingFile {
    fn beside(target: PathBuf) -> io::Result<(File, Self)> {
        let permissions = match OpenOptions::new().append(true).open(&target) {
            Ok(old) => Some(old.metadata()?.permissions()),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            // Renaming would get round a write protection.
            Err(error) => return Err(error),
        };
        let mut drafts = drafts();
        let (file, path) = tempfile::Builder::new()
            .prefix(".nennform-")
            .make_in(folder_of(&target), |path| File::create_new(path))?
            .into_parts();
        if let Some(permissions) = permissions {
            file.set_permissions(permissions)?;
        }
        drafts.push(path.to_path_buf());
        Ok((file, Self { path, target }))
    }

    fn commit(self, file: File) -> io::Result<()> {
        file.sync_all()?;
        drop(file);
        let mut drafts = drafts();
        drafts.retain(|path| *path != *self.path);
        Ok(self.path.persist(&self.target)?)
    }
}

/// The regular file, existing or not, that `path` leads to. `None` for a device, a pipe or an
/// open descriptor such as `/dev/stdout`, which must be written in place.
fn replaceable_target(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        if path.starts_with("/dev/fd") || path.starts_with("/proc") {
            return Ok(None);
        }
        match fs::symlink_metadata(&path) {
            Ok(found) if found.is_symlink() => path = folder_of(&path).join(fs::read_link(&path)?),
            Ok(found) => return Ok(found.is_file().then_some(path)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Some(path)),
            Err(error) => return Err(error),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}
