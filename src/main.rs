//! The `nennform` command.

// Annotating makes many small allocations, which this serves faster than most system allocators.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    nennform::cli::main()
}
