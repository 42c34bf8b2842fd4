pump: Pompa
pressure: Ciśn.
warning: Brak wody!
advice: Sprawdź zawór
states: [wyłączona, włączona]
