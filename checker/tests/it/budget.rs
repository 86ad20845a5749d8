//! Everything that takes memory is counted against the limit.

use boxwood_check::kernel::RuleError::{self, MemoryLimit};
use boxwood_check::kernel::{Kernel, Term, Type};

type Result<T> = std::result::Result<T, RuleError>;

/// Makes theorems with many hypotheses until the limit on memory is exceeded.
fn exhaust_memory(kernel: &mut Kernel) -> Result<()> {
    let mut hypotheses: Vec<Term> = Vec::new();
    for number in 0..10_000 {
        hypotheses.push(kernel.variable(&format!("h{number}"), Type::BOOL)?);
    }
    let conclusion = hypotheses[0];
    let many = kernel.admit(hypotheses, conclusion)?;
    let one = kernel.assume(conclusion)?;
    let refusal = (0..4_000).find_map(|_| kernel.cut(&many, &one).err());
    assert_eq!(refusal, Some(MemoryLimit));
    Ok(())
}

#[test]
fn nothing_is_stored_beyond_the_limit_on_memory() -> Result<()> {
    let mut kernel = Kernel::new(0)?;
    let unused = kernel.name("unused")?;
    let p = kernel.variable("p", Type::BOOL)?;
    let body = kernel.equation(p, p)?;
    let abstraction = kernel.lambda(p, body)?;
    exhaust_memory(&mut kernel)?;

    assert_eq!(kernel.name("new"), Err(MemoryLimit));
    assert_eq!(kernel.type_variable(unused), Err(MemoryLimit));
    assert_eq!(kernel.variable("unused", Type::BOOL), Err(MemoryLimit));
    // What exists costs nothing more, unless a traversal needs a table to find it.
    assert_eq!(kernel.variable("p", Type::BOOL), Ok(p));
    assert_eq!(kernel.lambda(p, body), Err(MemoryLimit));
    assert_eq!(kernel.term(kernel.node(abstraction)), Err(MemoryLimit));
    Ok(())
}
