// Says which lines and clocks carry the picture.
`default_nettype none

module hx8218_window (
    input  wire        clk,
    input  wire        clear,
    input  wire [ 1:0] format,
    input  wire        enb,
    input  wire        line_start,
    input  wire        field_start,
    input  wire [10:0] count,
    input  wire [ 8:0] line,
    input  wire        pal,
    input  wire        de_mode,
    input  wire        long_lines,
    input  wire        f,
    input  wire [ 5:0] h_offset,
    input  wire [ 3:0] v_offset,
    output wire        data_clock,
    output wire        first_clock,  // of the data, outside DE+SYNC mode
    // At a line start, these two describe the line that ends, and the third the one that starts.
    output reg         dropped,
    output reg         first_line,
    output reg         oeh_wanted
);
  localparam [1:0] SERIAL = 2'b00, PARALLEL = 2'b01, CCIR601 = 2'b10, CCIR656 = 2'b11;
  localparam [8:0] ROWS = 240, PAL_LINES = 288;

  reg [8:0] left;  // the count of the first data clock, but for CCIR656
  reg at_left;     // the count is there, unless it has just been set
  reg [8:0] index;
  reg [2:0] sixth;  // index modulo 6
  reg picture_line, in_data;
  reg field_begun;  // it has had its first picture line

  wire [8:0] shift = {{3{h_offset[5]}}, h_offset};
  reg [5:0] top;  // the first line of the picture
  reg at_top, drops_lines, in_window, drops;

  // What holds for a line that starts now. These look at the index before it steps.
  always @* begin
    {top, at_top, drops_lines, in_window, drops, oeh_wanted} = 11'd0;
    if (line_start) begin
      top = format == CCIR656 ? (long_lines ? 6'd22 : 6'd18) + {5'd0, f}
                              : (pal ? 6'd26 : 6'd18) + {{2{v_offset[3]}}, v_offset};
      at_top = !de_mode && line == {3'd0, top} && !field_begun;  // `top` may move within a field
      drops_lines = format == CCIR656 ? long_lines : format == CCIR601 && pal;
      in_window = at_top || index < (drops_lines ? PAL_LINES : ROWS) - 9'd1;
      drops = drops_lines && in_window && !at_top && sixth == 3'd4;
      oeh_wanted = de_mode || picture_line || line >= {3'd0, top - 6'd1};
    end
  end

  assign first_clock = !de_mode && !in_data && at_left && !line_start && !clear;
  assign data_clock = de_mode ? enb : !clear && !line_start && picture_line && (in_data || first_clock);

  always @(posedge clk) begin
    case (format)
      SERIAL:   left <= 9'd204 + shift + (shift << 1);
      PARALLEL: left <= 9'd68 + shift;
      default:  left <= (pal ? 9'd264 : 9'd244) + (shift << 2);
    endcase

    // The first data clock opens a long path, so it is found a clock ahead. `left` settles early in
    // a line, but CCIR656 tells the length of its lines only just before the data.
    at_left <= count + 11'd1 == (format != CCIR656 ? {2'd0, left} : long_lines ? 11'd285 : 11'd273);

    if (clear) begin
      index <= ~9'd0;
      {sixth, picture_line, dropped, first_line, in_data, field_begun} <= 8'd0;
    end else begin
      in_data <= !line_start && (in_data || first_clock);
      if (field_start) field_begun <= 1'b0;
      else if (at_top) field_begun <= 1'b1;

      if (line_start) begin
        index        <= at_top ? 9'd0 : &index ? index : index + 9'd1;
        sixth        <= at_top || sixth == 3'd5 ? 3'd0 : sixth + 3'd1;
        picture_line <= in_window && !drops;
        first_line   <= at_top;
        dropped      <= drops;
      end

      if (de_mode && enb && (field_start || !field_begun)) begin
        {picture_line, first_line, field_begun} <= 3'b111;
        index <= 9'd0;
      end
    end
  end
endmodule

`default_nettype wire
