//! The full names of the library's constants and types that have built-in syntax.

use crate::logic::{Name, name};

macro_rules! names {
    ($($function:ident = $text:literal,)*) => {
        $(pub(crate) fn $function() -> Name {
            name!($text)
        })*
    };
}

names! {
    equals = "=",
    select = "select",
    not = "HOL.Base.Not",
    conj = "HOL.Base.conj",
    disj = "HOL.Base.disj",
    implies = "HOL.Base.implies",
    all = "HOL.Base.All",
    exists = "HOL.Base.Ex",
    if_then_else = "HOL.Logic.If",
    let_in = "HOL.Logic.Let",
    undefined = "HOL.Logic.undefined",
    type_witness = "HOL.Logic.TYPE",
    product_type = "HOL.Product_Type.prod",
    pair = "HOL.Product_Type.Pair",
    case_pair = "HOL.Product_Type.case_prod",
    unit = "HOL.Product_Type.Unity",
    zero = "HOL.Nat.zero",
    bit1 = "HOL.Nat.bit1",
    suc = "HOL.Nat.Suc",
    dictionary_type = "HOL.Orderings.dict",
    order = "HOL.Orderings.order",
    linorder = "HOL.Orderings.linorder",
    heap = "HOL.Countable.heap",
    function_update = "HOL.Fun.fun_upd",
    collect = "HOL.Set.Collect",
    empty_set = "HOL.Set.empty",
    insert = "HOL.Set.insert",
    image = "HOL.Set.image",
    big_union = "HOL.Set.Union",
    nil = "HOL.List.Nil",
    cons = "HOL.List.Cons",
    list_update = "HOL.List.list_update",
    map = "HOL.List.map",
    filter = "HOL.List.filter",
    concat = "HOL.List.concat",
    empty_multiset = "HOL.Multiset.empty_mset",
    add_to_multiset = "HOL.Multiset.add_mset",
    multiset_image = "HOL.Multiset.image_mset",
    multiset_filter = "HOL.Multiset.filter_mset",
    multiset_product = "HOL.Multiset.prod_mset",
    multiset_sum = "HOL.Multiset.sum_mset",
    program_type = "HOL.Heap_Monad.Heap",
    bind = "HOL.Heap_Monad.bind",
}
