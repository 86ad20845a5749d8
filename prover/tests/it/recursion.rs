//! Recursive definitions and the induction commands: what is accepted, and why the rest is not.

use crate::harness::{assert_refused, prove, prove_in};

#[test]
fn structural_recursion_needs_no_arithmetic() {
    prove(include_str!("../theories/Structural.thy")).assert_as_named();
}

#[test]
fn measures_are_found_or_given() {
    prove(include_str!("../theories/Termination.thy")).assert_as_named();
}

#[test]
fn procedures_may_recurse() {
    prove(include_str!("../theories/Procedures.thy")).assert_as_named();
}

#[test]
fn every_induction_command_works() {
    prove(include_str!("../theories/Induction.thy")).assert_as_named();
}

#[test]
fn local_definitions_are_not_expanded_into_trees() {
    let doublings: String = (0..40)
        .map(|n| format!("; a{} = a{n} + a{n}", n + 1))
        .collect();
    let commands = format!(
        r#"fun g :: "nat ⇒ nat" where "g 0 = 0" | "g (Suc n) = (let a0 = g n{doublings} in a40)"
           lemma ok_zero: "g 0 = 0" @proof @unfold "g 0" @qed"#
    );
    prove_in("Main", &commands).assert_as_named();
}

#[test]
fn recursion_that_may_not_end_is_refused() {
    assert_refused(
        "Main",
        &[
            (
                r#"fun f :: "nat ⇒ nat" where "f n = f n + 1""#,
                "the call `f n` in the equation for `f n`",
            ),
            (
                r#"fun f :: "nat ⇒ nat" where "f n = f (n - 1) + 1""#,
                "the call `f (n - 1)`",
            ),
            (
                r#"fun f :: "nat ⇒ nat" where "f 0 = 0" | "f (Suc n) = f n + f (n + 2)""#,
                "the call `f (n + 2)`",
            ),
            (
                r#"fun f where "f (Suc m) 0 = f m 1" | "f 0 (Suc n) = f 1 n + (1::nat)""#,
                "no order of the arguments",
            ),
            (
                r#"fun f :: "nat ⇒ bool" where "f n = (¬ All f)""#,
                "the recursion may not end",
            ),
            (
                r#"fun f :: "nat ⇒ nat" where "f n = (if f n = 0 then 1 else 0)""#,
                "the call `f n`",
            ),
            (
                r#"function f where "f n = f (Suc n) + (1::nat)" by auto termination by (relation "measure id") auto"#,
                "the call `f (Suc n)` in the equation for `f n` decreases",
            ),
            (
                r#"function f where "f n = f (Suc n) + (1::nat)" by auto termination by (relation UNIV) auto"#,
                "the relation is well-founded",
            ),
            (
                r#"function f where "f n = f (Suc n) + (1::nat)" by auto termination sorry"#,
                "without its termination proof",
            ),
        ],
    );
}

#[test]
fn ill_formed_equations_are_refused() {
    assert_refused(
        "SepAuto",
        &[
            (
                r#"fun f :: "nat ⇒ nat" where "f n = m""#,
                "`m` occurs on the right",
            ),
            (
                r#"fun f :: "nat ⇒ nat ⇒ nat" where "f n n = 0""#,
                "occurs twice",
            ),
            (
                r#"fun f :: "nat ⇒ nat" where "f (n * 2) = n""#,
                "is not a pattern",
            ),
            (r#"fun f :: "nat ⇒ nat" where "f 1000 = 0""#, "at most 64"),
            (
                r#"fun f :: "nat ⇒ nat" where "f = Suc""#,
                "use `definition`",
            ),
            (
                r#"fun f :: "nat ⇒ nat" where "Suc n = f n""#,
                "expected an equation",
            ),
            (
                r#"fun f :: "nat ⇒ nat" where "0 < n ⟹ f n = 1""#,
                "conditional",
            ),
            (
                r#"fun f :: "nat ⇒ nat ⇒ nat" where "f 0 n = n" | "f (Suc m) = Suc""#,
                "2 in the first equation",
            ),
            (
                r#"fun f :: "nat ⇒ bool" where "f n = (∀(x::'a) y. x = y)""#,
                "the type variable 'a",
            ),
            (
                r#"partial_function (heap) f :: "nat ⇒ nat" where "f n = f n + 1""#,
                "a `Heap` type",
            ),
            (
                r#"partial_function (heap) f where "f n = (if f n = return 0 then return 1 else return (0::nat))""#,
                "not shown to be monotone",
            ),
        ],
    );
}

#[test]
fn misused_induction_commands_are_refused() {
    assert_refused(
        "Main",
        &[
            (
                r#"lemma "P x" @proof @induct x @qed"#,
                "has no induction rule",
            ),
            (r#"lemma "P x" @proof @cases x @qed"#, "is no datatype"),
            (
                r#"lemma "P (Suc n)" @proof @induct n arbitrary k @qed"#,
                "`k` is not a variable",
            ),
            (
                r#"lemma "P (Suc n)" @proof @fun_induct "Suc n" @qed"#,
                "not a function with",
            ),
            (
                r#"lemma "P x" @proof @prop_induct "P x" @qed"#,
                "no registered rule",
            ),
            (
                r#"lemma "P x" @proof @unfold "P x" @qed"#,
                "defining equation",
            ),
            (
                r#"lemma "P x" @proof @apply_induct_hyp x @qed"#,
                "no `@strong_induct`",
            ),
            (
                r#"lemma "P (Suc n)" @proof @strong_induct n @apply_induct_hyp n n @qed"#,
                "no variable left",
            ),
            (
                r#"lemma "P (Suc n)" @proof @induct n @with @subgoal "n = x # y" @endgoal @end @qed"#,
                "fits no open case",
            ),
            (
                r#"setup ‹add_var_induct_rule @{thm nth_append}›"#,
                "must end in a variable",
            ),
        ],
    );
}
