// The HD44780 with no reset, so that every register starts with any value.
module harness (input clk, steered, ce, ce_half, any_rs, any_rw, e, input [7:0] any_db);
  (* anyconst *) reg is_hd44780u, rom_a02;

  // Covers: instructions 2xH and 3xH.
  wire rs = any_rs && !steered, rw = any_rw && !steered;
  wire [7:0] db_i = steered ? {3'b001, any_db[4:0]} : any_db;

  hd44780 core (
      .*, .rst(1'b0), .db_o(), .db_oe(), .com(), .seg(), .m(), .cl1(), .cl2(), .d()
  );

  (* hierconn *) wire \core.busy , \core.bus.eight_bit ;

  // The pins as the core's synchroniser gives them.
  (* hierconn *) wire \core.bus.strobe , \core.is_data , \core.is_read ;
  (* hierconn *) wire [7:0] \core.bus.db ;
  wire nibble_3 = !\core.is_data && !\core.is_read && \core.bus.db [7:4] == 4'h3;

  reg [1:0] nibbles = 0;  // in a row, each sent with BF low
  reg began_in_4_bits = 0;

  always @(posedge clk) if (\core.bus.strobe ) begin
    nibbles <= nibble_3 && !\core.busy ? nibbles + (nibbles != 3) : 0;
    if (nibbles == 0) began_in_4_bits <= !\core.bus.eight_bit ;
  end

  always @* begin
    // Three 3H nibbles leave the bus in 8-bit mode.
    three_nibbles: assert (nibbles != 3 || \core.bus.eight_bit );
    three_nibbles_seen: cover (nibbles == 3 && began_in_4_bits);
  end
endmodule
