// Turns SCL and SDA into the edges of the clock, and START and STOP.
//
// A host may change SDA at the moment that SCL starts to fall, and that fall may take 300 ns. So a
// change of SDA is a START or a STOP only once SCL has stayed high for that long: the bridge.
`default_nettype none

module pcf8574_bus #(
    parameter integer CLOCK_HZ = 50_000_000
) (
    input  wire clk,
    input  wire rst,
    input  wire scl_pin,
    input  wire sda_pin,
    input  wire pulling,  // this chip holds SDA low
    output wire rise,     // of SCL
    output wire fall,
    output wire sda,      // on the wire
    output wire start,
    output wire stop
);
  localparam [2:0] BRIDGE_STEPS = 6;  // of at least 50 ns each

  wire scl, last_scl, host_sda, last_host_sda;

  pcf8574_filter #(.CLOCK_HZ(CLOCK_HZ)) scl_filter (
      .clk(clk), .rst(rst), .pin(scl_pin), .now(scl), .last(last_scl)
  );
  pcf8574_filter #(.CLOCK_HZ(CLOCK_HZ)) sda_filter (
      .clk(clk), .rst(rst), .pin(sda_pin), .now(host_sda), .last(last_host_sda)
  );

  assign rise = scl && !last_scl;
  assign fall = !scl && last_scl;
  assign sda  = host_sda && !pulling;

  // A step is a hold-off and one clock more.
  wire [8:0] hold_off;
  dispsim_hold_off #(.CLOCK_HZ(CLOCK_HZ)) step_length (.clocks(hold_off));

  reg [8:0] rest_of_step;  // a 1 for each clock
  reg [2:0] steps_left;

  wire sda_moved = host_sda != last_host_sda;
  wire step_ends = !rest_of_step[0];
  wire bridged = steps_left == 3'd1 && step_ends && scl && !sda_moved;

  assign start = bridged && !host_sda;
  assign stop  = bridged && host_sda;

  always @(posedge clk) begin
    rest_of_step <= steps_left == 3'd0 || sda_moved || step_ends ? hold_off : rest_of_step >> 1;

    if (rst || !scl || !last_scl || pulling) steps_left <= 3'd0;
    else if (sda_moved) steps_left <= BRIDGE_STEPS;
    else if (step_ends && steps_left != 3'd0) steps_left <= steps_left - 3'd1;
  end
endmodule

`default_nettype wire
