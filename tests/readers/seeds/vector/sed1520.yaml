chip: sed1520
steps: [init, select: [1, all], read: [any, 1], reset: 80, status: {adc: 1}]
