// The command decoder and the registers that the host sets.
`default_nettype none

module sed1520_exec (
    input  wire       clk,
    input  wire       rst,
    input  wire       is_sbn1661,
    input  wire       tick,
    input  wire       capture,
    input  wire [7:0] bus_byte,
    input  wire       execute,
    input  wire       is_data,
    input  wire       is_read,
    input  wire       res_seen,
    input  wire       res_edge,
    input  wire [7:0] ram_byte,
    output wire       ram_write,
    output reg  [7:0] latch,      // the holding latch, which also holds a command while it runs
    output wire [7:0] status,
    output reg  [1:0] page,
    output reg  [6:0] column,
    output reg  [4:0] start_line,
    output reg        display_on,
    output reg        static_drive,
    output reg        adc_reverse,
    output reg        duty_32
);
  localparam [6:0] COLUMNS = 80;

  reg read_modify_write;
  reg [6:0] saved_column;
  reg [1:0] resetting;  // a 1 for each tick still to come

  wire [1:0] reset_page = is_sbn1661 ? 2'd3 : 2'd0;

  // Accesses end at least three clocks apart, so this has time to follow the column.
  reg in_ram;
  always @(posedge clk) in_ram <= column < COLUMNS;

  // A command is in the latch a clock before it runs. These two have the most bits to match and
  // share their registers with other commands, so they are recognised then.
  reg is_end, is_reset;

  always @(posedge clk) begin
    is_end   <= latch == 8'b1110_1110;
    is_reset <= latch == 8'b1110_0010;
  end

  assign ram_write = execute && is_data && !is_read && in_ram;

  // An edge of RES can itself start a read, by changing the bus, so status shows the reset at once.
  wire busy = resetting[0] || res_seen;
  wire reversed = adc_reverse && !res_seen;
  assign status = {busy, reversed == is_sbn1661, !display_on || res_seen, busy, 4'h0};

  always @(posedge clk) begin
    if (rst) latch <= 8'h00;
    else if (capture) latch <= bus_byte;
    else if (execute && is_read) latch <= in_ram ? ram_byte : 8'h00;
  end

  always @(posedge clk) begin
    if (tick) resetting <= resetting >> 1;

    if (rst || res_edge) begin
      {display_on, static_drive, adc_reverse, read_modify_write} <= 4'd0;
      duty_32    <= 1'b1;
      start_line <= 5'd0;
      page       <= reset_page;
      column     <= 7'd0;
      resetting  <= 2'b11;
    end else if (execute && is_data) begin
      if (in_ram && !(is_read && read_modify_write)) begin
        column <= is_sbn1661 && column == COLUMNS - 7'd1 ? 7'd0 : column + 7'd1;
      end
    end else if (execute) begin
      casez (latch)
        8'b0???_????: column <= latch[6:0];      // Column Address Set
        8'b1010_000?: adc_reverse <= latch[0];   // ADC Select
        8'b1010_010?: static_drive <= latch[0];  // Static Drive On/Off
        8'b1010_100?: duty_32 <= latch[0];       // Duty Select
        8'b1010_111?: display_on <= latch[0];    // Display On/Off
        8'b1011_10??: page <= latch[1:0];        // Page Address Set
        8'b110?_????: start_line <= latch[4:0];  // Display Start Line
        8'b1110_0000: begin                      // Read Modify Write
          read_modify_write <= 1'b1;
          saved_column      <= column;
        end
        default: ;
      endcase
      if (is_end) begin                          // End
        read_modify_write <= 1'b0;
        if (read_modify_write) column <= saved_column;
      end
      if (is_reset) begin                        // Reset
        start_line <= 5'd0;
        page       <= reset_page;
        resetting  <= 2'b11;
        if (!is_sbn1661) column <= 7'd0;
      end
    end
  end
endmodule

`default_nettype wire
