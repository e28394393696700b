// The host interface: turns strobes of E into whole bytes, and drives DB in a read.
`default_nettype none

module hd44780_bus #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       rs,
    input  wire       rw,
    input  wire       e,
    input  wire [7:0] db_i,
    output wire [7:0] db_o,
    output wire [7:0] db_oe,
    input  wire [7:0] status,   // BF and the address
    input  wire [7:0] dr,       // the data register
    input  wire       ready,    // BF is low for a strobe that ends on this clock
    output wire       accept,   // an instruction or a data access has been taken
    output wire       is_data,  // its RS
    output wire       is_read,  // its RW
    output wire [7:0] bus_byte  // its byte, if it is a write
);
  wire e_now, rs_now, rw_now, e_last;
  wire [7:0] unused_db_now, db;
  wire [10:0] unused_early;

  dispsim_strobe #(.WIDTH(11), .CLOCK_HZ(CLOCK_HZ)) inputs (
      .clk(clk), .rst(rst), .pins({e, rs, rw, db_i}), .strobes({1'b1, 10'd0}), .early(unused_early),
      .now({e_now, rs_now, rw_now, unused_db_now}), .last({e_last, is_data, is_read, db})
  );

  reg eight_bit;      // DL
  reg second_nibble;  // the next strobe completes a byte
  reg [3:0] held;     // the first nibble of a write

  // A status read needs nothing done. Nor does a read that E has held since power-on.
  reg e_was_low;
  reg completes;  // E was high a clock ago, and its fall will end a byte that needs something done
  wire idle_read = rw_now && !(rs_now && e_was_low);

  always @(posedge clk) begin
    e_was_low <= !e_now || (e_was_low && !rst);
    completes <= e_now && (eight_bit || second_nibble) && !idle_read;
  end

  wire strobe = e_last && !e_now;
  wire counts = strobe && (is_read || ready);  // a write while busy is ignored whole
  assign bus_byte = eight_bit ? db : {held, db[7:4]};
  assign accept = completes && !e_now && ready;

  always @(posedge clk) begin
    if (rst) begin
      eight_bit     <= 1'b1;
      second_nibble <= 1'b0;
      held          <= 4'h0;
    end else begin
      if (counts && !eight_bit) begin
        second_nibble <= !second_nibble;
        if (!second_nibble && !is_read) held <= db[7:4];
      end
      // DL cannot wait for a tick like the rest of Function Set: the next strobe depends on it.
      if (accept && !is_data && bus_byte[7:5] == 3'b001) eight_bit <= bus_byte[4];
    end
  end

  wire [7:0] read_byte = rs_now ? dr : status;
  wire driving = e_now && rw_now;
  assign db_o  = {second_nibble ? read_byte[3:0] : read_byte[7:4], read_byte[3:0]};
  assign db_oe = {{4{driving}}, {4{driving && eight_bit}}};
endmodule

`default_nettype wire
