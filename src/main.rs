//! The `malote` program.

fn main() -> std::process::ExitCode {
    malote::main()
}
