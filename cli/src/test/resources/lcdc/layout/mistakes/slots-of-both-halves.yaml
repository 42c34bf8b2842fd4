display: 40x4
screens:
  full: [ąćęłńóśźż, "", ĄĆĘŁŃÓŚŹŻ]
