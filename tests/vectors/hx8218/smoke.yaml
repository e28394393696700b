# The first lines of a picture in each format: the quickest test that uses the whole video path.
format: 1
chip: hx8218
tests:
  - name: the first lines of parallel RGB
    checks: "Project-defined: the first field's picture lines reach PIXEL, which keeps the white that ends the ramp's grey band"
    steps:
      - video: {picture: ramp, to_line: 21}
      - expect: {pins: {PIXEL: 0xFFFFFF}}

  - name: the first lines of serial RGB in DE+SYNC mode
    checks: "Project-defined: ENB marks the picture's clocks from the second field on"
    config: {input: serial-rgb}
    steps:
      - video: {picture: ramp, mode: de, vertical: [1, 1, 1], to_line: 4}
      - video: {picture: ramp, mode: de, vertical: [1, 1, 1], to_line: 5}
      - expect: {pins: {PIXEL: 0xFFFFFF}}

  - name: assorted colours in CCIR601
    checks: "Project-defined: PIXEL has 1.164 x 112 in each colour for Y, Cb and Cr of 128, whatever came before"
    config: {input: ccir601}
    steps:
      - video: {picture: ramp, to_line: 20, short_line: {line: 19, clocks: 244}}
      - bytes: [160, 66, 190, 92, 204, 177, 242, 216, 190, 167, 237, 136, 8, 216, 120, 199, 242, 64]
      - bytes: [167, 14, 231, 41, 29, 96, 121, 223, 64, 98, 140, 27, 147, 64, 4, 188, 56, 105]
      - bytes: [72, 47, 235, 223, 197, 100, 41, 196, 205, 19, 36, 159, 159, 114, 33, 34, 1, 249]
      - bytes: [224, 2, 54, 199, 56, 246, 252, 43, 224, 43, 75, 81, 247, 51, 139, 225, 174, 161]
      - bytes: [53, 47, 241, 248, 177, 51, 248, 248, 229, 99, 77, 6, 93, 107, 43, 240, 38, 68]
      - bytes: [17, 85, 78, 210, 155, 151, 1, 153, 174, 182, 87, 17, 80, 91, 210, 79, 124, 179]
      - bytes: [81, 48, 124, 121, 181, 46, 15, 66, 250, 241, 6, 244, 192, 92, 217, 104, 5, 141]
      - bytes: [202, 108, 94, 97, 149, 216, 3, 116, 12, 182, 47, 160, 245, 245, 51, 31, 194, 63]
      - bytes: [238, 210, 242, 119, 89, 132, 91, 229, 135, 65, 199, 119, 28, 151, 192, 200, 205, 95]
      - bytes: [221, 76, 10, 111, 243, 251, 24, 54, 88, 132, 157, 93, 236, 38, 88, 71, 237, 180]
      - bytes: [140, 24, 80, 176, 82, 79, 46, 205, 21, 161, 39, 185, 177, 80, 124, 42, 185, 13]
      - bytes: [21, 253, 154, 137, 237, 104, 9, 61, 190, 153, 89, 212, 65, 117, 167, 108, 38, 15]
      - bytes: [251, 235, 164, 9, 206, 127, 86, 215, 54, 34, 252, 188, 145, 244, 34, 162, 230, 202]
      - bytes: [106, 28, 44, 112, 96, 39, 16, 217, 108, 76, 37, 117, 237, 159, 219, 44, 250, 134]
      - bytes: [117, 246, 125, 177, 187, 82, 123, 71, 75, 121, 104, 231, 38, 29, 97, 211, 254, 137]
      - bytes: [246, 46, 161, 240, 128, 223, 87, 47, 23, 126, 70, 132, 201, 141, 223, 129, 93, 17]
      - repeat: {times: 32, steps: [bytes: [128]]}
      - expect: {pins: {PIXEL: 0x828282}}

  - name: the first lines of CCIR656
    checks: "Project-defined: the picture starts on line 18 of the first field, and a line's last pixel reaches PIXEL within 8 clocks"
    config: {input: ccir656}
    steps:
      - video: {picture: ramp, to_line: 21}
      - clocks: 8   # the last pixel is still being converted
      - expect: {pins: {PIXEL: 0xFFFFFF}}
