# A weather station with 18 glyphs for 8 slots. The Czech is model-translated.
display: 16x2
live: true
translations:
  cs:
    "{sun}Sunny": "{sun}Slunečno"
    "{cloud}Cloudy": "{cloud}Zataženo"
    "{rain}Rain": "{rain}Déšť"
    "{snow}Snow": "{snow}Sněžení"
    "{bolt}Storm": "{bolt}Bouřky"
    "Wind {wind} m/s": "Vítr {wind} m/s"
    "Rainfall{rainfall}mm": "Srážky  {rainfall}mm"
    Altitude: Výška
    Contrast: Kontrast
    Night light: Noční svit
    Language: Jazyk
    Clear rain: Nuluj srážky
    Off: Ne
    On: Ano
    Rain gauge set to zero.: Srážkoměr je vynulován.

glyphs:
  sun: [0, 21, 14, 27, 14, 21]
  cloud: [0, 12, 30, 31, 31]
  rain: [12, 30, 31, 0, 10, 20, 10]
  snow: [4, 21, 14, 4, 14, 21, 4]
  bolt: [3, 6, 12, 31, 6, 12, 16]
  rising: [4, 14, 21, 4, 4, 4, 4]
  falling: [4, 4, 4, 4, 21, 14, 4]
  steady: [0, 4, 2, 31, 2, 4, 0, 31]
  á: [2, 4, 14, 1, 15, 17, 15]
  č: [10, 4, 14, 16, 16, 17, 14]
  é: [2, 4, 14, 17, 31, 16, 14]
  ě: [10, 4, 14, 17, 31, 16, 14]
  í: [2, 4, 0, 12, 4, 4, 14]
  ř: [10, 4, 22, 25, 16, 16, 16]
  š: [10, 4, 14, 16, 14, 1, 30]
  ť: [9, 9, 28, 8, 8, 9, 6]
  ý: [2, 4, 17, 17, 15, 1, 14]
  ž: [10, 4, 31, 2, 4, 8, 31]

fields:
  sky: { choices: ["{sun}Sunny", "{cloud}Cloudy", "{rain}Rain", "{snow}Snow", "{bolt}Storm"], width: 9 }
  air: { width: 5, align: right, decimals: 1, example: -3.5 }
  pressure: { width: 4, align: right, example: 1013 }
  trend: { choices: ["{falling}", "{steady}", "{rising}"] }
  wind: { width: 4, align: right, decimals: 1, example: 6.2 }
  rainfall: { width: 5, align: right, decimals: 1, example: 12.8 }
  altitude: { width: 4, min: 0, max: 3000, step: 10, default: 250 }
  contrast: { width: 1, min: 1, max: 9, default: 5 }
  light: { choices: [Off, On] }

screens:
  now:
    rows: ["{sky}{air}°C", "{pressure} hPa {trend}"]
    keys: { ok: setup, down: gauges }
  gauges:
    rows: ["Wind {wind} m/s", "Rainfall{rainfall}mm"]
    keys: { up: now }

menus:
  setup:
    - { label: Language, edit: language }
    - { label: Altitude, edit: altitude }
    - { label: Contrast, edit: contrast }
    - { label: Night light, edit: light }
    - { label: Clear rain, action: clear, open: cleared }

messages:
  cleared: Rain gauge set to zero.
