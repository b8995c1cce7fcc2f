//! The `nennform` command.

fn main() -> std::process::ExitCode {
    nennform::cli::main()
}
