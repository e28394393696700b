../../common/dispsim_ticks.v
../../common/dispsim_power_on.v
../../common/dispsim_lcd_dots.v
lcd_extension.v
vga_axis.v
lcd_to_vga.v
icebreaker.v
