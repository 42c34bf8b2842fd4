pump: Насос
pressure: Напор
unit: бар
warning: Нет воды!
advice: Откройте кран
states: [стоп, работа]
