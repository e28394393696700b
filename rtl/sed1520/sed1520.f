../common/dispsim_sync.v
sed1520_bus.v
sed1520_exec.v
sed1520_ram.v
sed1520_clock.v
sed1520_scan.v
sed1520_drive.v
sed1520.v
