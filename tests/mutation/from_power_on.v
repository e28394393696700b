// A techmap that starts a core from any state, and holds its reset for as long as the bench does.

// The register's clock becomes an output, so that a mutant of it is not taken for equivalent.
(* techmap_celltype = "$dff" *)
module register_from_power_on (CLK, D, Q);
  parameter WIDTH = 1, CLK_POLARITY = 1;
  input CLK;
  input [WIDTH-1:0] D;
  output [WIDTH-1:0] Q;

  wire [WIDTH-1:0] \_TECHMAP_REPLACE_.at_power_on ;
  wire \_TECHMAP_REPLACE_.clocked_by = CLK;
  (* init = 0 *) wire [WIDTH:0] state;

  \$ff #(.WIDTH(WIDTH + 1)) step (.D({1'b1, D}), .Q(state));
  assign Q = state[WIDTH] ? state[WIDTH-1:0] : \_TECHMAP_REPLACE_.at_power_on ;
endmodule

// A later reset lasts as long as the first.
module power_on (input pin, output held);
  (* init = 0 *) wire [3:0] clocks;

  \$ff #(.WIDTH(4)) step (.D(pin ? 4'd0 : {clocks[2:0], 1'b1}), .Q(clocks));
  assign held = !clocks[3];
endmodule

// A strap keeps the level that it had at power-on.
module strap (input pin, output held);
  (* init = 0 *) wire [1:0] state;

  \$ff #(.WIDTH(2)) step (.D({1'b1, held}), .Q(state));
  assign held = state[1] ? state[0] : pin;
endmodule
