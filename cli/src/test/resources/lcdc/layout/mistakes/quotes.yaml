display: 20x4
screens:
  a:
    - "C:\dir"
    - 'it's on'
    - "say "hi""
    - "\xDFC"
  b:
    - "C:\new"
    - "C:\temp"
  c:
    - "Never closed
    - "Closed"
  d:
    - 'tis the season
