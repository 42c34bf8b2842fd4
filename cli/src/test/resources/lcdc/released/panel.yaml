display: { size: 8x2, rom: panel.rom }
glyphs:
  drop: [4, 4, 10, 10, 17, 17, 14]
fields:
  temp: { width: 4, decimals: 1, example: "21.5" }
  mode: { choices: ["Off", "Łącz"] }
  level: { bar: true, width: 3 }
screens:
  main: ["{temp}°C {drop}", "{mode} {level}"]
  info: ['a\b~c', "ż◦⁃"]
animations:
  spin:
    step: 100ms
    loop: true
    frames: [{ rows: ["{drop}"] }, { rows: [" {drop}", "x"] }]
transitions: all
