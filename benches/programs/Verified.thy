theory Verified
  imports
    "../../suites/challenges/Binary_Search"
    "../../suites/challenges/Edit_Distance"
    "../../suites/challenges/Heapsort"
    "../../suites/challenges/Merge_Sort"
    "../../suites/common/Quicksort_Impl"
    "../../suites/dijkstra/Dijkstra_Impl"
    "../../suites/red_black_tree/Red_Black_Tree_Impl"
    "../../suites/union_find/Union_Find_Impl"
begin

text ‹The programs that are timed beside plain Rust.›

export_code quicksort_array heapsort merge_sort lower_bound edit_distance in Rust
export_code uf_init uf_union uf_related dijkstra_impl insert_impl lookup_impl delete_impl in Rust

end
