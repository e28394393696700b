// Holds an accepted instruction and carries it out between two characters of the scan, so that a
// character is never read from half-changed state.
`default_nettype none

module hd44780_exec (
    input  wire       clk,
    input  wire       rst,
    input  wire       ce,
    input  wire       is_hd44780u,
    input  wire       slot,         // the coming tick ends a character
    input  wire       done,         // BF falls on the coming tick
    input  wire       accept,
    input  wire       is_data,
    input  wire       is_read,
    input  wire [7:0] bus_byte,
    output wire [7:0] ram_address,  // where AC points
    input  wire [7:0] ram_byte,     // what is there
    output wire       ram_write,    // store DR there on the coming tick
    output reg        clearing,     // DDRAM is being filled, and counts as blank
    output reg  [7:0] dr,           // data register
    output reg  [6:0] ac,           // address counter
    output reg  [6:0] ac_shown,     // what a status read gives for it
    output reg  [6:0] shift,        // cells that the display has moved left, 0-79
    output reg        two_lines,    // N
    output reg        tall_font,    // F
    output reg        display_on,   // D
    output reg        cursor_on,    // C
    output reg        blink_on      // B
);
  localparam [6:0] LAST_CELL = 79;

  reg [7:0] ir;
  reg ir_data, ir_read, pending;
  reg cgram;        // AC points into CGRAM
  reg increment;    // I/D
  reg entry_shift;  // S
  reg reload;       // this instruction ends by loading DR
  reg [1:0] t_add;  // a data access was done, one and two ticks ago

  wire execute = slot && pending;
  wire lags = is_hd44780u && ir_data;  // by tADD
  wire [6:0] ac_stepped, ac_in_range;

  hd44780_address address (
      .clk(clk), .ce(ce), .ac(ac), .cgram(cgram), .two_lines(two_lines),
      .up(ir_data ? increment : ir[2]),
      .stepped(ac_stepped), .in_range(ac_in_range), .ram_address(ram_address)
  );

  wire left = ir_data ? increment : !ir[2];
  wire [6:0] shifted = left ? (shift == LAST_CELL ? 7'd0 : shift + 7'd1)
                            : (shift == 7'd0 ? LAST_CELL : shift - 7'd1);

  assign ram_write = execute && ir_data && !ir_read;

  always @(posedge clk) begin
    if (accept) {ir_read, ir} <= {is_read, bus_byte};
    if (rst || accept) ir_data <= is_data && !rst;

    if (rst) pending <= 1'b0;
    else if (accept) pending <= 1'b1;
    else if (ce && slot) pending <= 1'b0;

    if (rst) dr <= 8'h00;
    else if (accept && is_data && !is_read) dr <= bus_byte;
    else if (ce && done && reload) dr <= ram_byte;
  end

  always @(posedge clk) begin
    if (rst) begin
      {ac, ac_shown, shift} <= 21'd0;
      {two_lines, tall_font, display_on, cursor_on, blink_on} <= 5'd0;
      {cgram, entry_shift, reload, t_add} <= 5'd0;
      increment <= 1'b1;
      clearing  <= 1'b1;
    end else if (ce) begin
      t_add <= {t_add[0], done && lags};
      if (t_add[1] || (done && !lags)) ac_shown <= ac_in_range;
      if (done) {clearing, reload} <= 2'b00;

      if (!execute) begin
        ac <= ac_in_range;
      end else if (ir_data) begin
        ac     <= ac_stepped;
        reload <= ir_read;
        if (entry_shift && !ir_read && !cgram) shift <= shifted;
      end else begin
        casez (ir)
          8'b1???_????: {reload, cgram, ac} <= {2'b10, ir[6:0]};        // Set DDRAM Address
          8'b01??_????: {reload, cgram, ac} <= {2'b11, 1'b0, ir[5:0]};  // Set CGRAM Address
          8'b001?_????: {two_lines, tall_font} <= ir[3:2];              // Function Set
          8'b0001_1???: shift <= shifted;                               // Display Shift
          8'b0001_0???: {reload, ac} <= {!cgram, ac_stepped};           // Cursor Shift
          8'b0000_1???: {display_on, cursor_on, blink_on} <= ir[2:0];   // Display Control
          8'b0000_01??: {increment, entry_shift} <= ir[1:0];            // Entry Mode Set
          8'b0000_001?: {cgram, ac, shift} <= 15'd0;                    // Return Home
          8'b0000_0001: begin                                           // Clear Display
            {cgram, ac, shift} <= 15'd0;
            {clearing, increment} <= 2'b11;
          end
          default: ;
        endcase
      end
    end
  end
endmodule

`default_nettype wire
