"""The runtime of a layout, for CPython, MicroPython and CircuitPython.

lcdc writes the layout's own docstring here, fills in the tables, and adds the class Panel.
It leaves out the parts between #if and #endif that the layout does not need, and the tables
that nothing then reads. The tables are those of the C runtime.
"""

import time

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections import abc
    from typing import Any, Protocol

    _Column = abc.Sequence[int]
    _Number = float | str | None
    _Text = str | bytes | None
    _LabelOf = abc.Callable[[int], _Text]
    _Event = tuple[str, str] | None
    _Position = tuple[int, int]

    class _Bus(Protocol):
        def write(self, kind: int, value: int) -> object: ...
        def wait_us(self, us: int) -> object: ...


def const(value: int) -> int:
    """MicroPython puts such a value straight into the code, and keeps no name for it."""
    return value


# The kinds of write, as in C.
COMMAND, DATA, RESET, SELECT = 0, 1, 2, 3

# The layout: its display and its names.
COLUMNS = 0
ROWS = 0
PLACES: "abc.Sequence[str]" = ()
LANGUAGES: "abc.Sequence[str]" = ()
_EVENTS: "abc.Sequence[_Event]" = ()
_CONTROLLERS = const(0)
_COMMAND_US = const(0)
_DATA_US = const(0)
_CLEAR_US = const(0)
_RESET_STREAM: bytes = b""
_REST_STREAM: bytes = b""
_CELL_ADDRESS: "_Column" = ()
_ROW_START: "_Column" = ()
_WIDEST_BRIDGE = const(0)

# Its texts, which are codes and operations, and what those name.
_TEXTS: bytes = b""
_BLOCK_START: "_Column" = ()
_TEXTS_IN_BLOCK = const(0)
_SHARED_BLOCKS = const(0)
_BLOCKS_IN_LANGUAGE = const(0)
_HAS_LONG_TEXTS = const(0)
_HAS_LONG_OPERANDS = const(0)
_PAIRS: bytes = b""
_FIRST_PAIR = const(0)
_PART_CONDITION: "_Column" = ()
_PART_TEXT: "_Column" = ()
_BLINK_CONDITION: "_Column" = ()
_BLINK_WIDTH: "_Column" = ()
_CONDITION_FIELD: "_Column" = ()
_CONDITION_WHEN_SET: "_Column" = ()
_CURSOR_CONTROLLER: "_Column" = ()
_CURSOR_ADDRESS: "_Column" = ()
_CURSOR_CONTROL: "_Column" = ()

# Its glyphs, and the characters of run-time text.
_GLYPHS: bytes = b""
_GLYPH_ROWS = const(0)
_HAS_SHARED_SLOTS = const(0)
_SLOT_CODE: "_Column" = ()
_SLOT_ADDRESS: "_Column" = ()
_ODD_ASCII: "abc.Sequence[int]" = ()
_LETTERS: bytes = b""
_VOICING_MARKS: bytes = b""
_HAS_THREE_BYTE_CHARACTERS = const(0)
_CHAR_CODE_POINT: "_Column" = ()
_CHAR_GLYPH: "_Column" = ()
_CHAR_FALLBACK: "_Column" = ()

# Its values and their views. A view is a field in one format; they are numbered kind by kind.
_END_OF_INT32 = const(0)
_INITIAL_FIELD: "_Column" = ()
_INITIAL_VALUE: "_Column" = ()
_DEFAULTS = const(0)
_LANGUAGE_FIELD = const(0)
_FIRST_BIG_VIEW = const(0)
_FIRST_LETTERS_VIEW = const(0)
_FIRST_BAR_VIEW = const(0)
_FIRST_CHOICE_VIEW = const(0)
_FIRST_FIXED_VIEW = const(0)
_VIEW_FIELD: "_Column" = ()
_VIEW_WIDTH: "_Column" = ()
_VIEW_TEXT: "_Column" = ()
_VIEW_ALIGN: "_Column" = ()
_VIEW_BASE: "_Column" = ()
_VIEW_PLACES: "_Column" = ()
_VIEW_SHAPES: "_Column" = ()
_VIEW_CHOICES: "_Column" = ()
_VIEW_MIN: "_Column" = ()
_VIEW_SPAN: "_Column" = ()
_VIEW_STEPS: "_Column" = ()
_VIEW_STEPS_IN_CELL: "_Column" = ()
_VIEW_STEPS_BELOW: "_Column" = ()
_VIEW_STEP_MS: "_Column" = ()
_VIEW_FIRST_CHAR: "_Column" = ()
_VIEW_END_OF_CHARS: "_Column" = ()
_PATTERN_CELL: "_Column" = ()
_SIGN_PLACE = const(0)

# Its places, which are numbered kind by kind too, with their keys, items and edits.
_PLACE_TEXT: "_Column" = ()
_PLACE_TIMEOUT: "_Column" = ()
_PLACE_THEN: "_Column" = ()
_PLACE_PASSES: "_Column" = ()
_LAST_PAGE: "_Column" = ()
_FIRST_KEYED_PLACE = const(0)
_KEYED_PLACES = const(0)
_KEY_GO: "_Column" = ()
_KEY_EVENT: "_Column" = ()
_FIRST_MENU = const(0)
_MENUS = const(0)
_MENU_FIRST_ITEM: "_Column" = ()
_MENU_LAST_ITEM: "_Column" = ()
_MENU_FIRST_ROW: "_Column" = ()
_MENU_MARKER: "_Column" = ()
_MENU_WRAPS: "_Column" = ()
_MENU_STEP_MS: "_Column" = ()
_HAS_LONG_LABELS = const(0)
_LONGEST_LABEL = const(0)
_ITEM_LABEL: "_Column" = ()
_ITEM_VALUE: "_Column" = ()
_ITEM_GO: "_Column" = ()
_ITEM_EVENT: "_Column" = ()
_ITEM_CONDITION: "_Column" = ()
_ITEM_LIST: "_Column" = ()
_LIST_COUNT_FIELD: "_Column" = ()
_LIST_VIEW: "_Column" = ()
_FIRST_EDIT = const(0)
_STEPPED_EDITS = const(0)
_EDIT_FIELD: "_Column" = ()
_EDIT_MIN: "_Column" = ()
_EDIT_MAX: "_Column" = ()
_EDIT_STEP: "_Column" = ()
_EDIT_CARRIES: "_Column" = ()
_FIRST_ANIMATION = const(0)
_ANIMATIONS = const(0)
_ANIMATION_LOOPS: "_Column" = ()
_ANIMATION_HOLDS_VARY: "_Column" = ()
_ANIMATION_FIRST_HOLD: "_Column" = ()
_HOLD_MS: "_Column" = ()
_STREAMS: bytes = b""
_STREAM_START: "_Column" = ()

