pump: Pompa
pressure: Ciśn.
unit: bar
warning: Brak wody!
advice: Sprawdź zawór
states: [wyłączona, włączona]
