pump: Pumpe
pressure: Druck
unit: bar
warning: Kein Wasser!
advice: Ventil prüfen
states: [steht, läuft]
