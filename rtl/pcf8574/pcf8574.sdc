# Timing constraints for the PCF8574, in SDC and XDC. They use the port names of its example in
# docs/cores.md: change those, and the clock's period, to suit your design.
create_clock -name clk -period 20 [get_ports clk]

# The host's pins are asynchronous, so their paths have no setup or hold time to meet. They only
# have to be short, for their delay counts against the datasheet's times.
set host_inputs [get_ports {scl sda p[*]}]
set_input_delay -clock clk 0 $host_inputs
set_max_delay 10 -from $host_inputs -to [get_clocks clk]
set_false_path -hold -from $host_inputs

# The way out must leave the core its clocks within the datasheet's access time.
set host_outputs [get_ports {sda p[*]}]
set_output_delay -clock clk 0 $host_outputs
set_max_delay 20 -from [get_clocks clk] -to $host_outputs
set_false_path -hold -to $host_outputs
