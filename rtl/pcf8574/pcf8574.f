../common/dispsim_sync.v
../common/dispsim_hold_off.v
../common/dispsim_strobe.v
pcf8574_filter.v
pcf8574_bus.v
pcf8574_transfer.v
pcf8574.v
