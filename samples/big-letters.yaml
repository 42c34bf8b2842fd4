# Every big letter and sign, at each height.
display: 40x4
screens:
  two-rows-a-j: { place: { row: 1, big: ABCDEFGHIJ } }
  two-rows-k-t: { place: { row: 1, big: KLMNOPQRST } }
  two-rows-u-z: { place: { row: 1, big: UVWXYZ°%+/ } }
  three-rows-a-j: { place: { height: 3, big: ABCDEFGHIJ } }
  three-rows-k-t: { place: { height: 3, big: KLMNOPQRST } }
  three-rows-u-z: { place: { height: 3, big: UVWXYZ°%+/ } }
  four-rows-a-j: { place: { height: 4, big: ABCDEFGHIJ } }
  four-rows-k-t: { place: { height: 4, big: KLMNOPQRST } }
  four-rows-u-z: { place: { height: 4, big: UVWXYZ°%+/ } }
