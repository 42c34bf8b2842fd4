display: 20x4
screens:
  a:
    - !Alarm
    - &more text
    - ! Alarm
    - *Start
  b: &base
    rows: [Hello]
  c:
    <<: *base
  d:
    - !!! Fire !!!
    - *** Menu ***
transitions: [b -> c]
