//! The side conditions that no certificate can reach, because replay never asks for them, and that a
//! direct user of the kernel can.

use boxwood_check::kernel::RuleError::{self, *};
use boxwood_check::kernel::{Axiom, Kernel, Term, TermNode, Theorem, Type};

type Result<T> = std::result::Result<T, RuleError>;

#[test]
fn undeclared_names_make_no_type_and_no_term() -> Result<()> {
    let mut kernel = Kernel::new(0)?;
    let name = kernel.name("c")?;
    assert_eq!(kernel.operator(name, &[]), Err(Undeclared));
    assert_eq!(
        kernel.term(TermNode::Const(name, Type::BOOL)),
        Err(Undeclared)
    );
    Ok(())
}

#[test]
fn a_new_binder_cannot_capture_a_loose_index() -> Result<()> {
    let mut kernel = Kernel::new(0)?;
    let p = kernel.variable("p", Type::BOOL)?;
    let loose = kernel.term(TermNode::Bound(0, Type::BOOL))?;
    assert_eq!(kernel.lambda(p, loose), Err(LooseIndex));
    Ok(())
}

#[test]
fn only_a_variable_can_be_specified() -> Result<()> {
    let mut kernel = Kernel::new(0)?;
    let truth = truth(&mut kernel)?;
    let equation = kernel.equation(truth, truth)?;
    let premise = kernel.assume(equation)?;
    let name = kernel.name("c")?;
    assert_eq!(
        kernel.specify(&[(name, truth)], &premise),
        Err(NotAVariable)
    );
    Ok(())
}

/// `(λp. p) = (λp. p)`.
fn truth(kernel: &mut Kernel) -> Result<Term> {
    let p = kernel.variable("p", Type::BOOL)?;
    let identity = kernel.lambda(p, p)?;
    kernel.equation(identity, identity)
}

/// The axiom of extensionality at `bool ⇒ bool`, with `∀` written out.
fn extensionality(kernel: &mut Kernel) -> Result<Term> {
    let function = kernel.function(Type::BOOL, Type::BOOL)?;
    let f = kernel.variable("f", function)?;
    let x = kernel.variable("x", Type::BOOL)?;
    let f_x = kernel.apply(f, x)?;
    let expanded = kernel.lambda(x, f_x)?;
    let equation = kernel.equation(expanded, f)?;
    let predicate = kernel.lambda(f, equation)?;
    let truth = truth(kernel)?;
    let always_true = kernel.lambda(f, truth)?;
    kernel.equation(predicate, always_true)
}

/// Claims a constant `c` as an axiom. `define` makes its theorem from `c` and a real axiom.
fn claim_constant(define: fn(&mut Kernel, Term, Term) -> Result<Theorem>) -> Result<Axiom> {
    let mut kernel = Kernel::new(0)?;
    let name = kernel.name("c")?;
    let c = kernel.declare_constant(name, Type::BOOL)?;
    let real = extensionality(&mut kernel)?;
    let definition = define(&mut kernel, c, real).expect("the definition is a sequent");
    let (axiom, _) = kernel.axiom(c, &mut |_, _| Some(definition.clone()))?;
    Ok(axiom)
}

fn admit_equation(kernel: &mut Kernel, left: Term, right: Term) -> Result<Theorem> {
    let equation = kernel.equation(left, right)?;
    kernel.admit(Vec::new(), equation)
}

#[test]
fn a_constant_that_is_defined_as_an_axiom_is_one() {
    assert_eq!(claim_constant(admit_equation), Ok(Axiom::Extensionality));
}

#[test]
fn an_equation_with_a_hypothesis_is_not_unfolded() {
    let verdict = claim_constant(|kernel, c, axiom| {
        let equation = kernel.equation(c, axiom)?;
        kernel.assume(equation)
    });
    assert_eq!(verdict, Err(NotAnAxiom));
}

#[test]
fn an_equation_about_something_else_is_not_unfolded() {
    let verdict = claim_constant(|kernel, _, axiom| kernel.refl(axiom));
    assert_eq!(verdict, Err(NotAnAxiom));
}

#[test]
fn a_body_with_a_free_variable_is_not_unfolded() {
    let verdict = claim_constant(|kernel, c, axiom| {
        let p = kernel.variable("p", Type::BOOL)?;
        let constant_function = kernel.lambda(p, axiom)?;
        let body = kernel.apply(constant_function, p)?;
        admit_equation(kernel, c, body)
    });
    assert_eq!(verdict, Err(NotAnAxiom));
}
