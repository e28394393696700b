// A techmap that turns a cover into the assertion that it is never reached.
(* techmap_celltype = "$cover" *)
module refute_cover (input A, input EN);
  \$assert _TECHMAP_REPLACE_ (.A(!A), .EN(EN));
endmodule
