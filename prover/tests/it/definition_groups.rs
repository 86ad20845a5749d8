//! Mutual, conditional, coinductive and partial definitions, and the limits and warnings of definitions.

use crate::harness::{Run, assert_refused, prove, prove_in, prove_with};

fn warnings(run: &Run) -> Vec<(u64, &str)> {
    let rows = run.lines.iter().filter(|row| row["kind"] == "warning");
    rows.map(|row| {
        (
            row["line"].as_u64().unwrap(),
            row["message"].as_str().unwrap(),
        )
    })
    .collect()
}

#[test]
fn functions_and_predicates_may_be_mutual() {
    prove(include_str!("../theories/Mutual.thy")).assert_as_named();
}

#[test]
fn induction_and_cases_give_isabelles_goals() {
    let run = prove(include_str!("../theories/Case_Rules.thy"));
    run.assert_as_named();
    assert_eq!(warnings(&run), []);
}

#[test]
fn calls_may_stand_under_iterators_and_bounded_quantifiers() {
    prove(include_str!("../theories/Iterators.thy")).assert_as_named();
}

#[test]
fn no_value_is_a_part_of_itself() {
    prove(include_str!("../theories/Acyclic.thy")).assert_as_named();
}

#[test]
fn equations_may_have_conditions() {
    prove(include_str!("../theories/Conditional.thy")).assert_as_named();
}

#[test]
fn rules_define_sets_and_greatest_solutions_and_can_be_inverted() {
    prove(include_str!("../theories/Rule_Sets.thy")).assert_as_named();
}

#[test]
fn partial_functions_give_options_or_make_tail_calls() {
    prove(include_str!("../theories/Partial.thy")).assert_as_named();
}

#[test]
fn bad_conditions_and_partial_functions_are_refused() {
    assert_refused(
        "Main",
        &[
            (
                r#"function f :: "nat ⇒ nat" where "n < 2 ⟹ f n = 0" | "n > 2 ⟹ f n = 1" by auto"#,
                "the equations of `f` cover all arguments",
            ),
            (
                r#"function f :: "nat ⇒ nat" where "n ≤ 2 ⟹ f n = 0" | "n ≥ 2 ⟹ f n = 1" by auto"#,
                "equations 1 and 2 of `f` agree",
            ),
            (
                r#"function f :: "nat ⇒ nat" where "k ≤ n ⟹ f n = k" sorry"#,
                "could not prove that",
            ),
            (
                r#"function f :: "nat ⇒ nat" where "f n = 0 ⟹ f n = 1" by auto"#,
                "may not occur in a pattern or in a condition",
            ),
            (
                r#"partial_function (tailrec) f :: "nat ⇒ nat" where "f n = f n + 1""#,
                "as the last step",
            ),
            (
                r#"partial_function (option) f :: "nat ⇒ nat option" where "f n = (case f n of None ⇒ Some 0 | Some k ⇒ None)""#,
                "not shown to be monotone",
            ),
            (
                r#"partial_function (option) f :: "nat ⇒ nat" where "f n = f n""#,
                "an `option` type",
            ),
            (
                r#"partial_function (list) f :: "nat ⇒ nat list" where "f n = f n""#,
                "expected the mode",
            ),
        ],
    );
}

#[test]
fn bad_rules_are_refused() {
    assert_refused(
        "Main",
        &[
            (
                r#"inductive_set S :: "nat set" where "n ∉ S ⟹ n ∈ S""#,
                "`S` occurs negatively",
            ),
            (
                r#"inductive_set S :: "nat set" where "finite S ⟹ 0 ∈ S""#,
                "only to the right of ∈",
            ),
            (
                r#"inductive_set S :: "nat ⇒ nat set" where "n ∈ S n""#,
                "name them after `for`",
            ),
            (
                r#"inductive_set S :: "nat ⇒ bool" where "S 0""#,
                "must be a set",
            ),
            (
                r#"coinductive p :: "nat ⇒ bool" where "(p n ⟶ False) ⟹ p n""#,
                "`p` occurs negatively",
            ),
            (
                r#"inductive_cases c: "distinct (x # xs)""#,
                "is not an inductive predicate",
            ),
        ],
    );
}

