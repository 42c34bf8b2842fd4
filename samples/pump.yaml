# yaml-language-server: $schema=../docs/layout.schema.json
# One layout in several languages. The words here are English; each file in languages/ has others:
#   lcdc preview samples/pump.yaml --vars samples/languages/pl.yaml
display: 16x2

vars:
  pump: Pump
  pressure: Pressure
  unit: bar
  warning: No water!
  advice: Check the valve

lists:
  states: [stopped, running]

fields:
  state: { choices: states, align: right, example: 1 }
  reading: { width: 3, align: right, decimals: 1, example: "2.4" }

screens:
  status:
    - { left: "{pump}", right: "{state}" }
    - { left: "{pressure}", right: "{reading} {unit}" }
  alarm:
    - { center: "{warning}" }
    - { center: "{advice}" }

transitions: all
