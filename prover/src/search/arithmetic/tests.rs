use super::{Inverses, Solver, make_change, operate};
use crate::logic::{ConstName, Logic, Subst};

#[test]
fn change_is_exact_or_refused() {
    assert_eq!(make_change(11, &[3, 2]), Some(vec![3, 1]));
    assert_eq!(make_change(7, &[4, 2]), None);
}

#[test]
fn a_linear_pattern_is_solved_exactly_or_by_division() {
    let l = &Logic::new();
    let [i, n] = ["i", "n"].map(|name| l.var(name, l.nat()));
    let [one, two] = [1u32, 2].map(|value| l.numeral(&value.into()));
    let plus = |a, b| operate(l, ConstName::Plus, a, b);
    let solve = |target, inverses| {
        let solver = Solver {
            logic: l,
            unknowns: &[i],
            inverses,
        };
        let mut values = Subst::default();
        solver.solve(operate(l, ConstName::Times, two, i), target, &mut values)?;
        values.get(i)
    };
    assert_eq!(
        solve(plus(plus(n, n), two), Inverses::None),
        Some(plus(n, one))
    );
    assert_eq!(solve(n, Inverses::None), None);
    assert_eq!(
        solve(n, Inverses::Division),
        Some(operate(l, ConstName::Divide, n, two))
    );
}
