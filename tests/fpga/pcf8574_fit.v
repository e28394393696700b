// The PCF8574, for measuring size and speed.
`default_nettype none

module pcf8574_fit (
    input  wire       clk,
    input  wire       reset,
    input  wire       scl,
    input  wire       sda,
    input  wire [7:0] p,
    output wire       folded
);
  reg rst;
  always @(posedge clk) rst <= reset;

  (* keep *) wire [8:0] outputs;
  assign folded = ^outputs;

  pcf8574 core (
      .clk(clk), .rst(rst), .is_a(1'b0), .a(3'd7), .scl(scl), .sda_i(sda), .sda_oe(outputs[0]),
      .p_i(p), .p_o(outputs[8:1])
  );
endmodule

`default_nettype wire