#[test]
fn bad_groups_are_refused() {
    assert_refused(
        "Main",
        &[
            (
                r#"fun f :: "nat ⇒ nat" and g :: "nat ⇒ nat" where "f n = g n" | "g n = f n + 1""#,
                "the call `f n` in the equation for `g n`",
            ),
            (
                r#"fun f :: "nat ⇒ nat" and g :: "nat ⇒ nat" where "f n = g n""#,
                "no equation is given for `g`",
            ),
            (
                r#"fun f :: "'a list ⇒ nat" and g :: "nat ⇒ nat" where "f xs = g 0" | "g n = n""#,
                "the type of `g` lacks the type variable 'a",
            ),
            (
                r#"fun f :: "nat ⇒ bool" where "f n = (∃k. k ≤ n ∧ ¬ f k)""#,
                "the recursion may not end",
            ),
            (
                r#"fun f :: "nat ⇒ nat" where "f n = foldl (λa k. f a) n [0..<n]""#,
                "the recursion may not end",
            ),
            (
                r#"inductive p :: "nat ⇒ bool" and q :: "nat ⇒ bool" where "¬ q n ⟹ p n" | "p n ⟹ q n""#,
                "`q` occurs negatively",
            ),
            (
                r#"inductive p :: "nat ⇒ bool" and q :: "nat ⇒ nat" where "p 0""#,
                "`q` must be a predicate",
            ),
            (
                r#"lemma odd_rule [fundef_cong]: "rev (rev xs) = xs" by auto2"#,
                "a congruence rule has the form",
            ),
        ],
    );
}

#[test]
fn equations_that_cannot_apply_or_disagree_get_a_warning() {
    let run = prove_in(
        "Main",
        r#"datatype signal = Halt | Caution | Clear
        fun a :: "signal list ⇒ bool" where "a (Cuation # _) = False" | "a [Clear] = True"
        fun b :: "nat ⇒ nat" where "b 0 = 0" | "b (Suc n) = 1" | "b n = 2"
        function c :: "nat ⇒ nat" where "c 0 = 1" | "c n = 2" by auto
        function d :: "nat ⇒ nat ⇒ nat" where "d 0 n = n" | "d m 0 = m + 0" | "d (Suc m) (Suc n) = 1" by auto
        function (sequential) e :: "nat ⇒ nat" where "e 0 = 1" | "e n = 2" by auto
        fun f :: "signal ⇒ nat" where "f Halt = 1" | "f other = 2""#,
    );
    assert!(run.errors.is_empty(), "{:#?}", run.errors);
    let [(3, slipped), (4, covered), (5, overlapping)] = warnings(&run)[..] else {
        panic!("{:#?}", warnings(&run));
    };
    assert!(
        slipped.contains("never apply") && slipped.contains("`Caution`"),
        "{slipped}"
    );
    assert!(covered.contains("never apply"), "{covered}");
    assert!(
        overlapping.contains("`c 0` is `1` there and `2` here"),
        "{overlapping}"
    );
}

#[test]
fn the_budget_ends_the_search_for_a_measure() {
    // Each call rotates the arguments, so that every measure is tried and none decreases.
    let names: Vec<String> = (0..12).map(|i| format!("a{i}")).collect();
    let call = |by: usize| {
        let arguments = (0..12).map(|i| format!("({} * {} div 2)", names[(i + by) % 12], names[i]));
        format!("f {}", arguments.collect::<Vec<_>>().join(" "))
    };
    let calls: Vec<String> = (1..12).map(call).collect();
    let text = format!(
        r#"theory Test imports Main begin fun f :: "{}nat" where "f {} = {}" end"#,
        "nat ⇒ ".repeat(12),
        names.join(" "),
        calls.join(" + ")
    );
    prove_with(&text, &["--steps", "20"]).assert_error("the search for a measure ran out of steps");
}

#[test]
fn conditional_lets_do_not_multiply_a_call() {
    let steps: String = (0..30)
        .map(|n| format!("; a{} = (if p {n} then a{n} + 1 else a{n})", n + 1))
        .collect();
    let commands = format!(
        r#"fun g :: "(nat ⇒ bool) ⇒ nat ⇒ nat" where
             "g p 0 = 0" | "g p (Suc n) = (let a0 = g p n{steps} in a30)"
           lemma ok_zero: "g p 0 = 0" by (rule g.simps(1))"#
    );
    prove_in("Main", &commands).assert_as_named();
}
