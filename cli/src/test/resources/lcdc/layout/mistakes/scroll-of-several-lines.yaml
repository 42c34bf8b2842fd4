display: 16x2
animations:
  news:
    scroll:
      text: |
        High water at noon,
        wind easing later
