pump: ΑΝΤΛΙΑ
pressure: ΠΙΕΣΗ
unit: bar
warning: ΧΩΡΙΣ ΝΕΡΟ!
advice: ΕΛΕΓΞΤΕ ΤΗ ΒΑΝΑ
states: [ΕΚΤΟΣ, ΕΝΕΡΓΗ]
