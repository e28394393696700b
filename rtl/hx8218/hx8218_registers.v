// The register map. It is project-defined but for HS_POL and VS_POL being in R2; replace this
// module when the real one is known.
`default_nettype none

module hx8218_registers (
    input  wire       clear,
    input  wire       spcl,
    input  wire       write,
    input  wire [3:0] write_address,
    input  wire [7:0] write_data,
    input  wire [3:0] read_address,
    output wire [7:0] read_data,
    output reg  [5:0] h_offset,       // R0, signed
    output reg  [3:0] v_offset,       // R1, signed
    output wire       hs_high,        // HS_POL
    output wire       vs_high,        // VS_POL
    output wire       forced,         // the standard is not detected, but is...
    output wire       forced_pal
);
  reg [3:0] r2;
  wire [1:0] unused_data = write_data[7:6];

  assign {forced_pal, forced, vs_high, hs_high} = r2;
  assign read_data = read_address == 4'd0 ? {2'd0, h_offset}
                   : read_address == 4'd1 ? {4'd0, v_offset}
                   : read_address == 4'd2 ? {4'd0, r2} : 8'd0;

  initial {h_offset, v_offset, r2} = 14'd0;

  always @(posedge spcl or posedge clear) begin
    if (clear) begin
      {h_offset, v_offset, r2} <= 14'd0;
    end else if (write) begin
      if (write_address == 4'd0) h_offset <= write_data[5:0];
      if (write_address == 4'd1) v_offset <= write_data[3:0];
      if (write_address == 4'd2) r2 <= write_data[3:0];
    end
  end
endmodule

`default_nettype wire
