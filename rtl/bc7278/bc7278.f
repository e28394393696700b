../common/dispsim_sync.v
../common/dispsim_hex_glyph.v
bc7278_spi.v
bc7278_registers.v
bc7278_scan.v
bc7278_keys.v
bc7278.v
