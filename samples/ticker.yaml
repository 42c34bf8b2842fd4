# yaml-language-server: $schema=../docs/layout.schema.json
# A news ticker under a title that stands still.
display: 16x2

screens:
  title:
    - { center: " HARBOUR NEWS ", fill: "=" }

animations:
  news:
    screen: title
    scroll:
      row: 1
      text: >
        High water 14:32, 4.1 m · Wind SW 5, easing later · Sea 12°C ·
        The 16:15 ferry leaves from pier 2
      gap: 6
    step: 300ms
    loop: true
