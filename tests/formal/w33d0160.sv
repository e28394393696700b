// The W33D0160 from power-on.
module harness (input clk, steered, ce, input [7:0] any);
  (* anyconst *) reg slave, overrun_wraps, ms_active_high, leading_zero;
  (* anyconst *) reg [1:0] frame_rate;
  wire rst;
  wire [3:0] com;

  // Covers: 4,096 clocks of writing, then of reading, then of neither.
  reg [13:0] clocks = 0;
  always @(posedge clk) clocks <= clocks + 1;
  wire wclk, rclk, wdata, ms, mode_key, set_key, rst_pin, h12;
  assign {wclk, rclk, wdata, ms, mode_key, set_key, rst_pin, h12} =
      steered ? {any[7] || clocks[13:12] != 0, any[6] || clocks[13:12] != 1, 6'b000010} : any;

  power_on power (.*);
  w33d0160 core (.*, .rdata(), .wfg(), .seg(), .pol());

  (* hierconn *) wire [7:0] \core.serial.write_address ;
  (* hierconn *) wire [5:0] \core.serial.read_address ;

  always @* if (!rst) begin
    // Exactly one common is selected.
    one_common: assert (com == 1 || com == 2 || com == 4 || com == 8);
    one_common_seen: cover (com[3]);

    // The serial addresses stay within the 168 bits, or just past them to shift, and the 48.
    write_address: assert (\core.serial.write_address <= 168 - overrun_wraps);
    write_address_seen: cover (\core.serial.write_address == 168);
    read_address: assert (\core.serial.read_address < 48);
    read_address_seen: cover (\core.serial.read_address == 47);
  end
endmodule
