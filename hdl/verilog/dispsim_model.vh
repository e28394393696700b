// The body of every display model; see docs/hdl.md. The module around it gives CHIP, SETTINGS and
// PORTS. Under DPI it packs its ports into `nets`, and drives them with the bits of `levels` that
// are set in `driven`. Under VPI each port is found by its name, and driven from PORT_drive.

// A bench need not read all of this, and it is no logic.
/* verilator lint_off UNUSEDSIGNAL */
/* verilator lint_off BLKSEQ */

integer violations = 0;  // how often the host has broken a rule
reg judged = 0;          // the chip has seen a bus operation
integer id = -1;

`ifdef DISPSIM_NO_HOST_CLK
wire host_clk = 0;
`endif

`ifdef VERILATOR

string text = "";  // the rows of the screen, parted by \n
wire [63:0] nets;
bit [63:0] levels = 0;
bit [63:0] driven = 0;

import "DPI-C" function int dispsim_hdl_open(
  string name, string chip, string settings, string model, string waves, string ports,
  int host_hertz);
import "DPI-C" function int dispsim_hdl_failed(int model);
import "DPI-C" function int dispsim_hdl_violations(int model);
import "DPI-C" function int dispsim_hdl_judged(int model);
import "DPI-C" function int dispsim_hdl_pixel(int model, int x, int y);
import "DPI-C" function void dispsim_hdl_save_png(int model, string file);
import "DPI-C" function longint dispsim_dpi_step(int model, longint now, longint seen, bit clock,
  output longint high, output longint enabled, output string rows);
import "DPI-C" function void dispsim_dpi_finish(int model, longint now);

// A module that is inlined takes its parent's unit of time.
/* verilator no_inline_module */

string path = $sformatf("%m");
longint due = 0;

function void stop_if_failed();
  if (dispsim_hdl_failed(id) != 0) $fatal(1, "the display model has failed");
endfunction

function int pixel(int x, int y);
  pixel = dispsim_hdl_pixel(id, x, y);
  stop_if_failed();
endfunction

task save_png(string file);
  dispsim_hdl_save_png(id, file);
  stop_if_failed();
endtask

function void step();
  if (id < 0) id = dispsim_hdl_open(path, CHIP, {SETTINGS, " allow=", ALLOW}, MODEL, WAVES, PORTS, HOST_HZ);
  due = dispsim_dpi_step(id, $time, nets, host_clk, levels, driven, text);
  violations = dispsim_hdl_violations(id);
  judged = dispsim_hdl_judged(id) != 0;
  stop_if_failed();
endfunction

// Each of these runs at time 0 too, once the nets have settled.
if (HOST_HZ != 0) begin : counted
  always @(nets or host_clk) step();
end else begin : timed
  longint woken = -1;
  always @(nets or woken) begin
    step();
    // Version 5.048 cannot tell that this delay is above zero. It would also hold back a delayed
    // non-blocking assignment until some other event came.
    /* verilator lint_off ZERODLY */
    if (due != 0) begin
      fork
        #(due - $time) woken = $time;  // a bench without --timing must give HOST_HZ and host_clk
      join_none
    end
    /* verilator lint_on ZERODLY */
  end
end

final dispsim_dpi_finish(id, $time);

`else

reg [8*512-1:0] text = 0;  // the rows of the screen, parted by \n
reg failed = 0;

function integer pixel(input integer x, input integer y);
  pixel = $dispsim_pixel(id, x, y);
endfunction

task save_png(input [8*1024-1:0] file);
  $dispsim_save_png(id, file);
endtask

initial begin
  $dispsim_attach(id, CHIP, SETTINGS, MODEL, WAVES, PORTS, violations, text, failed, judged,
                  host_clk, ALLOW, HOST_HZ);
  wait (failed) $fatal(1, "the display model has failed");
end

`endif
