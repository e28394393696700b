// Reads the key matrix a row at a time, and debounces it over two scans.
`default_nettype none

module bc7278_keys (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 3:0] columns,     // pins A to D; 0 is closed
    input  wire        row_read,
    input  wire        second_pass,
    input  wire        map_update,
    output wire [15:0] key_map,     // 1 is open; already the new map during an update
    output reg         key
);
  wire [3:0] synced;
  reg [3:0] row;  // as late as a strobe's data, so that a key and a tick keep their order

  dispsim_sync #(.WIDTH(4)) sync (.clk(clk), .pins(columns), .synced(synced));
  always @(posedge clk) row <= synced;

  reg [15:0] newer, older;  // this scan's reading and the one before
  reg [15:0] held_map;
  reg [3:0] changed;        // for each row of the first pass

  // Where the readings differ, the map itself has the casting vote.
  wire [15:0] agreed = (newer & older) | (held_map & (newer | older));
  assign key_map = map_update ? agreed : held_map;

  always @(posedge clk) begin
    // Keys that change together may straddle the first pass, but then not the second.
    if (rst) begin
      newer <= 16'hFFFF;
    end else if (row_read && (!second_pass || changed != 4'd0)) begin
      newer <= {row, newer[15:4]};
    end
    if (row_read && !second_pass) begin
      older   <= {newer[3:0], older[15:4]};
      changed <= {row != newer[3:0], changed[3:1]};
    end

    if (rst) begin
      held_map <= 16'hFFFF;
      key      <= 1'b1;
    end else if (map_update) begin
      held_map <= agreed;
      key      <= key ^ (agreed != held_map);
    end
  end
endmodule

`default_nettype wire
