// Follows a transfer: the address, then bytes to the port latch or from the ports.
`default_nettype none

module pcf8574_transfer (
    input  wire       clk,
    input  wire       rst,
    input  wire [6:0] address,
    input  wire       rise,     // of SCL
    input  wire       fall,
    input  wire       sda,
    input  wire       start,
    input  wire       stop,
    input  wire [7:0] ports,    // the levels on the pins
    output reg        pulling,  // SDA low
    output reg  [7:0] latch
);
  localparam [1:0] IDLE = 0, ADDRESS = 1, WRITE = 2, READ = 3;

  reg [1:0] phase;
  reg [3:0] rises;  // in this byte, up to 8
  reg [7:0] data;   // it shifts in and out alike

  wire acknowledge = rises[3];  // the ninth bit is due
  wire is_ours = data[7:1] == address;

  always @(posedge clk) begin
    if (rst || start) rises <= 4'd0;
    else if (rise) rises <= acknowledge ? 4'd0 : rises + 4'd1;

    if (rst) data <= 8'd0;
    else if (rise) data <= acknowledge ? ports & latch : {data[6:0], sda};

    if (rst) latch <= 8'hFF;
    else if (rise && acknowledge && phase == WRITE) latch <= data;

    if (rst || stop) phase <= IDLE;
    else if (start) phase <= ADDRESS;
    else if (acknowledge && phase == ADDRESS && fall && !is_ours) phase <= IDLE;
    else if (acknowledge && phase == ADDRESS && rise) phase <= data[0] ? READ : WRITE;
    else if (acknowledge && phase == READ && rise && sda) phase <= IDLE;

    if (rst) pulling <= 1'b0;
    else if (fall && acknowledge) pulling <= phase == WRITE || phase == ADDRESS && is_ours;
    else if (fall) pulling <= phase == READ && !data[7];
  end
endmodule

`default_nettype wire