# Its way over I2C: a backpack's pins, or how tightly a controller takes whole bytes.
_I2C_FAULT = ""
_I2C_ADDRESS = const(0)
_I2C_PACKING = ""
_PORT_HALVES: bytes = b""
_PORT_RS = const(0)
_PORT_ENABLE = const(0)
_PORT_LIGHT: "_Column" = ()
_PORT_NS = const(0)
_PORT_REGISTER: bytes = b""
_PORT_TAKES_BURSTS = False
_PORT_START_UP: "abc.Sequence[abc.Sequence[bytes]]" = ()

# The runtime.
_WAIT = const(4)  # beside the kinds of write, in a queue
_KEYS = ("up", "down", "ok", "back", "next", "previous")
_UP = const(0)
_DOWN = const(1)
_OK = const(2)
_BACK = const(3)
_NEXT = const(4)
_DO_VIEW = const(1)
_DO_SKIP = const(2)
_DO_GLYPH = const(3)
_DO_PART = const(4)
_DO_BLINK = const(5)
_DO_UNPAD = const(6)
_DO_CURSOR = const(7)
_FIRST_CODE = const(8)
_CELL_GLYPH = const(0x100)  # in a frame: a glyph that needs a slot, plus its number
_CELL_CHAR = const(0x8000)  # one of `chars`, which gets a slot if one is left
_BLANK = const(0x20)
_HASH = const(0x23)
_MINUS = const(0x2D)
_ZERO = const(0x30)
_NO_CURSOR = const(0x0C)
_BLINK_MS = const(500)
_SCROLL_REST = const(3)
_MOST_TEXT_CELLS = const(248)
_TOO_LARGE = 1 << 62  # what stands for a number that is none, and shows as ###
_STAY = len(PLACES)  # where a key leads, beside the places
_GO_BACK = _STAY + 1
_CELLS = ROWS * COLUMNS


