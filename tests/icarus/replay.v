// Replays on a four-state simulator the steps that the verilated model took, from the file
// +steps=FILE, and compares every output after each, unless they are given as z. Prints
// "same STEPS", or the first difference.
// waves_to_icarus writes that file and ports.vh; the macros TOP and CHIP_<chip> name the module.
`default_nettype none

module replay;
  `include "ports.vh"

  localparam RESET_CLOCKS = 4;  // as in sim/engine/verilated_core.h

  reg [8*1024-1:0] path;
  reg [63:0] nanoseconds;
  reg [clocks_width-1:0] next_clocks;
  reg [inputs_width-1:0] next_inputs;
  reg [outputs_width-1:0] expected, compared;
  integer file, fields, steps, n;

  task read_step;
    fields = $fscanf(file, "%d %b %b %b\n", nanoseconds, next_clocks, next_inputs, expected);
  endtask

  // A chip that is not fitted to its board gets no clock, and has no pins to compare.
  task choose_outputs;
    begin
      compared = {outputs_width{1'b1}};
`ifdef CHIP_sed1520
      for (n = 1; n < 3; n = n + 1) begin
        if (!inputs[fitted_at+n]) begin
          compared[power_save_at+n] = 0;
          compared[com_at+16*n+:16] = 0;
          compared[seg_at+96*n+:96] = 0;
        end
      end
`elsif CHIP_w33d0160
      if (!inputs[cascade_at]) begin
        {compared[rdata_at+1], compared[wfg_at+1], compared[pol_at+1]} = 0;
        compared[com_at+4+:4] = 0;
        compared[slave_seg_at+:40] = 0;
      end
`endif
    end
  endtask

  task reset;
    begin
      {clocks, inputs} = {next_clocks, next_inputs};
      clocks[clk_at] = 0;
      #1 inputs[rst_at] = 1;
      repeat (RESET_CLOCKS) begin
        #1 clocks[clk_at] = 0;
        #1 clocks[clk_at] = 1;
      end
      #1 inputs[rst_at] = 0;
      #1;
    end
  endtask

  initial begin : run
    if (!$value$plusargs("steps=%s", path)) path = "steps";
    file = $fopen(path, "r");
    read_step;
    reset;
    if ($test$plusargs("announce")) begin  // so that a benchmark can leave out the loading
      $display("started");
      $fflush;
    end
    choose_outputs;
    for (steps = 0; fields == 4; steps = steps + 1) begin
      // The clocks go first, so that they see the other pins as they were.
      clocks = next_clocks;
      #1 inputs = next_inputs;
      #1;
      if (expected !== {outputs_width{1'bz}} && (outputs & compared) !== (expected & compared)) begin
        $display("differs at %0d ns", nanoseconds);
        $display("  Icarus    %b\n  Verilator %b", outputs & compared, expected & compared);
        disable run;
      end
      read_step;
    end
    if (steps > 0 && $feof(file) && fields <= 0) $display("same %0d", steps);
    else $display("cannot read step %0d", steps + 1);
  end
endmodule

`default_nettype wire
