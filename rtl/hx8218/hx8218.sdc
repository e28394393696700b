# Timing constraints for the HX8218, in SDC and XDC. They use the port names of its example in
# docs/cores.md: change those, and the clocks' periods, to suit your design.
create_clock -name dclk -period 37 [get_ports dclk]
create_clock -name spcl -period 60 [get_ports spcl]

# The video pins and SPDA are valid for 12 ns either side of their clock's rise.
set video [get_ports {hsync vsync enb rgb[*]}]
set_input_delay -clock dclk -max 25 $video
set_input_delay -clock dclk -min 12 $video
set_input_delay -clock spcl -max 48 [get_ports spda]
set_input_delay -clock spcl -min 12 [get_ports spda]
set_output_delay -clock spcl 12 [get_ports spda]

# RESET and SPENA act without a clock, and DCLK samples them at any time.
set controls [get_ports {reset_n spena}]
set_input_delay -clock dclk 0 $controls
set_max_delay 20 -from $controls
set_false_path -hold -from $controls

# The crossing. The settings change only within an SPI frame, and DCLK uses them only while SPENA is
# high, which is at least 20 ns later. The other way, only a reset crosses.
set_max_delay 20 -from [get_clocks spcl] -to [get_clocks dclk]
set_false_path -hold -from [get_clocks spcl] -to [get_clocks dclk]
set_false_path -from [get_clocks dclk] -to [get_clocks spcl]
