// PCF8574 I2C port expander, the chip on a character LCD's backpack.
`default_nettype none

module pcf8574 #(
    parameter integer CLOCK_HZ = 50_000_000  // of `clk`; it sets the hold-off and the bridge
) (
    input  wire       clk,      // at CLOCK_HZ
    input  wire       rst,      // power-on; synchronous, at least four clocks long
    input  wire       is_a,     // strap: 1 for the PCF8574A, at 38H; 0 for the PCF8574, at 20H
    input  wire [2:0] a,        // straps: A2 to A0, the low bits of the address
    input  wire       scl,      // I2C clock
    input  wire       sda_i,    // I2C data
    output wire       sda_oe,   // pull SDA low
    input  wire [7:0] p_i,      // the levels on the ports
    output wire [7:0] p_o       // 0 pulls a port low; 1 is a weak pull-up
);
  wire rise, fall, sda, start, stop;
  wire [7:0] ports;

  pcf8574_bus #(.CLOCK_HZ(CLOCK_HZ)) bus (
      .clk(clk), .rst(rst), .scl_pin(scl), .sda_pin(sda_i), .pulling(sda_oe),
      .rise(rise), .fall(fall), .sda(sda), .start(start), .stop(stop)
  );

  dispsim_sync #(.WIDTH(8)) port_sync (.clk(clk), .pins(p_i), .synced(ports));

  pcf8574_transfer transfer (
      .clk(clk), .rst(rst), .address({is_a ? 4'b0111 : 4'b0100, a}),
      .rise(rise), .fall(fall), .sda(sda), .start(start), .stop(stop),
      .ports(ports), .pulling(sda_oe), .latch(p_o)
  );
endmodule

`default_nettype wire
