#if HAS_WIDE_VALUES
typedef int32_t lcdc_ui_value;
typedef uint32_t lcdc_ui_unsigned;
#else
typedef int16_t lcdc_ui_value;
typedef uint16_t lcdc_ui_unsigned;
#endif
#if HAS_SHARED_SLOTS
typedef uint16_t lcdc_ui_cell;

typedef struct {
  lcdc_ui_cell glyph;
  uint8_t recency;    /* the higher, the later it was used */
  uint8_t is_showing; /* whether a cell used it when it got its glyph */
} lcdc_ui_slot;
#else
typedef uint8_t lcdc_ui_cell;
#endif

#if HAS_LONG_TEXTS
typedef uint16_t lcdc_ui_length;
#else
typedef uint8_t lcdc_ui_length;
#endif
#if HAS_LETTERS && HAS_THREE_BYTE_CHARACTERS
typedef uint16_t lcdc_ui_page;
#elif HAS_LETTERS
typedef uint8_t lcdc_ui_page;
#endif

#if HAS_LISTS
/* A place in a menu: an item, and one of the entries of its list. */
typedef uint32_t lcdc_ui_position;
#define LCDC_UI_POSITION(item) ((uint32_t)(item) << 16)
#define LCDC_UI_LAST_ENTRY(item) (LCDC_UI_POSITION(item) + 0xFFFF)
#define LCDC_UI_ITEM(position) ((lcdc_ui_index)((position) >> 16))
#define LCDC_UI_ENTRY(position) ((uint16_t)(position))
#elif HAS_MENUS
/* A place in a menu: the number of an item. */
typedef lcdc_ui_index lcdc_ui_position;
#define LCDC_UI_POSITION(item) (item)
#define LCDC_UI_LAST_ENTRY(item) (item)
#define LCDC_UI_ITEM(position) (position)
#endif

#if HAS_MENUS
typedef struct {
  lcdc_ui_position top, chosen;
} lcdc_ui_window;
#endif

#if HAS_SCROLLS
typedef struct {
  uint16_t hash; /* of the text */
  uint16_t step_start;
  uint8_t steps;
  uint8_t skip;  /* the cells that had left it when it was last drawn */
  uint8_t drawn; /* bit 0 if in this frame, bit 1 if in the last */
} lcdc_ui_scroll;
#endif
