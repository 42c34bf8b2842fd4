display: { size: 16x2, reserve: [2, 3, 4, 5, 6, 7] }
live: true
translations:
  cs: { All is done. Take it out of the oven now.: Je to hotovo. Vyndejte to z trouby. Děkujeme vám přátelé. }
fields:
  mode: { choices: [Auto, Été] }
  alarm: { flag: true }
screens:
  home:
    rows: "{mode}"
    place: [{ row: 1, text: Arrêt, if: alarm }]
messages:
  done: All is done. Take it out of the oven now.
