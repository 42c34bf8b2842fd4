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
  e:
    - "C:\UFFFFFFFF"
  c:
    - "Never closed
    - "Closed"
  d:
    - 'tis the season
