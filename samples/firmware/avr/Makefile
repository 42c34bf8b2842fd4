# Builds thermostat.hex for an ATmega328P at 16 MHz, such as an Arduino Uno or Nano.
# In a checkout this takes its launcher, and elsewhere the lcdc on the PATH.
LCDC ?= $(or $(wildcard ../../../lcdc),lcdc)
CC = avr-gcc
CFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -std=c99 -Os -Wall -Wextra -pedantic -Werror

thermostat.hex: thermostat.elf
	avr-objcopy -O ihex $< $@

thermostat.elf: main.c board.c board.h ui.h
	$(CC) $(CFLAGS) -o $@ main.c board.c

ui.h: ui.yaml
	$(LCDC) compile $< -o $@ --depfile ui.d

clean:
	rm -f thermostat.hex thermostat.elf ui.h ui.d

.PHONY: clean

-include ui.d
