module my_pcf8574 #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       scl,
    inout  wire       sda,  // needs a pull-up
    inout  wire [7:0] p     // and so do these
);
  wire sda_oe;
  wire [7:0] p_o;

  pcf8574 #(.CLOCK_HZ(CLOCK_HZ)) core (
      .clk(clk), .rst(rst),
      .is_a(1'b0),                              // strap: 1 for the PCF8574A
      .a(3'd7),                                 // straps: A2 to A0, so the address is 27H
      .scl(scl), .sda_i(sda), .sda_oe(sda_oe),
      .p_i(p), .p_o(p_o)                        // 0 pulls a port low
  );

  assign sda = sda_oe ? 1'b0 : 1'bz;

  genvar n;
  generate
    for (n = 0; n < 8; n = n + 1) begin : pads
      assign p[n] = p_o[n] ? 1'bz : 1'b0;
    end
  endgenerate
endmodule
