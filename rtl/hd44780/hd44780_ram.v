// DDRAM (00H-4FH) and CGRAM (80H-BFH) in one block RAM, with a read port each for host and scan.
`default_nettype none

module hd44780_ram (
    input  wire        clk,
    input  wire        ce,
    input  wire        clearing,      // Clear Display or power-on is under way
    input  wire [11:0] ticks_left,    // of its execution time
    input  wire        host_write,
    input  wire        host_read,
    input  wire [ 7:0] host_address,
    input  wire [ 7:0] dr,            // the byte to write
    output reg  [ 7:0] host_byte,
    input  wire        scan_read,
    input  wire [ 7:0] scan_address,
    output reg  [ 7:0] scan_byte
);
  localparam [7:0] BLANK = 8'h20;

  // A read meets a write only while clearing, when nothing uses what was read.
  (* no_rw_check *) reg [7:0] memory[0:255];

  // The busy counter doubles as the fill address. Only power-on counts from above 2,048, so only
  // power-on reaches CGRAM.
  wire fill = clearing && ticks_left[11:8] != 4'd0;
  wire fill_cgram = ticks_left[11] && ticks_left[7];
  wire [7:0] write_address = clearing ? {fill_cgram, ticks_left[6:0]} : host_address;
  wire [7:0] write_byte = !clearing ? dr : fill_cgram ? 8'h00 : BLANK;

  always @(posedge clk) begin
    if (ce && (fill || host_write)) memory[write_address] <= write_byte;
    if (ce && host_read) host_byte <= memory[host_address];
    if (ce && scan_read) scan_byte <= memory[scan_address];
  end
endmodule

`default_nettype wire
