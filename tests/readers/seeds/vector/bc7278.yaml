chip: bc7278
steps: [keys: [S5], command: [1, 2], host: {clock: 50kHz}]
