# Builds rom.bin, a 32 KB ROM for $8000, with cc65's assembler and linker.
# In a checkout this takes its launcher, and elsewhere the lcdc on the PATH.
LCDC ?= $(or $(wildcard ../../../lcdc),lcdc)

rom.bin: rom.cfg board.o main.o
	ld65 -C rom.cfg -o $@ board.o main.o

main.o: player.s ui.s

%.o: %.s
	ca65 -o $@ $<

ui.s: ui.yaml
	$(LCDC) compile $< -o $@

clean:
	rm -f rom.bin board.o main.o ui.s

.PHONY: clean
