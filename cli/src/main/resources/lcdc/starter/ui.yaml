# A counter with a menu. Work it with the arrow keys: lcdc run ui.yaml
# @TERMS@
display: @DISPLAY@
live: true

# The values. The program sets the count, and the menu edits the other two.
fields:
  count: { width: 3, align: right, example: 42 }
  step: { width: 1, min: 1, max: 9, default: 1 }
  run: { choices: [Off, On], default: On }

screens:
  home:
    rows:
      - { left: Count, right: "{count}" }
#if HAS_SECOND_ROW
      - { center: "OK: menu" }
#endif
    keys: { ok: setup }

menus:
  setup:
    - { label: Step, edit: step }
    - { label: Run, edit: run }
    - { label: Reset, action: reset, open: done }

messages:
  done: { text: Back at zero., timeout: 2s, then: home }
