// A techmap that watches every register and memory, so that none can be forgotten.

(* techmap_celltype = "$dff" *)
module watch_register (CLK, D, Q);
  parameter WIDTH = 1, CLK_POLARITY = 1;
  input CLK;
  input [WIDTH-1:0] D;
  output [WIDTH-1:0] Q;

  \$ff #(.WIDTH(WIDTH)) _TECHMAP_REPLACE_ (.D(D), .Q(Q));
  watched watch (.changes(D != Q));
endmodule

// The contents are dropped. A read gives anything, unless it repeats the last with no write between.
(* techmap_celltype = "$mem_v2" *)
module watch_memory (
    RD_CLK, RD_EN, RD_ARST, RD_SRST, RD_ADDR, RD_DATA, WR_CLK, WR_EN, WR_ADDR, WR_DATA
);
  parameter MEMID = "", SIZE = 1, OFFSET = 0, ABITS = 1, WIDTH = 1, INIT = 0;
  parameter RD_PORTS = 1, RD_CLK_ENABLE = 0, RD_CLK_POLARITY = 0, RD_TRANSPARENCY_MASK = 0;
  parameter RD_COLLISION_X_MASK = 0, RD_WIDE_CONTINUATION = 0, RD_CE_OVER_SRST = 0;
  parameter RD_ARST_VALUE = 0, RD_SRST_VALUE = 0, RD_INIT_VALUE = 0;
  parameter WR_PORTS = 1, WR_CLK_ENABLE = 0, WR_CLK_POLARITY = 0, WR_PRIORITY_MASK = 0;
  parameter WR_WIDE_CONTINUATION = 0;
  input [RD_PORTS-1:0] RD_CLK, RD_EN, RD_ARST, RD_SRST;
  input [RD_PORTS*ABITS-1:0] RD_ADDR;
  output [RD_PORTS*WIDTH-1:0] RD_DATA;
  input [WR_PORTS-1:0] WR_CLK;
  input [WR_PORTS*WIDTH-1:0] WR_EN, WR_DATA;
  input [WR_PORTS*ABITS-1:0] WR_ADDR;

  wire _TECHMAP_FAIL_ = RD_CLK_ENABLE != 0;  // read registers must stay outside, and be watched
  wire writes, wrote;
  wire [RD_PORTS*ABITS-1:0] last_address;
  wire [RD_PORTS*WIDTH-1:0] last_data, anything;

  generate
    if (WR_PORTS == 0) assign writes = 1'b0;
    else assign writes = WR_EN != 0;
  endgenerate

  \$anyseq #(.WIDTH(RD_PORTS * WIDTH)) contents (.Y(anything));
  \$ff #(.WIDTH(1 + RD_PORTS * (ABITS + WIDTH))) last (
      .D({writes, RD_ADDR, RD_DATA}), .Q({wrote, last_address, last_data})
  );
  assign RD_DATA = !wrote && RD_ADDR == last_address ? last_data : anything;
  watched watch (.changes(writes));
endmodule
