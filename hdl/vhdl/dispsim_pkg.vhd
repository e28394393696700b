-- What a test bench can ask of a display model, and the process that all of them share. See
-- docs/hdl.md.
library ieee;
use ieee.std_logic_1164.all;
use work.dispsim_foreign.all;

package dispsim_pkg is
  -- Connect a signal of this type to a model's port `screen`. It has an event for each new text.
  type dispsim_screen is record
    id   : integer;
    rows : c_string;
  end record;
  constant dispsim_off : dispsim_screen := (-1, (others => NUL));

  -- The rows, parted by LF, without the blanks at the end of each and of the whole.
  function text_of(screen : dispsim_screen) return string;
  -- 16#RRGGBB# on a colour panel, and 1 for a lit dot on an LCD.
  impure function pixel_of(screen : dispsim_screen; x, y : integer) return integer;
  procedure save_png(screen : dispsim_screen; name : string);

  -- It never returns. `nets` has the pins that `ports` names, and `drive` what the chip does to them.
  procedure dispsim_run(
    name, chip, config, model, waves, ports : string;
    signal nets       : in  std_logic_vector;
    signal drive      : out std_logic_vector;
    signal violations : out natural;
    signal screen     : out dispsim_screen;
    host_hz           :     natural;
    signal host_clk   : in  std_logic;
    signal judged     : out boolean);
end package;

package body dispsim_pkg is
  function to_c(text : string) return c_string is
    variable padded : c_string := (others => NUL);
  begin
    assert text'length < c_string'length report "too long: " & text severity failure;
    padded(1 to text'length) := text;
    return padded;
  end;

  procedure stop_if_failed(id : integer) is
  begin
    assert dispsim_hdl_failed(id) = 0 report "the display model has failed" severity failure;
  end;

  procedure need_model(screen : dispsim_screen) is
  begin
    assert screen.id >= 0 report "no display model has set this screen yet" severity failure;
  end;

  function text_of(screen : dispsim_screen) return string is
  begin
    for i in screen.rows'range loop
      if screen.rows(i) = NUL then
        return screen.rows(1 to i - 1);
      end if;
    end loop;
    return screen.rows;
  end;

  impure function pixel_of(screen : dispsim_screen; x, y : integer) return integer is
    variable colour : integer;
  begin
    need_model(screen);
    colour := dispsim_hdl_pixel(screen.id, x, y);
    stop_if_failed(screen.id);
    return colour;
  end;

  procedure save_png(screen : dispsim_screen; name : string) is
  begin
    need_model(screen);
    dispsim_hdl_save_png(screen.id, to_c(name));
    stop_if_failed(screen.id);
  end;

  procedure dispsim_run(
    name, chip, config, model, waves, ports : string;
    signal nets       : in  std_logic_vector;
    signal drive      : out std_logic_vector;
    signal violations : out natural;
    signal screen     : out dispsim_screen;
    host_hz           :     natural;
    signal host_clk   : in  std_logic;
    signal judged     : out boolean) is
    constant id : integer := dispsim_hdl_open(
      to_c(name), to_c(chip), to_c(config), to_c(model), to_c(waves), to_c(ports), host_hz);
    variable word  : net_vector;
    variable shown : dispsim_screen := (id, (others => NUL));
    variable due   : time;
  begin
    screen <= shown;
    loop
      word(nets'length - 1 downto 0) := nets;
      dispsim_vhdl_step(id, now, 1 ns, boolean'pos(to_x01(host_clk) = '1'), word);
      stop_if_failed(id);
      drive      <= word(nets'length - 1 downto 0);
      violations <= dispsim_hdl_violations(id);
      judged     <= dispsim_hdl_judged(id) /= 0;
      if dispsim_vhdl_text_differs(id, shown.rows) /= 0 then
        dispsim_vhdl_text(id, shown.rows);
        screen <= shown;
      end if;
      due := dispsim_vhdl_next_event(id, 1 ns);
      if host_hz /= 0 then
        wait on nets, host_clk;
      elsif due = 0 ns then
        wait on nets;
      else
        wait on nets for due - now;
      end if;
    end loop;
  end;
end package body;
