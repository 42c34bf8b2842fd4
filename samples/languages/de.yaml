pump: Pumpe
pressure: Druck
warning: Kein Wasser!
advice: Ventil prüfen
states: [steht, läuft]
