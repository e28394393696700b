// The last port of every display model. Icarus 11 refuses an instance that gives too few ports by
// position, so a bench that has one can leave this port out.
`ifndef DISPSIM_NO_HOST_CLK
    , input wire host_clk  // used only with HOST_HZ
`endif