def _milliseconds() -> int:
    clock: Any = time
    if hasattr(clock, "ticks_ms"):
        return int(clock.ticks_ms())
    if hasattr(clock, "monotonic_ns"):
        return int(clock.monotonic_ns() // 1_000_000)
    return int(clock.monotonic() * 1000)


def _sleep_us(us: int) -> None:
    clock: Any = time
    if hasattr(clock, "sleep_us"):
        clock.sleep_us(us)
    else:
        # CircuitPython sleeps for whole milliseconds, and rounds down.
        clock.sleep((us + 999) // 1000 / 1000)


def _busy_us(kind: int, value: int) -> int:
    if kind == DATA:
        return _DATA_US
    return _CLEAR_US if kind == COMMAND and 0x01 <= value <= 0x03 else _COMMAND_US


def _parsed(text: str, base: int, marks: str) -> float:
    """A number as it is shown, such as "21.5" or "07:05". `marks` are its pattern's signs."""
    bare = "".join(c for c in text if c not in marks and c <= "~").strip()
    if "-" in marks and text.strip().startswith("-"):
        bare = "-" + bare
    try:
        return int(bare, base) if base != 10 or bare.lstrip("-").isdigit() else float(bare)
    except ValueError:
        raise ValueError(repr(text) + " is no number") from None


def _scaled(value: "float | None", scale: int) -> int:
    """A number without its point."""
    if value is None:
        return _TOO_LARGE
    if isinstance(value, int):
        return value * scale
    scaled = value * scale
    if not -1e18 < scaled < 1e18:  # infinite, or not a number
        return -_TOO_LARGE if scaled < 0 else _TOO_LARGE
    return int(scaled + (0.5 if scaled >= 0 else -0.5))


#if HAS_STEPPED_EDITS
def _rebased(value: int, old: int, new: int, pairs: int) -> int:
    """Takes the last places of a number to another base: 130, for 1:30, becomes 90."""
    return _rebased(value // old, old, new, pairs - 1) * new + value % old if pairs else value


#endif
def _utf8(text: "_Text") -> bytes:
    if text is None or isinstance(text, (bytes, bytearray)):
        return bytes(text or b"")
    return str(text).encode("utf-8", "replace")


#if HAS_LETTERS
def _look_up(runs: bytes, character: int) -> int:
    """A character's code, or 0. A run has its count, its page of 64, its first, and the codes."""
    at = 0
    while runs[at]:
        codes = at + (4 if _HAS_THREE_BYTE_CHARACTERS else 3)
        page = runs[at + 1] | (runs[at + 2] << 8 if _HAS_THREE_BYTE_CHARACTERS else 0)
        index = character - (page << 6 | runs[codes - 1])
        if 0 <= index < runs[at]:
            return runs[codes + index]
        at = codes + runs[at]
    return 0


def _spell(text: bytes, view: int) -> "list[int]":
    """The cells of run-time text. What is broken or unknown is a question mark."""
    cells: list[int] = []
    end = 0
    while end < len(text) and len(cells) < _MOST_TEXT_CELLS:
        start, end = end, end + 1
        first = character = text[start]
        if first >= 0x80:
            character &= 0x1F
            while end < len(text) and text[end] & 0xC0 == 0x80:
                character = (character << 6 | text[end] & 0x3F) & 0xFFFF
                end += 1
            is_whole = end - start == 2 if first < 0xE0 else end - start == 3 and character >= 0x800
            if not (is_whole and 0xC2 <= first < 0xF0):
                character = 0
        if character >> 7 == 0x0300 >> 7:  # an accent after its letter
            continue
        if 0x20 <= character <= 0x7E and character not in _ODD_ASCII:
            cells.append(character)
            continue
        cells.append(_look_up(_LETTERS, character) or ord("?"))
        #if HAS_CHARS
        for row in range(_VIEW_FIRST_CHAR[view], _VIEW_END_OF_CHARS[view]):
            if _CHAR_CODE_POINT[row] == character:
                cells[-1] = _CELL_CHAR + row if _HAS_SHARED_SLOTS else _CHAR_GLYPH[row]
        #endif
        #if HAS_VOICED_KANA
        if _look_up(_VOICING_MARKS, character):
            cells.append(_look_up(_VOICING_MARKS, character))
        #endif
    return cells[:_MOST_TEXT_CELLS]


#endif
#if HAS_DIGITS
def _digits(view: int, count: int, value: int) -> "list[int] | None":
    """A number in a view's pattern, which is stored backwards; None if it does not fit."""
    base = _VIEW_BASE[view]
    sign = _MINUS if value < 0 and base == 10 else _BLANK
    bits = 32 if _VIEW_FIELD[view] < _END_OF_INT32 else 16
    rest = abs(value) if base == 10 or not -(1 << bits) <= value < 0 else value + (1 << bits)
    cells = [_BLANK] * count
    for i in range(count):
        cell = _PATTERN_CELL[_VIEW_TEXT[view] + i]
        if cell == _SIGN_PLACE:
            cell = _HASH if sign == _MINUS else _ZERO
        if cell == _HASH and not rest:
            cell, sign = sign, _BLANK
        elif cell in (_HASH, _ZERO):
            cell = b"0123456789ABCDEF"[rest % base]
            rest //= base
        cells[count - 1 - i] = cell
    return None if rest or sign != _BLANK else cells


#endif
def _leading_blanks(cells: "list[int]", start: int, most: int) -> int:
    count = 0
    while count < most and cells[start + count] == _BLANK:
        count += 1
    return count


def _read_stream(stream: bytes, at: int, queue: "list[int]") -> "tuple[int, int]":
    """Queues a stream's steps up to a mark or its end. Gives that byte, and where it ends."""
    while True:
        byte = stream[at]
        at += 1
        if byte >= 0x80:  # Set DDRAM Address
            queue.append(COMMAND << 16 | byte)
        elif 0 < byte < 0x70:  # so many data bytes
            queue.extend([DATA << 16 | value for value in stream[at : at + byte]])
            at += byte
        elif 0x70 <= byte < 0x74:  # a shift
            queue.append(COMMAND << 16 | 0x10 | (byte & 3) << 2)
        elif byte in (0x74, 0x75, 0x7B):
            queue.append({0x74: COMMAND, 0x75: RESET, 0x7B: SELECT}[byte] << 16 | stream[at])
            at += 1
        elif byte == 0x76:
            queue.append(_WAIT << 16 | stream[at + 1] << 8 | stream[at])
            at += 2
        else:
            return byte, at


class _State:
    """The values, the place that shows, the way back, and the clocks."""

    def __init__(self) -> None:
        self.numbers: dict[int, int] = {}
        self.texts: dict[int, bytes] = {}
        self.labels: dict[int, _LabelOf | None] = {}  # by the field of each list's count
        self.way = [0]
        self.windows: dict[int, list[_Position]] = {}  # for each menu, its top and its marker
        self.page = 0
        self.editing = 0  # the event that the edit will report
        self.before = 0
        self.idle_ms = 0
        self.held_ms = 0
        self.touched = self.arrived = True
        self.arrivals = 0
        self.set_initial(len(_INITIAL_FIELD))
        #if HAS_MENUS
        self._enter(0)
        #endif

    def set_initial(self, count: int) -> None:
        for row in range(count):
            self.numbers[_INITIAL_FIELD[row]] = _INITIAL_VALUE[row]

    def get(self, field: int) -> int:
        return self.numbers.get(field, 0)

    #if HAS_CONDITIONS || HAS_MENUS || HAS_DO_BLINK
    def holds(self, condition: int) -> bool:
        if not condition:
            return True
        return (self.get(_CONDITION_FIELD[condition]) != 0) == _CONDITION_WHEN_SET[condition]

    #endif
    def language(self) -> int:
        language = self.get(_LANGUAGE_FIELD)
        return language if 0 <= language < len(LANGUAGES) else 0

    def place_in_language(self) -> int:
        return self.way[-1] * len(LANGUAGES) + self.language()

    #if HAS_MENUS
    def in_menu(self) -> bool:
        return 0 <= self.way[-1] - _FIRST_MENU < _MENUS

    #endif
    def go(self, to: int, passes: bool = False) -> None:
        """Goes to a place, or as _GO_BACK or _STAY says. One that `passes` leaves the way back."""
        if to == _STAY:
            return
        #if HAS_STEPPED_EDITS
        self._break_off_edit()
        #endif
        self.touched = True
        if to == _GO_BACK:
            if len(self.way) == 1:
                return
            to = self.way[-2]
        if passes and to != self.way[-1]:
            self.way.pop()
        if to in self.way:
            del self.way[self.way.index(to) + 1 :]
        else:
            self.way.append(to)
            #if HAS_MENUS
            self._enter(to)
            #endif
        self.page = self.held_ms = 0
        self.arrived = True
        self.arrivals += 1

    def key(self, key: int) -> int:
        self.settle()
        self.touched = True
        #if HAS_STEPPED_EDITS
        if self.editing:
            return self._key_in_edit(key - _NEXT if key >= _NEXT else key)
        #endif
        if key >= _NEXT:
            key = _DOWN if key == _NEXT else _UP
        place = self.way[-1]
        if 0 <= place - _FIRST_KEYED_PLACE < _KEYED_PLACES:
            link = (place - _FIRST_KEYED_PLACE) * 4 + key + 1
            self.go(_KEY_GO[link])
            return _KEY_EVENT[link]
        if key == _BACK:
            self.go(_GO_BACK)
        #if HAS_MENUS
        elif self.in_menu():
            return self._key_in_menu(key)
        #endif
        elif key == _UP:
            self.page = max(0, self.page - 1)
        elif self.page < _LAST_PAGE[self.place_in_language()]:
            self.page += 1
        elif key == _OK:
            self.go(_GO_BACK)
        return 0

    def tick(self, elapsed: int) -> bool:
        """Lets time pass. Tells whether a key or a new place has restarted the clocks."""
        self.settle()
        self.idle_ms += elapsed
        #if HAS_TIMEOUTS
        if not self.touched and 0 < _PLACE_TIMEOUT[self.way[-1]] <= self.idle_ms:
            self._move_on()
        #endif
        #if HAS_ANIMATIONS
        if not self.arrived and 0 <= self.way[-1] - _FIRST_ANIMATION < _ANIMATIONS:
            self._advance_frames(elapsed)
        #endif
        restarted = self.touched
        if restarted:
            self.idle_ms = 0
        self.touched = self.arrived = False
        self.settle()
        return restarted

    def settle(self) -> None:
        """Catches up with whatever the program has done to the values."""
        #if HAS_MENUS
        if self.in_menu():
            window = self.windows[self.way[-1]]
            at: _Position | None = window[1]
            if not self.is_there(window[1]):
                #if HAS_STEPPED_EDITS
                self._break_off_edit()
                #endif
                # In a list that has shrunk, the marker stays with the list.
                at = None if self._rows_of(window[1][0]) else self.after(window[1])
                at = at or self._before(window[1])
            window[1] = highest = at or (_MENU_FIRST_ITEM[self.way[-1]], 0)
            for _ in range(ROWS - _MENU_FIRST_ROW[self.way[-1]] - 1):
                above = self._before(highest)
                if above is None or above < window[0]:
                    break
                highest = above
            window[0] = highest
        #endif
        if len(LANGUAGES) > 1:
            self.numbers[_LANGUAGE_FIELD] = self.language()
        self.page = min(self.page, _LAST_PAGE[self.place_in_language()])

    #if HAS_MENUS
    def is_there(self, at: "_Position") -> bool:
        return at[1] < self._rows_of(at[0])

    def after(self, at: "_Position") -> "_Position | None":
        if self.is_there((at[0], at[1] + 1)):
            return at[0], at[1] + 1
        for item in range(at[0] + 1, _MENU_LAST_ITEM[self.way[-1]] + 1):
            if self._rows_of(item):
                return item, 0
        return None

    def _before(self, at: "_Position") -> "_Position | None":
        item = at[0]
        rows = min(at[1], self._rows_of(item))
        while not rows and item > _MENU_FIRST_ITEM[self.way[-1]]:
            item -= 1
            rows = self._rows_of(item)
        return (item, rows - 1) if rows else None

    def _rows_of(self, item: int) -> int:
        if not self.holds(_ITEM_CONDITION[item]):
            return 0
        #if HAS_LISTS
        if _ITEM_LIST[item]:
            return max(0, self.get(_LIST_COUNT_FIELD[_ITEM_LIST[item]]))
        #endif
        return 1

    def _enter(self, place: int) -> None:
        if 0 <= place - _FIRST_MENU < _MENUS:
            self.windows[place] = [(_MENU_FIRST_ITEM[place], 0)] * 2

    def _key_in_menu(self, key: int) -> int:
        menu = self.way[-1]
        window = self.windows[menu]
        item = window[1][0]
        if not self.is_there(window[1]):
            return 0
        if key != _OK:
            at = self.after(window[1]) if key == _DOWN else self._before(window[1])
            if at is None and _MENU_WRAPS[menu] and key == _DOWN:
                at = self.after((_MENU_FIRST_ITEM[menu], -1))
            elif at is None and _MENU_WRAPS[menu]:
                at = self._before((_MENU_LAST_ITEM[menu], _TOO_LARGE))
            window[1] = at or window[1]
            self.settle()
            return 0
        #if HAS_LISTS
        if _ITEM_LIST[item]:  # A list's index follows its count.
            self.numbers[_LIST_COUNT_FIELD[_ITEM_LIST[item]] + 2] = window[1][1]
        #endif
        event = _ITEM_EVENT[item]
        #if HAS_STEPPED_EDITS
        if 0 <= event - _FIRST_EDIT < _STEPPED_EDITS:
            self.editing = event
            self.before = self.get(_EDIT_FIELD[event])
            self.numbers[_EDIT_FIELD[event]] = self._clamped()
            return 0
        #endif
        if event >= _FIRST_EDIT:
            self.numbers[_EDIT_FIELD[event]] = 0 if self.get(_EDIT_FIELD[event]) else 1
        self.go(_ITEM_GO[item])
        return event

    #endif
    #if HAS_STEPPED_EDITS
    def _key_in_edit(self, key: int) -> int:
        edit = self.editing
        if key == _OK:
            self.editing = 0
            return edit
        if key == _BACK:
            self._break_off_edit()
            return 0
        least, most, pairs = _EDIT_MIN[edit], _EDIT_MAX[edit], _EDIT_CARRIES[edit]
        value = self._clamped()
        if value != (most if key == _UP else least):
            step = _EDIT_STEP[edit] if key == _UP else -_EDIT_STEP[edit]
            value = _rebased(_rebased(value, 100, 60, pairs) + step, 60, 100, pairs)
        elif _MENU_WRAPS[self.way[-1]]:
            value = least if key == _UP else most
        self.numbers[_EDIT_FIELD[edit]] = max(least, min(most, value))
        return 0

    def _clamped(self) -> int:
        edit = self.editing
        return max(_EDIT_MIN[edit], min(_EDIT_MAX[edit], self.get(_EDIT_FIELD[edit])))

    def _break_off_edit(self) -> None:
        if self.editing:
            self.numbers[_EDIT_FIELD[self.editing]] = self.before
        self.editing = 0

    #endif
    #if HAS_TIMEOUTS || HAS_ANIMATIONS
    def _move_on(self) -> None:
        self.go(_PLACE_THEN[self.way[-1]], bool(_PLACE_PASSES[self.way[-1]]))

    #endif
    #if HAS_ANIMATIONS
    def _advance_frames(self, elapsed: int) -> None:
        place = self.way[-1]
        last = _LAST_PAGE[self.place_in_language()]
        self.held_ms += elapsed
        while True:
            own = self.page if _ANIMATION_HOLDS_VARY[place] else 0
            hold = _HOLD_MS[_ANIMATION_FIRST_HOLD[place] + own]
            if self.held_ms < hold:
                return
            if self.page == last and not _ANIMATION_LOOPS[place]:
                self.held_ms = 0
                self._move_on()
                return
            self.held_ms -= hold
            self.page = 0 if self.page == last else self.page + 1
    #endif


class _Painter:
    """Draws frames: lists of cells, in the order of their addresses."""

    def __init__(self, state: _State) -> None:
        self.state = state
        self.cursor = 0
        self._dark = False
        self._elapsed = 0
        # For each text that scrolls: the text, its steps, and the time since the last.
        self._scrolls: dict[int, tuple[bytes, int, int]] = {}
        self._last_scrolls = self._scrolls

    def draw(self, elapsed: int, restarted: bool) -> "list[int]":
        state = self.state
        place = state.way[-1]
        self._dark = state.idle_ms // _BLINK_MS % 2 == 1
        self._elapsed = elapsed
        self._last_scrolls, self._scrolls = self._scrolls, {}
        if restarted:
            self._last_scrolls.pop(-1, None)
        self.cursor = 0
        frame = [_BLANK] * _CELLS
        #if HAS_MENUS
        if state.in_menu():
            self._draw_menu(frame, place)
            if not _MENU_FIRST_ROW[place]:  # Else its text is its title.
                return frame
        #endif
        #if HAS_STREAMS
        if _STREAM_START[state.place_in_language()]:
            return frame
        #endif
        self._draw_text(frame, 0, _PLACE_TEXT[place] + state.page)
        return frame

    def _draw_text(self, cells: "list[int]", at: int, number: int) -> int:
        """A text starts with its length. It is found by skipping those before it in its block."""
        block = number // _TEXTS_IN_BLOCK
        if block >= _SHARED_BLOCKS:
            block += self.state.language() * _BLOCKS_IN_LANGUAGE
        start, length = _BLOCK_START[block], 0
        for _ in range(number % _TEXTS_IN_BLOCK + 1):
            start += length
            length = _TEXTS[start] | (_TEXTS[start + 1] << 8 if _HAS_LONG_TEXTS else 0)
            start += 2 if _HAS_LONG_TEXTS else 1
        return self._draw_bytes(cells, at, _TEXTS, start, start + length)

    def _draw_bytes(self, cells: "list[int]", at: int, source: bytes, i: int, end: int) -> int:
        while i < end:
            byte = source[i]
            i += 1
            pair = 2 * (byte - _FIRST_PAIR)
            if 0 <= pair < len(_PAIRS):  # It stands for two bytes, which may be pairs again.
                at = self._draw_bytes(cells, at, _PAIRS, pair, pair + 2)
            elif byte >= _FIRST_CODE:
                cells[at] = byte
                at += 1
            else:
                operand = source[i] | (source[i + 1] << 8 if _HAS_LONG_OPERANDS else 0)
                i += 2 if _HAS_LONG_OPERANDS else 1
                at = self._operate(cells, at, byte, operand)
        return at

    def _operate(self, cells: "list[int]", at: int, operation: int, operand: int) -> int:
        #if HAS_DO_VIEW
        if operation == _DO_VIEW:
            self._draw_view(cells, at, operand)
            return at + _VIEW_WIDTH[operand]
        #endif
        #if HAS_DO_SKIP
        if operation == _DO_SKIP:
            return at + operand - (256 if operand > 127 else 0)
        #endif
        #if HAS_DO_GLYPH
        if operation == _DO_GLYPH:
            cells[at] = _CELL_GLYPH + operand
            return at + 1
        #endif
        #if HAS_DO_UNPAD
        if operation == _DO_UNPAD:
            return at - operand + _leading_blanks(cells, at - operand, operand)
        #endif
        #if HAS_DO_PART
        if operation == _DO_PART and self.state.holds(_PART_CONDITION[operand]):
            self._draw_text(cells, at, _PART_TEXT[operand])
        #endif
        #if HAS_DO_BLINK
        if operation == _DO_BLINK and self._dark and self.state.holds(_BLINK_CONDITION[operand]):
            cells[at - _BLINK_WIDTH[operand] : at] = [_BLANK] * _BLINK_WIDTH[operand]
        #endif
        #if HAS_DO_CURSOR
        if operation == _DO_CURSOR:
            self.cursor = operand
        #endif
        return at

    #if HAS_VIEWS
    def _draw_view(self, cells: "list[int]", at: int, view: int) -> None:
        #if HAS_CHOICE_VIEWS || HAS_FIXED_VIEWS
        if view >= _FIRST_CHOICE_VIEW:  # A fixed text is the only choice.
            value = self.state.get(_VIEW_FIELD[view]) if view < _FIRST_FIXED_VIEW else 0
            if 0 <= value < _VIEW_CHOICES[view]:
                self._draw_text(cells, at, _VIEW_TEXT[view] + value)
        #endif
        #if HAS_BAR_VIEWS
        if _FIRST_BAR_VIEW <= view < _FIRST_CHOICE_VIEW:
            span = _VIEW_SPAN[view]
            part = max(0, min(span, self.state.get(_VIEW_FIELD[view]) - _VIEW_MIN[view]))
            lit = (part * _VIEW_STEPS[view] + span // 2) // span - _VIEW_STEPS_BELOW[view]
            for x in range(_VIEW_WIDTH[view]):
                piece = min(_VIEW_STEPS_IN_CELL[view], lit - x * _VIEW_STEPS_IN_CELL[view])
                self._draw_text(cells, at + x, _VIEW_TEXT[view] + max(0, piece))
        #endif
        #if HAS_LETTERS_VIEWS
        if _FIRST_LETTERS_VIEW <= view < _FIRST_BAR_VIEW:
            field, width = _VIEW_FIELD[view], _VIEW_WIDTH[view]
            text = self.state.texts.get(field, b"")
            shown = self._window(_spell(text, view), width, field, text, _VIEW_STEP_MS[view])
            at += (width - len(shown)) * _VIEW_ALIGN[view] // 2
            cells[at : at + len(shown)] = shown
        #endif
        #if HAS_DIGITS
        if view < _FIRST_LETTERS_VIEW:
            self._draw_number(cells, at, view, self.state.get(_VIEW_FIELD[view]))
        #endif

    #endif
    #if HAS_DIGITS
    def _draw_number(self, cells: "list[int]", at: int, view: int, value: int) -> None:
        width = _VIEW_WIDTH[view]
        digits = _digits(view, width if view < _FIRST_BIG_VIEW else _VIEW_PLACES[view], value)
        if digits is None:
            cells[at : at + width] = [_HASH] * width
        #if HAS_BIG_VIEWS
        elif view >= _FIRST_BIG_VIEW:
            # The shapes are those of ",-./0123456789:", where the comma is a point in a wide place.
            was_wide = False
            for character in digits:
                is_wide = chr(character) not in ".:"
                at += is_wide and was_wide
                if character != _BLANK:
                    self._draw_text(cells, at, _VIEW_SHAPES[view] + character - ord(","))
                at += 3 if is_wide else 1
                was_wide = is_wide
        #endif
        else:
            spare = _leading_blanks(digits, 0, width)
            at += spare * _VIEW_ALIGN[view] // 2
            cells[at : at + width - spare] = digits[spare:]

    #endif
    #if HAS_LETTERS_VIEWS || HAS_MENUS
    def _window(
        self, cells: "list[int]", room: int, scroll: int, text: bytes, step_ms: int
    ) -> "list[int]":
        """The part of a text that shows. It starts anew when it changes or comes into view."""
        if not step_ms:
            return cells[:room]
        hidden = max(0, len(cells) - room)
        if scroll not in self._scrolls:
            old, steps, ms = self._last_scrolls.get(scroll, (None, 0, 0))
            ms += self._elapsed
            if old != text:
                steps = ms = 0
            if ms >= step_ms:
                lap = hidden + 2 * _SCROLL_REST + 1
                steps = (min(steps, lap - 1) + ms // step_ms) % lap
            self._scrolls[scroll] = text, steps, ms % step_ms
        skip = max(0, min(hidden, self._scrolls[scroll][1] - _SCROLL_REST))
        return cells[skip : skip + room]

    #endif
    #if HAS_MENUS
    def _draw_menu(self, frame: "list[int]", menu: int) -> None:
        top, chosen = self.state.windows[menu]
        at = top if self.state.is_there(top) else None
        for row in range(_MENU_FIRST_ROW[menu], ROWS):
            if at is None:
                return
            start = _ROW_START[row]
            #if HAS_ITEM_VALUES
            view = _ITEM_VALUE[at[0]]  # It comes first, as its padding may lie under the label.
            self._draw_view(frame, start + COLUMNS - _VIEW_WIDTH[view], view)
            #endif
            room = _leading_blanks(frame, start + 1, COLUMNS - 1)
            if at == chosen and self.state.editing and self._dark:
                frame[start : start + COLUMNS] = [_BLANK] * COLUMNS
            label = self._label(at, room, _MENU_STEP_MS[menu] if at == chosen else 0)
            frame[start + 1 : start + 1 + len(label)] = label
            if at == chosen:
                frame[start] = _MENU_MARKER[menu]
            at = self.state.after(at)

    def _label(self, at: "_Position", room: int, step_ms: int) -> "list[int]":
        """A label that does not fit beside the value is cut or scrolled, a cell short of it."""
        text = b""
        cells = [_BLANK] * _LONGEST_LABEL
        cells = cells[: self._draw_text(cells, 0, _ITEM_LABEL[at[0]])]
        #if HAS_LISTS
        source = _ITEM_LIST[at[0]]
        if source:
            label_of = self.state.labels.get(_LIST_COUNT_FIELD[source])
            text = _utf8(label_of(at[1]) if label_of else None)
            cells = _spell(text, _LIST_VIEW[source])
        #endif
        if _HAS_LONG_LABELS and len(cells) > room and 0 < room < COLUMNS - 1:
            room -= 1
        return self._window(cells, room, -1, text, step_ms)
    #endif


class _Sender:
    """Knows what the display is to hold, and queues the writes that bring it to the next frame."""

    def __init__(self) -> None:
        self.queue: list[int] = []  # each a kind << 16 | a value, as tuples take much memory
        self.forget()

    def forget(self) -> None:
        self._cells = [0] * _CELLS  # 0 is unknown
        self._address = self._selected = 0
        #if HAS_DO_CURSOR
        self._controls = [0] * _CONTROLLERS
        #endif
        #if HAS_SHARED_SLOTS
        self._slots = [[0] * len(_SLOT_CODE) for _ in range(_CONTROLLERS)]
        self._by_age = [list(range(len(_SLOT_CODE))) for _ in range(_CONTROLLERS)]
        #endif

    def take(self, frame: "list[int]", cursor: int) -> None:
        """Glyphs go before the cells, but one whose slot shows waits for those that leave it."""
        early: list[int] = []  # each a mask of controllers << 16 | an address << 8 | a row of dots
        late: list[int] = []
        #if HAS_SHARED_SLOTS
        if self._cells[0]:
            frame = list(frame)
            for controller in range(_CONTROLLERS):
                self._assign_slots(frame, controller, early, late)
        else:  # Unknown cells may show any slot, so glyphs wait a frame.
            frame = [cell if cell < _CELL_GLYPH else _BLANK for cell in frame]
        #endif
        #if HAS_GLYPHS && !HAS_SHARED_SLOTS
        if not self._cells[0]:
            for i, row in enumerate(_GLYPHS):
                address = _SLOT_ADDRESS[i // _GLYPH_ROWS] + i % _GLYPH_ROWS
                early.append(((1 << _CONTROLLERS) - 1) << 16 | address << 8 | row)
        #endif
        #if HAS_DO_CURSOR
        if early or late:  # A cursor would run across the display.
            cursor = 0
        for controller in range(_CONTROLLERS):
            if not cursor or _CURSOR_CONTROLLER[cursor] != controller:
                self._set_control(controller, _NO_CURSOR)
        #endif
        for row in early:
            self._write(row >> 16, row >> 8 & 0xFF, row & 0xFF)
        if frame != self._cells:
            each = _CELLS // _CONTROLLERS
            for i in self._due(self._cells, frame, lambda i: _CELL_ADDRESS[i % each]):
                # A frame has the codes of CGRAM as 8 to 15, which not every controller knows.
                code = frame[i] & 7 if frame[i] < 16 else frame[i]
                self._write(1 << i // each, _CELL_ADDRESS[i % each], code)
        for row in late:
            self._write(row >> 16, row >> 8 & 0xFF, row & 0xFF)
        self._cells = frame
        #if HAS_DO_CURSOR
        if cursor:
            self._move(1 << _CURSOR_CONTROLLER[cursor], _CURSOR_ADDRESS[cursor])
            self._set_control(_CURSOR_CONTROLLER[cursor], _CURSOR_CONTROL[cursor])
        #endif

    def _write(self, controllers: int, address: int, value: int) -> None:
        self._move(controllers, address)
        self.queue.append(DATA << 16 | value)
        self._address = 0 if address == 0x7F else address + 1  # CGRAM does not lead into DDRAM.

    def _due(
        self, old: "_Column", new: "_Column", address: "abc.Callable[[int], int]"
    ) -> "abc.Iterator[int]":
        """What differs, and the gaps that are cheaper to write through than to jump."""
        last = -1
        for i in range(len(new)):
            if old[i] != new[i]:
                is_near = last >= 0 and i - last <= _WIDEST_BRIDGE + 1
                if is_near and address(i) - address(last) == i - last:
                    yield from range(last + 1, i)
                last = i
                yield i

    #if HAS_SHARED_SLOTS
    def _assign_slots(
        self, frame: "list[int]", controller: int, early: "list[int]", late: "list[int]"
    ) -> None:
        """Gives each glyph the slot that it has, or else the one unused for longest."""
        rows = ROWS // _CONTROLLERS
        starts = _ROW_START[controller * rows : (controller + 1) * rows]
        cells = [i for at in starts for i in range(at, at + COLUMNS) if frame[i] >= _CELL_GLYPH]
        slots, by_age = self._slots[controller], self._by_age[controller]
        admitted = {frame[i] for i in cells if frame[i] < _CELL_CHAR}
        #if HAS_CHARS
        for i in cells:
            if frame[i] >= _CELL_CHAR:  # Run-time text has the slots that are left.
                row = frame[i] - _CELL_CHAR
                if len(admitted) < len(slots):
                    admitted.add(_CHAR_GLYPH[row])
                frame[i] = _CHAR_GLYPH[row] if _CHAR_GLYPH[row] in admitted else _CHAR_FALLBACK[row]
        #endif
        shown = self._cells[min(starts) : max(starts) + COLUMNS]
        for i in cells:
            if frame[i] < _CELL_GLYPH:
                continue
            if frame[i] not in slots:
                slot = next(slot for slot in by_age if slots[slot] not in admitted)
                old = self._rows_of(slots[slot]) if slots[slot] else [-1] * _GLYPH_ROWS
                new = self._rows_of(frame[i])
                slots[slot] = frame[i]
                writes = late if _SLOT_CODE[slot] in shown else early
                for y in self._due(old, new, int):
                    writes.append(1 << controller << 16 | (_SLOT_ADDRESS[slot] + y) << 8 | new[y])
            slot = slots.index(frame[i])
            by_age.remove(slot)
            by_age.append(slot)
            frame[i] = _SLOT_CODE[slot]
        early.sort()
        late.sort()

    def _rows_of(self, glyph: int) -> "_Column":
        start = (glyph - _CELL_GLYPH) * _GLYPH_ROWS
        return _GLYPHS[start : start + _GLYPH_ROWS]

    #endif
    def _select(self, controllers: int) -> None:
        if _CONTROLLERS > 1 and self._selected != controllers:
            self.queue.append(SELECT << 16 | controllers)
            self._selected, self._address = controllers, 0

    def _move(self, controllers: int, address: int) -> None:
        self._select(controllers)
        if self._address != address:
            self.queue.append(COMMAND << 16 | address)
            self._address = address

    #if HAS_DO_CURSOR
    def _set_control(self, controller: int, control: int) -> None:
        if self._controls[controller] != control:
            self._select(1 << controller)
            self.queue.append(COMMAND << 16 | control)
            self._controls[controller] = control
    #endif


class _Panel:
    """All of Panel but its fields."""

    def __init__(self, bus: "_Bus") -> None:
        """The bus is any object with write(kind, value) and wait_us(us). Nothing is sent yet."""
        self._bus = bus
        self._state = _State()
        self._painter = _Painter(self._state)
        self._sender = _Sender()
        self._now: int | None = None
        self._must_start = True
        self._must_forget = False
        #if HAS_STREAMS
        self._playing: tuple[int, int] | None = None  # the stream, and the arrival that began it
        self._at = self._loop = self._frame = 0
        #endif

    def update(self, now_ms: "int | None" = None, max_writes: int = 0) -> bool:
        """Brings the display nearer to the values, by at most so many writes; 0 is no limit.

        The first update resets the display. Gives True while more is left.
        """
        now = _milliseconds() if now_ms is None else int(now_ms)
        elapsed = 0 if self._now is None else now - self._now
        self._now = now
        if elapsed < 0:  # The clock has wrapped, as any does whose length is a power of two.
            elapsed &= 0xFFFF
        frame = self._painter.draw(elapsed, self._state.tick(elapsed))
        try:
            more = self._send(frame, max_writes or -1)
            if hasattr(self._bus, "flush"):
                self._bus.flush()
        except Exception:
            self._sender.queue.clear()  # Nobody knows what has arrived, so the next update resets.
            self._must_start = True
            raise
        return more

    def key(self, key: "str | int | None") -> "_Event":
        """Passes on "up", "down", "ok", "back", "next" or "previous", or the number that C has.

        Gives None, ("action", name) or ("changed", field).
        """
        if isinstance(key, str):
            key = _number_of(key, _KEYS, "key") + 1
        return _EVENTS[self._state.key(key - 1)] if key and 0 < key <= len(_KEYS) else None

    def turn(self, steps: int) -> "_Event":
        """So many times "next" or, if negative, "previous". Gives the last event."""
        last = None
        for _ in range(abs(steps)):
            last = self.key("next" if steps > 0 else "previous") or last
        return last

    def open(self, place: str) -> None:
        """Goes to a place. If that is on the way back, it returns to it."""
        self._state.go(_number_of(place, PLACES, "place"))

    def showing(self) -> str:
        """The place that shows."""
        return PLACES[self._state.way[-1]]

    def defaults(self) -> None:
        """Sets the fields that have a default, and no others."""
        self._state.set_initial(_DEFAULTS)

    def redraw(self) -> None:
        """Forgets what the display holds, so that the next updates send it all."""
        self._must_forget = True

    def _send(self, frame: "list[int]", writes_left: int) -> bool:
        """Each frame is sent whole before the next, so no cell starves and no number is mixed."""
        queue = self._sender.queue
        while queue or self._plan(frame):
            kind, value = queue[0] >> 16, queue[0] & 0xFFFF
            if kind == _WAIT:
                self._bus.wait_us(value)
            elif kind == SELECT:
                self._bus.write(kind, value)
            elif writes_left:
                writes_left -= 1
                self._bus.write(kind, value)
                self._bus.wait_us(_busy_us(kind, value))
            else:
                return True
            queue.pop(0)
        return False

    def _plan(self, frame: "list[int]") -> bool:
        """Queues whatever comes next, and tells whether there is any."""
        sender = self._sender
        if self._must_start:
            is_ready = getattr(self._bus, "is_initialised", False)
            _read_stream(_REST_STREAM if is_ready else _RESET_STREAM, 0, sender.queue)
        #if HAS_STREAMS
        start = _STREAM_START[self._state.place_in_language()]
        wanted = (start, self._state.arrivals) if start else None
        if self._playing and (self._playing != wanted or self._must_forget or sender.queue):
            _read_stream(_STREAMS, 0, sender.queue)  # back to rest
            self._playing = None
        #endif
        if sender.queue or self._must_forget:
            self._must_start = self._must_forget = False
            sender.forget()
        #if HAS_STREAMS
        if wanted:
            return self._plan_stream(wanted)
        #endif
        sender.take(frame, self._painter.cursor)
        return bool(sender.queue)

    #if HAS_STREAMS
    def _plan_stream(self, wanted: "tuple[int, int]") -> bool:
        """An animation without fields is a planned stream, played up to the frame that is due."""
        queue = self._sender.queue
        if not self._playing:
            self._playing, self._at, self._frame = wanted, wanted[0], -1
            if _CONTROLLERS > 1:
                queue.append(SELECT << 16 | 1)
        frames = _LAST_PAGE[self._state.place_in_language()] + 1
        while not queue and self._frame != self._state.page:
            mark = 0
            while mark != 0x78:  # a hold
                mark, self._at = _read_stream(_STREAMS, self._at, queue)
                if mark == 0x79:  # the start of the loop
                    self._loop = self._at
                elif mark == 0x7A:  # its end
                    self._at = self._loop
            self._frame = (self._frame + 1) % frames
        return bool(queue)

    #endif

def _number_of(name: str, names: "abc.Sequence[str]", kind: str) -> int:
    if name not in names:
        raise ValueError(f"there is no {kind} {name!r}; there are {', '.join(names)}")
    return names.index(name)


class _NumberField:
    """A number as it is shown, such as 21.5. None, and one that does not fit, show as #."""

    def __init__(self, field: int, scale: int = 1, base: int = 10, marks: str = "") -> None:
        self._field, self._scale, self._base, self._marks = field, scale, base, marks

    def __get__(self, panel: _Panel, owner: object) -> "Any":  # an int, unless it has decimals
        value = panel._state.get(self._field)
        return value if self._scale == 1 else value / self._scale

    def __set__(self, panel: _Panel, value: "_Number") -> None:
        if isinstance(value, str):
            value = _parsed(value, self._base, self._marks)
        panel._state.numbers[self._field] = _scaled(value, self._scale)


class _ChoiceField:
    """A choice's text or its number. A number that names none shows as blanks."""

    def __init__(self, field: int, names: "abc.Sequence[str]") -> None:
        self._field, self._names = field, names

    def __get__(self, panel: _Panel, owner: object) -> "int | str":
        value = panel._state.get(self._field)
        return self._names[value] if 0 <= value < len(self._names) else value

    def __set__(self, panel: _Panel, value: "int | str") -> None:
        number = _number_of(value, self._names, "choice") if isinstance(value, str) else value
        panel._state.numbers[self._field] = int(number)


#if HAS_TEXT_MEMBERS
class _TextField:
    """Text, or bytes of UTF-8. None is empty."""

    def __init__(self, field: int) -> None:
        self._field = field

    def __get__(self, panel: _Panel, owner: object) -> str:
        return panel._state.texts.get(self._field, b"").decode("utf-8", "replace")

    def __set__(self, panel: _Panel, value: "_Text") -> None:
        panel._state.texts[self._field] = _utf8(value)


#endif
#if HAS_LISTS
class _ListField:
    """The labels of a list. They are copied, so set it again after changing them."""

    def __init__(self, field: int) -> None:
        self._field = field

    def __get__(self, panel: _Panel, owner: object) -> "abc.Sequence[_Text]":
        label_of = panel._state.labels.get(self._field)
        return [label_of(i) if label_of else None for i in range(panel._state.get(self._field))]

    def __set__(self, panel: _Panel, labels: "abc.Iterable[_Text]") -> None:
        copy = tuple(labels)
        panel._state.numbers[self._field] = len(copy)
        panel._state.labels[self._field] = lambda i: copy[i] if i < len(copy) else None


class _LabelField:
    """For a list too long to hold: a function that gives the label of an entry."""

    def __init__(self, field: int) -> None:
        self._field = field

    def __get__(self, panel: _Panel, owner: object) -> "_LabelOf | None":
        return panel._state.labels.get(self._field)

    def __set__(self, panel: _Panel, label_of: "_LabelOf | None") -> None:
        panel._state.labels[self._field] = label_of


#endif
class I2c:
    """A bus over machine.I2C, busio.I2C or an smbus2 bus, which gathers writes into few transfers.

    The clock must be no faster than the layout says. MicroPython's is 400 kHz unless it is told.
    """

    def __init__(self, i2c: "Any", address: int = _I2C_ADDRESS, backlight: bool = True) -> None:
        if _I2C_FAULT:
            raise ValueError(_I2C_FAULT)
        self._i2c = i2c
        self._address = address
        self._backlight = backlight
        self._transfer = bytearray()
        self._message: Any = None
        if hasattr(i2c, "i2c_rdwr"):
            try:
                self._message = __import__("smbus2").i2c_msg
            except ImportError:
                pass
        # SMBus takes a first byte and 32 more.
        self._longest = 512 if self._message or hasattr(i2c, "writeto") else 33
        self._is_set_up = self._in_burst = False
        self._rs = -1
        self._covered_us = 0

    @property
    def backlight(self) -> bool:
        """Whether a backpack's light is on. A change is sent at once."""
        return self._backlight

    @backlight.setter
    def backlight(self, on: bool) -> None:
        self._backlight = bool(on)
        if not _I2C_PACKING:
            self._set_up()
            self._rs = 0
            self._set_port(_PORT_LIGHT[self._backlight])
            self.flush()

    def write(self, kind: int, value: int) -> None:
        """Adds a write to the transfer, spaced so that the controller is ready for the next."""
        busy = _busy_us(kind, value)
        pauses = busy > max(_COMMAND_US, _DATA_US) or _I2C_PACKING == "pauses"
        self._covered_us = 0 if pauses else busy
        #if HAS_CONTROL_BYTES
        if _I2C_PACKING:
            self._write_whole(kind == DATA, value, pauses or _I2C_PACKING == "singles")
            return
        #endif
        if not self._is_set_up:
            self._set_up()
        rs = _PORT_RS if kind == DATA else 0
        for half in (value >> 4,) if kind == RESET else (value >> 4, value & 0x0F):
            port = _PORT_LIGHT[self._backlight] | rs | _PORT_HALVES[half]
            if rs != self._rs:  # RS must settle before enable rises.
                self._rs = rs
                self._set_port(port)
            self._set_port(port | _PORT_ENABLE)
            self._set_port(port)
        for _ in range(0 if pauses else (busy * 1000 - 1) // _PORT_NS):
            self._set_port(port)

    def wait_us(self, us: int) -> None:
        """Sends what has gathered and sleeps, unless the last write has taken that long."""
        if us > self._covered_us:
            self.flush()
            _sleep_us(us)
        self._covered_us = 0

    def flush(self) -> None:
        """Sends what has gathered. A panel calls it at the end of each update."""
        transfer, self._transfer, self._in_burst = bytes(self._transfer), bytearray(), False
        if not transfer:
            return
        try:
            self._send(transfer)
        except Exception:
            self._is_set_up, self._rs = False, -1  # The display may have lost its power.
            raise

    def _send(self, transfer: bytes) -> None:
        i2c = self._i2c
        if hasattr(i2c, "try_lock"):
            while not i2c.try_lock():
                pass
            try:
                i2c.writeto(self._address, transfer)
            finally:
                i2c.unlock()
        elif hasattr(i2c, "writeto"):
            i2c.writeto(self._address, transfer)
        elif self._message:
            i2c.i2c_rdwr(self._message.write(self._address, transfer))
        elif len(transfer) == 1:
            i2c.write_byte(self._address, transfer[0])
        else:
            i2c.write_i2c_block_data(self._address, transfer[0], list(transfer[1:]))

    def _set_up(self) -> None:
        self._is_set_up = True
        for transfer in _PORT_START_UP[self._backlight]:
            self.flush()
            self._transfer.extend(transfer)
            self.flush()

    def _set_port(self, levels: int) -> None:
        if len(self._transfer) >= self._longest or not _PORT_TAKES_BURSTS:
            self.flush()
        if not self._transfer:
            self._transfer.extend(_PORT_REGISTER)
        self._transfer.append(levels)

    #if HAS_CONTROL_BYTES
    def _write_whole(self, is_data: bool, value: int, is_last: bool) -> None:
        """A control byte says if data follows (0x40), and if another control byte will (0x80)."""
        if not (self._in_burst and is_data and len(self._transfer) < self._longest):
            if self._in_burst or len(self._transfer) + 2 > self._longest:
                self.flush()
            self._in_burst = is_data and _I2C_PACKING == "bursts"
            self._transfer.append((0 if is_last or self._in_burst else 0x80) | is_data << 6)
        self._transfer.append(value)
        if is_last:
            self.flush()
    #endif


class Library:
    """A bus over an object of RPLCD, of python_lcd or of Adafruit's character LCD class."""

    is_initialised = True  # by the library, so that a panel does not reset the display

    def __init__(self, lcd: "Any") -> None:
        if _CONTROLLERS > 1:
            raise ValueError("no library chooses between the halves of a 40x4; write a bus")
        # By the kind of write. RPLCD's public `write` skips what matches its own cache.
        self._senders: abc.Sequence[abc.Callable[[int], object]]
        if hasattr(lcd, "hal_write_command"):
            self._senders = lcd.hal_write_command, lcd.hal_write_data
        elif hasattr(lcd, "_send_data"):
            self._senders = lcd.command, lcd._send_data
        elif hasattr(lcd, "_write8"):
            self._senders = lcd._write8, lambda value: lcd._write8(value, True)
        else:
            raise TypeError("this is no object of RPLCD, python_lcd or adafruit_character_lcd")

    def write(self, kind: int, value: int) -> None:
        if kind <= DATA:
            self._senders[kind](value)

    def wait_us(self, us: int) -> None:
        """Each library waits for an ordinary write, but not all do for Clear and Home."""
        if us > max(_COMMAND_US, _DATA_US):
            _sleep_us(us)
