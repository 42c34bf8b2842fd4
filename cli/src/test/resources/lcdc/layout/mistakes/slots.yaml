display: { size: 16x2, reserve: [7] }
fields:
  level: { width: 4, bar: true }
screens:
  russian: [Ждите загрузки, файлов для вас]
  mixed: ["{level}", ąćęł]
animations:
  fields-count-in-every-frame:
    frames:
      - rows: ["{level}"]
      - rows: [ąćęł]
  reported-once:
    frames: [mixed]
