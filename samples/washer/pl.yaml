# Polish for washer.yaml, model-translated.

#. Used in the field "program": 12 cells
"Cotton": "Bawełna"

#. Used in the field "program": 12 cells
"Wool": "Wełna"

#. Used in the field "program": 12 cells
"Quick": "Szybki"

#. Used in the field "phase": 14 cells
"Washing": "Pranie"

#. Used in the field "phase": 14 cells
"Rinsing": "Płukanie"

#. Used in the field "phase": 14 cells
"Spinning": "Wirowanie"

#. Used in the field "door": 16 cells
"Locked": "Zablokowane"

#. Used in the field "door": 16 cells
"Open{context:state}": "Otwarte"

#. Used in the screen "status": 16 cells
"Time left": "Pozostały czas"

#. Used in the screen "status": 14 cells
"Door": "Drzwi"

#. Used in the menu "setup": 13 cells
"Program": "Program"

#. Used in the menu "setup": 15 cells
"Spin": "Wirowanie"

#. Used in the menu "setup": 11 cells
"Language": "Język"

#. Used in the menu "setup": 19 cells
"Open{context:verb}": "Otwórz"

#. Used in the message "wait": any length, on pages of 4 rows of 20; {left} takes 4 cells
"The door opens when the water has drained, in about {left}.": "Drzwi otworzą się po odpompowaniu wody, za około {left}."
