display: 16x2
screens:
  menu:
    - "> Start"
    -   Stop
  all-alike:
    -   One
    -   Two
