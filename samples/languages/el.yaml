pump: ΑΝΤΛΙΑ
pressure: ΠΙΕΣΗ
warning: ΧΩΡΙΣ ΝΕΡΟ!
advice: ΕΛΕΓΞΤΕ ΤΗ ΒΑΝΑ
states: [ΕΚΤΟΣ, ΕΝΕΡΓΗ]
