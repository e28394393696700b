// Counts clocks and lines from the syncs or the timing codes, and settles what holds for a field:
// the standard, DE+SYNC mode and the SPI settings.
`default_nettype none

module hx8218_sync (
    input  wire        clk,
    input  wire        clear,
    input  wire [ 1:0] format,
    input  wire        hsync,
    input  wire        vsync,
    input  wire        enb,
    input  wire        code,         // a usable timing code ends
    input  wire        code_f,
    input  wire        code_h,
    input  wire [13:0] settings,
    input  wire        settled,      // no SPI frame is under way
    output reg         line_start,
    output reg         field_start,
    output reg  [10:0] count,        // clocks into the line
    output reg  [ 8:0] line,
    output reg         pal,
    output reg         de_mode,
    output reg         long_lines,   // CCIR656: 1,728 bytes to a line
    output reg         f,            // CCIR656: the second field
    output reg  [ 5:0] h_offset,
    output reg  [ 3:0] v_offset
);
  localparam [10:0] SHORT_LINE = 1716, LONG_LINE = 1728;
  localparam [10:0] SHORT_SAV = 272, LONG_SAV = 284;  // from the end of EAV to the end of SAV
  localparam [8:0] MOST_NTSC_LINES = 287;

  reg hs_high, vs_high, forced, forced_pal;
  reg hsync_last, vsync_last, detected_pal, enb_seen;

  wire embedded = format == 2'b11;
  wire runs_on = count == (long_lines ? LONG_LINE - 11'd1 : SHORT_LINE - 11'd1);
  wire hsync_edge = hsync == hs_high && hsync != hsync_last;
  wire new_line = embedded ? (code && code_h) || runs_on : hsync_edge;
  wire new_field = embedded ? code && code_f != f : hsync_edge && vsync == vs_high && vsync != vsync_last;
  wire sav = embedded && code && !code_h;

  // The standard opens the core's longest path, so it is worked out a clock ahead.
  wire finds_pal = new_field ? detected_pal && line >= MOST_NTSC_LINES
                             : detected_pal || (new_line && line == MOST_NTSC_LINES - 9'd1);
  wire forces, forces_pal;
  assign {forces_pal, forces} = new_field && settled ? settings[3:2] : {forced_pal, forced};

  always @(posedge clk) begin
    if (clear) begin
      {line_start, field_start, detected_pal, pal, de_mode, enb_seen, long_lines} <= 7'd0;
      {hsync_last, vsync_last, f} <= 3'b111;
      {h_offset, v_offset, forced_pal, forced, vs_high, hs_high} <= 14'd0;
      count <= ~11'd0;
      line  <= ~9'd0;
    end else begin
      line_start  <= new_line;
      field_start <= new_field;
      hsync_last  <= hsync;
      enb_seen    <= (enb && !format[1]) || (enb_seen && !new_field);
      {detected_pal, pal} <= {finds_pal, forces ? forces_pal : finds_pal};
      if (new_line) vsync_last <= vsync;
      if (embedded && code) f <= code_f;
      if (sav && count == SHORT_SAV - 11'd1) long_lines <= 1'b0;
      if (sav && count == LONG_SAV - 11'd1) long_lines <= 1'b1;

      if (new_line) count <= 11'd0;
      else if (!(&count)) count <= count + 11'd1;

      if (new_field) begin
        line    <= 9'd0;
        de_mode <= enb_seen;
        if (settled) {h_offset, v_offset, forced_pal, forced, vs_high, hs_high} <= settings;
      end else if (new_line && !(&line)) begin
        line <= line + 9'd1;
      end
    end
  end
endmodule

`default_nettype wire
