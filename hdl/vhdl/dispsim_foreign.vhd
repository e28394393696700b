-- The C functions behind the display models. GHDL 2.0 takes a library's path only from the source,
-- and only up to 32 characters, so `dispsim flags ghdl` makes the link dispsim.lib to its folder.
library ieee;
use ieee.std_logic_1164.all;

package dispsim_foreign is
  subtype c_string is string(1 to 1024);  -- ends at its first NUL
  subtype net_vector is std_logic_vector(63 downto 0);

  impure function dispsim_hdl_open(name, chip, config, model, waves, ports : c_string;
                                   host_hz : integer) return integer;
  attribute foreign of dispsim_hdl_open : function is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_hdl_open";
  impure function dispsim_hdl_failed(id : integer) return integer;
  attribute foreign of dispsim_hdl_failed : function is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_hdl_failed";
  impure function dispsim_hdl_violations(id : integer) return integer;
  attribute foreign of dispsim_hdl_violations : function is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_hdl_violations";
  impure function dispsim_hdl_judged(id : integer) return integer;
  attribute foreign of dispsim_hdl_judged : function is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_hdl_judged";
  impure function dispsim_hdl_pixel(id, x, y : integer) return integer;
  attribute foreign of dispsim_hdl_pixel : function is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_hdl_pixel";
  procedure dispsim_hdl_save_png(id : integer; name : c_string);
  attribute foreign of dispsim_hdl_save_png : procedure is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_hdl_save_png";
  procedure dispsim_vhdl_step(id : integer; present, nanosecond : time; host_clk : integer;
                              nets : inout net_vector);
  attribute foreign of dispsim_vhdl_step : procedure is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_vhdl_step";
  impure function dispsim_vhdl_next_event(id : integer; nanosecond : time) return time;
  attribute foreign of dispsim_vhdl_next_event : function is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_vhdl_next_event";
  procedure dispsim_vhdl_text(id : integer; rows : inout c_string);
  attribute foreign of dispsim_vhdl_text : procedure is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_vhdl_text";
  impure function dispsim_vhdl_text_differs(id : integer; rows : c_string) return integer;
  attribute foreign of dispsim_vhdl_text_differs : function is
    "VHPIDIRECT dispsim.lib/libdispsim_dpi.so dispsim_vhdl_text_differs";
end package;

-- GHDL wants these bodies, and never runs them.
package body dispsim_foreign is
  impure function dispsim_hdl_open(name, chip, config, model, waves, ports : c_string;
                                   host_hz : integer) return integer is
  begin
    report "not linked" severity failure;
    return 0;
  end;
  impure function dispsim_hdl_failed(id : integer) return integer is
  begin
    report "not linked" severity failure;
    return 0;
  end;
  impure function dispsim_hdl_violations(id : integer) return integer is
  begin
    report "not linked" severity failure;
    return 0;
  end;
  impure function dispsim_hdl_judged(id : integer) return integer is
  begin
    report "not linked" severity failure;
    return 0;
  end;
  impure function dispsim_hdl_pixel(id, x, y : integer) return integer is
  begin
    report "not linked" severity failure;
    return 0;
  end;
  procedure dispsim_hdl_save_png(id : integer; name : c_string) is
  begin
    report "not linked" severity failure;
  end;
  procedure dispsim_vhdl_step(id : integer; present, nanosecond : time; host_clk : integer;
                              nets : inout net_vector) is
  begin
    report "not linked" severity failure;
  end;
  impure function dispsim_vhdl_next_event(id : integer; nanosecond : time) return time is
  begin
    report "not linked" severity failure;
    return 0 ns;
  end;
  procedure dispsim_vhdl_text(id : integer; rows : inout c_string) is
  begin
    report "not linked" severity failure;
  end;
  impure function dispsim_vhdl_text_differs(id : integer; rows : c_string) return integer is
  begin
    report "not linked" severity failure;
    return 0;
  end;
end package body;
