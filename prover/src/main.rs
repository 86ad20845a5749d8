//! The `boxwood` command.

#[global_allocator]
static ALLOCATOR: boxwood::Allocator = boxwood::Allocator;

fn main() -> std::process::ExitCode {
    boxwood::main()
}
