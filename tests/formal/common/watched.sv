// watch.v puts one of these on every register and memory of a core.
module watched (input at_rest, input changes);
  always @* if (at_rest) stays_at_rest: assert (!changes);
endmodule
