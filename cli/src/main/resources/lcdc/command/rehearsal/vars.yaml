title: Czekaj
