//! The side conditions and limits that the kernel refuses to break, each with its message.

macro_rules! rule_errors {
    ($($name:ident: $message:literal,)*) => {
        /// Why a type, a term, an inference or a definition was refused.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum RuleError {
            $(#[doc = $message] $name,)*
        }

        impl std::fmt::Display for RuleError {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str(match self { $(Self::$name => $message,)* })
            }
        }
    };
}

rule_errors! {
    Undeclared: "a constant or type operator is not declared",
    Redeclared: "a constant or type operator is declared twice",
    WrongArity: "a type operator has the wrong number of arguments",
    NotAnInstance: "a constant is not at an instance of its type",
    TypeMismatch: "the types do not agree",
    LooseIndex: "a bound variable has no binder",
    NotAVariable: "expected a free variable",
    NotAnEquation: "expected an equation",
    NotARedex: "expected an abstraction applied to an argument",
    TermsDiffer: "the premises do not meet in the same term",
    FreeInHypothesis: "the variable is free in a hypothesis",
    ListedTwice: "a variable is listed twice",
    WrongPremise: "the premise does not have the form that this definition needs",
    FreeInDefinition: "a definition has a free variable",
    TypeVariableEscapes: "a definition does not account for its type variables",
    NotAnAxiom: "not the axiom of extensionality, choice or infinity",
    NameLimit: "the limit on the length of names is exceeded",
    DepthLimit: "the limit on the depth of terms and types is exceeded",
    WorkLimit: "the limit on work is exceeded",
    MemoryLimit: "the limit on memory is exceeded",
}

impl std::error::Error for RuleError {}
