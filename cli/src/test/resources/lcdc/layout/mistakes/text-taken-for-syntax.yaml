display: 20x4
screens:
  a:
    - {bell} Alarm
    - > Start
    - * Start
    - % done
  b:
    - [OK] [Cancel]
    - "@" home
    - T: 21 H: 40   # two readings
    - center: > Start
  c:
    - { left: {bell} Alarm, right: Temp: 21 }
    - @home
    - | 1 | 2 |
  d:
    rows: [> Start, fine]
  e: Temp: 21
  f:
    - this row is far too long, and that is found in the same run
