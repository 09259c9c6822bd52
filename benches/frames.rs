//! `cargo bench --features internals --bench frames [-- MAP...]`

fn main() {
    malote::internals::frames(
        std::env::args_os()
            .skip(1)
            .filter(|argument| argument != "--bench")
            .map(Into::into)
            .collect(),
    );
}
