// Gathers a line's 320 pixels from its data clocks, and hands them to the source stage. The scaler,
// which takes source pixels 0, 2, 4 and 6 of every 9, is project-defined.
`default_nettype none

module hx8218_pixels (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 1:0] format,
    input  wire [23:0] rgb,
    input  wire        data_clock,
    input  wire        restart,     // count pixels from this clock
    output reg         sth,
    output reg         pe,
    output reg  [23:0] pixel
);
  localparam [1:0] SERIAL = 2'b00, PARALLEL = 2'b01;
  localparam [8:0] WIDTH = 320;

  reg [8:0] given;
  reg [1:0] next_byte;
  reg [3:0] ninth;  // the source pixel, modulo 9
  reg [7:0] first, second, third;  // red and green, or Cb, Y and Cr

  wire ccir = format[1];
  wire [7:0] data = rgb[23:16];
  wire first_pixel = restart || given == 9'd0;
  wire [1:0] byte_number = restart ? 2'd0 : next_byte;
  wire taking = data_clock && (restart || given != WIDTH);

  // A pair's first pixel is whole with Cr, its byte 2, and its second with byte 3.
  wire source_pixel = taking && ccir && byte_number[1];
  wire parallel_done = taking && format == PARALLEL;
  wire serial_done = taking && format == SERIAL && byte_number == 2'd2;
  wire ccir_done = source_pixel && !ninth[0] && !ninth[3];
  wire done = parallel_done || serial_done || ccir_done;

  // Each pixel's enable trails its data, to give the source stage its setup time.
  reg serial_due, serial_first;
  reg [5:0] ccir_due, ccir_first;
  wire [23:0] converted;

  hx8218_colour colour (
      .clk(clk), .enable(ccir_due[2:0] != 3'd0), .luma(second), .cb(first), .cr(third),
      .rgb(converted)
  );

  always @(posedge clk) begin
    if (restart) given <= {8'd0, done};
    else if (done) given <= given + 9'd1;

    next_byte <= !taking ? byte_number : serial_done ? 2'd0 : byte_number + 2'd1;

    if (restart) ninth <= 4'd0;
    else if (source_pixel) ninth <= ninth[3] ? 4'd0 : ninth + 4'd1;

    if (taking && byte_number == 2'd0) first <= data;
    if (taking && byte_number[0]) second <= data;
    if (taking && byte_number == 2'd2) third <= data;

    serial_first <= first_pixel;
    ccir_first   <= {ccir_first[4:0], first_pixel};

    if (rst) begin
      {sth, pe, serial_due, ccir_due} <= 9'd0;
      pixel <= 24'd0;
    end else begin
      serial_due <= serial_done;
      ccir_due   <= {ccir_due[4:0], ccir_done};
      pe         <= parallel_done || serial_due || ccir_due[5];
      sth <= (parallel_done && first_pixel) || (serial_due && serial_first) || (ccir_due[5] && ccir_first[5]);

      if (parallel_done) pixel <= rgb;
      else if (serial_done) pixel <= {first, second, data};
      else if (ccir_due[3]) pixel <= converted;
    end
  end
endmodule

`default_nettype wire
