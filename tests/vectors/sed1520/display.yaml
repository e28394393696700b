# The picture where the datasheets do not settle it.
format: 1
chip: sed1520
config: {panel: 61x16}
tests:
  - name: a 32-row panel at duty 1 in 16
    checks: "Project-defined: at 1/16 the slave never reaches its own rows, so the lower half stays dark"
    config: {panel: 122x32}
    steps:
      - init
      - draw: pictures/122x32.png
      - [{select: all}, {command: 0xA8}]
      - expect: {picture: pictures/122x32_top_half.png}
