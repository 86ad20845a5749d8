use super::Fixture;

/// Each case is a term, the part of it that is pointed at, and a part of the message.
#[test]
fn errors_name_their_place_and_cause() {
    let fixture = Fixture::new();
    for (source, place, message) in [
        ("a + ", "", "expected a term, but the text ends here"),
        ("f (a, b", "", "expected `)`"),
        ("a < b ≤ c", "≤", "add parentheses"),
        ("f λx. x", "λ", "needs parentheses"),
        ("if a then b", "", "expected `else`"),
        ("a ⊕ b", "⊕", "not part of any notation"),
        (r"a \<and> b \<forll> c", r"\", "did you mean `forall`"),
        (
            r"a \<and> (b \<or> 1)",
            "1",
            "has type `nat`, but `bool` is expected",
        ),
        ("x = ‘a’", "‘", "curly quote"),
        ("a (* b", "(", "unclosed comment"),
        ("∀o. P", "o", "reserved"),
        (
            "List.lenght xs",
            "List.lenght",
            "did you mean `List.length`",
        ),
        ("x :: nat lsit", "lsit", "did you mean `list`"),
        ("x :: (nat, nat) list", "list", "takes 1 argument, not 2"),
        ("x :: 'a::ring", "ring", "unknown class"),
        ("length xs ys", "ys", "too many arguments: `length` takes 1"),
        ("Suc length", "length", "is an argument missing?"),
        ("f f", "f", "no type can contain itself"),
        ("[] + xs", "+", "is defined at `nat ⇒ nat ⇒ nat` and"),
        (
            "sorted [True]",
            "sorted",
            "`bool` is not of class `linorder`",
        ),
        ("p := Suc", ":=", "`nat ⇒ nat` is not of class `heap`"),
        (
            "do { x ← return 1; return (x # x) }",
            "x",
            "has type `nat`, but `nat list` is expected",
        ),
        ("do { x ← c }", "}", "must end with a command"),
        ("case p of Smoe x ⇒ x", "Smoe", "did you mean `Some`"),
        ("case p of Some ⇒ x", "Some", "has 1 field, not 0"),
        ("λ(a, a). a", "a", "occurs twice"),
        ("case n of m + 1 ⇒ m", "+", "made of constructors"),
    ] {
        let error = fixture.read(source).expect_err(source);
        assert!(error.message.contains(message), "{source}: {error}");
        assert_eq!(&source[error.span.range()], place, "{source}: {error}");
    }
}

#[test]
fn a_misspelt_constant_is_suspected() {
    let fixture = Fixture::new();
    let term = fixture.term("lenght (mop f xs) = length inserts");
    let variables = fixture.logic.free_vars(term).into_iter();
    let remark = |variable| fixture.signature.suspect_variable(&fixture.logic, variable);
    let remarks: Vec<String> = variables.filter_map(remark).collect();
    assert_eq!(
        remarks,
        [
            "`lenght` is no constant, so it is a variable; did you mean `length`?",
            "`mop` is no constant, so it is a variable; did you mean `map`?"
        ]
    );
}

#[test]
fn faulty_declarations_are_refused() {
    for (command, message) in [
        (r#"abbreviation "f x ≡ y""#, "`y` is not defined"),
        (r#"abbreviation "f 0 ≡ 1""#, "must be a variable"),
        (r#"abbreviation "f x ≡ Suc (f x)""#, "cannot be recursive"),
        (
            r#"abbreviation "f ≡ length []""#,
            "does not occur in the type",
        ),
        (r#"type_synonym t = "'a list""#, "not a parameter"),
        (r#"type_synonym ('a, 'a) t = "'a list""#, "occurs twice"),
        ("type_synonym interval = nat", "already defined"),
        (r#"notation length ("_ _")"#, "more arguments"),
        (r#"notation lenght ("¦_¦")"#, "did you mean `length`"),
        ("implicit_dictionary length", "not an `'a dict`"),
    ] {
        let error = Fixture::new().extend(command).expect_err(command);
        assert!(error.message.contains(message), "{command}: {error}");
    }
}
